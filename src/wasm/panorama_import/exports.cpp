// The panorama importer's module, which runs in a worker. One instance reads one panorama and is then thrown
// away.

#include "tools/panorama_import/layouts.h"
#include "tools/panorama_import/ordinary_image.h"
#include "tools/panorama_import/read_panorama.h"
#include "wasm/boundary.h"

extern "C" void shellReportProgress(double fraction);

namespace lambent {

struct PanoramaImporter {
  PanoramaJob job{.progress = shellReportProgress};
  std::string file;
  bool isOpaque = true;
  std::vector<PanoramaTexels> faces;
  PanoramaTexels finished;
};

LAMBENT_EXPORT PanoramaImporter* createState() { return new PanoramaImporter; }

LAMBENT_EXPORT void startFile(PanoramaImporter& importer, const char* name) {
  importer.job.name = name;
  importer.job.texels.reset();
}

// Gives memory for the shell to fill.
LAMBENT_EXPORT Reply<Memory> roomForPanoramaFile(PanoramaImporter& importer, size_t size) {
  importer.file.resize(size);
  return memoryOf(importer.job.bytes = importer.file);
}

LAMBENT_EXPORT void readPanoramaFile(PanoramaImporter& importer) { readPanorama(importer.job); }

// The shell decodes an ordinary image if its header's size is admitted, and hands it over with the next two.
LAMBENT_EXPORT bool admitsImage(PanoramaImporter& importer, double width, double height) {
  return importer.job.admits(static_cast<int64_t>(width), static_cast<int64_t>(height));
}

LAMBENT_EXPORT bool beginImage(PanoramaImporter& importer, int width, int height) {
  return importer.job.begin(width, height);
}

LAMBENT_EXPORT void addImageRows(PanoramaImporter& importer, int y, int width, Bytes rgba) {
  if (importer.job.texels)
    importer.isOpaque &= addSrgbRows(*importer.job.texels, y, width, rgba.as<uint8_t>());
}

LAMBENT_EXPORT bool isSquare(PanoramaImporter& importer) {
  const PanoramaJob& job = importer.job;
  return job.texels && gridOf(job.size.x, job.size.y) == glm::ivec2(1);
}

// Takes the file just read for a cube's next face, in the order +x, -x, +y, -y, +z, -z. False if it was
// refused.
LAMBENT_EXPORT bool keepFace(PanoramaImporter& importer) {
  if (importer.job.texels) importer.faces.push_back(importer.job.texels->average());
  return importer.job.texels.has_value();
}

struct PanoramaOutcome {
  Report report;
  int width = 0;
  int height = 0;
  Memory rgb;

  LAMBENT_MEMBERS(report, width, height, rgb)
};

LAMBENT_EXPORT Reply<PanoramaOutcome> finishPanorama(PanoramaImporter& importer) {
  PanoramaJob& job = importer.job;
  if (!job.texels) return PanoramaOutcome{job.report};
  if (!importer.isOpaque) job.report.warn("What is transparent in {0} gives no light.", {job.name});
  const auto face = [&](int index) { return Patch{&importer.faces[index]}; };
  const PanoramaTexels& finished = importer.finished =
      importer.faces.size() == 6
          ? joinFaces({{face(0), face(1), face(2), face(3), face(4), face(5)}}, job.name, job.report)
          : toLatLong(job);
  return PanoramaOutcome{job.report, finished.width, finished.height, memoryOf(finished.radiance)};
}

}  // namespace lambent
