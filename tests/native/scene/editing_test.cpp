#include <glm/geometric.hpp>

#include "../preset/reading.h"
#include "base/strings.h"
#include "panel/editing/sections.h"
#include "preset/slider_scale.h"
#include "scene/navigation.h"

namespace lambent {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::Not;

class Editing : public testing::Test {
 protected:
  void load(const char* json) {
    document.change(cleanPreset(json));
    document.finishStep();
  }
  void open(const char* json) {
    load(json);
    editor.startOver();
  }
  void edit(std::string_view json) {
    Report report;
    const Preset edited = editor.edited(editor.scope(), readEntries(json, report), report);
    ASSERT_THAT(englishOf(report.errors), testing::IsEmpty());
    document.change(edited);
  }
  void merge(std::string_view json) {
    Report report;
    const std::vector<Entry> entries = readEntries(json, report);
    document.change(editor.withoutLeftovers(
        applyEntries(document.catalog(), document.preset(), entries, report), entries));
  }
  const Scene& scene() const { return document.picture().composition.sceneOf(editor.scope()); }
  const std::vector<double>& numbers(const char* path, int view = kBase) const {
    return document.picture().view(view)[path].numbers;
  }
  Field field(const char* path) const { return *editor.view().field(path); }

  std::vector<std::string> shownPaths() const {
    std::vector<std::string> paths;
    for (const SectionFields& section : listSections(editor)) {
      for (const Field* shown : section.fields) paths.push_back(shown->path);
    }
    return paths;
  }

