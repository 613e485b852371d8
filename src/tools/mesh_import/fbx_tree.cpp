#include "tools/mesh_import/fbx_tree.h"

#include <zlib.h>

#include "tools/mesh_import/little_endian.h"
#include "tools/mesh_import/mesh_text.h"

namespace lambent {
namespace {

constexpr size_t kFirstPropertyValue = 4;  // after its name, two types and flags
constexpr uint64_t kMaxFbxItems = 10'000'000;
constexpr uint64_t kMaxFbxNumbers = 150'000'000;
constexpr uint64_t kMaxDeflateRatio = 1032;

const FbxNode& absentNode() {
  static const FbxNode kAbsentNode;
  return kAbsentNode;
}

bool inflateExactly(std::string_view deflated, std::string& out) {
  uLongf size = out.size();
  return uncompress(reinterpret_cast<Bytef*>(out.data()), &size,
                    reinterpret_cast<const Bytef*>(deflated.data()), deflated.size()) == Z_OK &&
         size == out.size();
}

template <typename Number>
bool readBinaryArray(const FbxValue& array, std::vector<double>& numbers) {
  const uint64_t size = uint64_t{array.count} * sizeof(Number);
  std::string_view bytes = array.bytes;
  if (size > bytes.size() * (array.isDeflated ? kMaxDeflateRatio : 1)) return false;
  std::string inflated;
  if (array.isDeflated) {
    inflated.resize(size);
    if (!inflateExactly(bytes, inflated)) return false;
    bytes = inflated;
  }
  numbers.resize(array.count);
  for (size_t i = 0; i < array.count; ++i) numbers[i] = numberAt<Number>(bytes, i * sizeof(Number));
  return true;
}

// Some exporters end a line in place of a comma.
bool readTextArray(std::string_view text, std::vector<double>& numbers) {
  for (skipGaps(text); !text.empty(); skipGaps(text)) {
    std::string_view words = takeUntil(text, ",");
    do {
      Decimal number;
      if (!takeNumber(words, number)) return false;
      numbers.push_back(number.value());
      skipGaps(words);
    } while (!words.empty());
  }
  return true;
}

}  // namespace

const FbxNode& FbxNode::child(std::string_view childName) const {
  for (const FbxNode& node : children) {
    if (node.name == childName) return node;
  }
  return absentNode();
}

const FbxValue& FbxNode::value(size_t index) const {
  static constexpr FbxValue kAbsentValue;
  return index < values.size() ? values[index] : kAbsentValue;
}

const FbxNode& FbxNode::property(std::string_view propertyName) const {
  for (const FbxNode& node : child("Properties70").children) {
    if (node.value().bytes == propertyName) return node;
  }
  return absentNode();
}

double FbxNode::number(std::string_view propertyName, double otherwise) const {
  return vector(propertyName, otherwise).x;
}

glm::dvec3 FbxNode::vector(std::string_view propertyName, double otherwise) const {
  const FbxNode& found = property(propertyName);
  const auto component = [&](size_t i) { return found.value(kFirstPropertyValue + i).number; };
  return found.exists() ? glm::dvec3(component(0), component(1), component(2)) : glm::dvec3(otherwise);
}

std::vector<double> FbxTree::numbers(const FbxNode& node) {
  const FbxValue& array = node.value();
  std::vector<double> list;
  if (!node.exists() || !admitsNumbers(array.count)) return list;
  if (array.count == 0 && array.bytes.empty()) return list;
  const bool isRead = (array.type == 'd' && readBinaryArray<double>(array, list)) ||
                      (array.type == 'f' && readBinaryArray<float>(array, list)) ||
                      (array.type == 'i' && readBinaryArray<int32_t>(array, list)) ||
                      (array.type == FbxValue::kTextArray && readTextArray(array.bytes, list));
  if (isRead) return list;
  rejectRecord(node);
  return {};
}

bool FbxTree::admitsVersion(int64_t version) {
  if (version / 1000 == 7) return true;
  job.report.error(
      "{0} is FBX {1}, and Lambent reads FBX 7, from 2011 on. Export it again, or convert it with Autodesk's FBX Converter.",
      {job.name, std::to_string(version / 1000)});
  return false;
}

bool FbxTree::admitsItem() {
  ++items_;
  return admitsNumbers(0);
}

bool FbxTree::admitsNumbers(uint64_t count) {
  numbers_ += count;
  if (job.report.ok() && (items_ > kMaxFbxItems || numbers_ > kMaxFbxNumbers)) {
    job.report.error(
        "{0} unpacks to more than 10 million values or 150 million array elements, which is the limit.",
        {job.name});
  }
  return job.report.ok();
}

bool FbxTree::rejectRecord(const FbxNode& node) {
  if (job.report.ok()) job.report.error("{0}: a “{1}” record is damaged.", {job.name, excerpt(node.name)});
  return false;
}

}  // namespace lambent
