#include "panel/field_row.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "base/strings.h"
#include "panel/theme.h"
#include "panel/widgets.h"
#include "preset/slider_scale.h"

namespace lambent {
namespace {

std::string shortNumber(double number) {
  char text[32];
  std::snprintf(text, sizeof text, "%.4g",
                std::abs(number) < 1 ? std::round(number * 1000) / 1000 + 0.0 : number);
  return text;
}

// Typing happens in an HTML input laid over the box, where paste, IME and phone keyboards work.
void typingBox(Ui& ui, const Field& field, int part, const std::string& shown, float width,
               float align = 0.5F) {
  const std::string id = concat({field.path, "/box", part < 0 ? "" : std::to_string(part)});
  if (widgets::button(ui, id, shown, width, false, align))
    ui.requests.push_back({Command::Type, field.path, part});
  if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
}

// `part` is an index into a vector, or -1 for a single number.
void numberWidget(Ui& ui, const Field& field, const Value& value, int part, float width) {
  const size_t index = std::max(part, 0);
  const float boxWidth = ui.px(50);
  Field scale = field;
  if (field.type == FieldType::Direction) scale.slider = {-1, 1};
  const std::string id = concat({field.path, part < 0 ? "" : std::to_string(part)});
  const float sliderWidth = width - boxWidth - ImGui::GetStyle().ItemSpacing.x;
  if (const auto position = widgets::slider(ui, id, sliderPosition(scale, value.number(index)),
                                            sliderPosition(scale, 0), sliderWidth)) {
    Value changed = value;
    changed.numbers.resize(std::max(changed.numbers.size(), field.initial.numbers.size()));
    changed.numbers[index] = sliderNumber(scale, *position);
    const bool pointsNowhere =
        field.type == FieldType::Direction && changed.numbers == std::vector<double>(3);
    if (!pointsNowhere) ui.set(field, changed);
  }
  ImGui::SameLine();
  typingBox(ui, field, part, shortNumber(value.number(index)), boxWidth);
}

void vectorWidget(Ui& ui, const Field& field, const Value& value, float width) {
  ImGui::BeginGroup();
  for (int part = 0; part < static_cast<int>(field.initial.numbers.size()); ++part) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    widgets::drawText({"xyzw"[part]}, {start.x - ui.px(12), start.y},
                      {start.x, start.y + ImGui::GetFrameHeight()}, 0, theme::kMuted);
    numberWidget(ui, field, value, part, width);
  }
  ImGui::EndGroup();
}

void colorWidget(Ui& ui, const Field& field, const Value& value, float width) {
  float rgb[3];
  unsigned bytes = 0;
  for (size_t i = 0; i < 3; ++i) {
    rgb[i] = static_cast<float>(std::clamp(value.number(i), 0.0, 1.0));
    bytes = bytes * 256 + static_cast<unsigned>(std::round(rgb[i] * 255));
  }
  const float boxWidth = ui.px(74);
  const ImVec2 size(width - boxWidth - ImGui::GetStyle().ItemSpacing.x, ImGui::GetFrameHeight());
  ImGui::PushID(field.path.c_str());
  if (ImGui::ColorButton("swatch", {rgb[0], rgb[1], rgb[2], 1},
                         ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop, size)) {
    ImGui::OpenPopup("picker");
  }
  ui.mark(field.path);
  if (ImGui::BeginPopup("picker", ImGuiWindowFlags_NoMove)) {
    ImGui::SetNextItemWidth(ui.px(190));
    if (ImGui::ColorPicker3("##picker", rgb,
                            ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoSidePreview |
                                ImGuiColorEditFlags_NoOptions | ImGuiColorEditFlags_NoLabel)) {
      Value changed = value;  // an imported shader's colour keeps its alpha
      changed.numbers.resize(std::max<size_t>(3, changed.numbers.size()));
      for (size_t i = 0; i < 3; ++i) changed.numbers[i] = std::round(rgb[i] * 1000.0) / 1000;
      ui.set(field, changed);
    }
    ui.mark("picker");
    ImGui::EndPopup();
  }
  ImGui::PopID();
  ImGui::SameLine();
  char hex[8];
  std::snprintf(hex, sizeof hex, "#%06x", bytes);
  typingBox(ui, field, -1, hex, boxWidth);
}

void choiceWidget(Ui& ui, const Field& field, const Value& value, float width) {
  const std::string_view source = value.text();
  Prose shown{std::string(source.substr(source.find_last_of("/:") + 1))};
  for (const Option& option : field.options) {
    if (option.id == value.text()) shown = option.label;
  }
  if (!widgets::beginMenu(ui, field.path, ui.text(shown), width)) return;
  for (const Option& option : field.options) {
    const bool chosen = widgets::menuOption(ui, concat({field.path, "=", option.id}), ui.text(option.label),
                                            option.id == value.text());
    widgets::hint(ui, ui.text(option.hint));
    if (chosen && option.id == kCustomModel) {
      ui.requests.push_back(
          {Command::EditCode, field.path == termPath(Term::Diffuse, "Model") ? "diffuse" : "specular"});
    } else if (chosen) {
      ui.set(field, textValue(option.id));
    }
  }
  if (field.type == FieldType::Asset) {
    if (widgets::menuOption(ui, concat({field.path, "/file"}), ui.tr("Open a file…"), false))
      ui.requests.push_back({Command::Open, ui.editor.target(field.path)});
    if (widgets::menuOption(ui, concat({field.path, "/url"}), ui.tr("From a URL…"), false))
      ui.requests.push_back({Command::Type, field.path});
  }
  ImGui::EndPopup();
}

void fieldWidget(Ui& ui, const Field& field, const Value& value, float width) {
  switch (field.type) {
    case FieldType::Flag:
      if (widgets::toggle(ui, field.path, value.flag())) ui.set(field, numberValue(value.flag() ? 0 : 1));
      break;
    case FieldType::Color:
      colorWidget(ui, field, value, width);
      break;
    case FieldType::Vector:
    case FieldType::Direction:
      vectorWidget(ui, field, value, width);
      break;
    case FieldType::Choice:
    case FieldType::Asset:
      choiceWidget(ui, field, value, width);
      break;
    case FieldType::Prose:
      typingBox(ui, field, -1, ui.text({excerpt(value.text(0)), excerpt(value.text(1))}), width, 0);
      break;
    default:
      numberWidget(ui, field, value, -1, width);
  }
}

}  // namespace

