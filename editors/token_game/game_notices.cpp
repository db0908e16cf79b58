// The part of TokenGame that says why it has stopped.
#include <algorithm>
#include <utility>

#include "editors/token_game/token_game.h"
#include "solvers/debugger/lookup.h"

namespace sojourn::editors {

QString TokenGame::notice() const {
  QString text = notice_;
  if (text.isEmpty() && session_) {
    if (!canStep()) {
      text = tr("Nothing can fire in this marking.");
    } else if (const Stepper::Event* event = latestEvent()) {
      text = tr("%1 has completed.").arg(nameOfAction(event->action));
    } else {
      text = session_->events() == 0 ? tr("This is the initial marking.")
                                     : tr("Earlier events are forgotten.");
    }
  }
  QStringList values;
  for (const NamedCode& global : globals_) {
    values << QString::fromStdString(global.name + " = " + global.code);
  }
  return values.isEmpty() ? text : (text + " " + tr("(With %1.)").arg(values.join(", "))).trimmed();
}

void TokenGame::reportErrors(const QString& lead, const Diagnostics& errors) {
  errors_ = errors;
  std::ranges::stable_sort(errors_, {}, &Diagnostic::severity);
  Diagnostic first = errors_.front();
  if (session_) {
    first.marking.clear();  // It is on the screen.
  }
  notice_ = lead + " " + QString::fromStdString(describe(first));
}

void TokenGame::reportFaultyEvent() {
  const debugger::FaultyEvent& faulty = *session_->faultyEvent();
  reportErrors(
      faulty.action
          ? tr("Stopped just before %1, which leads to an error:").arg(nameOfAction(*faulty.action))
          : tr("Stopped just before an error:"),
      faulty.errors);
}

void TokenGame::report(const std::optional<debugger::Halt>& halt) {
  using Reason = debugger::Halt::Reason;
  notice_.clear();
  errors_.clear();
  if (!halt) {
    return;
  }
  const debugger::Breakpoint& point = halt->point;
  const QString condition = QString::fromStdString(point.condition);
  if (halt->reason == Reason::Fault) {
    reportFaultyEvent();
    const std::uint32_t instance = instanceAtFault();
    shown_[session_->stepper().instance().componentOf(instance).name] = instance;
  } else if (halt->reason == Reason::RewardFault) {
    reportErrors(tr("A reward has failed:"), halt->errors);
  } else if (halt->reason == Reason::ConditionFault) {
    notice_ = tr("The condition %1 fails in this marking: %2")
                  .arg(condition, QString::fromStdString(halt->errors.front().message));
  } else if (halt->reason == Reason::NothingCanFire) {
    notice_ = tr("Nothing can fire in this marking.");
  } else if (point.model.empty()) {
    notice_ = tr("This is the marking at time %1.").arg(gameNumber(goal_.time.value_or(time())));
  } else {
    shown_[point.model] = halt->instance;
    const std::string instance = instanceName(session_->stepper().instance(), halt->instance);
    if (!point.activity.empty()) {
      notice_ = tr("%1 has completed.").arg(qualifiedName(instance, point.activity));
    } else if (instance.empty()) {
      notice_ = tr("%1 has become true.").arg(condition);
    } else {
      notice_ = tr("%1 has become true in %2.").arg(condition, QString::fromStdString(instance));
    }
    notice_ = halt->reason == Reason::Breakpoint ? tr("Breakpoint: %1").arg(notice_) : notice_;
  }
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
