#include "panel/contents.h"

#include <algorithm>
#include <cmath>

#include "base/strings.h"
#include "panel/editing/sections.h"
#include "panel/field_row.h"
#include "panel/theme.h"
#include "panel/widgets.h"

namespace lambent {
namespace {

using widgets::Icon;

// The width of each of `count` equal buttons that leave room for some icon buttons.
float shareOfRow(int count, int icons = 0) {
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float taken =
      static_cast<float>(icons) * (ImGui::GetFrameHeight() + gap) + static_cast<float>(count - 1) * gap;
  return std::floor((ImGui::GetContentRegionAvail().x - taken) / static_cast<float>(count));
}

struct CommandButton {
  Command command;
  const char* id;
  const char* label;
  const char* hint;
};

void commandRow(Ui& ui, std::initializer_list<CommandButton> buttons) {
  const float width = shareOfRow(static_cast<int>(buttons.size()));
  for (const CommandButton& button : buttons) {
    if (&button != buttons.begin()) ImGui::SameLine();
    if (widgets::button(ui, button.id, ui.tr(button.label), width, button.command == Command::CopyLink))
      ui.requests.push_back({button.command});
    widgets::hint(ui, ui.tr(button.hint));
  }
}

// A preset is known by its title, which survives edits, links and saved files.
void presetRow(Ui& ui) {
  Document& document = ui.editor.document();
  const Value& title = ui.editor.view()["title"];
  const std::string name = ui.text({std::string(title.text(0)), std::string(title.text(1))});
  if (widgets::beginMenu(ui, "presets", name.empty() ? ui.tr("Choose a preset") : name, shareOfRow(1, 2))) {
    for (const Option& preset : ui.presets) {
      if (widgets::menuOption(ui, concat({"preset=", preset.id}), ui.text(preset.label),
                              preset.label.en == title.text(0)))
        ui.requests.push_back({Command::OpenPreset, preset.id});
    }
    ImGui::EndPopup();
  }
  ImGui::SameLine();
  if (widgets::iconButton(ui, "undo", Icon::Undo, document.canUndo())) ui.requests.push_back({Command::Undo});
  widgets::hint(ui, ui.tr("Undo"));
  ImGui::SameLine();
  if (widgets::iconButton(ui, "redo", Icon::Redo, document.canRedo())) ui.requests.push_back({Command::Redo});
  widgets::hint(ui, ui.tr("Redo"));
}

// Stays above the scrolling part, so that it is always clear where an edit goes.
void scopeRow(Ui& ui) {
  Editor& editor = ui.editor;
  const int views = editor.document().preset().comparedViews();
  if (views == 0) return;
  const float tab = ImGui::GetFrameHeight();
  const int scope = editor.scope();
  if (widgets::button(ui, "view=all", ui.tr("All views"), shareOfRow(1, views + 2), scope == kBase))
    ui.edit = [&] { editor.selectScope(kBase); };
  for (int view = 0; view < views; ++view) {
    ImGui::SameLine();
    const std::string number = std::to_string(view + 1);
    if (widgets::button(ui, concat({"view=", number}), number, tab, scope == view))
      ui.edit = [&editor, view] { editor.selectScope(view); };
  }
  ImGui::SameLine();
  if (widgets::iconButton(ui, "duplicateView", Icon::Plus, views < kMaxViews))
    ui.edit = [&] { editor.duplicateView(); };
  widgets::hint(ui, ui.tr("Duplicate this view"));
  ImGui::SameLine();
  if (widgets::iconButton(ui, "removeView", Icon::Remove, scope != kBase))
    ui.edit = [&] { editor.removeView(); };
  widgets::hint(ui, ui.tr("Remove this view"));

  ImGui::Dummy({ImGui::GetContentRegionAvail().x, ImGui::GetFontSize()});
  const std::string note =
      scope == kBase ? ui.tr("Edits apply to all views.")
                     : fillPattern(ui.tr("Edits apply to view {0} only."), {std::to_string(scope + 1)});
  widgets::drawText(note, ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), 0,
                    scope == kBase ? theme::kMuted : theme::kAccent);
}

void lightTabs(Ui& ui, std::string_view id) {
  Editor& editor = ui.editor;
  const int lights = editor.view()["lights"].integer();
  const float width = shareOfRow(kMaxLights, 2);
  for (int light = 0; light < lights; ++light) {
    const std::string number = std::to_string(light + 1);
    if (light > 0) ImGui::SameLine();
    if (widgets::button(ui, concat({id, "=", number}), fillPattern(ui.tr("Light {0}"), {number}), width,
                        lights > 1 && light == editor.light())) {
      ui.edit = [&editor, light] { editor.selectLight(light); };
    }
  }
}

void lightsRow(Ui& ui) {
  Editor& editor = ui.editor;
  const int lights = editor.view()["lights"].integer();
  lightTabs(ui, "light");
  if (lights > 0) ImGui::SameLine();
  if (widgets::iconButton(ui, "addLight", Icon::Plus, lights < kMaxLights))
    ui.edit = [&] { editor.addLight(); };
  widgets::hint(ui, ui.tr("Add a light"));
  ImGui::SameLine();
  if (widgets::iconButton(ui, "removeLight", Icon::Remove, lights > 0))
    ui.edit = [&] { editor.removeLight(); };
  widgets::hint(ui, ui.tr("Remove this light"));
}

void modelButtons(Ui& ui) {
  const View& view = ui.editor.view();
  const bool isImported = !view["material.shader"].text().empty();
  const bool isSingle = ui.editor.document().preset().comparedViews() == 0;
  const float width = shareOfRow(1 + (isImported ? 1 : 0) + (isSingle ? 1 : 0));
  if (widgets::button(ui, "editCode", ui.tr("Edit the code"), width))
    ui.requests.push_back({Command::EditCode});
  widgets::hint(ui, ui.tr("Read and change the shader, or paste one from Unity."));
  if (isImported) {
    ImGui::SameLine();
    if (widgets::button(ui, "removeShader", ui.tr("Built-in"), width))
      ui.set(*view.field("material.shader"), textValue(""));
    widgets::hint(ui, ui.tr("Go back to the built-in models."));
  }
  if (isSingle) {
    ImGui::SameLine();
    if (widgets::button(ui, "duplicateView", ui.tr("Compare"), width))
      ui.edit = [&] { ui.editor.duplicateView(); };
    widgets::hint(ui, ui.tr("Duplicate the view, then change one thing in the copy."));
  }
}

void unitySceneButton(Ui& ui) {
  if (widgets::button(ui, "useUnityScene", ui.tr("Unity's default scene"), shareOfRow(1)))
    ui.requests.push_back({Command::UseUnityScene});
  widgets::hint(ui, ui.tr("A sky, a ground, and one sun with soft shadows in place of the lights."));
}

void section(Ui& ui, const SectionFields& listed) {
  if (listed.fields.empty() && listed.section != Section::Lights && listed.section != Section::Model) return;
  const bool openAtFirst = !listed.section || listed.section == Section::Compare ||
                           listed.section == Section::Model || listed.section == Section::Material;
  if (!widgets::sectionHeader(ui, concat({"section=", listed.title}), ui.tr(listed.title), openAtFirst))
    return;
  if (!listed.section && ui.editor.view()["lights"].integer() > 1) lightTabs(ui, "movedLight");
  if (listed.section == Section::Lights) lightsRow(ui);
  if (listed.section == Section::Surroundings) unitySceneButton(ui);
  for (const Field* field : listed.fields) fieldRow(ui, *field);
  if (listed.section == Section::Model) modelButtons(ui);
}

void fileRows(Ui& ui) {
  commandRow(ui, {{Command::CopyLink, "copyLink", phrase("Copy link"),
                   phrase("A link that restores exactly this setup.")},
                  {Command::CopyIframe, "copyIframe", phrase("Copy iframe code"),
                   phrase("HTML that puts this figure into a page.")}});
  commandRow(
      ui,
      {{Command::Open, "open", phrase("Open…"),
        phrase("A preset, a shader, a mesh or a texture. Dropping a file works too.")},
       {Command::SaveJson, "saveJson", phrase("Save JSON"), phrase("This setup as a preset file.")},
       {Command::SavePng, "savePng", phrase("Save PNG"), phrase("The picture, without handles or labels.")}});
}

}  // namespace

