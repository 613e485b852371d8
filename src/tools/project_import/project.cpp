#include "tools/project_import/project.h"

#include <algorithm>
#include <utility>

#include "base/paths.h"
#include "base/strings.h"
#include "tools/project_import/meta_file.h"

namespace lambent::project {
namespace {

constexpr size_t kFirstBatch = 8;

AssetKind kindOf(std::string_view key) {
  const std::string_view type = key.substr(std::min(key.size(), key.rfind('.')));
  if (type == ".meta") return AssetKind::Meta;
  if (type == ".mat") return AssetKind::Material;
  if (type == ".shader" || key.ends_with(".shader.txt")) return AssetKind::Shader;
  if (type == ".shadergraph") return AssetKind::ShaderGraph;
  if (type == ".cubemap") return AssetKind::Cubemap;
  if (isOneOf(type, {".unity", ".prefab"})) return AssetKind::Scene;
  if (isOneOf(type, {".cginc", ".hlsl", ".hlslinc", ".cg", ".inc"})) return AssetKind::Include;
  if (isOneOf(type, {".fbx", ".obj", ".ply", ".stl", ".gltf", ".glb"})) return AssetKind::Mesh;
  const bool isImage = isOneOf(type, {".png", ".jpg", ".jpeg", ".tga", ".psd", ".tif", ".tiff", ".bmp",
                                      ".gif", ".webp", ".exr", ".hdr", ".dds"});
  return isImage ? AssetKind::Image : AssetKind::Other;
}

// With each number after its length, so that longer ones sort later.
std::string sortingKey(std::string_view key) {
  std::string sorting;
  for (size_t i = 0; i < key.size(); ++i) {
    if (isDigit(key[i]) && (i == 0 || !isDigit(key[i - 1])))
      sorting += {'0', static_cast<char>(std::min(key.find_first_not_of("0123456789", i), key.size()) - i)};
    sorting += key[i];
  }
  return sorting;
}

}  // namespace

Project::Project(const std::vector<std::string_view>& paths, Report& report) {
  for (std::string_view spellings : paths) {
    const std::string_view written = takeUntil(spellings, "\t");
    ProjectFile& file = files_.emplace_back();
    std::string path = plainPath(std::string(written));
    if (path.starts_with("../") && !path.ends_with(".meta"))
      report.warn("{0} climbs out of the project's folder, and is left out.", {excerpt(written)});
    if (path.empty() || path.starts_with("../")) continue;
    file.key = lowerCase(path);
    file.path = std::move(path);
    file.kind = kindOf(file.key);
    const int number = byKey_[file.key] = static_cast<int>(files_.size()) - 1;
    while (!spellings.empty()) otherKeys_.emplace_back(lowerCase(takeUntil(spellings, "\t")), number);
  }
  std::multimap<std::string, int> inOrder;
  for (const auto& [key, file] : byKey_) {
    inOrder.emplace(sortingKey(key), file);
    if (files_[file].kind != AssetKind::Meta) files_[file].meta = find(key + ".meta");
  }
  for (const auto& [key, file] : inOrder) sorted_.push_back(file);
}

std::string_view Project::nameOf(int file) const { return fileNameOf(files_[file].path); }

std::vector<int> Project::filesOf(std::initializer_list<AssetKind> kinds) const {
  std::vector<int> files;
  for (const int file : sorted_) {
    if (std::find(kinds.begin(), kinds.end(), files_[file].kind) != kinds.end()) files.push_back(file);
  }
  return files;
}

int Project::find(std::string_view path) const {
  const auto found = byKey_.find(lowerCase(path));
  return found == byKey_.end() ? kNoFile : found->second;
}

int Project::findByEnding(std::string_view path, int from) const {
  const std::string wanted = lowerCase(path);
  int best = kNoFile;
  std::pair<int, int> bestLikeness;
  const auto consider = [&](std::string_view key, int file) {
    if (!key.ends_with(fileNameOf(wanted))) return;
    const std::pair likeness{sharedEnd(wanted, key), sharedStart(files_[from].key, files_[file].key)};
    if (likeness.first == 0 || likeness <= bestLikeness) return;
    best = file;
    bestLikeness = likeness;
  };
  for (const auto& [key, file] : byKey_) consider(key, file);
  for (const auto& [key, file] : otherKeys_) consider(key, file);
  return best;
}

std::string_view Project::text(int file) {
  if (const std::optional<std::string>& text = files_[file].text) return *text;
  wanted_.insert(file);
  return {};
}

int Project::search(const std::vector<int>& files, int from,
                    const std::function<bool(std::string_view)>& test) {
  std::map<int, std::vector<int>, std::greater<>> bySharedFolders;
  for (const int file : files)
    bySharedFolders[sharedStart(files_[from].key, files_[file].key)].push_back(file);
  size_t read = 0;
  size_t asked = 0;
  for (const auto& [shared, ring] : bySharedFolders) {
    for (const int file : ring) {
      if (const std::optional<std::string>& text = files_[file].text) {
        if (asked == 0 && test(*text)) return file;
        ++read;
        continue;
      }
      wanted_.insert(file);
      if (++asked >= std::max(kFirstBatch, read)) return kNoFile;
    }
  }
  return kNoFile;
}

int Project::findByGuid(std::string_view guid, std::initializer_list<AssetKind> kinds, int from) {
  if (guid.empty()) return kNoFile;
  std::vector<int> metas;
  for (const int file : filesOf(kinds)) {
    if (const int meta = metaOf(file); meta != kNoFile) metas.push_back(meta);
  }
  const int meta = search(metas, from, [&](std::string_view text) { return guidIn(text) == guid; });
  if (meta == kNoFile) return kNoFile;
  const std::string_view key = files_[meta].key;
  return find(key.substr(0, key.rfind('.')));
}

std::vector<int> Project::takeWanted() {
  const std::set<int> wanted = std::exchange(wanted_, {});
  return {wanted.begin(), wanted.end()};
}

}  // namespace lambent::project
