#include <gmock/gmock.h>

#include "shell.h"
#include "tools/project_import/choosing.h"
#include "tools/project_import/legacy_cubemap.h"
#include "tools/project_import/meta_file.h"
#include "tools/project_import/package.h"

namespace lambent::project {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;

TEST(Material, ReadsAlikeInEveryForm) {
  for (const char* version : {"4.6", "5.4", "2022", "5.2-binary", "2022-binary"}) {
    SCOPED_TRACE(version);
    Report report;
    const SavedMaterial material =
        readMaterial("a.mat", fixture(std::string("materials/") + version + ".mat"), report)
            .value_or(SavedMaterial{});
    EXPECT_TRUE(report.warnings.empty());
    EXPECT_EQ(material.shader.guid, "5ade0000000000000000000000000001");
    EXPECT_EQ(material.keywords, (std::set<std::string>{"_RIM_ON", "_SHAPE_ROUND"}));
    EXPECT_THAT(material.numbers, ElementsAre(Pair("_Gloss", 0.25), Pair("_Steps", 4)));
    EXPECT_THAT(material.colors, ElementsAre(Pair("_Color", ElementsAre(1, 0.5, 0, 0.75))));
    EXPECT_EQ(material.textures.at("_MainTex").image.guid, "7e800000000000000000000000000002");
    EXPECT_THAT(material.textures.at("_MainTex").tiling, ElementsAre(2, 3, 0.5, -0.25));
  }
}

TEST(Project, OfTwoFilesWithOneGuidTheNearerIsTakenWhateverWasReadBefore) {
  Shell shell({{"Old/A.mat", ""},
               {"Old/A.shader", ""},
               {"Old/A.shader.meta", "guid: 1"},
               {"URP/A.mat", ""},
               {"URP/A.shader", ""},
               {"URP/A.shader.meta", "guid: 1"}});
  shell.project.supply(2, "guid: 1");
  for (const int material : {3, 0})
    EXPECT_EQ(shell.ask([&] { return shell.project.findByGuid("1", {AssetKind::Shader}, material); }),
              material + 1);
}

TEST(Project, AnIncludeIsFoundByAnySpellingOfItsPath) {
  Shell shell({{"A.shader", "#include \"Lib/\u0141.cginc\""}, {"Lib/\u00d8.cginc\tLib/\u0141.cginc", ""}});
  const ChosenCode code = shell.code();
  ASSERT_EQ(code.includes.size(), 1U);
  EXPECT_EQ(code.includes[0].file, 1);
  EXPECT_EQ(code.includes[0].name, "Lib/\u0141.cginc");
}

TEST(Material, ABinaryOneThatIsCutAnywhereIsRefused) {
  const std::string whole = fixture("materials/2022-binary.mat");
  for (size_t size = 1; size < whole.size(); ++size) {
    Report report;
    ASSERT_FALSE(readMaterial("a.mat", whole.substr(0, size), report)) << size;
    ASSERT_THAT(report.errors.at(0).english(), HasSubstr("binary material that is damaged"));
  }
}

TEST(Material, ReadsInfinityAsAHugeNumber) {
  Report report;
  const std::optional<SavedMaterial> material = readMaterial(
      "a.mat",
      "Material:\n  m_SavedProperties:\n    m_Colors:\n    - _CameraFadeParams: {r: 0, g: Infinity, b: -Infinity, a: 0}\n",
      report);
  ASSERT_TRUE(material);
  EXPECT_THAT(material->colors.at("_CameraFadeParams"),
              testing::ElementsAre(0, testing::Gt(1e20), testing::Lt(-1e20), 0));
  EXPECT_TRUE(report.warnings.empty());
}

TEST(Material, MayHaveAWebPagesNoBreakSpaces) {
  Report report;
  const std::optional<SavedMaterial> material = readMaterial(
      "a.mat",
      "Material:\n\u00a0 m_SavedProperties:\n    m_Colors:\n    - _Color:\u00a0{r:\u00a01, g: 0.5, b: 0, a: 1}\n",
      report);
  ASSERT_TRUE(material);
  EXPECT_THAT(material->colors.at("_Color"), testing::ElementsAre(1, 0.5, 0, 1));
}

TEST(Material, NamesAValueThatIsNoNumberAndStatesItsLimits) {
  Report report;
  readMaterial("a.mat", "Material:\n  m_SavedProperties:\n    m_Floats:\n    - _A: 0,5\n", report);
  EXPECT_THAT(report.warnings.at(0).english(), HasSubstr("_A cannot be read"));
  std::string deep;
  for (size_t depth = 0; depth < 40; ++depth) deep += std::string(depth, ' ') + "a:\n";
  EXPECT_FALSE(readMaterial("a.mat", deep, report));
  EXPECT_THAT(report.errors.at(0).english(), HasSubstr("32 levels"));
}

TEST(Material, AVariantInheritsAndACycleIsRefused) {
  const auto variant = [](const std::string& parent, const std::string& floats) {
    return "Material:\n  m_Parent: {fileID: 1, guid: " + parent + "}\n  m_SavedProperties:\n    m_Floats:\n" +
           floats;
  };
  Shell shell({{"a.mat", variant("b", "    - _Gloss: 1")},
               {"b.mat", fixture("materials/2022.mat")},
               {"b.mat.meta", "guid: b"}});
  const SavedMaterial material =
      shell.ask([&] { return resolveChoice(shell.project, 0, true, shell.report); }).material;
  EXPECT_THAT(material.numbers, ElementsAre(Pair("_Gloss", 1), Pair("_Steps", 4)));
  Shell cycle({{"a.mat", variant("a", "")}, {"a.mat.meta", "guid: a"}});
  EXPECT_THAT(cycle.code().report.errors.at(0).english(), HasSubstr("variant of itself"));
}

TEST(Meta, GivesOldAndNewSettings) {
  const ImportSettings heights = readImportSettings(fixture("metas/heights-5.2.tga.meta"));
  EXPECT_TRUE(heights.isNormalMap && heights.isSmooth && !heights.isSrgb);
  EXPECT_EQ(heights.bumpiness, 0.125);
  EXPECT_EQ(heights.wrap, "repeat");
  const ImportSettings mask = readImportSettings(fixture("metas/mask-2022.png.meta"));
  EXPECT_TRUE(!mask.isNormalMap && !mask.isSrgb && mask.alpha == AlphaSource::Grey);
  EXPECT_EQ(mask.wrap, "clamp");
  EXPECT_EQ(mask.filter, "bilinear");
}

TEST(Conversion, ASurfaceThatRisesUpwardLeansDown) {
  // It rises by 0.2 a row, so by 0.6 in all. Times 1.25 that is a slope of 3/4, and the normal is (0, -0.6,
  // 0.8).
  const std::vector<Texel> column{{102, 102, 102, 255}, {51, 51, 51, 255}, {0, 0, 0, 255}};
  for (const bool isSmooth : {false, true}) {
    const std::string tga = convertImage(column, 1, {.bumpiness = 1.25, .isSmooth = isSmooth});
    const auto middle = [&](int channel) { return static_cast<uint8_t>(tga.at(18 + 4 + channel)); };
    EXPECT_NEAR(middle(0), 229.5, 0.5);
    EXPECT_EQ(middle(1), 51);
    EXPECT_NEAR(middle(2), 127.5, 0.5);
  }
}

TEST(Cubemap, BecomesAStripOfItsFaces) {
  const std::string tga = stripOfCubemap(fixture("materials/faces.cubemap"));
  EXPECT_EQ(tga.at(12), 6);
  EXPECT_EQ(tga.substr(18, 4), "\x03\x02\x01\xff");
  EXPECT_EQ(tga.substr(38), "\x53\x52\x51\xff");
}

TEST(Package, IsListedAByteAtATimeAndRefusedIfCutShort) {
  const std::string tar = fixture("packages/one-material.tar");
  PackageReader reader("a.unitypackage");
  for (const char& byte : tar) reader.read({&byte, 1});
  Report report;
  std::map<std::string, std::string> contents;
  for (const auto& [path, offset, size] : reader.finish(report)) contents[path] = tar.substr(offset, size);
  EXPECT_THAT(contents,
              ElementsAre(Pair("Assets/A.mat", "Material:\n"), Pair("Assets/A.mat.meta", "guid: a1\n")));

  PackageReader cut("a.unitypackage");
  cut.read(std::string_view(tar).substr(0, 515));
  EXPECT_TRUE(cut.finish(report).empty());
  EXPECT_THAT(report.errors.at(0).english(), HasSubstr("cut short"));
}

TEST(Includes, AreFoundAsUnityFindsThem) {
  Shell shell({{"p/Assets/b/A.shader", R"(Shader "A" { UsePass "L/ONE" UsePass "Standard/META"
                  // #include "Unused.cginc"
                  #include "UnityCG.cginc"
                  #include "my.cginc"
                  #include "Packages/com.me.lib/Core.hlsl"
                  #include "../../../../secret.cginc")"},
               {"p/Assets/a/My.cginc", ""},
               {"p/Assets/b/My.cginc", R"(#include "..\a\My.cginc")"},
               {"p/Assets/b/Unused.cginc", ""},
               {"p/Assets/copy/UnityCG.cginc", ""},
               {"p/Packages/lib/Core.hlsl", R"(#include "Core.hlsl")"},
               {"p/Assets/c/Lender.shader", R"(Shader "L" {})"}});
  std::map<std::string, int> found;
  for (const auto& [name, file] : shell.code().includes) found[name] = file;
  EXPECT_THAT(found, ElementsAre(Pair("../a/My.cginc", 1), Pair("../c/Lender.shader", 6),
                                 Pair("Packages/com.me.lib/Core.hlsl", 5), Pair("my.cginc", 2)));
}

TEST(Project, ReadsTheNearestMetaFilesFirst) {
  std::vector<std::pair<std::string, std::string>> files{
      {"z/a.mat", "Material:\n  m_Shader: {fileID: 1, guid: f}"},
      {"z/s.shader", ""},
      {"z/s.shader.meta", "guid: f"}};
  for (int i = 0; i < 500; ++i) {
    files.emplace_back("a/" + std::to_string(i) + ".shader", "");
    files.emplace_back("a/" + std::to_string(i) + ".shader.meta", "guid: 0");
  }
  Shell shell(files);
  EXPECT_EQ(listAssets(shell.project).size(), 502);
  EXPECT_FALSE(shell.project.isWaiting());
  EXPECT_EQ(shell.code().shader, 1);
  EXPECT_LT(shell.reads, 20);
}

TEST(Choosing, PassesOverABinaryMaterial) {
  Shell shell({{"a.mat", std::string(20, '\0')}, {"a.shader", ""}});
  EXPECT_EQ(shell.ask([&] { return obviousChoice(shell.project, shell.report); }), 1);
  EXPECT_THAT(shell.report.warnings.at(0).english(), HasSubstr("binary"));
  EXPECT_EQ(shell.ask([&] { return firstChoice(shell.project); }), 1);
}

}  // namespace
}  // namespace lambent::project