void panelContents(Ui& ui) {
  constexpr ImGuiWindowFlags kFixed = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                      ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoSavedSettings |
                                      ImGuiWindowFlags_NoBringToFrontOnFocus;
  const ImVec2 display = ImGui::GetIO().DisplaySize;
  // In a low sheet the model comes first, and nothing but the scope is pinned.
  const bool isLow = display.y < ui.px(480);
  float top = 0;
  if (!isLow || ui.editor.document().preset().comparedViews() > 0) {
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({display.x, 0});
    ImGui::Begin("pinned", nullptr, kFixed | ImGuiWindowFlags_NoScrollbar);
    if (!isLow) {
      presetRow(ui);
      fileRows(ui);
    }
    scopeRow(ui);
    top = ImGui::GetCursorPosY() + ui.px(2);
    ImGui::End();
  }

  ImGui::SetNextWindowPos({0, top});
  ImGui::SetNextWindowSize({display.x, display.y - top});
  ImGui::Begin("fields", nullptr, kFixed | ImGuiWindowFlags_AlwaysVerticalScrollbar);
  ui.items.push_back({"fields", {0, top}, display});
  if (isLow) {
    presetRow(ui);
  } else {
    ImGui::SetCursorPosY(0);
  }
  std::vector<SectionFields> sections = listSections(ui.editor);
  if (isLow) {
    std::stable_partition(sections.begin(), sections.end(), [](const SectionFields& listed) {
      return listed.section == Section::Compare || listed.section == Section::Model;
    });
  }
  for (const SectionFields& listed : sections) section(ui, listed);
  if (isLow) fileRows(ui);
  ImGui::End();
}

}  // namespace lambent
