#include "panel/editing/editor.h"

#include <algorithm>

#include "base/strings.h"
#include "panel/editing/lights.h"
#include "preset/read.h"

namespace lambent {
namespace {

// Drops a view's values, and moves the later views' down.
Preset withoutView(const Preset& preset, int removed) {
  Preset result;
  for (const auto& [key, value] : preset.values) {
    std::string_view path = key;
    const int view = takeView(path);
    if (view != removed) result.set(viewPath(view > removed ? view - 1 : view, path), value);
  }
  return result;
}

// Copies what view `from` overrides, other than its label, to view `to`.
void copyOverrides(Preset& preset, int from, int to) {
  const Values before = preset.values;
  for (const auto& [key, value] : before) {
    std::string_view path = key;
    if (takeView(path) == from && path != "label") preset.set(viewPath(to, path), value);
  }
}

// A view gets a count of lights with its first value for one. Normalising puts back those still needed.
void dropSharedLightCounts(Preset& preset) {
  const Value shared = preset.has("lights") ? *preset.find("lights") : numberValue(1);
  for (int view = 0; view < preset.comparedViews(); ++view) {
    const Value* count = preset.find(viewPath(view, "lights"));
    if (count != nullptr && *count == shared) preset.unset(viewPath(view, "lights"));
  }
}

}  // namespace

void Editor::startOver() {
  scope_ = kBase;
  light_ = 0;
  origins_.add(document_.preset(), false);
  leftovers_.startOver(document_.preset());
}

std::string Editor::targetIn(int scope, std::string_view path) const {
  const View& view = document_.picture().view(scope);
  const Field* field = view.field(path);
  // "title.en" is half of a field.
  if (field == nullptr) field = view.field(path.substr(0, path.rfind('.')));
  const std::string own = viewPath(scope, path);
  const bool isShared =
      (field != nullptr && !field->perView) || (path.starts_with("camera.") && !document_.preset().has(own));
  return isShared ? std::string(path) : own;
}

// The target, and then the views' own values that an edit replaces.
std::vector<std::string> Editor::keysOf(int scope, std::string_view path) const {
  std::vector<std::string> keys = {targetIn(scope, path)};
  for (int view = 0; scope == kBase && view < document_.preset().comparedViews(); ++view)
    keys.push_back(viewPath(view, path));
  return keys;
}

Preset Editor::edited(int scope, const std::vector<Entry>& entries, Report& report) {
  const Picture& picture = document_.picture();
  Preset preset = document_.preset();
  if (scope >= preset.comparedViews()) scope = kBase;
  std::vector<Entry> placed;
  const auto place = [&](const Entry& entry, std::string key) {
    placed.push_back({std::move(key), entry.kind, entry.items});
  };
  for (const Entry& entry : entries) {
    std::string_view rest = entry.path;
    if (takeView(rest) != kBase) {
      place(entry, entry.path);
    } else if (const int light = takeIndex(rest, "lights").value_or(-1);
               scope == kBase && !picture.compared.empty() && light >= picture.base["lights"].integer()) {
      // The handle of a light that only some views have gives the others none.
      for (int view = 0; view < preset.comparedViews(); ++view) {
        if (light < picture.view(view)["lights"].integer()) place(entry, viewPath(view, entry.path));
      }
    } else {
      const std::vector<std::string> keys = keysOf(scope, entry.path);
      for (size_t i = 1; i < keys.size(); ++i) preset.unset(keys[i]);
      place(entry, keys[0]);
    }
  }
  preset = applyEntries(document_.catalog(), std::move(preset), placed, report);
  if (!report.ok()) return preset;

  aimRetypedLights(preset, document_);
  for (const Entry& entry : placed) {
    leftovers_.noteEdit(preset, entry.path);
    // Entering what a view has from the others does not set it apart from them.
    std::string_view path = entry.path;
    const View& view = picture.view(takeView(path));
    const Value* value = preset.find(entry.path);
    if (scope != kBase && value != nullptr && !document_.preset().has(entry.path) && *value == view[path])
      preset.unset(entry.path);
  }
  dropSharedLightCounts(preset);
  preset = withoutLeftovers(std::move(preset), entries);
  if (hasNewShape(preset, document_)) frameMeshes(preset, document_);
  return preset;
}

Reset Editor::resetOf(const Field& field) const {
  return origins_.resetOf(document_.preset(), field, keysOf(scope(), field.path));
}

void Editor::reset(const Field& field) {
  Preset preset = document_.preset();
  for (const auto& [key, value] : resetOf(field).values) {
    if (value != nullptr) {
      preset.set(key, *value);
    } else {
      preset.unset(key);
    }
  }
  dropSharedLightCounts(preset);
  if (hasNewShape(preset, document_)) frameMeshes(preset, document_);
  document_.change(preset);
}

bool Editor::differsBetweenViews(const Field& field) const {
  for (int view = 0; view < document_.preset().comparedViews(); ++view) {
    if (field.path != "label" && (scope() == kBase || view == scope()) &&
        document_.preset().has(viewPath(view, field.path)))
      return true;
  }
  return false;
}

void Editor::duplicateView() {
  Preset preset = document_.preset();
  const int added = std::max(1, preset.comparedViews());
  if (added == kMaxViews) return;
  copyOverrides(preset, scope() == kBase ? added - 1 : scope(), added);
  preset.set("compare", numberValue(added + 1));
  document_.change(preset);
  scope_ = added;
}

void Editor::removeView() {
  if (scope() == kBase) return;
  Preset preset = withoutView(document_.preset(), scope());
  const int remaining = preset.comparedViews() - 1;
  // One view is no comparison: it becomes the preset itself.
  if (remaining == 1) copyOverrides(preset, 0, kBase);
  preset.set("compare", numberValue(remaining == 1 ? 0 : remaining));
  document_.change(preset);
  scope_ = kBase;
}

void Editor::addLight() {
  const int added = view()["lights"].integer();
  if (added == kMaxLights) return;
  document_.change(withLightAdded(document_, scope()));
  light_ = added;
}

void Editor::removeLight() {
  if (light() >= 0) document_.change(withLightRemoved(document_, scope(), light()));
}

void Editor::useUnityScene() {
  const Picture& picture = document_.picture();
  Preset preset = document_.preset();
  const auto put = [&](std::string_view path, Value value) {
    for (const std::string& key : keysOf(scope(), path)) preset.unset(key);
    if (scope() == kBase || value != picture.base[path])
      preset.set(viewPath(scope(), path), std::move(value));
  };
  for (const Field& field : document_.catalog().fields) {
    if (field.path.starts_with("lights") ||
        isOneOf(field.path, {"environmentIntensity", "reflectionIntensity", "exposure", "toneMapping"}))
      put(field.path, field.initial);
  }
  put("environment", textValue("sky"));
  put("showEnvironment", numberValue(1));
  put("ground", numberValue(1));
  put(lightPath(0, "shadows"), textValue("soft"));
  put(lightPath(0, "spotEdge"), textValue("cookie"));

  // Only URP decodes a light's colour before its intensity multiplies it.
  const auto linearIntensityOf = [&](int index) {
    const ImportedShader* shader = document_.resources().shaderOf(picture.view(index));
    return numberValue(shader != nullptr && shader->isUrp ? 1 : 0);
  };
  put("linearIntensity", linearIntensityOf(scope()));
  for (int view = 0; scope() == kBase && view < preset.comparedViews(); ++view) {
    if (linearIntensityOf(view) != linearIntensityOf(kBase))
      preset.set(viewPath(view, "linearIntensity"), linearIntensityOf(view));
  }
  document_.change(preset);
}

}  // namespace lambent
