// Reading and writing the preset.

#include <algorithm>

#include "preset/link.h"
#include "preset/read.h"
#include "preset/write.h"
#include "render/run.h"
#include "scene/properties.h"
#include "scene/view_passes.h"
#include "wasm/figure/app.h"

namespace lambent {
namespace {

bool hasOwnCode(const View& view) { return view.hasCustomModel() || !view["material.shader"].text().empty(); }

void checkCompiles(Gpu& gpu, const Scene& scene, Report& report) {
  Frame frame;
  addViewPasses(frame, scene, {kCanvas, {0, 0, 1, 1}, {0, 0, 1, 1}});
  const Program* broken = findBrokenProgram(gpu, frame);
  if (broken == nullptr) return;
  if (!scene.unity) return explainShaderLog(broken->log(), report);
  if (broken->log().find("Infinite loop") != std::string::npos)
    return report.error("A loop of the shader has no break or return, so it would never end.");
  report.error(
      "This device's WebGL cannot run the shader: it is too large, or passes or samples too many values.");
}

// Only the translated shader knows these, and a view with its own must not inherit another's.
Preset withShaderDefaults(const Document& document) {
  Preset preset = document.preset();
  for (int index = kBase; index < preset.comparedViews(); ++index) {
    if (!preset.has(viewPath(index, "material.shader"))) continue;
    const View& view = document.picture().view(index);
    for (const Field& property : view.properties)
      preset.set(viewPath(index, property.path), view[property.path]);
  }
  return preset;
}

}  // namespace

struct LinkParts {
  Report report;
  std::optional<std::string> data;
  bool isComplete = false;
  std::string presetName;
  std::string language;
  bool hasTypedValues = false;

  LAMBENT_MEMBERS(report, data, isComplete, presetName, language, hasTypedValues)
};

LAMBENT_EXPORT Reply<LinkParts> describeLink(const char* fragment) {
  Report report;
  const Link link = readLink(fragment, report);
  return LinkParts{std::move(report), link.hasData ? std::optional(link.data) : std::nullopt,
                   link.complete,     link.presetName,
                   link.language,     !link.typed.empty()};
}

struct Attempt {
  Report report;
  std::vector<Need> needs;
  bool mustCompile = false;

  LAMBENT_MEMBERS(report, needs, mustCompile)
};

// Every change takes these three steps, and stops at an error. The first reads JSON, then a fragment's typed
// values, and lists what the result lacks; the shell supplies that and calls again.
LAMBENT_EXPORT Reply<Attempt> propose(App& app, const char* json, const char* fragment, Manner manner,
                                      int editedView) {
  const Document& document = app.document;
  Attempt attempt;
  Report& report = attempt.report;
  const std::vector<Entry> entries = readEntries(json, report);
  Preset preset = app.changed(manner, editedView, entries, report);
  if (report.ok() && *fragment != '\0')
    preset = applyEntries(document.catalog(), preset, readLink(fragment, report).typed, report);
  if (!report.ok()) return attempt;

  Picture picture = resolvePicture(document.catalog(), preset, document.resources());
  attempt.needs = unmetNeeds(picture, document.resources());
  if (!attempt.needs.empty()) return attempt;

  // A whole preset may have been saved with a property's value of the wrong type, and must still open.
  const bool isStrict = manner == Manner::Merge || manner == Manner::Edit;
  // Setting that same value again is an error.
  Preset unchanged = document.preset();
  for (size_t i = 0; isStrict && i < entries.size(); ++i) unchanged.unset(entries[i].path);
  checkProperties(picture, preset, unchanged, isStrict, report);
  const std::span<const View> views = picture.views();
  attempt.mustCompile = report.ok() && std::any_of(views.begin(), views.end(), hasOwnCode);
  app.proposal = {manner, std::move(preset), std::move(picture)};
  return attempt;
}

// The shell makes the context current first.
LAMBENT_EXPORT Reply<Report> compileProposal(App& app) {
  Report report;
  const Picture& picture = app.proposal.picture;
  for (const Scene& scene : picture.composition.scenes) {
    if (report.ok() && hasOwnCode(picture.view(scene.view))) checkCompiles(*app.gpu, scene, report);
  }
  return report;
}

LAMBENT_EXPORT void acceptProposal(App& app) {
  App::Proposal& proposal = app.proposal;
  app.document.accept(std::move(proposal.preset), std::move(proposal.picture));
  if (proposal.manner == Manner::Open) app.opened();
}

// What differs from the defaults, as JSON.
LAMBENT_EXPORT Reply<std::string> differences(App& app) {
  const Document& document = app.document;
  return writePreset(document.catalog(),
                     withoutLostProperties(document.picture(), document.resources(), document.preset()),
                     Completeness::Differences);
}

// The build makes the TypeScript type of this JSON from the fields' descriptions.
struct PresetJson {
  std::string text;

  LAMBENT_MEMBERS(text)
};

LAMBENT_EXPORT Reply<PresetJson> wholePreset(App& app) {
  return PresetJson{
      writePreset(app.document.catalog(), withShaderDefaults(app.document), Completeness::Whole)};
}

LAMBENT_EXPORT int revision(App& app) { return app.document.revision(); }

LAMBENT_EXPORT void finishStep(App& app) { app.document.finishStep(); }

}  // namespace lambent
