#include "scene/imported_shader.h"

#include <algorithm>

#include "base/json_writer.h"
#include "base/strings.h"
#include "preset/read_value.h"

namespace lambent {
namespace {

Field fieldOf(const ShaderProperty& property, const Catalog& catalog) {
  Field field{concat({kPropertiesPrefix, property.name}), property.type, {property.initial}};
  field.range = {-1e30, 1e30};  // as in Unity, a Range limits only the slider
  field.slider = property.slider;
  field.logarithmic = property.isLogarithmic;
  if (property.isHidden) field.section = Section::Hidden;
  field.label.en = property.label;
  field.hint.en = property.hint;
  if (!property.initial.empty()) return field;

  const Field& texture =
      *findField(catalog.fields, property.isSrgb ? "material.albedoTexture" : "material.normalTexture");
  field.initial = texture.initial;
  field.options = texture.options;
  // A cube map takes none, the surroundings, or a file.
  if (field.type == FieldType::Choice) {
    field.type = FieldType::Asset;
    field.options.erase(field.options.begin() + 2, field.options.end());
    field.options[1].id = "surroundings";
    field.options[1].label.en = phrase("Surroundings");
  }
  return field;
}

// _Ramp gets _Ramp_Wrap and _Ramp_Filter, unless the shader has taken those names.
void addTextureSettings(View& view, const ShaderProperty& texture) {
  for (const char* setting : {"Wrap", "Filter"}) {
    Field field = *view.field(concat({"material.albedo", setting}));
    field.path = concat({kPropertiesPrefix, texture.name, "_", setting});
    if (findField(view.properties, field.path) == nullptr) view.properties.push_back(std::move(field));
  }
}

bool hasOtherLights(const View& view) {
  return view["lights"].integer() > 1 || view.choice("lights.0.type") != 0;
}

bool mayHaveVertexLights(const View& view, const Staging& staging) {
  for (int light = 0; light < view["lights"].integer(); ++light) {
    if (view[lightPath(light, "perVertex")].flag()) return true;
  }
  return !staging.hasAddPass && hasOtherLights(view);
}

}  // namespace

bool isCubeMap(const Field& field) { return field.options[1].id == "surroundings"; }

bool suits(const Field& property, const Value& value) {
  const bool hasAlpha = property.type == FieldType::Color && value.numbers.size() == 4;
  if (!hasAlpha && value.numbers.size() != property.initial.numbers.size()) return false;
  if (property.options.empty() || (property.type == FieldType::Asset && isExternalAsset(value.text())))
    return true;
  return std::any_of(property.options.begin(), property.options.end(),
                     [&](const Option& option) { return option.id == value.text(); });
}

void ImportedShader::applyTo(View& view) const {
  for (const ShaderProperty& property : properties)
    view.properties.push_back(fieldOf(property, *view.catalog));
  for (const ShaderProperty& property : properties) {
    if (property.type == FieldType::Asset) addTextureSettings(view, property);
  }
  // The values were read before the shader was, and may be another shader's.
  for (const Field& field : view.properties) {
    const auto stored = view.values.find(field.path);
    if (stored == view.values.end()) continue;
    std::vector<double>& numbers = stored->second.numbers;
    if (field.type == FieldType::Color && numbers.size() == 4) {
      const std::string alpha = field.path + "_Alpha";
      if (!view.values.contains(alpha)) view.values[alpha] = numberValue(numbers[3]);
      numbers.pop_back();
    }
    if (!suits(field, stored->second)) stored->second = field.initial;
    if (field.type == FieldType::Flag) numbers[0] = stored->second.flag() ? 1 : 0;
    clampToRange(field, stored->second);
  }
  if (model.empty()) return;
  view.diffuse = *view.catalog->find(Term::Diffuse, "none");
  view.specular.id = kCustomModel;
  view.specular.parameters = view.properties;
  view.specular.source = model;
}

std::string ImportedShader::keywordSetting(const View& view) const {
  if (!model.empty()) return "";
  std::string setting = view.hasShadows() ? kShadowsSetting : "";
  if (staging.seesVertexLights && mayHaveVertexLights(view, staging)) setting += kVertexLightsSetting;
  if (staging.defersAddPass && hasOtherLights(view)) setting += kAddPassSetting;
  if (const int fog = view.choice("fog")) setting += concat({kFogSetting, std::to_string(fog), " "});
  for (size_t i = 0; i < properties.size(); ++i) {
    const double value = view[view.properties[i].path].number();
    if (properties[i].choosesKeywords && value != properties[i].initial[0])
      setting += concat({properties[i].name, "=", formatNumber(value), " "});
  }
  return setting;
}

}  // namespace lambent
