#pragma once

#include <vector>

#include "preset/view.h"
#include "scene/pass.h"

namespace lambent {

enum class LightType { Directional, Point, Spot };

struct ShaderProperty {
  std::string name;
  std::string label;
  std::string hint;
  FieldType type = FieldType::Number;
  std::vector<double> initial;
  Range slider;
  bool isLogarithmic = false;
  bool isHidden = false;
  bool isSrgb = false;
  bool choosesKeywords = false;  // or render state

  LAMBENT_MEMBERS(name, label, hint, type, initial, slider, isLogarithmic, isHidden, isSrgb, choosesKeywords)
};

struct Condition {
  enum class Subject { IsLinear, LightType };

  Subject subject = Subject::IsLinear;
  int value = 0;
};

// A pass, compiled for one kind of light or colour space. It is drawn when each of its conditions holds.
struct ShaderVariant {
  std::vector<Condition> conditions;
  ProgramSource program;

  LAMBENT_MEMBERS(conditions, program)
};

struct ShaderPass {
  RenderState state;
  bool isPerLight = false;  // drawn once for each light but the main one
  bool isCaster = false;    // drawn into shadow maps only
  bool grabs = false;       // a GrabPass comes before it
  std::vector<ShaderVariant> variants;

  LAMBENT_MEMBERS(state, isPerLight, isCaster, grabs, variants)
};

// Unity's render queues. The ground is in the first, and the sky is drawn after the second.
constexpr int kGeometryQueue = 2000;
constexpr int kLastOpaqueQueue = 2500;

// How a Unity shader fits into the scene round it.
struct Staging {
  int queue = kGeometryQueue;
  bool castsMesh = false;  // the plain mesh casts its shadow, as with most Fallbacks
  bool isSkybox = false;
  bool readsColor = false;  // of what is drawn already
  bool readsDepth = false;
  bool seesVertexLights = false;
  bool hasAddPass = false;     // without one, every light but the main one is per vertex
  bool defersAddPass = false;  // a surface shader's has no code of its own that could be at fault
};

// Only under these settings are shadows, vertex lights, a deferred ForwardAdd pass and fog translated, so
// that a shader opens sooner without them. The last is followed by the number of its mode.
constexpr const char* kShadowsSetting = "shadows ";
constexpr const char* kVertexLightsSetting = "vertex-lights ";
constexpr const char* kAddPassSetting = "add-pass ";
constexpr const char* kFogSetting = "fog-";

// What the translator made of `material.shader`: passes from ShaderLab, or a model from a .brdf file.
struct ImportedShader {
  std::vector<ShaderProperty> properties;
  std::vector<ShaderPass> passes;
  std::string model;
  Staging staging;
  bool isUrp = false;

  // Gives the view this shader's fields, with values that suit them, and its model if it is one.
  void applyTo(View& view) const;

  // The view's values that choose other keywords than the default ones, as in "_Rim=1 _Mode=2 ". It starts
  // with those of the settings above that apply.
  std::string keywordSetting(const View& view) const;

  LAMBENT_MEMBERS(properties, passes, model, staging, isUrp)
};

// Whether an Asset is a shader's cube map.
bool isCubeMap(const Field& field);

// Whether the value is of the type that a shader gives the property.
bool suits(const Field& property, const Value& value);

}  // namespace lambent
