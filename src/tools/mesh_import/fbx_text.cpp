// A record is `Name: value, value { records }`, and an array `Name: *3 { a: 1,2,3 }`.

#include <charconv>

#include "tools/mesh_import/fbx_tree.h"
#include "tools/mesh_import/mesh_text.h"

namespace lambent {
namespace {

bool isGapOrComma(char c) { return c == ',' || isGap(c); }

class TextFbxParser {
 public:
  TextFbxParser(std::string_view text, FbxTree& tree) : text_(text), rest_(text), tree_(tree) {}

  bool parse() {
    if (readChildren(tree_.root, 0)) return true;
    if (ImportJob& job = tree_.job; job.report.ok()) {
      const auto line = 1 + std::count(text_.begin(), text_.end() - rest_.size(), '\n');
      job.report.error("{0}, line {1}: the FBX file is damaged or cut short.",
                       {job.name, std::to_string(line)});
    }
    return false;
  }

 private:
  void skipBlanks() {
    for (skipGaps(rest_); rest_.starts_with(';'); skipGaps(rest_)) takeBefore("\r\n");
  }

  bool takeMark(std::string_view mark) {
    skipBlanks();
    return consume(rest_, mark);
  }

  std::string_view takeBefore(std::string_view ends) {
    const size_t end = ends.size() == 1 ? rest_.find(ends[0]) : rest_.find_first_of(ends);
    const std::string_view taken = rest_.substr(0, end);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view takeBareWord() { return takeBefore(" \t\r\n,:;{}"); }

  bool readChildren(FbxNode& parent, int depth) {
    while (!takeMark("}")) {
      if (rest_.empty()) return depth == 0;
      FbxNode& node = parent.children.emplace_back(FbxNode{takeBareWord()});
      if (!node.exists() || !takeMark(":") || !tree_.admitsItem() || !readValues(node)) return false;
      if (node.name == "FBXVersion" && !tree_.admitsVersion(node.value().integer)) return false;
      if (takeMark("{") && (depth > FbxTree::kMaxDepth || !readChildren(node, depth + 1))) return false;
    }
    return depth > 0;
  }

  bool readValues(FbxNode& node) {
    takeMark(",");  // an embedded file starts with one
    do {
      skipBlanks();
      const std::string_view before = rest_;
      if (takeMark("*")) return readArray(node.values.emplace_back());
      if (!tree_.admitsItem()) return false;
      if (takeMark("\"")) {
        node.values.push_back({.type = 'S', .bytes = takeBefore("\"")});
        if (!takeMark("\"")) return false;
        continue;
      }
      const std::string_view word = takeBareWord();
      if (word.empty() || rest_.starts_with(':')) {  // its children, or the next record
        rest_ = before;
        return true;
      }
      node.values.push_back(numberOf(word));
    } while (takeMark(",") || startsValue());
    return true;
  }

  // Some exporters end a line in place of a comma.
  bool startsValue() const {
    if (rest_.empty()) return false;
    const size_t end = rest_.find_first_of(" \t\r\n,:");
    const bool isName = end != std::string_view::npos && rest_[end] == ':';
    return rest_[0] == '"' || (!isName && (isDigit(rest_[0]) || rest_[0] == '-'));
  }

  // An id has more digits than a double holds.
  static FbxValue numberOf(std::string_view word) {
    FbxValue value{'D'};
    std::from_chars(word.data(), word.data() + word.size(), value.integer);
    if (Decimal number; takeNumber(word, number)) value.number = number.value();
    return value;
  }

  bool readArray(FbxValue& array) {
    takeBareWord();  // a count, which need not be true
    if (!takeMark("{")) return false;
    takeMark("a:");
    array = {.type = FbxValue::kTextArray, .bytes = takeBefore("}")};
    char previous = ',';
    for (const char c : array.bytes) {
      array.count += isGapOrComma(previous) && !isGapOrComma(c);
      previous = c;
    }
    return takeMark("}");
  }

  std::string_view text_;
  std::string_view rest_;
  FbxTree& tree_;
};

}  // namespace

bool FbxTree::parseText(std::string_view text) { return TextFbxParser(text, *this).parse(); }

}  // namespace lambent
