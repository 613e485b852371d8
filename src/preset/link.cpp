#include "preset/link.h"

#include <algorithm>

#include "base/strings.h"
#include "preset/read.h"

namespace lambent {
namespace {

// Each app that a link passes through may escape it once more.
constexpr int kMaxEscapings = 4;

const char* const kDamaged =
    phrase("This link is damaged: its data fails the check. Ask for the link again.");

std::string percentDecoded(std::string_view text) {
  std::string decoded;
  for (size_t i = 0; i < text.size(); ++i) {
    const bool isEscape =
        text[i] == '%' && i + 2 < text.size() && hexDigit(text[i + 1]) >= 0 && hexDigit(text[i + 2]) >= 0;
    decoded += isEscape ? static_cast<char>(hexDigit(text[i + 1]) * 16 + hexDigit(text[i + 2])) : text[i];
    if (isEscape) i += 2;
  }
  return decoded;
}

// Takes off the punctuation of the sentence that the link stood in.
std::string_view withoutTrailingPunctuation(std::string_view text) {
  for (size_t before = SIZE_MAX; text.size() != before;) {
    before = text.size();
    for (const std::string_view mark : split(". , ; : ! ? ) ] > \" ' * 。 ， ； ！ ？ ） 】 》 ”", ' ')) {
      const bool closesList = mark == "]" && text.starts_with('[') && !text.ends_with("]]");
      if (text.ends_with(mark) && !closesList) text.remove_suffix(mark.size());
    }
    text = trim(text);
  }
  return text;
}

bool holdsProse(std::string_view key) {
  takeView(key);
  const std::string_view name = takeUntil(key, ".");
  return name == "title" || name == "description" || name == "exercise" || name == "hint" || name == "label";
}

bool onlyUses(std::string_view text, std::string_view extra) {
  return std::all_of(text.begin(), text.end(), [&](char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
           extra.find(c) != std::string_view::npos;
  });
}

void readLinkPart(Link& link, const std::string& key, std::string_view value, Report& report) {
  const Entry entry{key, Entry::Kind::Text, {std::string(value)}};
  if (key == "p") {
    link.hasData = true;
    link.data = takeUntil(value, "=");
    if (!onlyUses(link.data, "-_")) report.error(kDamaged);
  } else if (key == "v") {
    link.complete = !value.empty();
    if (link.complete) checkVersion(entry, report);
  } else if (key == "preset") {
    const bool isUrl = isExternalAsset(value);
    link.presetName = isUrl ? std::string(value) : lowerCase(value);
    if (value.empty() || !(isUrl || onlyUses(value, "-")))
      report.error("There is no preset named {0}.", {entry.shown()});
  } else if (key == "lang") {
    link.language = lowerCase(value);
    if (value.find('=') != std::string_view::npos) report.error(kDamaged);
  } else {
    link.typed.push_back(entry);
  }
}

// Whether a decoded key=value is itself a fragment whose separators were escaped. Prose, code and URLs may
// hold an & or a % of their own.
bool isEscapedFragment(std::string_view pair) {
  const std::string_view key = takeUntil(pair, "=");
  const size_t mark = pair.find_first_of("&%");
  if (mark == std::string_view::npos || holdsProse(key)) return false;
  const bool namesMore =
      pair.find('=') != std::string_view::npos || pair.find("%3D") != std::string_view::npos;
  return key == "p" || (namesMore && onlyUses(pair.substr(0, mark), "-+.,#[]"));
}

void readLinkParts(Link& link, std::string_view rest, int escapings, Report& report) {
  while (!rest.empty()) {
    std::string_view part = takeUntil(rest, "&");
    while (consume(part, "amp;") || consume(part, "#38;") || consume(part, "#")) continue;
    if (part.empty()) continue;
    const std::string pair = percentDecoded(part);
    const bool isEscapedWhole = part.find('=') == std::string_view::npos;
    if (escapings < kMaxEscapings && (isEscapedWhole || isEscapedFragment(pair))) {
      readLinkParts(link, pair, escapings + 1, report);
      continue;
    }
    std::string_view value = pair;
    const std::string key(trim(takeUntil(value, "=")));
    if (rest.empty() && !holdsProse(key)) value = withoutTrailingPunctuation(value);
    readLinkPart(link, key, value, report);
  }
}

}  // namespace

Link readLink(std::string_view fragment, Report& report) {
  Link link;
  if (fragment.size() > 2 * kMaxJsonBytes) {
    report.error("The preset is larger than the limit of 1 MB.");
    return link;
  }
  readLinkParts(link, fragment, 0, report);
  // A saved figure can lend its files to the preset in p=.
  if (link.hasData && !link.presetName.empty() && !isExternalAsset(link.presetName))
    report.error("This link has both p= and preset=; keep one of them.");
  return link;
}

}  // namespace lambent
