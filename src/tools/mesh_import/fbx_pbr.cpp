#include "tools/mesh_import/fbx_pbr.h"

#include "base/strings.h"

namespace lambent {

std::string_view shortName(std::string_view property) { return property.substr(property.rfind('|') + 1); }

FbxMapRole roleOfMap(std::string_view property) {
  const std::string_view name = shortName(property);
  if (isOneOf(name, {"DiffuseColor", "baseColor", "baseColorMap", "base_color_map", "TEX_color_map"}))
    return FbxMapRole::Albedo;
  if (isOneOf(name, {"NormalMap", "normalCamera", "normalMap", "norm_map", "TEX_normal_map"}))
    return FbxMapRole::Normal;
  if (isOneOf(name, {"Bump", "bump_map", "geometry_normal_map"})) return FbxMapRole::Bump;
  return lowerCase(name).starts_with("emi") || name == "TEX_emissive_map" ? FbxMapRole::Emission
                                                                          : FbxMapRole::Other;
}

std::optional<glm::dvec3> FbxPbrMaterial::baseColor() const {
  return vector({"base_color", "baseColor", "basecolor"});
}

double FbxPbrMaterial::baseWeight() const { return number({"base", "base_weight", "baseWeight"}, 1); }

glm::dvec3 FbxPbrMaterial::emission() const {
  constexpr double kNitsOfWhite = 1000;  // OpenPBR gives a luminance
  return vector({"emissive", "emissionColor", "emission_color", "emit_color"}).value_or(glm::dvec3(0)) *
         number({"emissive_intensity", "emission", "emission_weight", "emissionWeight"}, 1) *
         number({"emission_luminance", "emissionLuminance"}, kNitsOfWhite) / kNitsOfWhite;
}

bool FbxPbrMaterial::isSwitchedOff(std::string_view mapProperty) const {
  std::string_view name = shortName(mapProperty);
  // Maya's TEX_color_map has use_color_map, and 3ds Max's base_color_map has base_color_map_on.
  const std::string checkbox = consume(name, "TEX_") ? concat({"use_", name}) : concat({name, "_on"});
  return number({checkbox}, 1) == 0;
}

std::optional<glm::dvec3> FbxPbrMaterial::vector(std::initializer_list<std::string_view> names) const {
  for (const FbxNode& property : material_.child("Properties70").children) {
    const std::string_view name = property.value().bytes;
    if (shortName(name) != name && isOneOf(shortName(name), names)) return material_.vector(name);
  }
  return std::nullopt;
}

double FbxPbrMaterial::number(std::initializer_list<std::string_view> names, double otherwise) const {
  return vector(names).value_or(glm::dvec3(otherwise)).x;
}

}  // namespace lambent
