#include "editors/connected/connection_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QStackedWidget>

#include "editors/results/chart_view.h"
#include "editors/results/plots.h"
#include "editors/solver/run_fields.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

using Connection = Ref<ConnectionDefinition>;
using Feeds = Ref<std::vector<Feed>>;

constexpr auto line = CodeEdit::Shape::Line;

void addFeed(Form& form, const Feeds& feeds, std::size_t index) {
  const QString owner = Form::tr("feed %1").arg(index + 1);
  const auto named = [&](const QString& text) { return Form::tr("%1 of %2").arg(text, owner); };
  const auto feed = feeds.entry(index);
  form.addHeading(Form::tr("Feed %1").arg(index + 1));
  form.addRow(Form::tr("Sets the global"),
              sideBySide({globalChoice(form, named(Form::tr("Global")), feeds, index),
                          orderButtons(owner, feeds, index),
                          removeButton(Form::tr("Remove %1").arg(owner), feeds, index)}));
  addResultChoice(form, owner, feed.member(&Feed::source));
  form.addRow(Form::tr("Value"),
              codeField(form, named(Form::tr("Value")), feed.member(&Feed::value, "value"), line,
                        Form::tr("result, or an expression such as 1 / result")));
  if (!form.project().solvers.empty() || !feed.get().solver.empty()) {
    form.addRow(Form::tr("Solver"),
                choiceField(form, named(Form::tr("Solver")), feed.member(&Feed::solver), [&form] {
                  return choicesOf(namesOf(form.project().solvers), Form::tr("That of the run"));
                }));
  }
}

void addRounds(Form& form, const Connection& connection) {
  using C = ConnectionDefinition;
  const auto add = [&](const QString& name, Code C::*member, const char* key, const QString& hint) {
    // What a fixed point left behind stays in sight, so that it can be cleared.
    if (connection.get().fixedPoint || !(connection.get().*member).empty()) {
      form.addField(codeField(form, name, connection.member(member, key), line, hint));
    }
  };
  add(Form::tr("Damping"), &C::damping, "damping",
      Form::tr("0; the share of its old value that a global keeps"));
  add(Form::tr("Tolerance"), &C::tolerance, "tolerance",
      Form::tr("the relative change at which it has settled"));
  add(Form::tr("Most rounds"), &C::maxIterations, "max_iterations", Form::tr("default"));
}

void buildConnectionPage(Form& form) {
  const Connection connection = form.item(&Project::connections);
  form.limitWidth(130);
  addNameRow(form, Form::tr("Connected models"));
  addDescriptionRow(form, connection.member(&ConnectionDefinition::description));
  form.rebuildOn([&form, connection] {
    return std::to_string(connection.get().fixedPoint) +
           std::to_string(form.project().solvers.empty());
  });
  form.addField(enumerationChoice(form, Form::tr("Kind"),
                                  connection.member(&ConnectionDefinition::fixedPoint),
                                  {Form::tr("Sequence: each feed once, in order"),
                                   Form::tr("Fixed point: in rounds, until the globals settle")}));
  addRounds(form, connection);
  const Feeds feeds = connection.member(&ConnectionDefinition::feeds, "feeds");
  const std::size_t count = watchLength(form, feeds);
  for (std::size_t i = 0; i < count; ++i) {
    addFeed(form, feeds, i);
  }
  const auto feedOf = [&form](const Global& global) {
    const std::vector<RewardDefinition>& rewards = form.project().rewards;
    return Feed{global.name, {rewards.empty() ? "" : rewards.front().name}};
  };
  form.addWideRow({}, addGlobalButton(form, Form::tr("Add a feed"), feeds, feedOf),
                  Form::tr("A feed solves one reward and puts the result in a global, which other "
                           "models read. The global's own value is the first guess."));
}

const Experiment* solutionIn(const Workspace& workspace, const std::string& connection) {
  const Run& run = workspace.solver.run();
  const StudyDefinition* study =
      findNamed(workspace.document.project().studies, run.header.request.study);
  const std::string& own = run.header.request.connection;
  const bool solved = (own.empty() && study != nullptr ? study->connection : own) == connection;
  const auto found = std::ranges::find_if(
      run.experiments, [](const Experiment& experiment) { return !experiment.rounds.empty(); });
  return solved && found != run.experiments.end() ? &*found : nullptr;
}

QWidget* convergencePane(Workspace& workspace, const Form& form) {
  QLabel* empty = hintLabel(Form::tr("Solve them to see how the rounds converge."));
  empty->setAlignment(Qt::AlignCenter);
  auto* view = new ChartView;
  auto* pages = new QStackedWidget;
  pages->addWidget(empty);
  pages->addWidget(view);
  const auto refresh = [&workspace, &form, pages, view] {
    const Run& run = workspace.solver.run();
    const Experiment* solution = solutionIn(workspace, form.path()[1]);
    pages->setCurrentIndex(solution == nullptr ? 0 : 1);
    if (solution != nullptr) {
      Chart chart = roundsChart(*solution, {});
      chart.subtitle = joinNonEmpty({run.isSweep() ? describeSetting(run, *solution).c_str() : "",
                                     run.stale ? Form::tr("out of date") : QString()},
                                    "; ");
      view->setChart(std::move(chart));
    }
  };
  refresh();
  QObject::connect(&workspace.solver, &SolveController::changed, &form, refresh);
  auto* pane = new QWidget;
  auto* layout = new QVBoxLayout(pane);
  layout->setContentsMargins(0, 0, 0, 6);
  layout->addWidget(pages, 1);
  layout->addWidget(solveButton(workspace, form, Form::tr("Solve these models")), 0,
                    Qt::AlignCenter);
  return pane;
}

}  // namespace

Editor connectionEditor(Workspace& workspace, const ItemPath& item) {
  auto* form = new Form(workspace.document, workspace.problems, item, buildConnectionPage);
  return formEditor(form, convergencePane(workspace, *form));
}

}  // namespace sojourn::editors
