#include "preset/preset.h"

#include "base/strings.h"
#include "preset/field.h"

namespace lambent {

int Preset::comparedViews() const {
  const Value* count = find("compare");
  return count != nullptr ? count->integer() : 0;
}

const Value* Preset::find(std::string_view path) const {
  const auto stored = values.find(path);
  return stored != values.end() ? &stored->second : nullptr;
}

std::string viewPath(int view, std::string_view path) {
  return view == kBase ? std::string(path) : concat({"compare.", std::to_string(view), ".", path});
}

std::optional<int> takeIndex(std::string_view& path, std::string_view list) {
  std::string_view rest = path;
  if (takeUntil(rest, ".") != list) return {};
  const std::string_view index = takeUntil(rest, ".");
  if (index.size() != 1 || index[0] < '0' || index[0] >= '0' + (list == "lights" ? kMaxLights : kMaxViews))
    return {};
  path = rest;
  return index[0] - '0';
}

int takeView(std::string_view& path) { return takeIndex(path, "compare").value_or(kBase); }

}  // namespace lambent
