#include <QGridLayout>
#include <QLabel>
#include <QRegularExpression>

#include "core/renaming/free_names.h"
#include "editors/globals/pages.h"
#include "editors/inspector/type_fields.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

using Globals = Ref<std::vector<Global>>;

std::vector<QWidget*> rowOf(Form& form, const Globals& globals, std::size_t index) {
  const auto global = globals.entry(index);
  const auto numbered = [index](const QString& text) { return text.arg(index + 1); };
  const auto path = [global] { return KeyPath{"globals", global.get().name}; };
  return {itemNameField(form, numbered(Form::tr("Name of global %1")), path),
          choiceField(form, numbered(Form::tr("Type of global %1")), global.member(&Global::type),
                      scalarTypes),
          codeField(form, numbered(Form::tr("Value of global %1")), global.member(&Global::value)),
          proseField(form, numbered(Form::tr("Unit of global %1")), global.member(&Global::unit),
                     CodeEdit::Shape::Line),
          proseField(form, numbered(Form::tr("Description of global %1")),
                     global.member(&Global::description), CodeEdit::Shape::Line),
          orderButtons(numbered(Form::tr("global %1")), globals, index),
          removeItemButton(form, numbered(Form::tr("Remove global %1")), path)};
}

QWidget* tableOf(Form& form, const Globals& globals) {
  auto* table = new QWidget;
  auto* grid = new QGridLayout(table);
  grid->setContentsMargins(0, 8, 0, 0);
  int column = 0;
  for (const QString& heading : {Form::tr("Name"), Form::tr("Type"), Form::tr("Value"),
                                 Form::tr("Unit"), Form::tr("Description")}) {
    grid->addWidget(headingLabel(heading), 0, column++);
  }
  column = 0;
  for (const int stretch : {4, 2, 4, 2, 6}) {
    grid->setColumnStretch(column++, stretch);
  }
  for (std::size_t i = 0; i < globals.get().size(); ++i) {
    column = 0;
    for (QWidget* field : rowOf(form, globals, i)) {
      grid->addWidget(field, static_cast<int>(i) + 1, column++, Qt::AlignTop);
    }
  }
  return table;
}

/// `field` is the one of the new row that gets the cursor, with %1 for the row's number.
void addGlobal(Form& form, const Globals& globals, const std::string& name, const QString& field) {
  const Global global{uniqueName(form.project(), {"globals"}, name), "double", "1.0"};
  globals.edit(Form::tr("Add a global"), [&](auto& list) { list.push_back(global); });
  form.focusField(field.arg(form.project().globals.size()));
}

/// The first few names that code uses and that a global could have.
QStringList unknownNames(const Project& project, const Diagnostics& problems) {
  constexpr qsizetype most = 6;
  const QRegularExpression unknown("^unknown name '(\\w+)'($|;)");
  QStringList names;
  for (const Diagnostic& problem : problems) {
    const QString name = unknown.match(QString::fromStdString(problem.message)).captured(1);
    if (!name.isEmpty() && names.size() < most && !names.contains(name)) {
      names.append(name);
    }
  }
  if (!names.isEmpty()) {
    const std::set<std::string> taken = takenNames(project, {"globals"});
    names.removeIf([&](const QString& name) { return taken.contains(name.toStdString()); });
  }
  return names;
}

/// A button for each unknown name, so that a model can be written before its globals.
void addOffers(Form& form, const Globals& globals) {
  auto* offers = new QWidget;
  auto* column = new QVBoxLayout(offers);
  column->setContentsMargins({});
  form.addWideRow({}, offers);
  const auto offer = [&form, globals, column,
                      shown = QStringList()](const Diagnostics& problems) mutable {
    const QStringList names = unknownNames(form.project(), problems);
    if (std::exchange(shown, names) == names) {
      return;
    }
    clearLayout(*column);
    for (const QString& name : names) {
      column->addWidget(
          addButton(Form::tr("Add “%1”, which code uses").arg(name), [&form, globals, name] {
            addGlobal(form, globals, name.toStdString(), Form::tr("Value of global %1"));
          }));
    }
  };
  form.addProblemTarget({[] { return KeyPath(); }, offer, [](const Diagnostic&) {}});
}

}  // namespace

void buildProjectPage(Form& form) {
  const auto project = form.wholeProject();
  form.limitWidth(100);
  form.addTitle(Form::tr("Project"));
  form.setMainField(form.addField(
      proseField(form, Form::tr("Title"), project.member(&Project::title), CodeEdit::Shape::Line)));
  form.addField(proseField(form, Form::tr("Description"), project.member(&Project::description),
                           CodeEdit::Shape::Block),
                Form::tr("What is modelled, what is assumed, and where the numbers come from."));
}

void buildGlobalsPage(Form& form) {
  const Globals globals = form.wholeProject().member(&Project::globals, "globals");
  form.limitWidth(160);
  form.addTitle(Form::tr("Globals"));
  form.addHint(
      Form::tr("Named numbers that all code can use. A value may be an expression of the globals "
               "above it."));
  if (watchLength(form, globals) > 0) {
    form.addWideRow({}, tableOf(form, globals));
  }
  form.addWideRow({}, addButton(Form::tr("Add a global"), [&form, globals] {
                    addGlobal(form, globals, "g1", Form::tr("Name of global %1"));
                  }));
  addOffers(form, globals);
  CodeEdit* time =
      proseField(form, Form::tr("Unit of time"), form.wholeProject().member(&Project::timeUnit),
                 CodeEdit::Shape::Line);
  time->setFixedWidth(time->fontMetrics().horizontalAdvance('x') * 16);
  time->setSizePolicy(QSizePolicy::Fixed, time->sizePolicy().verticalPolicy());
  form.addHeading(Form::tr("Unit of time"));
  form.addWideRow(
      {}, sideBySide({time}),
      Form::tr(
          "Such as h. Units and short descriptions label axes and reports; nothing is converted."));
}

}  // namespace sojourn::editors
