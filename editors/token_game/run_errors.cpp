#include "editors/token_game/run_errors.h"

#include <QPushButton>
#include <algorithm>

#include "core/lowering/lower.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/token_game.h"
#include "editors/workspace/workspace.h"
#include "solvers/debugger/run_time_error.h"
#include "solvers/study/constants.h"

namespace sojourn::editors {
namespace {

// Only those that differ from the project's, so that the debugger can say which they are.
Setting settingThatMet(const Project& project, const Run& run, const Diagnostic& error) {
  for (const Experiment& experiment : run.experiments) {
    const auto isIt = [&](const Diagnostic& own) {
      return own.path == error.path && error.message.starts_with(own.message);
    };
    if (std::ranges::any_of(experiment.errors, isIt)) {
      Diagnostics ignored;
      const std::vector<GlobalValue> usual = evaluateGlobals(project, {}, ignored);
      std::vector<GlobalValue> values = experiment.globals;
      std::erase_if(values, [&](const GlobalValue& value) {
        return std::ranges::count(usual, value) > 0 ||
               findNamed(project.globals, value.name) == nullptr;
      });
      return settingOf(values);
    }
  }
  return run.header.request.setting;
}

}  // namespace

void connectDebugger(Workspace& workspace) {
  TokenGame& game = TokenGame::of(workspace.document);
  QObject::connect(&game, &TokenGame::failed, &workspace.problems,
                   &ProblemMonitor::setRunDiagnostics);
  // A model that has no editor of its own is played beside the state space.
  QObject::connect(&game, &TokenGame::openRequested, &workspace, [&](const std::string& model) {
    const Project& project = workspace.document.project();
    for (const std::string& shown : {model, game.model()}) {
      if (workspace.registry.editorOf(project, shown) != nullptr) {
        emit workspace.openRequested({"models", shown});
        return;
      }
    }
    emit workspace.openRequested({"states"});
  });
}

void debugRunError(Workspace& workspace, const Diagnostic& error) {
  TokenGame& game = TokenGame::of(workspace.document);
  if (game.returnTo(error)) {
    return;
  }
  const Run& run = workspace.solver.run();
  const bool ofRun = std::ranges::count(run.diagnostics, error) > 0;
  game.debugError(error, ofRun ? "" : game.model(),
                  ofRun ? settingThatMet(workspace.document.project(), run, error) : Setting(),
                  run.header.request.options.seed);
}

QPushButton* debugButton(Workspace& workspace) {
  QPushButton* button = pushButton(TokenGame::tr("Debug"), "canvas/token-game");
  button->setToolTip(TokenGame::tr("Open the debugger just before the event that fails"));
  const auto firstError = [&workspace] {
    const Diagnostics& all = workspace.solver.run().diagnostics;
    const auto found = std::ranges::find_if(all, debugger::isRunTimeError);
    return found == all.end() || workspace.solver.run().stale ? std::nullopt
                                                              : std::optional(*found);
  };
  QObject::connect(button, &QPushButton::clicked, &workspace,
                   [&workspace, firstError] { debugRunError(workspace, firstError().value()); });
  QObject::connect(&workspace.solver, &SolveController::changed, button,
                   [button, firstError] { button->setVisible(firstError().has_value()); });
  if (!firstError()) {
    button->hide();
  }
  return button;
}

}  // namespace sojourn::editors
