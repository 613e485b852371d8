#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "scene/scene.h"

// The probe draws its pixel again with the object's own shader, once for each number that is wanted of it.

namespace lambent {

struct ProbeRequest {
  Rect viewport;
  glm::ivec2 pixel{0};  // on the canvas, from the bottom left
  int light = 0;
  bool isDetailed = false;  // or else only the colour and the vectors are read
  // GLSL expressions of a Surface s, one a line: what the formulas' symbols stand for.
  std::string_view diffuseSymbols;
  std::string_view specularSymbols;
};

// The numbers at one point. shaders/inspect/probe-values.glsl has them in this order.
struct ProbedPoint {
  glm::vec3 P;
  glm::vec3 N;
  glm::vec3 L;
  glm::vec3 V;
  glm::vec3 R;
  glm::vec3 H;
  glm::vec3 arriving;
  glm::vec3 diffuse;
  glm::vec3 specular;
  glm::vec3 emissive;
  glm::vec3 shadow;  // the share of the light that gets past the casters, three times
  glm::vec3 ambient;
  glm::vec3 reflected;  // of the surroundings
  glm::vec3 litDiffuse;
  glm::vec3 litSpecular;
  glm::vec3 otherLights;
  glm::vec3 total;

  LAMBENT_MEMBERS(P, N, L, V, R, H, arriving, diffuse, specular, emissive, shadow, ambient, reflected,
                  litDiffuse, litSpecular, otherLights, total)
};

struct ProbedCorner {
  glm::vec3 position;
  glm::vec3 color;
  glm::vec3 shown;  // its colour as the screen would show it
  float weight = 0;

  LAMBENT_MEMBERS(position, color, shown, weight)
};

struct ProbeReading {
  glm::vec3 screen;
  glm::vec3 color;
  glm::vec3 fog;                      // what it adds to that, which may be negative
  std::vector<ProbedCorner> corners;  // under per-vertex shading, the triangle's three
  int nearestCorner = -1;             // where `point` and `symbols` then are
  ProbedPoint point;
  std::vector<glm::vec3> symbols;  // the diffuse ones first

  LAMBENT_MEMBERS(screen, color, fog, corners, nearestCorner, point, symbols)
};

Frame probeFrame(const Scene& scene, const Mesh& mesh, const ProbeRequest& request, Setting setting = {});

// `texels` is that frame's target. Gives nothing if the pixel is off the surface.
std::optional<ProbeReading> readProbe(std::span<const glm::vec4> texels);

}  // namespace lambent
