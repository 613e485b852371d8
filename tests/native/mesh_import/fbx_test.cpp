#include "base/strings.h"
#include "imported.h"

namespace lambent {
namespace {

std::string rigidFbx() { return replaced(fixture("fbx/square.fbx"), "C: \"OO\",7,6", ""); }

// `properties` are "Name=x,y,z", and follow the property that ends in `after`.
std::string withProperties(const std::string& fbx, const std::string& after,
                           const std::vector<std::string>& properties) {
  std::string lines = after;
  for (const std::string& property : properties)
    lines += "\nP: \"" + replaced(property, "=", R"(", "", "", "",)");
  return replaced(fbx, after, lines);
}

constexpr const char* kOfSquare = "\"A\",5,0,0";
constexpr const char* kOfParent = "\"A\",0,7,0";

// In Unity's axes, the square's edges along u and v point these ways.
void expectEdges(const std::string& fbx, const glm::vec3& alongU, const glm::vec3& alongV,
                 const glm::vec3& facing) {
  const Imported opened = open("a.fbx", fbx);
  expectFacing(opened, facing);
  for (const Vertex& vertex : opened.mesh.vertices) {
    const glm::vec3 expected = alongU * (vertex.uv.x - 0.5F) + alongV * (vertex.uv.y - 0.5F);
    EXPECT_TRUE(near(vertex.position, 0.6F * glm::normalize(expected)));
  }
}

TEST(Fbx, XIsMirroredAsInUnity) {
  expectEdges(rigidFbx(), {-1, 0, 0}, {0, 1, 0}, {0, 0, 1});
  for (const char* path : {"fbx/turned-7400.fbx", "fbx/turned-7500.fbx"})
    expectEdges(fixture(path), {1, 0, 0}, {0, 1, 0}, kTowardCamera);
}

TEST(Fbx, TransformsComposeAsInTheSdk) {
  const auto square = [](const std::vector<std::string>& properties) {
    return withProperties(rigidFbx(), kOfSquare, properties);
  };
  expectEdges(square({"Lcl Rotation=90,90,0"}), {0, 0, -1}, {-1, 0, 0}, {0, -1, 0});
  expectEdges(square({"Lcl Rotation=90,90,0", "RotationOrder=5"}), {0, 1, 0}, {0, 0, 1}, {-1, 0, 0});
  expectEdges(square({"Lcl Rotation=0,90,0", "PreRotation=90,0,0"}), {0, 1, 0}, {0, 0, 1}, {-1, 0, 0});
  expectEdges(square({"PostRotation=0,0,90"}), {0, -1, 0}, {-1, 0, 0}, {0, 0, 1});
  expectEdges(square({"Lcl Scaling=-2,1,1"}), {2, 0, 0}, {0, 1, 0}, {0, 0, 1});
  expectEdges(square({"Lcl Scaling=2,1,1", "GeometricRotation=0,0,90"}), {0, 1, 0}, {2, 0, 0}, {0, 0, 1});
  expectEdges(withProperties(rigidFbx(), kOfParent, {"Lcl Scaling=1,3,1", "GeometricScaling=9,1,1"}),
              {-1, 0, 0}, {0, 3, 0}, {0, 0, 1});
}

TEST(Fbx, ZUpBecomesYUp) {
  expectEdges(
      withProperties(rigidFbx(), R"("Number", "",1)", {"UpAxis=2", "FrontAxis=1", "FrontAxisSign=-1"}),
      {-1, 0, 0}, {0, 0, -1}, {0, 1, 0});
}

TEST(Fbx, APivotStaysInPlace) {
  // The parent shows the square too, from x = 0 to 1. Its child's runs from 5 to 6 before it is changed.
  const std::string two =
      replaced(rigidFbx(), "C: \"OO\",3,0", "C: \"OO\",9007199254740992,3\nC: \"OO\",4,3");
  const auto aspect = [&](const std::vector<std::string>& properties) {
    const Imported opened = open("a.fbx", withProperties(two, kOfSquare, properties));
    return opened.extreme({1, 0, 0}).position.x / opened.extreme({0, 1, 0}).position.y;
  };
  EXPECT_NEAR(aspect({"Lcl Rotation=0,180,0", "RotationPivot=2,0,0"}), 9, 1e-4);
  EXPECT_NEAR(aspect({"Lcl Scaling=3,1,1", "ScalingPivot=1,0,0", "ScalingOffset=2,0,0"}), 8, 1e-4);
  EXPECT_NEAR(aspect({"Visibility=0"}), 1, 1e-4);
}

TEST(Fbx, ASkinFollowsItsBonesAndNotItsNode) {
  const std::string turned = withProperties(fixture("fbx/square.fbx"), kOfSquare, {"Lcl Rotation=90,0,0"});
  expectEdges(withProperties(turned, kOfParent, {"Lcl Rotation=0,0,90"}), {0, 1, 0}, {1, 0, 0}, {0, 0, 1});
}

TEST(Fbx, MaterialsBringTheirColourOrImage) {
  EXPECT_EQ(open("a", rigidFbx()).images.at(0).path, "..\\Textures\\skin.tga");
  EXPECT_EQ(open("a", fixture("fbx/turned-7500.fbx")).images.at(0).bytes,
            fixture("../images/tga/palette.tga"));
  const Imported other = open("a", replaced(replaced(rigidFbx(), "4, \"DiffuseColor", "4, \"SpecularColor"),
                                            "LayerElementMaterial: 0", "LayerElementColor: 1"));
  EXPECT_EQ(other.materials.at(0).color, glm::vec3(0.5, 0.25, 1));
  EXPECT_THAT(other.leftOut, testing::ElementsAre("LayerElementColor 1", "SpecularColor"));
}

TEST(Fbx, ALineEndMayStandForAComma) {
  const std::string fbx = fixture("fbx/painted.fbx");
  const Imported expected = open("a.fbx", fbx);
  for (const char* separator : {"\n", "\r\n\t\t", "\r", " ", "\n,", ",\n"}) {
    std::string broken;
    for (size_t i = 0; i < fbx.size(); ++i) {
      const bool isBetweenNumbers = fbx[i] == ',' && isDigit(fbx[i - 1]) && fbx[i + 1] != ' ';
      broken += isBetweenNumbers ? separator : fbx.substr(i, 1);
    }
    const Imported opened = open("a.fbx", broken);
    ASSERT_TRUE(sameMesh(opened, expected)) << testing::PrintToString(separator);
    for (size_t i = 0; i < expected.mesh.vertices.size(); ++i)
      EXPECT_EQ(opened.mesh.vertices[i].color, expected.mesh.vertices[i].color);
  }
  EXPECT_THAT(open("a.fbx", replaced(rigidFbx(), "1,1,0,1,0,0", "1,1 x,0,1,0,0")).errors, HasSubstr("“UV”"));
}

// The square, with these properties in place of its colour, and its texture connected to `map`.
Imported withMaterial(const std::vector<std::string>& properties, const std::string& map = "") {
  const std::string colorless = replaced(rigidFbx(), "P: \"DiffuseColor", "P: \"AmbientColor");
  return open("a.fbx",
              replaced(withProperties(colorless, "0.5,0.25,1", properties), "C: \"OP\",5,4, \"DiffuseColor\"",
                       map.empty() ? "" : "C: \"OP\",5,4, \"" + map + "\""));
}

TEST(Fbx, PbrMaterialsBringTheirColour) {
  for (const std::vector<std::string>& properties : std::vector<std::vector<std::string>>{
           {"Maya|base_color=0,0.5,0.25"},
           {"DiffuseColor=1,1,1", "Maya|base=0.5", "Maya|baseColor=0,1,0.5"},
           {"3dsMax|Parameters|base_weight=0.5", "3dsMax|Parameters|base_color=0,1,0.5,1"},
           {"3dsMax|main|baseColor=0,0.5,0.25,1"},
       }) {
    EXPECT_EQ(withMaterial(properties).materials.at(0).color, glm::vec3(0, 0.5, 0.25)) << properties.back();
  }
  const auto emission = [](const std::vector<std::string>& properties, const std::string& map = "") {
    return withMaterial(properties, map).materials.at(0).emission;
  };
  EXPECT_EQ(emission({"Maya|emissive=1,0,0", "Maya|emissive_intensity=0.5"}), glm::vec3(0.5, 0, 0));
  EXPECT_EQ(emission({"Maya|emissive=1,0,0"}, "Maya|TEX_emissive_map"), glm::vec3(0));
  EXPECT_EQ(emission({"Maya|emissionColor=1,1,1", "Maya|emission=0"}), glm::vec3(0));
  EXPECT_EQ(emission({"Maya|emissionColor=1,1,1", "Maya|emissionLuminance=0"}), glm::vec3(0));
}

TEST(Fbx, AMapCountsOnlyWhileItIsSwitchedOn) {
  for (const auto& [map, checkbox] :
       {std::pair<std::string, std::string>{"Maya|TEX_color_map", "Maya|use_color_map"},
        {"Maya|TEX_normal_map", "Maya|use_normal_map"},
        {"3dsMax|Parameters|base_color_map", "3dsMax|Parameters|base_color_map_on"},
        {"3dsMax|Parameters|bump_map", "3dsMax|Parameters|bump_map_on"}}) {
    const bool isColor = map.ends_with("color_map");
    const MeshMaterial on = withMaterial({"X|base_color=0,1,0", checkbox + "=1"}, map).materials.at(0);
    EXPECT_TRUE((isColor ? on.albedo : on.normalMap).exists()) << map;
    EXPECT_EQ(on.color, isColor ? glm::vec3(1) : glm::vec3(0, 1, 0)) << map;
    const Imported off = withMaterial({"X|base_color=0,1,0", checkbox + "=0"}, map);
    EXPECT_EQ(off.materials.at(0).color, glm::vec3(0, 1, 0)) << map;
    EXPECT_THAT(off.images, testing::IsEmpty()) << map;
    EXPECT_THAT(off.leftOut, testing::IsEmpty()) << map;
  }
}

// In painted.fbx the left half is red and the right one blue, and the second UVs are half the first.
TEST(Fbx, CornersKeepTheirColourAndSecondUv) {
  const Imported opened = open("a.fbx", fixture("fbx/painted.fbx"));
  ASSERT_EQ(opened.triangles(), 4U);
  EXPECT_TRUE(opened.hasColors);
  EXPECT_THAT(opened.leftOut, testing::IsEmpty());
  for (size_t i = 0; i < 12; ++i) {
    const Vertex& vertex = opened.ownVertices.at(opened.mesh.indices[i]);
    EXPECT_EQ(vertex.color, i < 6 ? glm::u8vec4(255, 0, 0, 255) : glm::u8vec4(0, 0, 255, 51));
    EXPECT_TRUE(near(vertex.secondUv, vertex.uv / 2.0F));
  }
}

TEST(Fbx, AnAtlasComesWithTheFilesOwnUvs) {
  const Imported opened = open("a.fbx", fixture("fbx/painted.fbx"));
  ASSERT_TRUE(opened.hasAtlas);
  ASSERT_EQ(opened.ownVertices.size(), opened.mesh.vertices.size());
  const glm::vec2 corner = opened.extreme({1, 1, 0}).position;
  for (const Vertex& vertex : opened.ownVertices)
    EXPECT_TRUE(near(vertex.uv, 0.5F + 0.5F * glm::vec2(vertex.position) / corner));
  EXPECT_THAT(open("a.fbx", rigidFbx()).ownVertices, testing::IsEmpty());
}

TEST(Fbx, AnOldOrBrokenFileIsNamed) {
  EXPECT_THAT(open("a.fbx", replaced(rigidFbx(), "7400", "6100")).errors, HasSubstr("is FBX 6"));
  EXPECT_THAT(open("a.fbx", replaced(rigidFbx(), "2,-4", "2,-5")).errors, HasSubstr("PolygonVertexIndex"));
  EXPECT_THAT(open("a.fbx", replaced(rigidFbx(), "\"OO\",3,0", "\"OO\",3,3")).errors, HasSubstr("“Model”"));
  EXPECT_THAT(open("a.fbx", replaced(rigidFbx(), "Version: 1003", "Version 1003")).errors,
              HasSubstr("line 5"));
  EXPECT_THAT(open("a.fbx", fixture("fbx/turned-7500.fbx").substr(0, 300)).errors, HasSubstr("cut short"));
  EXPECT_THAT(open("a.fbx", fixture("fbx/turned-7500.fbx").replace(25, 2, "  ")).errors,
              HasSubstr("damaged"));
  const std::string claim =
      replaced(fixture("fbx/turned-7500.fbx"), std::string("d\x0C\0\0\0", 5), "d\xFF\xFF\xFF\x7F");
  EXPECT_THAT(open("a.fbx", claim).errors, HasSubstr("the limit"));
}

}  // namespace
}  // namespace lambent
