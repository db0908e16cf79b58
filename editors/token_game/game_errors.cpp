// The part of TokenGame that goes to a run-time error.
#include <algorithm>
#include <utility>

#include "core/renaming/code_visitor.h"
#include "editors/token_game/token_game.h"
#include "solvers/debugger/fault_search.h"
#include "solvers/debugger/lookup.h"

namespace sojourn::editors {
namespace {

// Where the debugger waits while it looks for the error.
std::string modelNearError(const Project& project, const KeyPath& path) {
  if (path.size() > 1 && path[0] == "models") {
    return path[1];
  }
  const RewardDefinition* reward =
      path.size() > 1 && path[0] == "rewards" ? findNamed(project.rewards, path[1]) : nullptr;
  const std::vector<std::string> tops = topModels(project);
  if (reward != nullptr) {
    return measuredModel(project, *reward);
  }
  return tops.empty() ? "" : tops.front();
}

}  // namespace

void TokenGame::debugError(const Diagnostic& error, const std::string& model,
                           const std::vector<NamedCode>& globals, std::uint64_t seed) {
  clear();
  instances_.clear();
  started_ = searching_ = true;
  model_ = model.empty() ? modelNearError(document_.project(), error.path) : model;
  globals_ = globals;
  notice_ = tr("Looking for a way to the error…");
  const auto found = std::make_shared<std::optional<debugger::FaultPath>>();
  search_.start(
      [found, error, seed, subject = debugger::Subject{document_.project(), model, globals}](
          const std::stop_token& stopped, const Background::Post&) {
        *found = debugger::findFault(subject, error, seed, stopped);
      },
      [this, found, error](const Diagnostics& failures) {
        if (*found) {
          takePath(**found);
          return;
        }
        begin({++seed_});
        if (session_) {
          reportErrors(tr("No way to this error was found, so this is the start of the model:"),
                       failures.empty() ? Diagnostics{error} : failures);
        }
        reported_ = errors_;
        publish();
      });
  emit openRequested(model_);
  publish();
}

void TokenGame::takePath(const debugger::FaultPath& path) {
  model_ = path.model;
  begin(path.origin);
  if (!session_) {
    emit openRequested(model_);
    publish();
    return;
  }
  sought_ = path.errors;
  for (std::size_t i = 0; i < path.steps.size() && session_->faultyEvent() == nullptr; ++i) {
    session_->fire(path.steps[i].action, path.steps[i].chosenCase);
  }
  goal_ = {.events = path.events};
  session_->aim(goal_, {});
  notice_ = tr("Going to the error…");
  runTimer_.start();
  publish();
}

// An error names the model whose code has failed, and its message the instance.
std::uint32_t TokenGame::instanceAtFault() const {
  const Instance& whole = session_->stepper().instance();
  const Diagnostic& error = errors_.front();
  const std::string model = error.path.size() > 1 && error.path[0] == "models" ? error.path[1] : "";
  for (const std::uint32_t instance : instancesOf(model)) {
    if (error.message.ends_with(" (in " + instanceName(whole, instance) + ")")) {
      return instance;
    }
  }
  const debugger::FaultyEvent* faulty = session_->faultyEvent();
  if (faulty == nullptr || !faulty->action) {
    return 0;
  }
  const std::vector<ActionInstance> participants = debugger::participantsOf(whole, *faulty->action);
  const auto own = std::ranges::find_if(participants, [&](const ActionInstance& each) {
    return whole.componentOf(each.host.instance).name == model;
  });
  return (own == participants.end() ? participants.front() : *own).host.instance;
}

bool TokenGame::returnTo(const Diagnostic& error) {
  const debugger::FaultyEvent* faulty = session_ ? session_->latestFaultyEvent() : nullptr;
  if (faulty == nullptr || faulty->errors.front() != error ||
      faulty->eventsBefore < session_->stepper().forgotten()) {
    return false;
  }
  seek(faulty->eventsBefore - session_->stepper().forgotten());
  openInstance(instanceAtFault());
  return true;
}

void TokenGame::arriveAtError() {
  const Diagnostics sought = std::exchange(sought_, {});
  const std::uint64_t forgotten = session_->stepper().forgotten();
  if (const auto events = session_->rewards().markingOf(sought.front())) {
    session_->seek(std::max(*events, forgotten) - forgotten);
    reportErrors(tr("A reward has failed:"), sought);
  } else if (session_->faultyEvent() != nullptr) {
    reportFaultyEvent();
  } else {
    reportErrors(tr("The model's code fails in this marking:"), sought);
  }
  reported_ = errors_;  // Problems has the solver's own.
  const std::uint32_t instance = instanceAtFault();
  const std::string model = session_->stepper().instance().componentOf(instance).name;
  shown_[model] = instance;
  publish();
  emit openRequested(model);
}

}  // namespace sojourn::editors
