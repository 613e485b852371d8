#include "scene/navigation.h"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>

namespace lambent {
namespace {

// Dragged values are rounded, to keep them readable and links short.
double roundTo(double number, double steps) { return std::round(number * steps) / steps; }

// `v` turned by the shortest rotation that takes the unit vector `from` to `to`.
glm::vec3 turnedAlong(const glm::vec3& v, const glm::vec3& from, const glm::vec3& to) {
  if (glm::length(from + to) < 1e-3F) return -v;
  return glm::reflect(glm::reflect(v, glm::normalize(from + to)), to);
}

}  // namespace

Value roundedVector(const glm::vec3& v) {
  return {{roundTo(v.x, 1000), roundTo(v.y, 1000), roundTo(v.z, 1000)}, {}};
}

glm::vec3 towardLight(const Light& light) {
  const glm::vec3 position(light.position);
  return glm::length(position) > 0.01F ? position : light.axis;
}

std::string whereItLives(const Preset& preset, int view, std::string_view path) {
  const std::string own = viewPath(view, path);
  return preset.has(own) ? own : std::string(path);
}

void orbit(Document& document, int view, double yaw, double pitch, double zoom) {
  const View& seen = document.picture().view(view);
  Preset preset = document.preset();
  const auto set = [&](std::string_view path, double number, double steps) {
    preset.set(whereItLives(preset, view, path), numberValue(roundTo(number, steps)));
  };
  const double turned = seen["camera.yaw"].number() + yaw;
  if (yaw != 0) set("camera.yaw", turned - 360 * std::round(turned / 360), 100);
  if (pitch != 0) set("camera.pitch", seen["camera.pitch"].number() + pitch, 100);
  if (zoom != 1) set("camera.distance", seen["camera.distance"].number() * zoom, 1000);
  document.change(preset);
}

LightHandle lightHandle(const Scene& scene, int light) {
  const glm::vec3 seen = glm::normalize(towardLight(scene.lights[light])) * scene.camera.axes();
  return {glm::vec2(seen), seen.z > 0};
}

Values movedLight(const Scene& scene, int index, LightHandle handle) {
  if (index < 0 || index >= static_cast<int>(scene.lights.size())) return {};
  const float reach = glm::length(handle.place);
  if (reach > 1) {
    handle.place *= std::max(0.0F, 2 - reach) / reach;
    handle.behind = !handle.behind;
  }
  const float depth = std::sqrt(std::max(0.0F, 1 - glm::dot(handle.place, handle.place)));
  const glm::vec3 to = scene.camera.axes() * glm::vec3(handle.place, handle.behind ? depth : -depth);

  const Light& light = scene.lights[index];
  if (light.type == LightType::Directional) return {{lightPath(index, "direction"), roundedVector(to)}};
  const glm::vec3 from = towardLight(light);
  Values values = {{lightPath(index, "position"), roundedVector(to * glm::length(from))}};
  // A spot keeps its aim relative to the object.
  if (light.type == LightType::Spot)
    values[lightPath(index, "direction")] = roundedVector(turnedAlong(light.axis, glm::normalize(from), to));
  return values;
}

}  // namespace lambent
