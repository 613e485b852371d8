#pragma once

#include <optional>
#include <vector>

#include "preset/read.h"
#include "render/gpu.h"
#include "render/readback.h"
#include "scene/navigation.h"
#include "wasm/boundary.h"

namespace lambent {

// How new values meet the current preset: as another preset in its place, as the same one written anew, laid
// over it by their paths, or as an edit of the view that the panel has chosen.
enum class Manner { Open, Replace, Merge, Edit };

// One figure. A page with a panel adds its rules for editing.
struct App {
  App(size_t undoLimit, Catalog catalog) : document(undoLimit, std::move(catalog)) {}
  virtual ~App() = default;

  virtual Preset changed(Manner manner, int /*editedView*/, const std::vector<Entry>& entries,
                         Report& report) {
    const bool replaces = manner == Manner::Open || manner == Manner::Replace;
    return applyEntries(document.catalog(), replaces ? Preset() : document.preset(), entries, report);
  }

  virtual void opened() {}

  // What a light's handle on `view` edits. With no view to choose, it must leave the author's comparison be.
  virtual std::string handledPath(int view, std::string_view path) const {
    return whereItLives(document.preset(), view, path);
  }

  Document document;

  // A change that lacks nothing, and waits to be accepted.
  struct Proposal {
    Manner manner = Manner::Merge;
    Preset preset;
    Picture picture;
  } proposal;

  // These two last while the shell lends us a context.
  std::optional<Gpu> gpu;
  std::vector<std::pair<int, Readback>> readbacks;  // by the shell's ticket
};

}  // namespace lambent
