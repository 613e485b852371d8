#include "preset/read_value.h"

#include <algorithm>
#include <cmath>

#include "base/json_writer.h"
#include "base/strings.h"

namespace lambent {
namespace {

using Kind = Entry::Kind;

// A list's elements, or the comma-separated parts of a text.
std::vector<std::string_view> entryParts(const Entry& entry) {
  if (entry.kind != Kind::Text) return {entry.items.begin(), entry.items.end()};
  std::string_view text = trim(entry.items[0]);
  if (text.ends_with(']') && consume(text, "[")) text.remove_suffix(1);
  return text.empty() ? std::vector<std::string_view>() : split(text, ',');
}

// Empty unless every part is a number.
std::vector<double> entryNumbers(const Entry& entry) {
  std::vector<double> numbers;
  for (const std::string_view part : entryParts(entry)) {
    const std::optional<double> number = parseNumber(part);
    if (!number) return {};
    numbers.push_back(*number);
  }
  return numbers;
}

std::vector<double> entryColor(const Entry& entry) {
  std::string_view hex = entry.kind == Kind::Text ? trim(entry.items[0]) : "";
  if (!consume(hex, "#")) return entryNumbers(entry);
  std::vector<double> channels;
  // As in CSS, #f00 is #ff0000.
  const size_t step = hex.size() / 3;
  for (size_t i = 0; (hex.size() == 3 || hex.size() == 6) && i < hex.size(); i += step) {
    const int high = hexDigit(hex[i]);
    const int low = hexDigit(hex[i + step - 1]);
    if (high < 0 || low < 0) return {};
    channels.push_back((high * 16 + low) / 255.0);
  }
  return channels;
}

std::vector<double> entryFlag(const Entry& entry) {
  if (entry.kind == Kind::List || entry.kind == Kind::Object) return {};
  const std::string word = lowerCase(trim(entry.items[0]));
  if (word == "true" || word == "1") return {1};
  if (word == "false" || word == "0") return {0};
  return {};
}

std::optional<Value> readChoice(const Field& field, const Entry& entry, Report& report) {
  const std::string_view text = entry.kind == Kind::Text ? trim(entry.items[0]) : "";
  std::string ids;
  for (const Option& option : field.options) {
    if (option.id == lowerCase(text)) return textValue(option.id);
    ids += concat({ids.empty() ? "" : ", ", option.id});
  }
  if (field.type == FieldType::Choice) {
    report.error("{0}: found {1}, expected one of: {2}.", {entry.path, entry.shown(), ids});
  } else if (isExternalAsset(text)) {
    return textValue(text);
  } else {
    report.error("{0}: found {1}, expected a URL or one of: {2}.", {entry.path, entry.shown(), ids});
  }
  return {};
}

std::optional<Value> readCount(const Field& field, const Entry& entry, Report& report) {
  // A typed link has no lists, so there the length stands alone: lights=0.
  double count = entry.kind == Kind::Text ? parseNumber(entry.items[0]).value_or(-1) : -1;
  const auto objects = static_cast<size_t>(std::count(entry.items.begin(), entry.items.end(), kObjectItem));
  if (entry.kind == Kind::List && objects == entry.items.size()) count = static_cast<double>(objects);
  if (count >= 0 && count <= field.range.max) return numberValue(std::floor(count));
  report.error("{0}: found {1}, expected a list of at most {2} objects.",
               {entry.path, entry.shown(), formatNumber(field.range.max)});
  return {};
}

// The value if the entry has the field's shape; otherwise nothing, and `complaint` says what was due.
std::optional<Value> readShape(const Field& field, const Entry& entry, const char*& complaint) {
  Value value;
  size_t size = 1;
  switch (field.type) {
    case FieldType::Flag:
      complaint = phrase("{0}: found {1}, expected true or false.");
      value.numbers = entryFlag(entry);
      break;
    case FieldType::Color:
      complaint = phrase("{0}: found {1}, expected [r, g, b] in 0–1 or \"#rrggbb\".");
      value.numbers = entryColor(entry);
      size = 3;
      break;
    case FieldType::Vector:
      complaint = phrase("{0}: found {1}, expected {2} numbers.");
      value.numbers = entryNumbers(entry);
      size = field.initial.numbers.size();
      break;
    case FieldType::Direction:
      complaint = phrase("{0}: found {1}, expected 3 numbers that are not all zero.");
      value.numbers = entryNumbers(entry);
      if (value.number(0) == 0 && value.number(1) == 0 && value.number(2) == 0) return {};
      size = 3;
      break;
    case FieldType::Prose:
    case FieldType::Code:
      complaint = phrase("{0}: found {1}, expected text.");
      if (entry.kind != Kind::Text) return {};
      return textValue(entry.items[0]);
    case FieldType::Paths:
      complaint = phrase("{0}: found {1}, expected a list of paths such as \"material.gloss\".");
      if (entry.kind != Kind::List && entry.kind != Kind::Text) return {};
      for (const std::string_view part : entryParts(entry)) value.texts.emplace_back(trim(part));
      return value;
    case FieldType::Property:
      complaint = phrase("{0}: found {1}, expected up to 4 numbers, a colour or a texture.");
      value.numbers = entryColor(entry);
      if (value.numbers.empty()) value.numbers = entryFlag(entry);
      if (value.numbers.empty() && entry.kind == Kind::Text) return textValue(entry.items[0]);
      size = std::clamp<size_t>(value.numbers.size(), 1, 4);
      break;
    default:
      complaint = phrase("{0}: found {1}, expected a number.");
      if (entry.kind != Kind::List) value.numbers = entryNumbers(entry);
  }
  if (value.numbers.size() != size) return {};
  return value;
}

}  // namespace

bool clampToRange(const Field& field, Value& value) {
  if (field.type == FieldType::Property) return false;
  const std::vector<double> before = value.numbers;
  for (double& number : value.numbers) {
    number = std::clamp(field.type == FieldType::Integer ? std::round(number) : number, field.range.min,
                        field.range.max);
  }
  return value.numbers != before;
}

std::optional<Value> readValue(const Field& field, const Entry& entry, Report& report) {
  if (field.type == FieldType::Choice || field.type == FieldType::Asset)
    return readChoice(field, entry, report);
  if (field.type == FieldType::Count) return readCount(field, entry, report);
  const char* complaint = nullptr;
  std::optional<Value> value = readShape(field, entry, complaint);
  if (!value) {
    report.error(complaint, {entry.path, entry.shown(), std::to_string(field.initial.numbers.size())});
  } else if (field.type == FieldType::Code && value->text().size() > kMaxSourceBytes) {
    report.error("{0}: the source is larger than the limit of 256 KB.", {entry.path});
    return {};
  } else if (clampToRange(field, *value)) {
    std::string used;
    for (const double number : value->numbers)
      used += concat({used.empty() ? "" : ", ", formatNumber(number)});
    report.warn(
        "{0}: found {1}, expected {2} to {3}; using {4}.",
        {entry.path, entry.shown(), formatNumber(field.range.min), formatNumber(field.range.max), used});
  }
  return value;
}

Value defaultValue(FieldType type, std::string_view text) {
  const Entry entry{"", Kind::Text, {std::string(text)}};
  switch (type) {
    case FieldType::Choice:
    case FieldType::Asset:
    case FieldType::Prose:
    case FieldType::Code:
      return textValue(text);
    case FieldType::Flag:
      return {entryFlag(entry), {}};
    default:
      return {entryColor(entry), {}};
  }
}

}  // namespace lambent
