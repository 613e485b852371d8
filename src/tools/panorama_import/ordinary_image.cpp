#include "tools/panorama_import/ordinary_image.h"

#include <array>
#include <cmath>

namespace lambent {
namespace {

std::array<float, 256> linearOfEachByte() {
  std::array<float, 256> linear{};
  for (int byte = 0; byte < 256; ++byte) {
    const double value = byte / 255.0;
    linear[byte] =
        static_cast<float>(value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4));
  }
  return linear;
}

}  // namespace

bool addSrgbRows(Averager& texels, int y, int width, std::span<const uint8_t> rgba) {
  const std::array<float, 256> linear = linearOfEachByte();
  std::vector<glm::vec3> row(width);
  bool isOpaque = true;
  while (rgba.size() >= 4 * row.size()) {
    for (glm::vec3& texel : row) {
      texel =
          glm::vec3(linear[rgba[0]], linear[rgba[1]], linear[rgba[2]]) * (static_cast<float>(rgba[3]) / 255);
      isOpaque &= rgba[3] == 255;
      rgba = rgba.subspan(4);
    }
    texels.add(0, y++, row);
  }
  return isOpaque;
}

}  // namespace lambent
