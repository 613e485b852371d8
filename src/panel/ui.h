#pragma once

#include <imgui.h>

#include <cmath>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "panel/editing/editor.h"
#include "panel/fonts.h"

namespace lambent {

enum class Command {
  Edit,
  Undo,
  Redo,
  UseUnityScene,
  CopyLink,
  CopyIframe,
  Open,
  OpenPreset,
  SaveJson,
  SavePng,
  EditCode,
  Type
};

// Something that needs the browser: the clipboard, files, typing, or a change that may have to load
// something.
struct Request {
  Command command = Command::Type;
  std::string argument;
  int part = -1;  // for Type: which of a vector's numbers

  LAMBENT_MEMBERS(command, argument, part)
};

// A widget's place in device pixels. The shell lays its text box there, and tests aim the mouse.
struct Item {
  std::string id;
  ImVec2 min;
  ImVec2 max;

  LAMBENT_MEMBERS(id, min, max)
};

// What every widget needs, for one frame after another.
struct Ui {
  Editor& editor;
  Fonts fonts;
  std::map<std::string, std::string, std::less<>> translations;  // empty for English
  std::vector<Option> presets;
  float scale = 1;

  // Filled during a frame. The edit waits for its end, since the widgets point into the document.
  std::vector<Item> items;
  std::vector<Request> requests;
  std::function<void()> edit;

  float px(float cssPixels) const { return std::round(cssPixels * scale); }

  // In the reader's language, with its glyphs at hand. Give tr a literal: the locale test looks for it.
  std::string tr(std::string_view english);
  std::string text(const Prose& prose);

  // Records the last widget under `id`.
  void mark(std::string id);
  // Asks for an edit, which takes the same way as one that was typed.
  void set(const Field& field, const Value& value);
};

}  // namespace lambent
