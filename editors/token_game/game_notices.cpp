// The part of TokenGame that says why it has stopped.
#include <algorithm>

#include "core/project/formalism.h"
#include "editors/token_game/token_game.h"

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
  if (const QString dead = tr("Nothing can fire in this marking.");
      session_ && errors_.empty() && !running() && !canStep() && text != dead) {
    text += " " + dead;
  }
  if (session_ && session_->events() == 0) {
    if (const std::string top = topAbove(document_.project(), model()); top != model()) {
      text += " " + tr("%1 is played by itself; start the game in %2 to play it as a part.")
                        .arg(QString::fromStdString(model()), QString::fromStdString(top));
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

}  // namespace sojourn::editors
