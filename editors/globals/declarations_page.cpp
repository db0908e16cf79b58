#include <QGridLayout>
#include <QLabel>
#include <set>

#include "core/finding/declared_names.h"
#include "core/renaming/free_names.h"
#include "editors/code/code_edit.h"
#include "editors/code/code_text.h"
#include "editors/globals/pages.h"
#include "editors/globals/struct_edits.h"
#include "editors/inspector/type_fields.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

Ref<Code> declarationsOf(Form& form) {
  return form.wholeProject().member(&Project::declarations, "declarations");
}

/// One struct, read anew from the text at each use.
struct StructRef {
  Ref<Code> code;
  std::size_t index;

  OutlineStruct get() const {
    const DeclarationOutline outline = outlineOf(code.get());
    return index < outline.structs.size() ? outline.structs[index] : OutlineStruct();
  }

  OutlineField field(std::size_t i) const {
    const OutlineStruct type = get();
    return i < type.fields.size() ? type.fields[i] : OutlineField();
  }

  void change(std::size_t i, std::string OutlineField::*part, const std::string& text) const {
    OutlineField changed = field(i);
    changed.*part = text;
    code.edit(Form::tr("Change a field"), [&](Code& all) { replaceField(all, index, i, changed); });
  }
};

std::set<std::string> fieldNames(const StructRef& type) {
  const std::vector<std::string> names = namesOf(type.get().fields);
  return {names.begin(), names.end()};
}

QString refusal(const std::string& name, const std::set<std::string>& taken) {
  if (!isName(name)) {
    return Form::tr("A name has letters, digits and _, and is not a keyword.");
  }
  return taken.contains(name) ? Form::tr("That name is taken.") : QString();
}

QString renameStruct(Form& form, const StructRef& type, const std::string& name) {
  if (QString problem = refusal(name, takenNames(form.project(), {"globals"}));
      !problem.isEmpty()) {
    return problem;
  }
  const std::string old = type.get().name;
  form.document().edit(Form::tr("Rename a struct"),
                       [&](Project& project) { renameDeclared(project, old, name); });
  return {};
}

std::vector<QWidget*> fieldRow(Form& form, const StructRef& type, std::size_t i) {
  const auto named = [&](const QString& text) { return text.arg(type.index + 1).arg(i + 1); };
  const auto rename = [&form, type, i](const std::string& name) {
    QString problem = refusal(name, fieldNames(type));
    if (problem.isEmpty()) {
      form.document().edit(Form::tr("Change a field"),
                           [&](Project& project) { renameField(project, type.index, i, name); });
    }
    return problem;
  };
  const auto resize = [type, i](const std::string& sizes) {
    type.change(i, &OutlineField::dimensions, dimensionsOf(sizes));
    return QString();
  };
  const TextBinding element{[type, i] { return type.field(i).type; },
                            [type, i](const std::string& text, const EditOptions&) {
                              type.change(i, &OutlineField::type, text);
                            }};
  const QString remove = named(Form::tr("Remove field %2 of struct %1"));
  return {nameField(
              form, named(Form::tr("Name of field %2 of struct %1")),
              [type, i] { return type.field(i).name; }, rename),
          choiceField(form, named(Form::tr("Type of field %2 of struct %1")), element,
                      [&form, type, i] {
                        return fieldTypes(form.project(), !type.field(i).dimensions.empty());
                      }),
          nameField(
              form, named(Form::tr("Array size of field %2 of struct %1")),
              [type, i] { return sizesOf(type.field(i).dimensions); }, resize),
          removeButton(remove, [type, i, remove] {
            type.code.edit(remove, [&](Code& all) { replaceField(all, type.index, i, {}); });
          })};
}

QWidget* fieldTable(Form& form, const StructRef& type) {
  auto* table = new QWidget;
  auto* grid = new QGridLayout(table);
  grid->setContentsMargins({});
  grid->setSpacing(4);
  int column = 0;
  for (const QString& heading : {Form::tr("Field"), Form::tr("Type"), Form::tr("Array size")}) {
    grid->setColumnStretch(column, column < 2 ? 4 : 3);
    grid->addWidget(hintLabel(heading), 0, column++);
  }
  const std::size_t count = type.get().fields.size();
  for (std::size_t i = 0; i < count; ++i) {
    column = 0;
    for (QWidget* field : fieldRow(form, type, i)) {
      grid->addWidget(field, static_cast<int>(i) + 1, column++, Qt::AlignTop);
    }
  }
  return table;
}

void addStructRows(Form& form, const StructRef& type) {
  const QString remove = Form::tr("Remove struct %1").arg(type.index + 1);
  QWidget* name = nameField(
      form, Form::tr("Name of struct %1").arg(type.index + 1), [type] { return type.get().name; },
      [&form, type](const std::string& typed) { return renameStruct(form, type, typed); });
  form.addHeading(Form::tr("Struct"));
  form.addWideRow({}, sideBySide({name, removeButton(remove, [type, remove] {
                                    type.code.edit(
                                        remove, [&](Code& all) { removeStruct(all, type.index); });
                                  })}));
  form.addWideRow({}, fieldTable(form, type));
  const QString add = Form::tr("Add a field");
  form.addWideRow({}, addButton(add, [type, add] {
                    const OutlineField field{"int", uniqueName(fieldNames(type), "field1")};
                    type.code.edit(add, [&](Code& all) { addField(all, type.index, field); });
                  }));
}

}  // namespace

void buildDeclarationsPage(Form& form) {
  auto* editor = new NumberedCodeEdit;
  editor->setAccessibleName(Form::tr("Declarations"));
  editor->setPlaceholderText(
      Form::tr("Types, constants and functions for all code, written as in C."));
  bindCode(form, *editor, bindingOf(declarationsOf(form), Form::tr("Declarations")));
  form.fillWith(editor);
}

void buildStructsPage(Form& form) {
  const Ref<Code> code = declarationsOf(form);
  form.rebuildOn([code] {
    std::string shape;
    for (const OutlineStruct& type : outlineOf(code.get()).structs) {
      shape += std::to_string(type.fields.size()) + " ";
    }
    return shape;
  });
  form.addTitle(Form::tr("Types"));
  form.addHint(
      Form::tr("An extended place can hold a struct, or an array of them. These tables "
               "and the code are two views of the same text."));
  const std::size_t count = outlineOf(code.get()).structs.size();
  for (std::size_t i = 0; i < count; ++i) {
    addStructRows(form, {code, i});
  }
  const QString add = Form::tr("Add a struct");
  form.addWideRow({}, addButton(add, [&form, code, add] {
                    const std::string name = uniqueName(form.project(), {"globals"}, "Record1");
                    code.edit(add, [&](Code& all) { addStruct(all, name); });
                  }));
}

}  // namespace sojourn::editors
