#include "scene/properties.h"

#include "../preset/reading.h"
#include "base/strings.h"

namespace lambent {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

// The shader "A" has a number, a colour and a texture.
class Properties : public testing::Test {
 protected:
  Properties() {
    ImportedShader shader;
    shader.properties = {{.name = "_Gloss", .type = FieldType::Number, .initial = {8}},
                         {.name = "_Tint", .type = FieldType::Color, .initial = {1, 1, 1}},
                         {.name = "_Map", .type = FieldType::Asset}};
    resources.provide({.need = {ResourceKind::Shader, "A"}, .shader = shader});
  }

  Report check(std::string_view json, bool isStrict) const {
    Report report;
    const Preset preset = cleanPreset(json);
    checkProperties(resolvePicture(testCatalog(), preset, resources), preset, {}, isStrict, report);
    return report;
  }

  Preset written(std::string_view json) const {
    const Preset preset = cleanPreset(json);
    return withoutLostProperties(resolvePicture(testCatalog(), preset, resources), resources, preset);
  }

  static std::string withValue(std::string_view member) {
    return concat({R"({"material": {"shader": "A", "properties": {)", member, "}}}"});
  }

  Resources resources;
};

TEST_F(Properties, AValueOfTheWrongTypeIsAnErrorInAnEditAndAWarningInALink) {
  for (const char* wrong :
       {R"("_Gloss": "abc")", R"("_Gloss": "")", R"("_Gloss": [1, 2])", R"("_Tint": "red")", R"("_Tint": 1)",
        R"("_Map": "red")", R"("_Map": 1)", R"("_Map_Wrap": "a.png")"}) {
    EXPECT_THAT(englishOf(check(withValue(wrong), true).errors), ElementsAre(HasSubstr("expected"))) << wrong;
    const Report opened = check(withValue(wrong), false);
    EXPECT_TRUE(opened.ok());
    EXPECT_THAT(englishOf(opened.warnings), ElementsAre(HasSubstr("does not suit"))) << wrong;
  }
}

TEST_F(Properties, AValueOfTheRightTypePasses) {
  const Report report = check(withValue(R"("_Gloss": "3", "_Tint": [1, 0, 0, 0.5], "_Map": "a.png")"), true);
  EXPECT_THAT(report.errors, IsEmpty());
  EXPECT_THAT(report.warnings, IsEmpty());
}

TEST_F(Properties, AValueThatOnlyComparedViewsUseIsCheckedToo) {
  EXPECT_FALSE(
      check(R"({"material.properties._Gloss": "abc", "compare": [{}, {"material.shader": "A"}]})", true)
          .ok());
}

TEST_F(Properties, WhatALostPropertyLeavesIsNotWritten) {
  EXPECT_EQ(written(R"({"material": {"shader": "A", "properties": {"_Old": 1, "_Tint": 1, "_Gloss": 2}},
                        "controls": ["material.properties._Old", "material.properties._Tint"]})"),
            cleanPreset(R"({"material": {"shader": "A", "properties": {"_Gloss": 2}},
                            "controls": ["material.properties._Tint"]})"));
  const char* const notLoaded =
      R"({"material": {"shader": "A", "properties": {"_Old": 1}}, "compare": [{}, {"material.shader": "B"}]})";
  EXPECT_EQ(written(notLoaded), cleanPreset(notLoaded));
}

}  // namespace
}  // namespace lambent
