#include "panel/ui.h"

#include "preset/write_value.h"

namespace lambent {

std::string Ui::tr(std::string_view english) {
  const auto found = translations.find(english);
  std::string shown(found != translations.end() ? found->second : english);
  fonts.require(shown);
  return shown;
}

std::string Ui::text(const Prose& prose) {
  return tr(!prose.zh.empty() && (prose.en.empty() || !translations.empty()) ? prose.zh : prose.en);
}

void Ui::mark(std::string id) {
  items.push_back({std::move(id), ImGui::GetItemRectMin(), ImGui::GetItemRectMax()});
}

void Ui::set(const Field& field, const Value& value) {
  JsonWriter json;
  writeValue(json.open('{').key(field.path), field.type, value);
  json.close('}');
  // A held slider asks again in every frame.
  if (requests.empty() || requests.back().argument != json.text())
    requests.push_back({Command::Edit, json.text()});
}

}  // namespace lambent
