// Where things are in the picture, and moving about in it.

#include "preset/write_value.h"
#include "scene/navigation.h"
#include "wasm/figure/app.h"

namespace lambent {

// A drawn view, from the top left of the canvas.
struct ViewLayout {
  int index = kBase;
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  std::vector<LightHandle> lights;

  LAMBENT_MEMBERS(index, x, y, width, height, lights)
};

struct Layout {
  Arrangement arrangement = Arrangement::Grid;
  std::vector<ViewLayout> views;

  LAMBENT_MEMBERS(arrangement, views)
};

// For what the page lays over the canvas.
LAMBENT_EXPORT Reply<Layout> describeLayout(App& app, int width, int height) {
  const Composition& composition = app.document.picture().composition;
  const std::vector<Destination> places = composition.places(width, height);
  Layout layout{composition.arrangement, std::vector<ViewLayout>(places.size())};
  for (size_t i = 0; i < places.size(); ++i) {
    const Scene& scene = composition.scenes[i];
    const Rect& area = places[i].viewport;
    std::vector<LightHandle> lights(scene.lights.size());
    for (int light = 0; LightHandle & handle : lights) handle = lightHandle(scene, light++);
    layout.views[i] = {scene.view, area.x,      height - area.y - area.height,
                       area.width, area.height, std::move(lights)};
  }
  return layout;
}

// What a tool needs to make passes of its own.
LAMBENT_EXPORT Packed<Composition> composition(App& app) { return app.document.picture().composition; }

LAMBENT_EXPORT void orbitCamera(App& app, int view, double yaw, double pitch, double zoom) {
  orbit(app.document, view, yaw, pitch, zoom);
}

// The edit, as JSON, that puts a light's handle there.
LAMBENT_EXPORT Reply<std::string> lightEdit(App& app, int view, int light, float x, float y, bool behind) {
  const Scene& scene = app.document.picture().composition.sceneOf(view);
  JsonWriter json;
  json.open('{');
  for (const auto& [path, value] : movedLight(scene, light, {{x, y}, behind}))
    writeValue(json.key(app.handledPath(view, path)), FieldType::Vector, value);
  return json.close('}').text();
}

}  // namespace lambent
