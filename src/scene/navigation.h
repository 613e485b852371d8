#pragma once

#include <glm/vec2.hpp>

#include "scene/document.h"

namespace lambent {

// Rounded as dragged values are.
Value roundedVector(const glm::vec3& vector);

// Toward the light from the origin, at any length but zero.
glm::vec3 towardLight(const Light& light);

// Where `view` gets a value from: its own override, or else the base.
std::string whereItLives(const Preset& preset, int view, std::string_view path);

// Turns the camera that `view` has by degrees, and multiplies its distance.
void orbit(Document& document, int view, double yaw, double pitch, double zoom);

// A light's handle lies on a ball around the object, seen from the camera. `place` is within the
// unit circle, y up.
struct LightHandle {
  glm::vec2 place{0};
  bool behind = false;

  LAMBENT_MEMBERS(place, behind)
};

LightHandle lightHandle(const Scene& scene, int light);

// The values that swing the light about the origin. Past the rim, the handle comes back over the other side.
Values movedLight(const Scene& scene, int light, LightHandle handle);

}  // namespace lambent
