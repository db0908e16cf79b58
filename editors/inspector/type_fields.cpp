#include "editors/inspector/type_fields.h"

#include "editors/code/code_text.h"
#include "editors/code/outline.h"

namespace sojourn::editors {

std::vector<Choice> scalarTypes() {
  std::vector<Choice> types;
  for (const char* name : {"bool", "char", "short", "int", "float", "double"}) {
    types.push_back({name, name});
  }
  return types;
}

std::vector<Choice> elementTypes(const Project& project) {
  std::vector<Choice> types = scalarTypes();
  for (const std::string& name : outlineOf(project.declarations).types) {
    types.push_back({name, QString::fromStdString(name)});
  }
  return types;
}

void addTypeRows(Form& form, const Ref<Code>& type) {
  const TextBinding whole = bindingOf(type, Form::tr("Type"));
  const auto parts = [type] { return splitType(type.get()); };
  const TextBinding element{[parts] { return parts().element; },
                            [whole, parts](const std::string& text, const EditOptions& options) {
                              whole.write(text + parts().dimensions, options);
                            }};
  form.addRow(Form::tr("Type"), choiceField(form, Form::tr("Type"), element,
                                            [&form] { return elementTypes(form.project()); }));
  const TextBinding sizes{[parts] { return sizesOf(parts().dimensions); },
                          [whole, parts](const std::string& text, const EditOptions& options) {
                            whole.write(parts().element + dimensionsOf(text), options);
                          },
                          whole.path, false};
  CodeEdit* size = textField(form, Form::tr("Array size"), sizes);
  size->setPlaceholderText(Form::tr("not an array"));
  form.addRow(Form::tr("Array size"), size,
              Form::tr("K for a list, or K, 3 for a table. Structs are made under Declarations."));
}

}  // namespace sojourn::editors
