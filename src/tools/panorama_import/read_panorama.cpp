#include "tools/panorama_import/read_panorama.h"

#include "base/strings.h"
#include "tools/panorama_import/exr.h"
#include "tools/panorama_import/radiance.h"

namespace lambent {
namespace {

void refuseUnknownPanorama(PanoramaJob& job) {
  const std::string start = lowerCase(trim(job.bytes.substr(0, 256)));
  if (job.bytes.empty()) {
    job.report.error("{0} is empty.", {job.name});
  } else if (start.starts_with("<!doctype html") || start.starts_with("<html")) {
    job.report.error("{0} is a web page, not an image. Use the address of the image itself.", {job.name});
  } else if (start.starts_with("version https://git-lfs")) {
    job.report.error("{0} is a Git LFS pointer, not the panorama itself. Download the real file.",
                     {job.name});
  } else {
    job.report.error(
        "{0} is not a panorama that Lambent reads: expected Radiance .hdr, OpenEXR, PNG, JPEG or WebP.",
        {job.name});
  }
}

}  // namespace

void readPanorama(PanoramaJob& job) {
  if (job.bytes.starts_with("#?")) {
    readRadiance(job);
  } else if (job.bytes.starts_with("v/1\1")) {
    readExr(job);
  } else {
    refuseUnknownPanorama(job);
  }
  if (!job.report.ok()) {
    job.texels.reset();
    job.report.warnings.clear();
  } else if (job.texels && job.texels->hasMended()) {
    job.report.warn("{0} has values that are infinite or not numbers. They count as 65504 and as 0.",
                    {job.name});
  }
}

}  // namespace lambent
