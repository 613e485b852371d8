#include "panel/editing/origins.h"

#include <algorithm>

namespace lambent {
namespace {

bool agreeOn(std::string_view key, const Preset& a, const Preset& b) {
  const Value* first = a.find(key);
  const Value* second = b.find(key);
  return first == nullptr || second == nullptr ? first == second : *first == *second;
}

// Views can be removed, so one is known by its label.
const Value* valueIn(const Preset& origin, const Preset& preset, std::string_view key) {
  std::string_view path = key;
  const int view = takeView(path);
  const bool isSameView = path == "label" || agreeOn(viewPath(view, "label"), origin, preset);
  return isSameView ? origin.find(key) : nullptr;
}

}  // namespace

void Origins::add(Preset preset, bool isLesson) {
  Origin added{std::move(preset), isLesson};
  const auto older = std::find_if(origins_.begin(), origins_.end(), [&](const Origin& origin) {
    return agreeOn("title", origin.preset, added.preset);
  });
  if (older != origins_.end()) {
    if (older->isLesson) added = std::move(*older);
    origins_.erase(older);
  }
  origins_.push_back(std::move(added));
}

const Origins::Origin& Origins::originOf(const Preset& preset) const {
  for (const Origin& origin : origins_) {
    if (preset.has("title") && agreeOn("title", origin.preset, preset)) return origin;
  }
  return origins_.back();
}

Reset Origins::resetOf(const Preset& preset, const Field& field, const std::vector<std::string>& keys) const {
  const Origin& origin = originOf(preset);
  const bool isOfOneView = keys.front() != field.path;
  const auto changes = [&](const std::string& key, const Value* wanted) {
    const Value* stored = preset.find(key);
    const Value* absent = key == field.path ? &field.initial : nullptr;
    if (stored == nullptr) stored = absent;
    if (wanted == nullptr) wanted = absent;
    return stored == nullptr || wanted == nullptr ? stored != wanted : *stored != *wanted;
  };

  Reset reset;
  bool isGiven = false;
  for (const std::string& key : keys) {
    const Value* wanted = valueIn(origin.preset, preset, key);
    isGiven = isGiven || wanted != nullptr;
    if (changes(key, wanted)) reset.values.emplace_back(key, wanted);
  }
  if (isGiven && !reset.values.empty()) return {Reset::Kind::ToOrigin, std::move(reset.values)};
  if (reset.values.empty() && !origin.isLesson && changes(keys.front(), nullptr)) {
    for (const std::string& key : keys) reset.values.emplace_back(key, nullptr);
  }
  if (!reset.values.empty()) reset.kind = isOfOneView ? Reset::Kind::ToOtherViews : Reset::Kind::ToDefault;
  return reset;
}

}  // namespace lambent
