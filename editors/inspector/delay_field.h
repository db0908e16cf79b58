#pragma once

#include "editors/inspector/form.h"

namespace sojourn::editors {

/// Rows that edit a delay: a choice of distribution with a field for each of its parameters, or
/// one field for any expression whose value is a distribution. Below them is its preview.
void addDelayRows(Form& form, const Ref<Code>& delay);

/// The choice between a timed and an instantaneous action. `change` is called when it differs.
void addTimingRow(Form& form, const std::function<bool()>& isTimed,
                  const std::function<void(const QString& undoText, bool timed)>& change);

/// Gives an activity or a synchronised action the delay it starts with, and no policy.
template <typename Action>
void resetTiming(Action& action, bool timed) {
  action.delay = timed ? "exponential(1)" : "";
  action.policy = action.effort = action.interrupt = action.activation = action.reactivation = "";
}

}  // namespace sojourn::editors
