#pragma once

#include <glm/vec2.hpp>
#include <initializer_list>
#include <optional>

#include "tools/mesh_import/fbx_tree.h"

// FBX itself has only Lambert and Phong. Maya and 3ds Max save each of their physically based materials as
// properties with names of its own, such as "Maya|base_color" or "3dsMax|Parameters|base_color_map".

namespace lambent {

enum class FbxMapRole { Albedo, Normal, Bump, Emission, Other };

// "base_color" for "Maya|base_color".
std::string_view shortName(std::string_view property);

FbxMapRole roleOfMap(std::string_view property);

class FbxPbrMaterial {
 public:
  explicit FbxPbrMaterial(const FbxNode& material) : material_(material) {}

  // Nothing unless the material is of such a kind.
  std::optional<glm::dvec3> baseColor() const;
  // It multiplies the base colour, or the map in its place.
  double baseWeight() const;
  glm::dvec3 emission() const;

  // What Maya's Stingray material does to the UVs of all its maps.
  glm::dvec2 uvScale() const { return vector({"uv_scale"}).value_or(glm::dvec3(1)); }
  glm::dvec2 uvOffset() const { return vector({"uv_offset"}).value_or(glm::dvec3(0)); }

  // A map stays connected while its checkbox is off.
  bool isSwitchedOff(std::string_view mapProperty) const;

 private:
  // The first property that has one of these short names.
  std::optional<glm::dvec3> vector(std::initializer_list<std::string_view> names) const;
  double number(std::initializer_list<std::string_view> names, double otherwise) const;

  const FbxNode& material_;
};

}  // namespace lambent
