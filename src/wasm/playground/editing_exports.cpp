// Editing, for the HTML controls, the keyboard and the dialogs.

#include "panel/editing/sections.h"
#include "wasm/playground/playground.h"

namespace lambent {

LAMBENT_EXPORT Playground* createState() { return new Playground; }

LAMBENT_EXPORT void undo(Playground& page) { page.document.undo(); }

LAMBENT_EXPORT void redo(Playground& page) { page.document.redo(); }

LAMBENT_EXPORT void forgetHistory(Playground& page) { page.document.forgetHistory(); }

LAMBENT_EXPORT int editedView(Playground& page) { return page.editor.scope(); }

LAMBENT_EXPORT int editedLight(Playground& page) { return page.editor.light(); }

LAMBENT_EXPORT void selectView(Playground& page, int view) { page.editor.selectScope(view); }

LAMBENT_EXPORT void selectLight(Playground& page, int light) { page.editor.selectLight(light); }

LAMBENT_EXPORT void duplicateView(Playground& page) { page.editor.duplicateView(); }

LAMBENT_EXPORT void removeView(Playground& page) { page.editor.removeView(); }

LAMBENT_EXPORT void addLight(Playground& page) { page.editor.addLight(); }

LAMBENT_EXPORT void removeLight(Playground& page) { page.editor.removeLight(); }

LAMBENT_EXPORT void useUnityScene(Playground& page) { page.editor.useUnityScene(); }

// Where the panel stores an edit of the field at `path`.
LAMBENT_EXPORT Reply<std::string> editTarget(Playground& page, const char* path) {
  return page.editor.target(path);
}

LAMBENT_EXPORT void addLesson(Playground& page, const char* json) {
  Report report;
  Preset lesson = applyJson(page.document.catalog(), {}, json, report);
  if (report.ok()) page.editor.addLesson(std::move(lesson));
}

struct PanelSection {
  std::string title;
  std::vector<std::string> paths;  // at which its fields are edited

  LAMBENT_MEMBERS(title, paths)
};

LAMBENT_EXPORT Reply<std::vector<PanelSection>> describeSections(Playground& page) {
  std::vector<PanelSection> sections;
  for (const SectionFields& listed : listSections(page.editor)) {
    sections.push_back({listed.title});
    for (const Field* field : listed.fields) sections.back().paths.push_back(page.editor.target(field->path));
  }
  return sections;
}

// For the JSON Schema, the preset's TypeScript type and the reference page.
LAMBENT_EXPORT Reply<std::vector<std::string>> fieldPaths(Playground& page) {
  std::vector<std::string> paths;
  for (const Field& field : page.document.catalog().fields) paths.push_back(field.path);
  return paths;
}

}  // namespace lambent
