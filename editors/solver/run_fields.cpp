#include "editors/solver/run_fields.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QPushButton>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "editors/code/code_text.h"
#include "editors/theme/widgets.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

/// A choice, and beside it the numbers that go with it, which a new choice clears.
QWidget* choiceWithNumbers(Form& form, const QStringList& names, const Ref<ResultChoice>& choice,
                           std::string ResultChoice::*kind,
                           std::vector<Code> ResultChoice::*numbers,
                           const std::vector<Choice>& kinds,
                           const QMap<std::string, QString>& hints) {
  const auto read = [choice, kind] { return choice.get().*kind; };
  const auto write = [=](const std::string& text, const EditOptions&) {
    choice.edit(changeText(names[0]), [&](ResultChoice& value) {
      if (std::exchange(value.*kind, text) != text) {
        (value.*numbers).clear();
      }
    });
  };
  form.rebuildOn(read);
  std::vector<QWidget*> fields{
      choiceField(form, names[0], {read, write}, [kinds] { return kinds; })};
  if (hints.contains(read()) || !(choice.get().*numbers).empty()) {
    const char* key = numbers == &ResultChoice::time ? "time" : "at";
    CodeEdit* field = listField(form, names[1], choice.member(numbers, key));
    field->setPlaceholderText(hints.value(read()));
    fields.push_back(field);
  }
  return sideBySide(fields);
}

}  // namespace

std::vector<std::string> freeGlobals(const Project& project, const std::vector<std::string>& taken,
                                     const std::string& own) {
  std::vector<std::string> names = namesOf(project.globals);
  std::erase_if(names, [&](const std::string& name) {
    return name != own && std::ranges::count(taken, name) > 0;
  });
  return names;
}

QWidget* subsetField(Form& form, const std::function<std::vector<std::string>()>& all,
                     const std::function<std::vector<std::string>()>& read,
                     const std::function<void(const std::vector<std::string>&)>& write) {
  constexpr int columns = 3;
  const auto chosen = [=] { return read().empty() ? all() : read(); };
  // A name that no longer exists is listed too, so that it can be taken off.
  const auto listed = [=] {
    std::vector<std::string> names = all();
    for (const std::string& name : read()) {
      if (std::ranges::count(names, name) == 0) {
        names.push_back(name);
      }
    }
    return names;
  };
  form.rebuildOn([listed] { return fmt::to_string(fmt::join(listed(), " ")); });
  auto* field = new QWidget;
  auto* grid = new QGridLayout(field);
  grid->setContentsMargins(0, 4, 0, 0);
  for (const std::string& name : listed()) {
    auto* box = new QCheckBox(withoutMnemonic(QString::fromStdString(name)));
    box->setAccessibleName(QString::fromStdString(name));
    grid->addWidget(box, grid->count() / columns, grid->count() % columns);
    const auto refresh = [=] { box->setChecked(std::ranges::count(chosen(), name) > 0); };
    form.onRefresh(refresh);
    QObject::connect(box, &QCheckBox::clicked, box, [=](bool checked) {
      std::vector<std::string> names = listed();
      std::erase_if(names, [&](const std::string& each) {
        return each == name ? !checked : std::ranges::count(chosen(), each) == 0;
      });
      write(names == all() ? std::vector<std::string>() : names);
      refresh();
    });
  }
  return field;
}

void addResultChoice(Form& form, const QString& owner, const Ref<ResultChoice>& choice) {
  const auto named = [&](const QString& text) { return Form::tr("%1 of %2").arg(text, owner); };
  form.addRow(Form::tr("Reward"),
              choiceField(form, named(Form::tr("Reward")), choice.member(&ResultChoice::reward),
                          [&form] { return choicesOf(namesOf(form.project().rewards)); }));
  const QString ends = Form::tr("start, end");
  form.addRow(
      Form::tr("When"),
      choiceWithNumbers(form, {named(Form::tr("Measure")), named(Form::tr("Time"))}, choice,
                        &ResultChoice::measure, &ResultChoice::time,
                        {{"", Form::tr("Its only measure")},
                         {"steady_state", Form::tr("In steady state")},
                         {"instant", Form::tr("At a time")},
                         {"interval", Form::tr("Total over")},
                         {"average", Form::tr("Average over")},
                         {"first_time", Form::tr("First time")}},
                        {{"instant", Form::tr("time")}, {"interval", ends}, {"average", ends}}));
  form.addRow(Form::tr("Statistic"),
              choiceWithNumbers(form, {named(Form::tr("Statistic")), named(Form::tr("Argument"))},
                                choice, &ResultChoice::statistic, &ResultChoice::at,
                                {{"", Form::tr("Mean")},
                                 {"variance", Form::tr("Variance")},
                                 {"cdf", "P(X ≤ x)"},
                                 {"between", "P(a ≤ X ≤ b)"},
                                 {"ever", Form::tr("Probability of ever arriving")},
                                 {"never", Form::tr("Probability of never arriving")}},
                                {{"cdf", "x"}, {"between", "a, b"}}));
}

void addConnectionChoice(Form& form, const Ref<std::string>& connection, const QString& none) {
  form.rebuildOn([&form] { return form.project().connections.empty() ? "" : "connected"; });
  if (!form.project().connections.empty() || !connection.get().empty()) {
    form.addField(choiceField(form, Form::tr("Connected models"), connection, [&form, none] {
      return choicesOf(namesOf(form.project().connections), none);
    }));
  }
}

QWidget* solveButton(Workspace& workspace, const Form& form, const QString& text) {
  QPushButton* button = pushButton(text, "solve");
  const auto enable = [&workspace, button] {
    button->setEnabled(!workspace.solver.run().active());
  };
  enable();
  QObject::connect(&workspace.solver, &SolveController::changed, button, enable);
  QObject::connect(button, &QPushButton::clicked, &form,
                   [&workspace, &form] { emit workspace.solveRequested(form.path()); });
  return button;
}

}  // namespace sojourn::editors