  Document document{3};
  Editor editor{document};
};

TEST_F(Editing, ADragIsUndoneAsOneStep) {
  load(R"({"show": "normal"})");
  for (const char* gloss : {"30", "40", "50"}) edit(concat({R"({"material.gloss": )", gloss, "}"}));
  document.undo();
  EXPECT_EQ(document.preset(), cleanPreset(R"({"show": "normal"})"));
  document.redo();
  EXPECT_EQ(editor.view()["material.gloss"].number(), 50);
  document.undo();
  load("{}");
  EXPECT_FALSE(document.canRedo());
}

TEST_F(Editing, UnitysSceneReplacesTheLightsOfTheEditedView) {
  const char* const before =
      R"({"toneMapping": "aces", "exposure": 1, "lights": [{"type": "point"}, {}], "compare": [{"environment": "forest"}, {}]})";
  load(before);
  editor.selectScope(1);
  editor.useUnityScene();
  EXPECT_EQ(document.picture().view(0)["lights"].integer(), 2);
  EXPECT_EQ(editor.view()["lights"].integer(), 1);
  EXPECT_EQ(editor.view()["lights.0.type"].text(), "directional");
  document.undo();
  EXPECT_EQ(document.preset(), cleanPreset(before));

  editor.selectScope(kBase);
  editor.useUnityScene();
  EXPECT_EQ(document.preset(), cleanPreset(R"({"environment": "sky", "showEnvironment": true, "ground": true,
      "linearIntensity": false, "lights": [{"shadows": "soft", "spotEdge": "cookie"}], "compare": [{}, {}]})"));
  editor.addLight();
  EXPECT_EQ(editor.view()["lights.1.spotEdge"].text(), "cookie");
}

TEST_F(Editing, AnEditGoesToOneViewOrToAll) {
  editor.duplicateView();
  edit(R"({"material.gloss": 64})");
  edit(R"({"camera.yaw": 10})");
  EXPECT_EQ(document.preset(), cleanPreset(R"({"camera.yaw": 10, "compare": [{}, {"material.gloss": 64}]})"));
  editor.selectScope(kBase);
  EXPECT_TRUE(editor.differsBetweenViews(field("material.gloss")));
  edit(R"({"material.gloss": 8})");
  EXPECT_EQ(document.preset(),
            cleanPreset(R"({"camera.yaw": 10, "material.gloss": 8, "compare": [{}, {}]})"));
}

TEST_F(Editing, RemovingViewsKeepsTheOthers) {
  load(R"({"compare": [{"show": "normal"}, {"show": "diffuse"}, {"show": "albedo", "label": "c"}]})");
  editor.selectScope(1);
  editor.removeView();
  EXPECT_EQ(document.preset(),
            cleanPreset(R"({"compare": [{"show": "normal"}, {"show": "albedo", "label": "c"}]})"));
  editor.selectScope(0);
  editor.removeView();
  EXPECT_EQ(document.preset(), cleanPreset(R"({"show": "albedo"})"));
}

TEST_F(Editing, RemovingALightMovesTheLaterOnesDown) {
  load(R"({"lights": [{"intensity": 2}, {"type": "spot"}], "compare": [{}, {}]})");
  editor.selectScope(1);
  editor.removeLight();
  EXPECT_EQ(editor.view()["lights.0.type"].text(), "spot");
  EXPECT_EQ(editor.view()["lights.0.intensity"].number(), 1);
  EXPECT_EQ(document.picture().view(0)["lights"].number(), 2);

  load(R"({"lights": [{"intensity": 2}, {"type": "spot"}]})");
  editor.removeLight();
  EXPECT_EQ(document.preset(), cleanPreset(R"({"lights": [{"type": "spot"}]})"));
}

TEST_F(Editing, ANewMeshIsFramed) {
  edit(R"({"object.mesh": "capsule"})");
  EXPECT_EQ(editor.view()["camera.distance"].number(), 4.4) << "twice the sphere's height";
}

TEST_F(Editing, OnlyFieldsThatMatterAreShown) {
  EXPECT_THAT(shownPaths(), Contains("material.gloss"));
  for (const char* unused : {"material.roughness", "material.metallic", "lights.0.range", "lights.1.type",
                             "material.tiling", "wipe"}) {
    EXPECT_THAT(shownPaths(), Not(Contains(unused)));
  }
  load(R"({"material": {"diffuseModel": "burley", "specularModel": "ggx", "workflow": "metallic"}})");
  EXPECT_THAT(shownPaths(), Contains("material.smoothness").Times(1));
  EXPECT_THAT(shownPaths(), Contains("material.metallic"));
  EXPECT_THAT(shownPaths(), Not(Contains("material.specular")));
}

TEST_F(Editing, GlossSlidesLogarithmically) {
  const Field gloss = field("material.gloss");
  EXPECT_EQ(sliderNumber(gloss, 0), 0);
  EXPECT_EQ(sliderNumber(gloss, 0.5), 31) << "sqrt(1025) - 1";
  EXPECT_EQ(sliderNumber(gloss, 1), 1024);
  EXPECT_NEAR(sliderPosition(gloss, 31), 0.5, 1e-3);
}

TEST_F(Editing, TheLightFollowsItsHandleAndGoesRoundTheBack) {
  load(R"({"camera.yaw": 90})");
  EXPECT_THAT(movedLight(scene(), 0, {{0.6F, 0}, false})["lights.0.direction"].numbers,
              ElementsAre(0.8, 0, 0.6));
  EXPECT_THAT(movedLight(scene(), 0, {{1.4F, 0}, false})["lights.0.direction"].numbers,
              ElementsAre(-0.8, 0, 0.6));
  edit(R"({"lights.0.direction": [-0.8, 0, 0.6]})");
  EXPECT_TRUE(lightHandle(scene(), 0).behind);
}

TEST_F(Editing, ADraggedSpotKeepsItsDistanceAndAim) {
  load(R"({"lights": [{"type": "spot", "position": [0, 0, -2], "direction": [0, 0, -1]}]})");
  Values moved = movedLight(scene(), 0, {{0, 1}, false});
  EXPECT_THAT(moved["lights.0.position"].numbers, ElementsAre(0, 2, 0));
  EXPECT_THAT(moved["lights.0.direction"].numbers, ElementsAre(0, 1, 0));
}

TEST_F(Editing, ALightOfAnotherTypeShinesFromWhereItDid) {
  load(R"({"lights": [{"direction": [0, 3, -4], "position": [2, 0, 0]}],
      "compare": [{}, {"lights": [{"direction": [-1, 0, 0]}]}]})");
  edit(R"({"lights.0.type": "spot"})");
  EXPECT_THAT(numbers("lights.0.position", 0), ElementsAre(0, 1.2, -1.6));
  EXPECT_THAT(numbers("lights.0.position", 1), ElementsAre(-2, 0, 0));

