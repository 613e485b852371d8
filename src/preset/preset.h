#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "preset/value.h"

namespace lambent {

using Values = std::map<std::string, Value, std::less<>>;

// The only state: what differs from the defaults, by path. What a compared view overrides stands
// under "compare.N.".
struct Preset {
  Values values;

  int comparedViews() const;
  const Value* find(std::string_view path) const;  // null if it is not stored
  bool has(std::string_view path) const { return find(path) != nullptr; }
  void set(std::string_view path, Value value) { values[std::string(path)] = std::move(value); }
  void unset(std::string_view path) { values.erase(std::string(path)); }

  bool operator==(const Preset&) const = default;
};

// In place of a view's index: the preset itself, which all views inherit from.
constexpr int kBase = -1;

// "compare.1.show" from 1 and "show"; the path itself for kBase.
std::string viewPath(int view, std::string_view path);

// Takes "list.N." (or a final "list.N") off the front of `path` and gives N.
std::optional<int> takeIndex(std::string_view& path, std::string_view list);

// Takes "compare.N." off the front of `path` and gives N, or else gives kBase.
int takeView(std::string_view& path);

}  // namespace lambent
