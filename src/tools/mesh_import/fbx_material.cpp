#include "tools/mesh_import/fbx_material.h"

#include <set>
#include <span>

#include "base/strings.h"
#include "tools/mesh_import/gltf_document.h"

namespace lambent {
namespace {

std::string_view imagePathOf(const FbxNode& textureOrVideo) {
  for (const char* record : {"RelativeFilename", "FileName", "Filename"}) {
    if (const std::string_view path = textureOrVideo.text(record); !path.empty()) return path;
  }
  return {};
}

// A text file has it as pieces of base64.
std::string embeddedBytes(const FbxNode& content) {
  if (content.value().type == 'R') return std::string(content.value().bytes);
  std::string bytes;
  for (const FbxValue& piece : content.values)
    bytes += decodeDataUri(concat({";base64,", piece.bytes})).value_or("");
  return bytes;
}

// Zero for NaN too.
glm::vec3 withinUnit(const glm::dvec3& color) {
  const auto clamped = [](double channel) { return channel > 0 ? std::min(channel, 1.0) : 0; };
  return {clamped(color.r), clamped(color.g), clamped(color.b)};
}

bool isTexture(const FbxObject& object) { return isOneOf(object.node->name, {"Texture", "LayeredTexture"}); }

std::vector<FbxObject::Link> mapsInUse(const FbxObject& material, const FbxPbrMaterial& pbr) {
  // No real material has more, and each costs a search of the properties.
  constexpr size_t kMostMaps = 256;
  std::vector<FbxObject::Link> maps;
  // A map that is off may be connected to FBX's own property too, which has no checkbox.
  std::set<FbxMapRole> switchedOff;
  for (const FbxObject::Link& link :
       std::span(material.links).first(std::min(material.links.size(), kMostMaps))) {
    if (pbr.isSwitchedOff(link.property)) {
      switchedOff.insert(roleOfMap(link.property));
    } else {
      maps.push_back(link);
    }
  }
  switchedOff.erase(FbxMapRole::Other);
  std::erase_if(maps, [&](const FbxObject::Link& link) {
    return shortName(link.property) == link.property && switchedOff.contains(roleOfMap(link.property));
  });
  return maps;
}

}  // namespace

// Of several videos with one path, only one has the content.
FbxMaterials::FbxMaterials(const FbxScene& scene, RawMesh& raw) : raw_(raw) {
  for (const auto& [id, object] : scene.objects) {
    const FbxNode& content = object.node->child("Content");
    if (!content.value().bytes.empty()) embedded_[imagePathOf(*object.node)] = &content;
  }
}

uint32_t FbxMaterials::indexOf(const FbxObject& material) {
  const auto [entry, isNew] = materials_.emplace(&material, raw_.materials.size());
  if (isNew) raw_.materials.push_back(read(material));
  return entry->second;
}

MeshMaterial FbxMaterials::read(const FbxObject& material) {
  const FbxNode& node = *material.node;
  const FbxPbrMaterial pbr(node);
  MeshMaterial look;
  if (node.property("DiffuseColor").exists()) look.color = withinUnit(node.vector("DiffuseColor"));
  if (const std::optional<glm::dvec3> base = pbr.baseColor())
    look.color = withinUnit(*base * pbr.baseWeight());
  // Where an exporter gives both, this one has the material's luminance worked in.
  look.emission = withinUnit(node.property("EmissiveColor").exists()
                                 ? node.vector("EmissiveColor") * node.number("EmissiveFactor", 1)
                                 : pbr.emission());
  if (node.number("Opacity", 1) < 1) raw_.leftOut.insert("Opacity");

  for (const auto& [map, property] : mapsInUse(material, pbr)) {
    const FbxMapRole role = roleOfMap(property);
    const FbxNode* texture = imageBehind(*map);
    if (texture != nullptr && role == FbxMapRole::Albedo) {
      look.albedo = readTexture(*texture, pbr);
      look.color = withinUnit(glm::dvec3(pbr.baseWeight()));  // the texture replaces the colour
    } else if (texture != nullptr &&
               (role == FbxMapRole::Normal || (role == FbxMapRole::Bump && !look.normalMap.exists()))) {
      look.normalMap = readTexture(*texture, pbr);
      look.mayBeHeights = role == FbxMapRole::Bump;
    } else if (texture != nullptr) {
      raw_.leftOut.insert(excerpt(shortName(property)));
      if (role == FbxMapRole::Emission) look.emission = glm::vec3(0);
    }
  }
  return look;
}

// A map may be a stack of layers, or a node such as 3ds Max's Normal Bump, with the image as its first input.
const FbxNode* FbxMaterials::imageBehind(const FbxObject& map) {
  constexpr int kMostSteps = 4;
  const FbxObject* object = &map;
  for (int step = 0; step < kMostSteps && isTexture(*object); ++step) {
    if (!imagePathOf(*object->node).empty()) return object->node;
    if (object->links.empty()) break;
    if (object->node->name == "LayeredTexture" && object->links.size() > 1)
      raw_.leftOut.insert("LayeredTexture");
    object = object->links[0].object;
  }
  return nullptr;
}

MeshTexture FbxMaterials::readTexture(const FbxNode& texture, const FbxPbrMaterial& pbr) {
  const std::string_view path = imagePathOf(texture);
  const auto [entry, isNew] = images_.emplace(path, images_.size());
  if (isNew) {
    raw_.images.push_back(embedded_.contains(path) ? MeshImage{.bytes = embeddedBytes(*embedded_[path])}
                                                   : MeshImage{std::string(path)});
  }
  const auto wrap = [&](const char* mode) { return texture.number(mode) == 1 ? Wrap::Clamp : Wrap::Repeat; };
  MeshTexture use{entry->second, wrap("WrapModeU"), wrap("WrapModeV")};
  const glm::dvec2 scale = glm::dvec2(texture.vector("Scaling", 1)) * pbr.uvScale();
  const glm::dvec2 offset = glm::dvec2(texture.vector("Translation")) + pbr.uvOffset();
  if (glm::length(scale) + glm::length(offset) < 1e6) use.transform = {{scale.x, 0}, {0, scale.y}, offset};
  if (texture.vector("Rotation") != glm::dvec3(0)) raw_.leftOut.insert("Texture Rotation");
  return use;
}

}  // namespace lambent
