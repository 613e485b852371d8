// Any bytes give a message, or a panorama that is safe to light with.

#include <cmath>

#include "../require.h"
#include "tools/panorama_import/layouts.h"
#include "tools/panorama_import/read_panorama.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  lambent::PanoramaJob job{"panorama", {reinterpret_cast<const char*>(data), size}};
  readPanorama(job);
  if (!job.texels) {
    require(!job.report.ok());
    return 0;
  }
  const lambent::PanoramaTexels average = toLatLong(job);
  require(job.report.ok() && average.width <= 2048 && average.height <= 1024);
  for (const glm::vec3& texel : average.radiance)
    require(texel.r >= 0 && texel.g >= 0 && texel.b >= 0 && std::isfinite(texel.r + texel.g + texel.b));
  return 0;
}
