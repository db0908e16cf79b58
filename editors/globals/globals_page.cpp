#include <QGridLayout>
#include <QLabel>

#include "editors/document/items.h"
#include "editors/document/names.h"
#include "editors/globals/pages.h"
#include "editors/inspector/type_fields.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

using Globals = Ref<std::vector<Global>>;

std::vector<QWidget*> rowOf(Form& form, const Globals& globals, std::size_t index) {
  const auto global = globals.entry(index);
  const auto numbered = [index](const QString& text) { return text.arg(index + 1); };
  const QString type = numbered(Form::tr("Type of global %1"));
  const QString remove = numbered(Form::tr("Remove global %1"));
  return {itemNameField(form, numbered(Form::tr("Name of global %1")),
                        [global] {
                          return KeyPath{"globals", global.get().name};
                        }),
          choiceField(form, type, bindingOf(global.member(&Global::type), type), scalarTypes),
          codeField(form, numbered(Form::tr("Value of global %1")), global.member(&Global::value)),
          orderButtons(numbered(Form::tr("global %1")), globals, index),
          removeButton(remove, [&form, remove, global] {
            const ItemPath item = global.path();
            form.document().edit(remove, [&](Project& project) { removeItems(project, {item}); });
          })};
}

QWidget* tableOf(Form& form, const Globals& globals) {
  auto* table = new QWidget;
  auto* grid = new QGridLayout(table);
  grid->setContentsMargins(0, 8, 0, 0);
  int column = 0;
  for (const QString& heading : {Form::tr("Name"), Form::tr("Type"), Form::tr("Value")}) {
    grid->addWidget(headingLabel(heading), 0, column++);
  }
  grid->setColumnStretch(0, 2);
  grid->setColumnStretch(1, 1);
  grid->setColumnStretch(2, 3);
  for (std::size_t i = 0; i < globals.get().size(); ++i) {
    column = 0;
    for (QWidget* field : rowOf(form, globals, i)) {
      grid->addWidget(field, static_cast<int>(i) + 1, column++, Qt::AlignTop);
    }
  }
  return table;
}

/// Puts the cursor in the name of the newest row.
void focusNewGlobal(Form& form) {
  const QString name = Form::tr("Name of global %1").arg(form.project().globals.size());
  for (QWidget* field : form.widget()->findChildren<QWidget*>()) {
    if (field->accessibleName() == name) {
      field->setFocus(Qt::TabFocusReason);
    }
  }
}

}  // namespace

void buildProjectPage(Form& form) {
  const auto project = form.wholeProject();
  form.limitWidth(100);
  form.addTitle(Form::tr("Project"));
  QWidget* title =
      proseField(form, Form::tr("Title"), project.member(&Project::title), CodeEdit::Shape::Line);
  form.addRow(Form::tr("Title"), title);
  form.setMainField(title);
  form.addRow(Form::tr("Description"),
              proseField(form, Form::tr("Description"), project.member(&Project::description),
                         CodeEdit::Shape::Block),
              Form::tr("What is modelled, what is assumed, and where the numbers come from."));
}

void buildGlobalsPage(Form& form) {
  const Globals globals = form.wholeProject().member(&Project::globals, "globals");
  form.limitWidth(100);
  form.addTitle(Form::tr("Globals"));
  form.addHint(
      Form::tr("Named numbers that all code can use. A value may be an expression of the globals "
               "above it."));
  if (watchLength(form, globals) > 0) {
    form.addWideRow({}, tableOf(form, globals));
  }
  const QString add = Form::tr("Add a global");
  form.addWideRow(
      {}, addButton(add, [&form, globals, add] {
        const Global global{uniqueName(form.project(), {"globals"}, "g1"), "double", "1.0"};
        globals.edit(add, [&](auto& list) { list.push_back(global); });
        focusNewGlobal(form);
      }));
}

}  // namespace sojourn::editors
