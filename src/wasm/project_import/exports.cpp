// The project importer's module. One instance holds one project.

#include "base/strings.h"
#include "tools/project_import/choosing.h"
#include "tools/project_import/legacy_cubemap.h"
#include "tools/project_import/object_space.h"
#include "tools/project_import/package.h"
#include "tools/project_import/questions.h"
#include "tools/project_import/setting.h"
#include "wasm/boundary.h"

namespace lambent::project {

struct ProjectImporter {
  PackageReader package{""};
  Project project;
  Look look;
  std::string converted;
};

LAMBENT_EXPORT ProjectImporter* createState() { return new ProjectImporter; }

LAMBENT_EXPORT void startPackage(ProjectImporter& importer, const char* name) {
  importer.package = PackageReader(name);
}

LAMBENT_EXPORT bool readPackagePiece(ProjectImporter& importer, Bytes piece) {
  return importer.package.read(piece.text());
}

struct PackageContents {
  Report report;
  std::vector<PackagedFile> files;

  LAMBENT_MEMBERS(report, files)
};

LAMBENT_EXPORT Reply<PackageContents> finishPackage(ProjectImporter& importer) {
  PackageContents contents;
  contents.files = importer.package.finish(contents.report);
  return contents;
}

struct ProjectListing {
  Report report;
  std::vector<ListedAsset> assets;
  bool isHandPicked = false;

  LAMBENT_MEMBERS(report, assets, isHandPicked)
};

// `paths` has one a line.
LAMBENT_EXPORT Reply<ProjectListing> listProject(ProjectImporter& importer, const char* paths) {
  Report report;
  importer.project = Project(split(paths, '\n'), report);
  return ProjectListing{report, listAssets(importer.project), isHandPicked(importer.project)};
}

// The files whose texts the last question lacked.
LAMBENT_EXPORT Reply<std::vector<int>> takeWantedFiles(ProjectImporter& importer) {
  return importer.project.takeWanted();
}

LAMBENT_EXPORT void supplyText(ProjectImporter& importer, int file, Bytes text) {
  importer.project.supply(file, text.text());
}

struct ObviousChoice {
  Report report;
  int file = kNoFile;

  LAMBENT_MEMBERS(report, file)
};

LAMBENT_EXPORT Reply<ObviousChoice> findObviousChoice(ProjectImporter& importer) {
  ObviousChoice choice;
  choice.file = obviousChoice(importer.project, choice.report);
  return choice;
}

LAMBENT_EXPORT int findFirstChoice(ProjectImporter& importer) { return firstChoice(importer.project); }

LAMBENT_EXPORT Reply<ChosenCode> findCode(ProjectImporter& importer, int file, bool hasRunningShader) {
  return codeOf(importer.project, file, hasRunningShader);
}

// `properties` is what the translator packed, or empty without a shader.
LAMBENT_EXPORT Reply<ChosenLook> findLook(ProjectImporter& importer, int file, Bytes properties,
                                          bool isLinear) {
  const std::string_view packed = properties.text();
  const ChosenLook chosen =
      lookOf(importer.project, file, packed.empty() ? PropertyList{} : unpack<PropertyList>(packed.data()),
             isLinear);
  importer.look = chosen.look;
  return chosen;
}

LAMBENT_EXPORT Reply<SceneSetting> findSetting(ProjectImporter& importer, int material) {
  return settingOf(importer.project, material);
}

LAMBENT_EXPORT Reply<Memory> meshInObjectSpace(ProjectImporter& importer, Bytes fbx) {
  return memoryOf(importer.converted = inObjectSpace(std::string(fbx.text())));
}

// For that image of the last look.
LAMBENT_EXPORT Packed<Conversion> conversionOf(ProjectImporter& importer, int image) {
  return importer.look.images[image].conversion;
}

LAMBENT_EXPORT Reply<Memory> convertedImage(ProjectImporter& importer, Packed<Conversion> conversion,
                                            Bytes rgba, int width) {
  return memoryOf(importer.converted = convertImage(rgba.as<Texel>(), width, conversion.unpacked()));
}

LAMBENT_EXPORT Reply<Memory> cubemapStrip(ProjectImporter& importer, Bytes asset) {
  return memoryOf(importer.converted = stripOfCubemap(asset.text()));
}

}  // namespace lambent::project
