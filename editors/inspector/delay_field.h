#pragma once

#include "editors/inspector/form.h"

namespace sojourn::editors {

/// Rows that edit a delay: a choice of distribution with a field for each of its parameters, or
/// one field for any expression whose value is a distribution. Below them is its preview.
void addDelayRows(Form& form, const Ref<Code>& delay);

/// The choice between a timed and an instantaneous action. `change` is called when it differs.
void addTimingRow(Form& form, const std::function<bool()>& isTimed,
                  const std::function<void(const QString& undoText, bool timed)>& change);

/// The delay that was last shown at that path; empty if none was.
Code formerDelay(Document& document, const KeyPath& delay);

/// Takes away an action's policy, and gives a timed one the delay that it had. An action with no
/// flag for being timed cannot keep its delay meanwhile, and is given `former`.
template <typename Action>
void resetTiming(Action& action, bool timed, const Code& former = {}) {
  if (timed && action.delay.empty()) {
    action.delay = former.empty() ? "exponential(1)" : former;
  } else if (!timed && !requires { action.timed; }) {
    action.delay.clear();
  }
  action.policy = action.effort = action.interrupt = action.activation = action.reactivation = "";
}

}  // namespace sojourn::editors
