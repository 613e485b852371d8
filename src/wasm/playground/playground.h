#pragma once

#include "panel/panel.h"
#include "render/imgui_canvas.h"
#include "wasm/figure/app.h"

extern "C" int shellDrawGlyph(int codePoint, int size, uint8_t* alpha);

namespace lambent {

// A figure with a panel. The figure's exports take it as their App.
struct Playground : App {
  static constexpr size_t kUndoSteps = 200;

  Playground() : App(kUndoSteps, loadCatalog()) {}

  Preset changed(Manner manner, int editedView, const std::vector<Entry>& entries, Report& report) override {
    Preset next = manner == Manner::Edit ? editor.edited(editedView, entries, report)
                                         : App::changed(manner, editedView, entries, report);
    if (!report.ok() || manner == Manner::Open) return next;
    if (manner != Manner::Edit) next = editor.withoutLeftovers(std::move(next), entries);
    return normalize(document.catalog(), next);
  }

  void opened() override { editor.startOver(); }

  std::string handledPath(int /*view*/, std::string_view path) const override { return std::string(path); }

  Editor editor{document};
  Panel panel{editor, shellDrawGlyph};
  std::optional<ImGuiCanvas> canvas;  // while the shell lends the panel a context
};

}  // namespace lambent
