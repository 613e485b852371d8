#pragma once

#include <vector>

#include "preset/view.h"
#include "scene/geometry/camera.h"
#include "scene/programs.h"
#include "scene/resources.h"

namespace lambent {

// These count as their fields' options do.
enum class ShadowEdge { None, Hard, Soft };
enum class ToneMapping { None, Neutral, Aces };
enum class FogMode { None, Linear, Exponential, ExponentialSquared };

struct Shadows {
  ShadowEdge edge = ShadowEdge::None;
  float strength = 1;
  float bias = 1;
  int resolution = 0;
};

struct Light {
  LightType type = LightType::Directional;
  glm::vec4 position;  // w = 0: xyz is the unit vector toward a directional light
  glm::vec3 color;     // E: decoded, times the intensity
  glm::vec3 axis;      // the unit vector `direction`
  glm::vec3 shape;     // 1 / range², then the cosines of the cone's outer and inner angle: see lambentCone()
  Shadows shadows;
};

// What the lighting models shade with.
struct Material {
  Lighting lighting;
  Uniforms values;  // the models' parameters, and what shaders/common and the object's stages read
  Image albedoMap;
  Image normalMap;

  LAMBENT_MEMBERS(lighting, values, albedoMap, normalMap)
};

// A variant of a Unity shader's pass, under one light.
struct UnityDraw {
  ProgramSource program;
  RenderState state;
  int light = -1;  // -1 for none
  bool grabs = false;

  LAMBENT_MEMBERS(program, state, light, grabs)
};

struct UnityMaterial {
  std::vector<UnityDraw> draws;
  std::vector<glm::vec4> properties;  // as shaders/unity/scene.glsl has them
  std::vector<Sampler> textures;
  std::vector<std::string> cubeFiles;
  std::vector<UnityDraw> casters;  // what draws it into a shadow map, whatever their `light`
  glm::vec4 isPerVertex{0};        // 1 for each light that is
  Staging staging;

  LAMBENT_MEMBERS(draws, properties, textures, cubeFiles, casters, isPerVertex, staging)
};

struct Fog {
  FogMode mode = FogMode::None;
  glm::vec3 color{0};
  float density = 0;
  glm::vec2 range{0};
};

// What src/tools/surroundings adds to a view, along with its lights' shadows.
struct Surroundings {
  std::string environment;
  bool isIntegrated = false;
  bool isShown = false;
  float rotation = 0;  // degrees
  float intensity = 1;
  float reflectionIntensity = 1;
  bool hasGround = false;
  std::string caster;
  glm::vec3 casterPosition{0};
  float exposure = 0;  // stops
  ToneMapping toneMapping = ToneMapping::None;
  Fog fog;
  float objectBottom = 0;  // these two in world space
  float objectRadius = 0;

  LAMBENT_MEMBERS(environment, isIntegrated, isShown, rotation, intensity, reflectionIntensity, hasGround,
                  caster, casterPosition, exposure, toneMapping, fog, objectBottom, objectRadius)
};

// A view, typed and complete: nothing that draws it needs the preset. Colours are in the space that the
// lighting is computed in.
struct Scene {
  int view = kBase;
  bool isLinear = false;
  glm::vec3 background{0};  // as typed
  glm::vec3 ambient{0};
  std::vector<Light> lights;
  Camera camera;
  MeshSource mesh;
  glm::mat4 objectToWorld{1};
  glm::mat3 normalMatrix{1};
  Material material;
  std::optional<UnityMaterial> unity;        // drawn in place of the material
  std::optional<Surroundings> surroundings;  // if the view uses any of it
  float time = 0;
  float played = 0;  // the seconds since `time`

  glm::mat4 worldToClip(float aspect) const { return camera.projection(aspect) * camera.view(); }

  // As in Unity, the brightest directional light; -1 if there is none.
  int mainLight() const;

  // A colour as typed, in the space that the lighting is computed in.
  glm::vec3 decode(glm::vec3 color) const;

  LAMBENT_MEMBERS(view, isLinear, background, ambient, lights, camera, mesh, objectToWorld, normalMatrix,
                  material, unity, surroundings, time, played)
};

// `index` is the view's own. What the resources lack is left out, or is the default shape.
Scene buildScene(const View& view, int index, const Resources& resources);

// Above 1, Unity goes on with a plain power.
glm::vec3 decodeSrgb(glm::vec3 color);

glm::vec3 vec3Of(const Value& value);
glm::vec3 unitDirection(const Value& value);

}  // namespace lambent
