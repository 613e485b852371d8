#pragma once

#include "base/json_entries.h"
#include "panel/editing/leftovers.h"
#include "panel/editing/origins.h"
#include "scene/document.h"

namespace lambent {

// What the panel does to a document, whether it is drawn by ImGui or as HTML.
class Editor {
 public:
  explicit Editor(Document& document) : document_(document) {}

  Document& document() const { return document_; }

  // The compared view that edits go to, or kBase for all of them.
  int scope() const { return scope_ < document_.preset().comparedViews() ? scope_ : kBase; }
  void selectScope(int scope) { scope_ = scope; }
  const View& view() const { return document_.picture().view(scope()); }

  // The light on show, or -1 if there is none.
  int light() const { return std::min(light_, view()["lights"].integer() - 1); }
  void selectLight(int light) { light_ = light; }

  // Call once another preset has been opened. Nothing that was chosen for the old one carries over.
  void startOver();
  // A lesson as it was written, which outranks an edited copy as what its fields are reset to.
  void addLesson(Preset lesson) { origins_.add(std::move(lesson), true); }

  // Where an edit of the field at `path` is stored. The camera is shared by all views, unless this one has
  // its own already.
  std::string target(std::string_view path) const { return targetIn(scope(), path); }

  // The preset after an edit that was made with `scope` chosen. The boxes, sliders and handles all come here.
  // A path that names a view goes to that view. An edit of all views replaces what each has of its own.
  Preset edited(int scope, const std::vector<Entry>& entries, Report& report);

  // `next` is to follow the present preset. Takes out of it what belonged to a mesh or a shader that it
  // replaces, unless `entries` sets that too.
  Preset withoutLeftovers(Preset next, const std::vector<Entry>& entries) const {
    return leftovers_.takenFrom(std::move(next), document_, entries);
  }

  Reset resetOf(const Field& field) const;
  void reset(const Field& field);

  // Whether some view has its own value, which an edit of all views would replace.
  bool differsBetweenViews(const Field& field) const;

  // The first duplicate makes two views, and selects the second.
  void duplicateView();
  void removeView();

  void addLight();
  void removeLight();

  // The sky, the sun with its shadow, a ground, and Unity's conventions for lights.
  void useUnityScene();

 private:
  std::string targetIn(int scope, std::string_view path) const;
  std::vector<std::string> keysOf(int scope, std::string_view path) const;

  Document& document_;
  Origins origins_;
  Leftovers leftovers_;
  int scope_ = kBase;
  int light_ = 0;
};

}  // namespace lambent
