#include "editors/solver/solver_page.h"

#include <QGridLayout>
#include <QLabel>
#include <QRadioButton>

#include "core/lowering/lower.h"
#include "core/model/instance.h"
#include "editors/code/code_text.h"
#include "editors/inspector/form_watch.h"
#include "editors/running/hosts.h"
#include "editors/solver/run_fields.h"
#include "editors/theme/widgets.h"
#include "editors/translation/library_text.h"
#include "solvers/methods.h"
#include "solvers/option_table.h"
#include "solvers/solve.h"

namespace sojourn::editors {
namespace {

using Saved = Ref<SolverDefinition>;

QString sentence(std::string_view text) {
  const QString words = libraryText(text);
  return words.left(1).toUpper() + words.mid(1);
}

/// An option that is empty, or `usual`, is left out of the project.
TextBinding optionBinding(const Saved& solver, const std::string& key, const QString& name,
                          const std::string& usual = {}) {
  const auto read = [=] {
    const NamedCode* option = findNamed(solver.get().options, key);
    return option == nullptr ? usual : option->code;
  };
  const auto write = [=](const std::string& typed, const EditOptions& how) {
    const std::string text = trimmed(typed);
    const auto change = [&](SolverDefinition& saved) {
      if (text.empty() || text == usual) {
        std::erase_if(saved.options, [&](const NamedCode& option) { return option.name == key; });
      } else if (NamedCode* option = findNamed(saved.options, key)) {
        option->code = text;
      } else {
        saved.options.push_back({key, text});
      }
    };
    solver.edit(changeText(name), change, how);
  };
  return {read, write, [=] { return solver.path() / key; }, false};
}

TextBinding methodBinding(const Saved& solver) {
  return optionBinding(solver, "method", Form::tr("Method"), std::string(automaticMethod));
}

/// For each of solvers(), why it does not apply; empty if it does.
QStringList obstaclesIn(const Project& project, const ItemPath& item) {
  const SolverDefinition* saved = findNamed(project.solvers, item[1]);
  Diagnostics warnings;
  std::vector<Instance> instances;
  const auto rewards = saved == nullptr ? std::vector<std::string>() : namesOf(saved->rewards);
  for (const auto& model : lowerProject(project, {{}, rewards}, warnings)) {
    instances.push_back(instantiate(model));
  }
  QStringList reasons;
  for (const Solver& solver : solvers()) {
    std::optional<Diagnostic> obstacle = obstacleTo(solver, instances);
    if (obstacle) {
      obstacle->marking.clear();  // It may fill the page. Solving by that method gives it.
    }
    reasons.append(obstacle ? QString::fromStdString(describe(*obstacle)).simplified() : QString());
  }
  return reasons;
}

void addMethods(Form& form, const Saved& solver) {
  form.addHeading(Form::tr("Method"));
  auto* field = new QWidget;
  auto* grid = new QGridLayout(field);
  grid->setContentsMargins(0, 2, 0, 0);
  grid->setHorizontalSpacing(24);
  grid->setColumnStretch(1, 1);
  const auto add = [&, binding = methodBinding(solver)](std::string_view method,
                                                        const QString& title) {
    auto* button = new QRadioButton(title);
    button->setAccessibleName(title);
    QLabel* remark = hintLabel();
    remark->setAccessibleName(Form::tr("About %1").arg(title));
    const int row = grid->rowCount();
    grid->addWidget(button, row, 0);
    grid->addWidget(remark, row, 1);
    const std::string name(method);
    form.onRefresh([=] { button->setChecked(binding.read() == name); });
    QObject::connect(button, &QRadioButton::clicked, button, [=] { binding.write(name, {}); });
    return std::pair(button, remark);
  };
  add(automaticMethod, Form::tr("Automatic"))
      .second->setText(Form::tr("The first method below that applies and converges."));
  std::vector<std::pair<QRadioButton*, QLabel*>> rows;
  for (const Solver& each : solvers()) {
    rows.push_back(add(each.name, sentence(each.title)));
  }
  const auto show = [rows](const QStringList& reasons, const QString& otherwise) {
    for (qsizetype i = 0; i < std::ssize(rows); ++i) {
      const QString reason = reasons.value(i);
      rows[i].first->setEnabled(reason.isEmpty());
      rows[i].second->setText(reason.isEmpty() ? otherwise
                                               : Form::tr("Does not apply: %1.").arg(reason));
    }
  };
  watchInBackground(
      form, field,
      [show](const Project& project, const ItemPath& item) -> Show {
        return
            [show, reasons = obstaclesIn(project, item)] { show(reasons, Form::tr("Applies.")); };
      },
      [show](const Diagnostics&) { show({}, Form::tr("Not known while the model has errors.")); });
  form.addWideRow({}, field);
}

void addSubject(Form& form, const Saved& solver) {
  form.addHeading(Form::tr("What it solves"));
  const auto writeRewards = [solver](const std::vector<std::string>& names) {
    solver.edit(changeText(Form::tr("Rewards")), [&](SolverDefinition& saved) {
      std::vector<SolvedReward> rewards;
      for (const std::string& name : names) {
        const SolvedReward* before = findNamed(saved.rewards, name);
        rewards.push_back(before == nullptr ? SolvedReward{name} : *before);
      }
      saved.rewards = rewards;
    });
  };
  form.addRow(Form::tr("Rewards"),
              subsetField(
                  form, [&form] { return namesOf(form.project().rewards); },
                  [solver] { return namesOf(solver.get().rewards); }, writeRewards));
  form.addField(choiceField(
      form, Form::tr("Study"), solver.member(&SolverDefinition::study),
      [&form] { return choicesOf(namesOf(form.project().studies), Form::tr("None")); }));
  addConnectionChoice(form, solver.member(&SolverDefinition::connection),
                      Form::tr("The study's, if any"));
}

QWidget* optionField(Form& form, const Saved& solver, const SolverOption& option,
                     const QString& name) {
  const std::string usual = option.get({});
  const TextBinding binding = optionBinding(solver, option.key, name, usual);
  if (option.kind == OptionKind::Choice) {
    return choiceField(form, name, binding, [names = option.choices] { return choicesOf(names); });
  }
  if (option.kind == OptionKind::Switch) {
    return checkField(
        form, name, [=] { return binding.read() == "true"; },
        [=](bool on) { binding.write(on ? "true" : "false", {}); });
  }
  CodeEdit* field = textField(form, name, optionBinding(solver, option.key, name));
  field->setCompletions([](CompletionContext) { return std::vector<Completion>(); });
  field->setPlaceholderText(usual.empty() ? Form::tr("default") : QString::fromStdString(usual));
  return field;
}

void addOptions(Form& form, const Saved& solver, OptionScope scope, const QString& heading) {
  form.addHeading(heading);
  const auto used = [scope, method = methodBinding(solver).read] {
    const Solver* chosen = findSolver(method());
    return scope == OptionScope::Any || chosen == nullptr ||
           chosen->isStatistical == (scope == OptionScope::Statistical);
  };
  QLabel* unused = form.addHint(Form::tr("The method chosen does not use these."));
  form.onRefresh([=] { unused->setHidden(used()); });
  for (const SolverOption& option : solverOptions()) {
    if (option.scope == scope && option.key != "method") {
      const QString label = libraryText(option.label);
      QWidget* field = optionField(form, solver, option, label);
      const QString help = libraryHelp(option.help);
      QLabel* caption = form.addRow(option.kind == OptionKind::Switch ? QString() : label, field,
                                    help == label ? QString() : help);
      // A value that was set can always be taken away again.
      form.onRefresh([=, key = option.key] {
        field->setEnabled(used() || findNamed(solver.get().options, key) != nullptr);
        caption->setEnabled(used());
      });
    }
  }
}

}  // namespace

void buildSolverPage(Form& form) {
  const Saved solver = form.item(&Project::solvers);
  form.limitWidth(190);
  form.putHintsBeside();
  addNameRow(form, Form::tr("Solver"));
  addDescriptionRow(form, solver.member(&SolverDefinition::description));
  addMethods(form, solver);
  addSubject(form, solver);
  addOptions(form, solver, OptionScope::Any, Form::tr("For every method"));
  addOptions(form, solver, OptionScope::Exact, Form::tr("For exact methods"));
  addOptions(form, solver, OptionScope::Statistical, Form::tr("For simulation"));
  addHostRows(form);
}

}  // namespace sojourn::editors
