#pragma once

#include <map>

#include "tools/mesh_import/fbx_pbr.h"
#include "tools/mesh_import/fbx_scene.h"
#include "tools/mesh_import/raw_mesh.h"

namespace lambent {

// Adds materials and their images to a mesh, each once.
class FbxMaterials {
 public:
  FbxMaterials(const FbxScene& scene, RawMesh& raw);

  uint32_t indexOf(const FbxObject& material);

 private:
  MeshMaterial read(const FbxObject& material);
  const FbxNode* imageBehind(const FbxObject& map);
  MeshTexture readTexture(const FbxNode& texture, const FbxPbrMaterial& pbr);

  RawMesh& raw_;
  std::map<const FbxObject*, uint32_t> materials_;
  std::map<std::string_view, int> images_;               // by path
  std::map<std::string_view, const FbxNode*> embedded_;  // the same
};

}  // namespace lambent