void fieldRow(Ui& ui, const Field& field) {
  const float left = ImGui::GetCursorPosX();
  const float width = ImGui::GetContentRegionAvail().x;
  const float labelWidth = std::min(std::round(width * 0.36F), ui.px(140));
  const float resetWidth = ui.px(22);
  const bool differs = ui.editor.differsBetweenViews(field);

  ImGui::Dummy({labelWidth - ui.px(4), ImGui::GetFrameHeight()});
  ui.mark(concat({field.path, "/label"}));
  widgets::drawText(ui.text(field.label), ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), 0,
                    differs ? theme::kAccent : theme::kMuted);
  const std::string explanation = ui.text(field.hint.en.empty() ? field.label : field.hint);
  widgets::hint(
      ui, differs ? concat({explanation, " ", ui.tr("This value differs between the views.")}) : explanation);

  ImGui::SameLine(left + labelWidth);
  fieldWidget(ui, field, ui.editor.view()[field.path], width - labelWidth - resetWidth);

  const Reset::Kind reset = ui.editor.resetOf(field).kind;
  if (reset == Reset::Kind::None) return;
  ImGui::SameLine(left + width - ui.px(20));
  if (widgets::iconButton(ui, concat({field.path, "/reset"}), widgets::Icon::Reset))
    ui.edit = [&ui, field] { ui.editor.reset(field); };
  widgets::hint(ui, reset == Reset::Kind::ToOrigin    ? ui.tr("Back to the value that it started with")
                    : reset == Reset::Kind::ToDefault ? ui.tr("Back to the default")
                                                      : ui.tr("Follow the other views again"));
}

}  // namespace lambent
