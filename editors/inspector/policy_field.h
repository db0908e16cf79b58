#pragma once

#include "editors/inspector/form.h"

namespace sojourn::editors {

/// The parts of a timed action that say what happens to interrupted work.
struct PolicyParts {
  Ref<Code> policy;
  Ref<Code> effort;
  Ref<Code> interrupt;
  Ref<Code> activation;
  Ref<Code> reactivation;

  bool anyIsSet() const;
};

/// For an activity or a synchronised action.
template <typename Action>
PolicyParts policyPartsOf(const Ref<Action>& action) {
  return {action.member(&Action::policy, "policy"), action.member(&Action::effort, "effort"),
          action.member(&Action::interrupt, "interrupt"),
          action.member(&Action::activation, "activation"),
          action.member(&Action::reactivation, "reactivation")};
}

/// A section that edits them, and explains the policy in words and with a timeline.
void addPolicyRows(Form& form, const PolicyParts& parts);

}  // namespace sojourn::editors
