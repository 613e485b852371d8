#pragma once

#include "tools/panorama_import/panorama_job.h"

// The browser decodes PNG, JPEG and WebP. This is what comes after.

namespace lambent {

// Adds whole rows of 8-bit sRGB with alpha, from row `y` down. Gives whether all of them are opaque.
bool addSrgbRows(Averager& texels, int y, int width, std::span<const uint8_t> rgba);

}  // namespace lambent
