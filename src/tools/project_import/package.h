#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "base/message.h"

namespace lambent::project {

// A stretch of the unpacked tar.
struct PackagedFile {
  std::string path;
  int offset = 0;
  int size = 0;

  LAMBENT_MEMBERS(path, offset, size)
};

// Lists a .unitypackage as its tar streams past, and keeps none of the contents. The tar has a folder for
// each GUID, which holds `asset`, `asset.meta` and the asset's `pathname`.
class PackageReader {
 public:
  explicit PackageReader(std::string name) : name_(std::move(name)) {}

  // False once the tar has ended or been refused.
  bool read(std::string_view piece);

  std::vector<PackagedFile> finish(Report& report) const;

 private:
  enum class State { Reading, Ended, Damaged, TooLarge, MetaTooLarge };

  struct Asset {
    std::string pathname;
    PackagedFile content{.size = -1};
    PackagedFile meta{.size = -1};
  };

  void startMember();

  std::string name_;
  State state_ = State::Reading;
  std::map<std::string, Asset> assets_;
  std::string header_;
  std::string* pathname_ = nullptr;  // where the member's content goes, if it is one
  uint64_t offset_ = 0;
  uint64_t contentEnd_ = 0;
  uint64_t memberEnd_ = 0;
  int members_ = 0;
};

}  // namespace lambent::project
