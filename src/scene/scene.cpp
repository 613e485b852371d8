#include "scene/scene.h"

#include <cmath>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include "scene/geometry/shapes.h"
#include "scene/unity_material.h"

namespace lambent {
namespace {

float scalarOf(const Value& value) { return static_cast<float>(value.number()); }

Light buildLight(const Scene& scene, const View& view, int index) {
  const auto value = [&](const char* name) -> const Value& { return view[lightPath(index, name)]; };
  const std::string_view type = value("type").text();
  const float range = scalarOf(value("range"));
  Light light{type == "spot" ? LightType::Spot : type == "point" ? LightType::Point : LightType::Directional};
  light.axis = unitDirection(value("direction"));
  light.position = type == "directional" ? glm::vec4(light.axis, 0) : glm::vec4(vec3Of(value("position")), 1);
  const glm::vec3 color = vec3Of(value("color"));
  const float intensity = scalarOf(value("intensity"));
  light.color =
      view["linearIntensity"].flag() ? scene.decode(color) * intensity : scene.decode(color * intensity);
  light.shape = {1 / (range * range), -3, -2};  // a cone that holds every direction
  if (light.type == LightType::Spot) {
    const float half = glm::radians(scalarOf(value("spotAngle"))) / 2;
    light.shape.y = std::cos(half);
    light.shape.z = value("spotEdge").text() == "cookie" ? 2 : std::cos(0.8F * half);
  }
  light.shadows = {static_cast<ShadowEdge>(view.choice(lightPath(index, "shadows"))),
                   scalarOf(value("shadowStrength")), scalarOf(value("shadowBias")),
                   value("shadowResolution").integer()};
  return light;
}

void placeObject(Scene& scene, const View& view) {
  const glm::mat3 rotation = eulerRotation(vec3Of(view["object.rotation"]));
  const glm::vec3 scale = vec3Of(view["object.scale"]);
  const std::string_view transform = view["material.normalTransform"].text();
  for (int axis = 0; axis < 3; ++axis) {
    scene.objectToWorld[axis] = glm::vec4(rotation[axis] * scale[axis], 0);
    // A rotation is its own inverse transpose, which leaves only the scale to invert.
    if (transform != "object")
      scene.normalMatrix[axis] =
          rotation[axis] * (transform == "inverse-transpose" ? 1 / scale[axis] : scale[axis]);
  }
}

Material buildMaterial(const Scene& scene, const View& view, const Resources& resources) {
  const auto decoded = [&](const char* path) { return scene.decode(vec3Of(view[path])); };
  Material material;
  material.albedoMap = resources.image(view, "material.albedoTexture", "material.albedo", scene.isLinear);
  material.normalMap = resources.image(view, "material.normalTexture", "material.normal", false);
  material.lighting = lightingOf(view, material.albedoMap.exists(), material.normalMap.exists());

  Uniforms& values = material.values;
  values.add("uEmissive", decoded("material.emissive"));
  values.add("uDiffuse", decoded("material.diffuse"));
  values.add("uSpecular", decoded("material.specular"));
  values.add("uMetallic", decoded("material.metallic").x);  // Unity marks it [Gamma]
  values.add("uLightSteps", scalarOf(view["material.lightSteps"]));
  values.add("uAmbientTimesDiffuse", scalarOf(view["material.ambientTimesDiffuse"]));
  values.add("uAlphaCutoff", scalarOf(view["material.alphaCutoff"]));
  values.add("uNormalStrength", scalarOf(view["material.normalStrength"]));
  values.add("uTilingOffset", glm::vec4(glm::vec2(vec3Of(view["material.tiling"])),
                                        glm::vec2(vec3Of(view["material.offset"]))));
  for (const Field* parameter : view.parameters()) {
    const std::string name(parameter->name());
    if (parameter->type == FieldType::Color) {
      values.add(name.c_str(), decoded(parameter->path.c_str()));
    } else {
      values.add(name.c_str(), scalarOf(view[parameter->path]));
    }
  }
  return material;
}

void measureObject(Surroundings& surroundings, const Mesh& mesh, const glm::mat3& objectToWorld) {
  float radiusSquared = 0;
  surroundings.objectBottom = INFINITY;
  for (const Vertex& vertex : mesh.vertices) {
    const glm::vec3 position = objectToWorld * vertex.position;
    surroundings.objectBottom = std::min(surroundings.objectBottom, position.y);
    radiusSquared = std::max(radiusSquared, glm::dot(position, position));
  }
  surroundings.objectRadius = std::sqrt(radiusSquared);
}

void addSurroundings(Scene& scene, const View& view, const Resources& resources) {
  const auto number = [&](const char* path) { return scalarOf(view[path]); };
  Surroundings& surroundings = scene.surroundings.emplace();
  surroundings.environment = view["environment"].text();
  surroundings.isIntegrated = view.choice("environmentMethod") != 0;
  surroundings.isShown = view["showEnvironment"].flag();
  surroundings.rotation = number("environmentRotation");
  surroundings.intensity = number("environmentIntensity");
  surroundings.reflectionIntensity = number("reflectionIntensity");
  surroundings.hasGround = view["ground"].flag();
  surroundings.caster = view["caster"].text();
  surroundings.casterPosition = vec3Of(view["casterPosition"]);
  surroundings.exposure = number("exposure");
  surroundings.toneMapping = static_cast<ToneMapping>(view.choice("toneMapping"));
  surroundings.fog = {static_cast<FogMode>(view.choice("fog")), scene.decode(vec3Of(view["fogColor"])),
                      number("fogDensity"), vec3Of(view["fogRange"])};
  if (scene.mesh.isImported()) {
    measureObject(surroundings, resources.find(ResourceKind::Mesh, scene.mesh.name)->mesh,
                  scene.objectToWorld);
  } else {
    measureObject(surroundings, buildShape(scene.mesh.name, scene.mesh.detail), scene.objectToWorld);
  }
}

}  // namespace

glm::vec3 vec3Of(const Value& value) { return {value.number(0), value.number(1), value.number(2)}; }

// Divides by the largest part first, since a direction may be too short to square.
glm::vec3 unitDirection(const Value& value) {
  const glm::dvec3 direction(value.number(0), value.number(1), value.number(2));
  const double largest =
      std::max(std::abs(direction.x), std::max(std::abs(direction.y), std::abs(direction.z)));
  return glm::normalize(glm::vec3(direction / largest));
}

glm::vec3 decodeSrgb(glm::vec3 color) {
  for (int i = 0; i < 3; ++i) {
    float& c = color[i];
    c = c > 1 ? std::pow(c, 2.2F) : c <= 0.04045F ? c / 12.92F : std::pow((c + 0.055F) / 1.055F, 2.4F);
  }
  return color;
}

glm::vec3 Scene::decode(glm::vec3 color) const { return isLinear ? decodeSrgb(color) : color; }

int Scene::mainLight() const {
  int brightest = -1;
  float most = -1;
  for (int i = 0; i < static_cast<int>(lights.size()); ++i) {
    const float brightness = lights[i].color.r + lights[i].color.g + lights[i].color.b;
    if (lights[i].type != LightType::Directional || brightness <= most) continue;
    most = brightness;
    brightest = i;
  }
  return brightest;
}

Scene buildScene(const View& view, int index, const Resources& resources) {
  const auto number = [&](const char* path) { return scalarOf(view[path]); };
  Scene scene{index, view["colorSpace"].text() == "linear", vec3Of(view["background"])};
  scene.ambient = scene.decode(vec3Of(view["ambient"]));
  for (int i = 0; i < view["lights"].integer(); ++i) scene.lights.push_back(buildLight(scene, view, i));
  scene.camera = {number("camera.yaw"), number("camera.pitch"), number("camera.distance"),
                  number("camera.fov")};
  scene.mesh = resources.mesh(view["object.mesh"].text(), view["object.detail"].integer());
  placeObject(scene, view);
  scene.time = number("time");
  scene.material = buildMaterial(scene, view, resources);
  const ImportedShader* shader = resources.shaderOf(view);
  if (shader != nullptr) shader = resources.shaderOf(view, shader->keywordSetting(view));
  if (shader != nullptr && shader->model.empty())
    scene.unity = buildUnityMaterial(*shader, scene, view, resources);
  if (usesSurroundings(view, shader) || (scene.unity && !scene.unity->cubeFiles.empty()))
    addSurroundings(scene, view, resources);
  return scene;
}

}  // namespace lambent
