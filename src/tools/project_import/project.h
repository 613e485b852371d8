#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/message.h"

namespace lambent::project {

enum class AssetKind { Material, Shader, Mesh, Include, ShaderGraph, Image, Cubemap, Scene, Meta, Other };

constexpr int kNoFile = -1;

struct ProjectFile {
  std::string path;  // empty if it is left out
  std::string key;   // the path in lower case
  AssetKind kind = AssetKind::Other;
  int meta = kNoFile;
  std::optional<std::string> text;
};

// The paths of a project's files, and the texts of the few that have been read. The browser reads
// asynchronously, so asking for a text that is not here yet only notes it as wanted. The shell then supplies
// what is wanted and asks its question again; an answer counts once nothing is wanted.
class Project {
 public:
  Project() = default;
  // A file's number is its place in `paths`. Other spellings of a path may follow it, each after a tab.
  Project(const std::vector<std::string_view>& paths, Report& report);

  const ProjectFile& operator[](int file) const { return files_[file]; }
  std::string_view nameOf(int file) const;

  // In the order of their paths, in which 9 comes before 10.
  std::vector<int> filesOf(std::initializer_list<AssetKind> kinds) const;

  // These take any letter case, and give kNoFile if there is none.
  int find(std::string_view path) const;
  int metaOf(int file) const { return files_[file].meta; }
  // The file whose path ends most like `path`, and of several the nearest to the file `from`.
  int findByEnding(std::string_view path, int from) const;

  // Empty while it is wanted.
  std::string_view text(int file);

  // Of the files whose text passes the test, the nearest to the file `from`. They are read from there
  // outward, a growing batch at a time.
  int search(const std::vector<int>& files, int from, const std::function<bool(std::string_view)>& test);
  int findByGuid(std::string_view guid, std::initializer_list<AssetKind> kinds, int from);

  bool isWaiting() const { return !wanted_.empty(); }
  std::vector<int> takeWanted();
  void supply(int file, std::string_view text) { files_[file].text = text; }

 private:
  std::vector<ProjectFile> files_;
  std::map<std::string, int, std::less<>> byKey_;
  std::vector<std::pair<std::string, int>> otherKeys_;
  std::vector<int> sorted_;
  std::set<int> wanted_;
};

}  // namespace lambent::project
