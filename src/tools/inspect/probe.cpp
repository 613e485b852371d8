#include "tools/inspect/probe.h"

#include <array>
#include <cstring>

#include "base/shader_files.h"
#include "base/strings.h"
#include "tools/inspect/stages.h"
#include "tools/inspect/triangles.h"

// The target has a column for each slot, and a row for each turn of the triangle's corners. A cell is 2 × 2
// texels, of which one is drawn: the pixel keeps its place in its block, so that texture filtering and a flat
// face's normal see the same neighbours as on the screen.

namespace lambent {
namespace {

// As shaders/inspect/probe-fragment.glsl numbers them. The point's slots follow, and then the symbols'.
enum Slot { kScreen, kColor, kWeights, kCornerColor, kCornerShown, kFog, kFirstOfPoint };

constexpr int kPointSlots = sizeof(ProbedPoint) / sizeof(glm::vec3);
constexpr int kVectorSlots = offsetof(ProbedPoint, arriving) / sizeof(glm::vec3);
constexpr int kTurns = 3;

struct SymbolList {
  int count = 0;
  std::string glsl;
};

SymbolList listSymbols(std::string_view lines) {
  SymbolList list;
  for (; !lines.empty(); ++list.count)
    list.glsl +=
        concat({"PROBE_CASE(", std::to_string(list.count), ", vec3(", takeUntil(lines, "\n"), ")) "});
  return list;
}

Pass probingPass(const Scene& scene, float aspect, const SymbolList& diffuse, const SymbolList& specular) {
  const std::string shared =
      concat({"#define PROBE_DIFFUSE_COUNT ", std::to_string(diffuse.count),
              "\n#define PROBE_DIFFUSE_SYMBOLS ", diffuse.glsl, "\n#define PROBE_SPECULAR_SYMBOLS ",
              specular.glsl, "\n", shaderFile("inspect/probe-values.glsl")});
  return extendedModelPass(
      scene, aspect,
      concat({"#define PROBE_IN_VERTEX_STAGE\n", shared, shaderFile("inspect/probe-vertex.glsl")}),
      concat({shared, shaderFile("inspect/probe-fragment.glsl")}));
}

}  // namespace

Frame probeFrame(const Scene& scene, const Mesh& mesh, const ProbeRequest& request, Setting setting) {
  const SymbolList diffuse = listSymbols(request.diffuseSymbols);
  const SymbolList specular = listSymbols(request.specularSymbols);
  const int slots =
      kFirstOfPoint + (request.isDetailed ? kPointSlots + diffuse.count + specular.count : kVectorSlots);
  Frame frame = std::move(setting.frame);
  const Destination target = frame.addTarget(
      {.width = 2 * slots, .height = 2 * kTurns, .texels = Texels::Integer, .hasDepth = true});
  frame.addClear(target, {});

  const Rect& viewport = request.viewport;
  const glm::ivec2 within = request.pixel - glm::ivec2(viewport.x, viewport.y);
  if (within.x < 0 || within.x >= viewport.width || within.y < 0 || within.y >= viewport.height) return frame;

  Pass pass = probingPass(scene, viewport.aspect(), diffuse, specular);
  setting.additions.applyTo(pass);
  pass.target = target.target;
  pass.uniforms.add("uProbeLight", request.light);
  pass.primitives = Primitives::Vertices;
  const glm::vec2 halfPixel = 1.0F / glm::vec2(viewport.width, viewport.height);
  pass.vertices =
      withEachCornerLast(trianglesNear(mesh, scene.worldToClip(viewport.aspect()) * scene.objectToWorld,
                                       (2.0F * glm::vec2(within) + 1.0F) * halfPixel - 1.0F, halfPixel));
  const int count = static_cast<int>(pass.vertices.size()) / kTurns;
  for (int turn = 0; count > 0 && turn < (scene.material.lighting.isPerVertex ? kTurns : 1); ++turn) {
    for (int slot = 0; slot < slots; ++slot) {
      // The screen's own viewport, moved by whole pixels, rounds the vertices just as the screen did.
      const glm::ivec2 texel = 2 * glm::ivec2(slot, turn) + request.pixel % 2;
      Draw& draw = pass.draws.emplace_back();
      draw = {.viewport = {texel.x - within.x, texel.y - within.y, viewport.width, viewport.height},
              .scissor = {texel.x, texel.y, 1, 1},
              .firstVertex = turn * count,
              .vertexCount = count};
      draw.uniforms.add("uProbeSlot", slot);
    }
  }
  for (Pass& hiding : setting.scenery) {
    hiding.target = target.target;
    hiding.state.colorMask = 0;
    hiding.draws = pass.draws;
    frame.passes.push_back(std::move(hiding));
  }
  frame.passes.push_back(std::move(pass));
  return frame;
}

std::optional<ProbeReading> readProbe(std::span<const glm::vec4> texels) {
  const int width = static_cast<int>(texels.size()) / (2 * kTurns);
  const int slots = width / 2;
  // A drawn texel has a w of 1.
  const auto cell = [&](int slot, int turn) {
    for (const int offset : {0, 1, width, width + 1}) {
      const glm::vec4& texel = texels[2 * (turn * width + slot) + offset];
      if (texel.w == 1) return texel;
    }
    return glm::vec4(0);
  };
  if (cell(kScreen, 0).w != 1) return {};

  ProbeReading reading{cell(kScreen, 0), cell(kColor, 0), cell(kFog, 0)};
  const auto turnOf = [](int corner) {
    return (corner + 1) % kTurns;
  };  // the one in which that corner is last
  const bool isPerVertex = cell(kScreen, 1).w == 1;
  for (int corner = 0; isPerVertex && corner < kTurns; ++corner) {
    const int turn = turnOf(corner);
    const float weight = cell(kWeights, 0)[corner];
    if (corner == 0 || weight > reading.corners[reading.nearestCorner].weight) reading.nearestCorner = corner;
    reading.corners.push_back(
        {cell(kFirstOfPoint, turn), cell(kCornerColor, turn), cell(kCornerShown, turn), weight});
  }

  std::array<glm::vec3, kPointSlots> point{};
  for (int i = 0; kFirstOfPoint + i < slots; ++i) {
    (i < kPointSlots ? point[i] : reading.symbols.emplace_back()) =
        cell(kFirstOfPoint + i, turnOf(reading.nearestCorner));
  }
  std::memcpy(&reading.point, point.data(), sizeof point);
  return reading;
}

}  // namespace lambent
