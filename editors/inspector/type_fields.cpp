#include "editors/inspector/type_fields.h"

#include <algorithm>

#include "core/language/outline.h"
#include "editors/code/code_text.h"

namespace sojourn::editors {
namespace {

constexpr std::string_view unorderedPrefix = "unordered ";

struct TypeParts {
  bool unordered = false;
  std::string element;
  std::string dimensions;

  static TypeParts of(std::string_view type) {
    const TypeText split = splitType(type);
    const bool prefixed = split.element.starts_with(unorderedPrefix);
    return {prefixed, trimmed(split.element.substr(prefixed ? unorderedPrefix.size() : 0)),
            split.dimensions};
  }

  std::string text() const {
    return std::string(unordered ? unorderedPrefix : "") + element + dimensions;
  }
};

}  // namespace

std::vector<Choice> scalarTypes() {
  return choicesOf({"bool", "char", "short", "int", "float", "double"});
}

std::vector<Choice> elementTypes(const Project& project) {
  std::vector<Choice> types = scalarTypes();
  std::ranges::move(choicesOf(outlineOf(project.declarations).types), std::back_inserter(types));
  return types;
}

std::vector<Choice> fieldTypes(const Project& project, bool isArray) {
  std::vector<Choice> types = elementTypes(project);
  for (std::size_t i = 0, count = types.size(); isArray && i < count; ++i) {
    const std::string name = std::string(unorderedPrefix) + types[i].value;
    types.push_back({name, QString::fromStdString(name)});
  }
  return types;
}

void addTypeRows(Form& form, const Ref<Code>& type) {
  const TextBinding whole = bindingOf(type, Form::tr("Type"));
  const auto parts = [type] { return TypeParts::of(type.get()); };
  const auto change = [whole, parts](auto TypeParts::*part, auto value,
                                     const EditOptions& options) {
    TypeParts changed = parts();
    changed.*part = value;
    whole.write(changed.text(), options);
  };
  const TextBinding element{[parts] { return parts().element; },
                            [change](const std::string& text, const EditOptions& options) {
                              change(&TypeParts::element, text, options);
                            }};
  form.addField(choiceField(form, Form::tr("Type"), element,
                            [&form] { return elementTypes(form.project()); }));
  const TextBinding sizes{[parts] { return sizesOf(parts().dimensions); },
                          [change](const std::string& text, const EditOptions& options) {
                            change(&TypeParts::dimensions, dimensionsOf(text), options);
                          },
                          whole.path, false};
  CodeEdit* size = textField(form, Form::tr("Array size"), sizes);
  size->setPlaceholderText(Form::tr("not an array"));
  form.addField(
      size, Form::tr("K for a list, or K, 3 for a table. Structs are made under Declarations."));
  QWidget* unordered = checkField(
      form, Form::tr("Unordered"), [parts] { return parts().unordered; },
      [change](bool checked) { change(&TypeParts::unordered, checked, {}); });
  form.addRow({}, unordered,
              Form::tr("The array is sorted after each event, so that its orders are one state."));
  form.onRefresh([unordered, parts] {
    unordered->setEnabled(parts().unordered || !parts().dimensions.empty());
  });
}

}  // namespace sojourn::editors
