#include "panel/editing/lights.h"

#include <algorithm>
#include <glm/geometric.hpp>

#include "scene/navigation.h"

namespace lambent {
namespace {

// Every value of each light, by the last part of its path.
using LightList = std::vector<Values>;

LightList lightsOf(const View& view) {
  LightList lights(view["lights"].integer());
  for (const Field& field : view.catalog->fields) {
    std::string_view name = field.path;
    const size_t light = takeIndex(name, "lights").value_or(kMaxLights);
    if (light < lights.size()) lights[light][std::string(name)] = view[field.path];
  }
  return lights;
}

// Stores only what the view would not get from `inherited` or the defaults.
void storeLights(Preset& preset, const Catalog& catalog, int view, const LightList& lights,
                 const LightList& inherited) {
  const std::string list = viewPath(view, "lights");
  std::erase_if(preset.values, [&](const auto& stored) { return stored.first.starts_with(list); });
  if (view == kBase || lights.size() != inherited.size())
    preset.set(list, numberValue(static_cast<double>(lights.size())));
  for (size_t i = 0; i < lights.size(); ++i) {
    const int light = static_cast<int>(i);
    for (const Field& field : catalog.fields) {
      const std::string name(field.name());
      if (field.path != lightPath(light, name)) continue;
      const auto valueOf = [&](const LightList& from) {
        return i < from.size() && from[i].contains(name) ? from[i].at(name) : field.initial;
      };
      if (valueOf(lights) != valueOf(inherited)) preset.set(viewPath(view, field.path), valueOf(lights));
    }
  }
}

template <typename Change>
Preset withLightsChanged(const Document& document, int scope, const Change& change) {
  Preset preset = document.preset();
  LightList base = lightsOf(document.picture().base);
  if (scope == kBase) {
    change(base);
    storeLights(preset, document.catalog(), kBase, base, {});
  }
  for (int view = 0; view < preset.comparedViews(); ++view) {
    if (scope != kBase && scope != view) continue;
    LightList lights = lightsOf(document.picture().view(view));
    change(lights);
    storeLights(preset, document.catalog(), view, lights, base);
  }
  return preset;
}

// The cosine of the angle from `direction` to the nearest light of any view.
float crowding(const Picture& picture, const glm::vec3& direction) {
  float nearest = -1;
  for (const Scene& scene : picture.composition.scenes) {
    for (const Light& light : scene.lights)
      nearest = std::max(nearest, glm::dot(glm::normalize(towardLight(light)), direction));
  }
  return nearest;
}

glm::vec3 freeDirection(const Picture& picture, int scope) {
  constexpr float kClearOfOthers = 0.97F;  // 14 degrees
  const Scene& scene = picture.composition.sceneOf(scope);
  // A sky without a directional light has its sun in the default direction, and then stays as it is.
  const glm::vec3 usual = vec3Of(picture.base.field(lightPath(0, "direction"))->initial);
  if (scene.mainLight() < 0 && glm::dot(usual, scene.camera.eye()) > 0 &&
      crowding(picture, usual) < kClearOfOthers)
    return usual;

  // Under a sky any directional light can become the sun, and a low sun would darken the whole scene.
  const std::span<const View> views = picture.views();
  const bool hasSky = std::any_of(views.begin(), views.end(),
                                  [](const View& view) { return view["environment"].text() == "sky"; });
  std::vector<glm::vec3> places;
  for (const float pitch : {hasSky ? 50.0F : 10.0F, 50.0F}) {
    for (const float yaw : {-65.0F, -22.0F, 22.0F, 65.0F})
      places.push_back(Camera{scene.camera.yaw + yaw, pitch}.eye());
  }
  return *std::min_element(places.begin(), places.end(), [&](const glm::vec3& a, const glm::vec3& b) {
    return crowding(picture, a) < crowding(picture, b);
  });
}

}  // namespace

Preset withLightAdded(const Document& document, int scope) {
  static constexpr double kColors[kMaxLights][3] = {
      {1, 0.957, 0.839}, {0.5, 0.6, 0.8}, {0.8, 0.55, 0.4}, {0.5, 0.7, 0.5}};
  const View& view = document.picture().view(scope);
  const int added = view["lights"].integer();
  const Values light = {{"direction", roundedVector(freeDirection(document.picture(), scope))},
                        {"color", {{kColors[added], kColors[added] + 3}, {}}},
                        {"spotEdge", view[lightPath(0, "spotEdge")]}};
  return withLightsChanged(document, scope, [&](LightList& lights) {
    const int count = static_cast<int>(lights.size());
    if (count < kMaxLights) lights.insert(lights.begin() + std::min(added, count), light);
  });
}

Preset withLightRemoved(const Document& document, int scope, int light) {
  return withLightsChanged(document, scope, [&](LightList& lights) {
    if (light < static_cast<int>(lights.size())) lights.erase(lights.begin() + light);
  });
}

void aimRetypedLights(Preset& edited, const Document& document) {
  constexpr float kLeastDistance = 0.01F;
  for (int index = kBase; index < document.preset().comparedViews(); ++index) {
    const View& before = document.picture().view(index);
    const View after = resolveView(document.catalog(), edited, index);
    for (int light = 0; light < before["lights"].integer(); ++light) {
      const auto had = [&](const char* name) -> const Value& { return before[lightPath(light, name)]; };
      const auto put = [&](const char* name, const glm::vec3& vector) {
        const std::string path = lightPath(light, name);
        if (after[path] != roundedVector(vector)) edited.set(viewPath(index, path), roundedVector(vector));
      };
      if (after[lightPath(light, "type")] == had("type")) continue;
      const glm::vec3 position = vec3Of(had("position"));
      if (had("type").text() == "point" && glm::length(position) > kLeastDistance) {
        put("direction", glm::normalize(position));
      } else if (had("type").text() == "directional") {
        // The camera is outside the object, however large that is.
        const double outside = std::min(0.7 * before["camera.distance"].number(), had("range").number() / 2);
        put("position",
            unitDirection(had("direction")) * std::max(glm::length(position), static_cast<float>(outside)));
      }
    }
  }
}

}  // namespace lambent
