#pragma once

#include "scene/picture.h"

// A preset's values for a shader's properties are read before the shader is, so they may not suit it.

namespace lambent {

// Complains of each value that `preset` sets anew and that `picture`, which is its own, cannot use as it is.
// One of the wrong type is an error if `isStrict`, and otherwise a warning.
void checkProperties(const Picture& picture, const Preset& preset, const Preset& previous, bool isStrict,
                     Report& report);

// The preset without the values and controls of properties that its shaders have lost.
Preset withoutLostProperties(const Picture& picture, const Resources& resources, const Preset& preset);

}  // namespace lambent
