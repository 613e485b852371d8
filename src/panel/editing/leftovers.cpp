#include "panel/editing/leftovers.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "base/lexer.h"
#include "base/strings.h"
#include "scene/geometry/shapes.h"
#include "scene/scene.h"

namespace lambent {
namespace {

bool isPlacement(std::string_view key) {
  takeView(key);
  return isOneOf(key, {"object.scale", "object.rotation"});
}

// The quoted name after `Shader`. Code without one, such as a .brdf file, is known by its first line.
std::string_view shaderName(std::string_view source) {
  std::string_view rest = trim(source);
  for (std::string_view previous; !rest.empty(); rest = trim(rest)) {
    if (consume(rest, "//")) {
      takeUntil(rest, "\n");
    } else if (consume(rest, "/*")) {
      takeUntil(rest, "*/");
    } else {
      const Lexeme lexeme = firstLexeme(rest);
      if (lexeme.kind == Lexeme::Kind::String && lowerCase(previous) == "shader") return lexeme.text;
      previous = lexeme.text;
      rest.remove_prefix(std::max<size_t>(1, lexeme.text.size()));
    }
  }
  return takeUntil(source, "\n");
}

const Value& valueIn(const Preset& preset, int view, const Field& field) {
  const Value* value = preset.find(viewPath(view, field.path));
  if (value == nullptr) value = preset.find(field.path);
  return value != nullptr ? *value : field.initial;
}

// Gives a view the default, and says whether it had something else.
bool restoreDefault(Preset& preset, int view, const Field& field) {
  if (valueIn(preset, view, field) == field.initial) return false;
  preset.unset(viewPath(view, field.path));
  if (valueIn(preset, view, field) != field.initial) preset.set(viewPath(view, field.path), field.initial);
  return true;
}

}  // namespace

void Leftovers::startOver(const Preset& opened) {
  kept_.clear();
  for (const auto& [key, value] : opened.values) {
    std::string_view path = key;
    if (!opened.has("object.mesh") && !opened.has(viewPath(takeView(path), "object.mesh")))
      noteEdit(opened, key);
  }
}

void Leftovers::noteEdit(const Preset& edited, std::string_view key) {
  if (isPlacement(key) && edited.has(key)) kept_[std::string(key)] = *edited.find(key);
}

bool Leftovers::isKept(const View& view, std::string_view path) const {
  const std::vector<std::string>& controls = view["controls"].texts;
  return std::any_of(controls.begin(), controls.end(),
                     [&](const std::string& control) { return control.ends_with(path); }) ||
         std::any_of(kept_.begin(), kept_.end(), [&](const auto& kept) {
           return kept.first.ends_with(path) && kept.second == view[path];
         });
}

Preset Leftovers::takenFrom(Preset next, const Document& document, const std::vector<Entry>& entries) const {
  const auto isSet = [&](std::string_view path) {
    return std::any_of(entries.begin(), entries.end(),
                       [&](const Entry& entry) { return entry.path.ends_with(path); });
  };
  bool hasMoved = false;
  for (int index = kBase; index < next.comparedViews(); ++index) {
    const View& before = document.picture().view(index);
    const auto after = [&](const char* path) { return valueIn(next, index, *before.field(path)).text(); };
    if (after("object.mesh") != before["object.mesh"].text()) {
      for (const char* path : {"object.scale", "object.rotation"}) {
        if (!isSet(path) && !isKept(before, path) && restoreDefault(next, index, *before.field(path)))
          hasMoved = true;
      }
    }
    const std::string_view shader = before["material.shader"].text();
    const std::string_view variable = before["traceVariable"].text();
    if (!variable.empty() && after("traceVariable") == variable && after("material.shader") != shader &&
        shaderName(after("material.shader")) != shaderName(shader)) {
      for (const char* path : {"traceVariable", "traceRange", "traceArrow", "tracePass", "traceCorner"})
        restoreDefault(next, index, *before.field(path));
    }
  }
  if (hasMoved && !isSet("camera.distance")) frameMeshes(next, document);
  return next;
}

bool hasNewShape(const Preset& next, const Document& document) {
  for (int index = kBase; index < next.comparedViews(); ++index) {
    const View& before = document.picture().view(index);
    const std::string_view mesh = valueIn(next, index, *before.field("object.mesh")).text();
    if (mesh != before["object.mesh"].text() && !mesh.starts_with("local:")) return true;
  }
  return false;
}

void frameMeshes(Preset& preset, const Document& document) {
  double distance = 0;
  for (int index = preset.comparedViews() > 0 ? 0 : kBase; index < preset.comparedViews(); ++index) {
    const View view = resolveView(document.catalog(), preset, index);
    const double radius =
        boundingRadius(buildShape(view["object.mesh"].text(), 16), vec3Of(view["object.scale"]));
    const double narrowing =
        std::sin(glm::radians(35.0 / 2)) / std::sin(glm::radians(view["camera.fov"].number() / 2));
    distance = std::max(distance, 2.2 * (radius / 0.5) * narrowing);
  }
  preset.set("camera.distance", numberValue(std::round(distance * 10) / 10));
}

}  // namespace lambent
