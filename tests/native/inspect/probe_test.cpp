#include "tools/inspect/probe.h"

#include <gmock/gmock.h>

#include "preset/read.h"
#include "scene/geometry/shapes.h"
#include "tools/inspect/overlay.h"

namespace lambent {
namespace {

Scene sceneOf(std::string_view json) {
  static const Catalog catalog = loadCatalog();
  Report report;
  return buildScene(resolveView(catalog, applyJson(catalog, {}, json, report), kBase), kBase, {});
}

constexpr Rect kViewport{100, 20, 64, 64};

TEST(Probe, EachDrawPutsTheProbedPixelOnOneTexelOfTheSameParity) {
  const Frame frame = probeFrame(sceneOf("{}"), buildShape("sphere", 16), {kViewport, {131, 52}});
  ASSERT_FALSE(frame.passes.back().draws.empty());
  for (const Draw& draw : frame.passes.back().draws) {
    EXPECT_EQ(draw.scissor, (Rect{draw.viewport.x + 31, draw.viewport.y + 32, 1, 1}));
    EXPECT_TRUE(draw.scissor.x % 2 == 1 && draw.scissor.y % 2 == 0);
    EXPECT_LT(draw.scissor.x, frame.targets.at(0).width);
  }
}

TEST(Probe, APixelOutsideTheViewOrOffTheMeshDrawsNothing) {
  for (const glm::ivec2 pixel : {glm::ivec2(99, 52), glm::ivec2(100, 20)}) {
    const Frame frame = probeFrame(sceneOf("{}"), buildShape("sphere", 16), {kViewport, pixel});
    for (const Pass& pass : frame.passes)
      EXPECT_TRUE(pass.primitives == Primitives::None || pass.draws.empty());
    EXPECT_FALSE(readProbe(std::vector<glm::vec4>(frame.targets.at(0).width * frame.targets[0].height)));
  }
}

TEST(Probe, PerVertexShadingIsReadAtTheHeaviestCorner) {
  const Frame frame = probeFrame(sceneOf(R"({"material.shading": "vertex"})"), buildShape("sphere", 16),
                                 {kViewport, {131, 52}, 0, true, "s.nl", "s.nv\ngloss"});
  // Stands in for the GPU: a texel holds its slot and its turn, but for the weights.
  const int width = frame.targets.at(0).width;
  std::vector<glm::vec4> texels(width * frame.targets[0].height);
  for (const Draw& draw : frame.passes.back().draws) {
    const float slot = draw.uniforms.list.at(0).numbers[0];
    const int turn = draw.firstVertex / draw.vertexCount;
    texels.at(draw.scissor.y * width + draw.scissor.x) =
        slot == 2 ? glm::vec4(0.2F, 0.7F, 0.1F, 1) : glm::vec4(slot, turn, 0, 1);
  }
  const ProbeReading reading = readProbe(texels).value();
  EXPECT_EQ(reading.nearestCorner, 1);
  EXPECT_EQ(reading.fog, glm::vec3(5, 0, 0));
  EXPECT_EQ(reading.point.N, glm::vec3(7, 2, 0));  // the second corner is last in the third turn
  EXPECT_THAT(reading.symbols,
              testing::ElementsAre(glm::vec3(23, 2, 0), glm::vec3(24, 2, 0), glm::vec3(25, 2, 0)));
}

TEST(Overlay, LinesFollowAPassThatOnlyLaysDownDepth) {
  Frame frame;
  addOverlayPasses(frame, sceneOf("{}"), 100, {kCanvas, kViewport, kViewport}, {true, true});
  ASSERT_EQ(frame.passes.size(), 3U);
  EXPECT_TRUE(frame.passes[0].clear.depth && !frame.passes[0].clear.color &&
              frame.passes[0].state.colorMask == 0);
  EXPECT_EQ(frame.passes[1].primitives, Primitives::Edges);
  EXPECT_EQ(frame.passes[2].primitives, Primitives::VertexQuads);
}

}  // namespace
}  // namespace lambent