  load(R"({"lights": [{"type": "point", "position": [-3, 4, 0]}]})");
  edit(R"({"lights.0.type": "spot"})");
  EXPECT_THAT(numbers("lights.0.direction"), ElementsAre(-0.6, 0.8, 0));
}

TEST_F(Editing, NewSpotsStandApartAndAimAtTheSideThatIsSeen) {
  for (const char* start : {"{}", R"({"camera.yaw": 170, "environment": "sky"})", R"({"lights": []})"}) {
    load(start);
    while (scene().lights.size() < kMaxLights) {
      editor.addLight();
      edit(concat({"{\"", lightPath(editor.light(), "type"), R"(": "spot"})"}));
      const Light& added = scene().lights.back();
      EXPECT_NEAR(glm::dot(glm::normalize(glm::vec3(added.position)), added.axis), 1, 1e-4) << start;
      EXPECT_FALSE(lightHandle(scene(), editor.light()).behind) << start;
      for (int other = 0; other < editor.light(); ++other)
        EXPECT_LT(glm::dot(scene().lights[other].axis, added.axis), 0.97) << start;
    }
  }
}

TEST_F(Editing, ALightAddedUnderTheSkyIsAsHighAsTheDefaultSun) {
  load(R"({"environment": "sky", "lights": [{"type": "spot"}]})");
  for (int added = 1; added < kMaxLights; ++added) {
    editor.addLight();
    EXPECT_NEAR(scene().lights.back().axis.y, 0.766, 1e-3);
  }
}

TEST_F(Editing, AViewKeepsItsOwnLightWhenAllGainOrLoseAnother) {
  load(R"({"compare": [{}, {"lights": [{}, {"type": "point", "intensity": 3}]}]})");
  editor.addLight();
  EXPECT_EQ(numbers("lights", 1)[0], 3);
  EXPECT_EQ(numbers("lights.1.direction", 1), numbers("lights.1.direction", 0));
  editor.removeLight();
  editor.removeLight();
  EXPECT_EQ(
      document.preset(),
      cleanPreset(R"({"lights": [], "compare": [{}, {"lights": [{"type": "point", "intensity": 3}]}]})"));

  edit(R"({"lights.0.position": [0, 2, 0]})");
  EXPECT_EQ(numbers("lights", 0)[0], 0) << "its handle gives the other view no light";
  EXPECT_THAT(numbers("lights.0.position", 1), ElementsAre(0, 2, 0));
}

TEST_F(Editing, TheShownValueMakesViewsAlikeAndSetsNoneApart) {
  load(R"({"compare": [{}, {"material.gloss": 64, "lights": [{"intensity": 2}]}]})");
  edit(R"({"material.gloss": 20, "lights.0.intensity": 1})");
  editor.selectScope(1);
  edit(R"({"material.gloss": 20, "lights.0.intensity": 1})");
  EXPECT_EQ(document.preset(), cleanPreset(R"({"compare": [{}, {}]})"));
}

TEST_F(Editing, AnOpenedPresetStartsWithAllViewsAndItsFirstLight) {
  editor.duplicateView();
  editor.addLight();
  open(R"({"lights": [{}, {}], "compare": [{}, {}]})");
  EXPECT_EQ(editor.scope(), kBase);
  EXPECT_EQ(editor.light(), 0);
}

TEST_F(Editing, ResetGoesBackToTheLesson) {
  const char* const lesson =
      R"({"title": "A", "material.gloss": 8, "compare": [{}, {"label": "b", "material.gloss": 64}]})";
  open(R"({"title": "A", "material.gloss": 100, "compare": [{}, {"label": "b"}]})");
  editor.addLesson(cleanPreset(lesson));
  document.finishStep();
  open(R"({"title": "B"})");
  document.undo();
  editor.reset(field("material.gloss"));
  EXPECT_EQ(document.preset(), cleanPreset(lesson));
  EXPECT_EQ(editor.resetOf(field("material.gloss")).kind, Reset::Kind::None);

  for (const int view : {0, 1}) {
    editor.selectScope(view);
    edit(R"({"material.gloss": 5})");
    editor.reset(field("material.gloss"));
    EXPECT_EQ(document.preset(), cleanPreset(lesson));
  }
}

TEST_F(Editing, ResetGoesBackToALinksValueAndThenToTheDefault) {
  open(R"({"material.gloss": 7})");
  edit(R"({"material.gloss": 100})");
  for (const double gloss : {7, 20}) {
    editor.reset(field("material.gloss"));
    EXPECT_THAT(numbers("material.gloss"), ElementsAre(gloss));
  }
  EXPECT_EQ(editor.resetOf(field("material.metallic")).kind, Reset::Kind::None);
}

TEST_F(Editing, AScenesPlacementGoesWithItsMesh) {
  open(R"({"object": {"mesh": "plane", "scale": [9, 9, 1], "rotation": [90, 0, 0]}, "camera.distance": 20})");
  edit(R"({"object.mesh": "sphere"})");
  EXPECT_EQ(document.preset(), cleanPreset("{}"));

  merge(R"({"object.scale": [4, 4, 4], "camera.distance": 9})");
  merge(R"({"object.mesh": "local:fox.glb"})");
  EXPECT_EQ(document.preset(), cleanPreset(R"({"object.mesh": "local:fox.glb"})"));
}

TEST_F(Editing, AScaleThatIsWantedForItselfStays) {
  for (const char* wanted :
       {R"({"object.scale": [2, 1, 1]})",
        R"({"object": {"mesh": "cube", "scale": [2, 1, 1]}, "controls": ["object.scale"]})"}) {
    open(wanted);
    edit(R"({"object.mesh": "torus"})");
    EXPECT_THAT(numbers("object.scale"), ElementsAre(2, 1, 1));
  }
  open(R"({"object.mesh": "cube"})");
  edit(R"({"object.scale": [1, 3, 1]})");
  edit(R"({"object.mesh": "torus"})");
  EXPECT_THAT(numbers("object.scale"), ElementsAre(1, 3, 1));
}

TEST_F(Editing, APaintedVariableStaysThroughEditsAndGoesWithItsShader) {
  load(R"({"material.shader": "Shader \"A\" {}", "traceVariable": "N@3", "traceRange": [-1, 1]})");
  merge(R"({"material.shader": "// Shader \"B\"\nShader \"A\" { }"})");
  EXPECT_EQ(editor.view()["traceVariable"].text(), "N@3");
  merge(R"({"material.shader": "Shader \"B\" {}"})");
  EXPECT_EQ(document.preset(), cleanPreset(R"({"material.shader": "Shader \"B\" {}"})"));
}

TEST_F(Editing, AColourMayHaveThreeDigits) {
  edit(R"({"material.diffuse": "#f30"})");
  EXPECT_THAT(numbers("material.diffuse"), ElementsAre(1, 0.2, 0));
}

TEST_F(Editing, ATexturesSettingsShowOnlyWithIt) {
  EXPECT_THAT(shownPaths(), Not(Contains("material.albedoWrap")));
  load(R"({"material": {"albedoTexture": "wood"}})");
  EXPECT_THAT(shownPaths(), testing::IsSupersetOf(
                                {"material.albedoWrap", "material.albedoFilter", "material.alphaCutoff"}));
  EXPECT_THAT(shownPaths(), Not(Contains("material.normalWrap")));
}

}  // namespace
}  // namespace lambent
