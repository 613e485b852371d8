#include "scene/properties.h"

#include <algorithm>

#include "base/json_writer.h"
#include "preset/read_value.h"

namespace lambent {
namespace {

bool hasShader(const View& view) { return !view["material.shader"].text().empty(); }

// The views with a shader that get what is stored at `key`. None if that is no property's.
std::vector<const View*> viewsGiven(const Picture& picture, const Preset& preset, std::string_view key) {
  const int owner = takeView(key);
  std::vector<const View*> views;
  for (int index = kBase; key.starts_with(kPropertiesPrefix) && index < preset.comparedViews(); ++index) {
    const bool isGiven = index == owner || (owner == kBase && !preset.has(viewPath(index, key)));
    if (isGiven && hasShader(picture.view(index))) views.push_back(&picture.view(index));
  }
  return views;
}

// Of the views' properties at `key`, one that `value` suits, or else any. Null if they have none.
const Field* propertyAt(const std::vector<const View*>& views, std::string_view key, const Value& value) {
  takeView(key);
  const Field* found = nullptr;
  for (const View* view : views) {
    const Field* property = findField(view->properties, key);
    if (property != nullptr && (found == nullptr || suits(*property, value))) found = property;
  }
  return found;
}

// Reading the value again, now that its type is known, says what was due.
void refuse(const Field& property, const std::string& key, const Value& value, Report& report) {
  Entry entry{key, value.numbers.empty() ? Entry::Kind::Text : Entry::Kind::List, value.texts};
  for (const double number : value.numbers) entry.items.push_back(formatNumber(number));
  if (readValue(property, entry, report)) report.error("{0} does not suit the type of that property.", {key});
}

}  // namespace

void checkProperties(const Picture& picture, const Preset& preset, const Preset& previous, bool isStrict,
                     Report& report) {
  for (const auto& [key, value] : preset.values) {
    const std::vector<const View*> views = viewsGiven(picture, preset, key);
    if (views.empty() || (previous.has(key) && *previous.find(key) == value)) continue;
    const Field* property = propertyAt(views, key, value);
    if (property != nullptr && isStrict && !suits(*property, value)) {
      refuse(*property, key, value, report);
      continue;
    }
    std::string_view path = key;
    const View& owner = picture.view(takeView(path));
    if (!hasShader(owner)) continue;
    const Field& field = *owner.field(path);
    if (property == nullptr) {
      report.warn("{0} is not a property of the shader and was ignored.", {key});
    } else if (owner[path] != value && !(field.type == FieldType::Color && value.numbers.size() == 4)) {
      report.warn("{0} does not suit the type of that property.", {key});
    }
  }
}

Preset withoutLostProperties(const Picture& picture, const Resources& resources, const Preset& preset) {
  // A control has no value to suit.
  const auto isLost = [&](std::string_view key, const Value* value) {
    const std::vector<const View*> views = viewsGiven(picture, preset, key);
    const auto isLoaded = [&](const View* view) { return resources.shaderOf(*view) != nullptr; };
    if (views.empty() || !std::all_of(views.begin(), views.end(), isLoaded)) return false;
    const Field* property = propertyAt(views, key, value != nullptr ? *value : Value());
    return property == nullptr || (value != nullptr && !suits(*property, *value));
  };
  Preset kept;
  for (const auto& [key, value] : preset.values) {
    Value rest = value;
    if (key == "controls")
      std::erase_if(rest.texts, [&](const std::string& path) { return isLost(path, nullptr); });
    if (key == "controls" ? !rest.texts.empty() : !isLost(key, &value)) kept.set(key, std::move(rest));
  }
  return kept;
}

}  // namespace lambent
