#pragma once

#include <vector>

#include "preset/view.h"

namespace lambent {

// What a field's reset button does.
struct Reset {
  enum class Kind { None, ToOrigin, ToDefault, ToOtherViews };

  Kind kind = Kind::None;
  std::vector<std::pair<std::string, const Value*>> values;  // null takes a value out of the preset
};

// The presets that were opened, as they were then. They are known by their titles, so that undoing an
// opening goes back to the earlier one.
class Origins {
 public:
  void add(Preset preset, bool isLesson);

  // For a field that `preset` stores at `keys`. It goes back to its origin's value, and from there to its
  // default, unless the origin is a lesson.
  Reset resetOf(const Preset& preset, const Field& field, const std::vector<std::string>& keys) const;

 private:
  struct Origin {
    Preset preset;
    bool isLesson = false;
  };

  const Origin& originOf(const Preset& preset) const;

  std::vector<Origin> origins_{{}};
};

}  // namespace lambent
