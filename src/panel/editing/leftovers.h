#pragma once

#include "base/json_entries.h"
#include "scene/document.h"

namespace lambent {

// Some values belong to one mesh or one shader, and go when it does: the scale and rotation that a scene or
// a lesson gave its mesh, and a shader's painted variable.
class Leftovers {
 public:
  // A scale or a rotation is kept for every mesh if it is the user's own, or came without a mesh.
  void startOver(const Preset& opened);
  void noteEdit(const Preset& edited, std::string_view key);

  Preset takenFrom(Preset next, const Document& document, const std::vector<Entry>& entries) const;

 private:
  bool isKept(const View& view, std::string_view path) const;

  Values kept_;
};

// Whether `next` gives some view another mesh. An opened file does not count, since it is fitted into the
// sphere's place.
bool hasNewShape(const Preset& next, const Document& document);

// Moves the camera to where every view's mesh fills as much of the frame as the default sphere does.
void frameMeshes(Preset& preset, const Document& document);

}  // namespace lambent
