#include "tools/project_import/package.h"

#include <algorithm>
#include <optional>

#include "base/paths.h"
#include "base/strings.h"

namespace lambent::project {
namespace {

constexpr uint64_t kBlock = 512;
constexpr uint64_t kMaxTarBytes = uint64_t{1000} << 20;
constexpr uint64_t kMaxMetaBytes = uint64_t{50} << 20;
constexpr int kMaxMembers = 200'000;
constexpr uint64_t kMaxPathnameBytes = 4096;

std::string_view untilNul(std::string_view field) { return field.substr(0, field.find('\0')); }

std::optional<uint64_t> octal(std::string_view field) {
  uint64_t number = 0;
  for (const char digit : trim(untilNul(field))) {
    if (digit < '0' || digit > '7') return {};
    number = 8 * number + (digit - '0');
  }
  return number;
}

// The sum of the header's bytes, with spaces in place of the sum itself.
bool hasRightChecksum(std::string_view header) {
  uint64_t sum = 0;
  for (size_t i = 0; i < header.size(); ++i)
    sum += i >= 148 && i < 156 ? ' ' : static_cast<uint8_t>(header[i]);
  return octal(header.substr(148, 8)) == sum;
}

}  // namespace

bool PackageReader::read(std::string_view piece) {
  while (!piece.empty() && state_ == State::Reading) {
    const bool isHeader = offset_ >= memberEnd_;
    const uint64_t end = isHeader ? memberEnd_ + kBlock : offset_ < contentEnd_ ? contentEnd_ : memberEnd_;
    const std::string_view part = piece.substr(0, static_cast<size_t>(end - offset_));
    if (isHeader) header_ += part;
    if (offset_ < contentEnd_ && pathname_ != nullptr) *pathname_ += part;
    offset_ += part.size();
    piece.remove_prefix(part.size());
    if (header_.size() < kBlock) continue;
    startMember();
    header_.clear();
  }
  return state_ == State::Reading;
}

void PackageReader::startMember() {
  const std::string_view header = header_;
  const std::optional<uint64_t> size = octal(header.substr(124, 12));
  if (header.find_first_not_of('\0') == std::string_view::npos) {
    state_ = State::Ended;
  } else if (!size || !hasRightChecksum(header)) {
    state_ = State::Damaged;
  } else if (offset_ + *size > kMaxTarBytes || ++members_ > kMaxMembers) {
    state_ = State::TooLarge;
  }
  if (!size || state_ != State::Reading) return;
  contentEnd_ = offset_ + *size;
  memberEnd_ = (contentEnd_ + kBlock - 1) / kBlock * kBlock;
  pathname_ = nullptr;

  const bool isFile = header[156] == '0' || header[156] == '\0';
  if (!isFile) return;
  const std::string path = plainPath(std::string(untilNul(header.substr(0, 100))));
  Asset& asset = assets_[std::string(folderOf(path))];
  const PackagedFile stretch{"", static_cast<int>(offset_), static_cast<int>(*size)};
  if (fileNameOf(path) == "asset") asset.content = stretch;
  if (fileNameOf(path) == "asset.meta") asset.meta = stretch;
  if (fileNameOf(path) == "asset.meta" && *size > kMaxMetaBytes) state_ = State::MetaTooLarge;
  if (fileNameOf(path) == "pathname" && *size <= kMaxPathnameBytes) pathname_ = &(asset.pathname = "");
}

std::vector<PackagedFile> PackageReader::finish(Report& report) const {
  // Some packers leave out the empty blocks at the end.
  const bool isWhole =
      state_ == State::Ended || (state_ == State::Reading && offset_ == memberEnd_ && members_ > 0);
  if (state_ == State::TooLarge) {
    report.error("{0} unpacks to more than 1,000 MB or 200,000 entries, which is the limit for a package.",
                 {name_});
  } else if (state_ == State::MetaTooLarge) {
    report.error("{0} holds a .meta file of more than 50 MB, which is the limit.", {name_});
  } else if (!isWhole) {
    report.error("{0} is damaged, cut short or not a Unity package.", {name_});
  }
  std::vector<PackagedFile> files;
  for (const auto& [guid, asset] : assets_) {
    // Older versions add a second line.
    const std::string path =
        asset.pathname.substr(0, asset.pathname.find_first_of(std::string_view("\r\n\0", 3)));
    if (!report.ok() || path.empty() || asset.content.size < 0) continue;
    files.push_back({path, asset.content.offset, asset.content.size});
    if (asset.meta.size >= 0) files.push_back({path + ".meta", asset.meta.offset, asset.meta.size});
  }
  return files;
}

}  // namespace lambent::project
