#pragma once

#include <vector>

#include "app/cli/project_input.h"

namespace sojourn::cli {

/// The options that say what to solve and how, which `solve`, `report` and `plot` share.
class RunArguments {
 public:
  /// They refer to this object.
  std::vector<Option> options();

  bool namesARun() const {
    return choice_.solver || choice_.study || choice_.connection || !choice_.rewards.empty();
  }

  const RunChoice& choice() const { return choice_; }

  /// What the options ask for. Throws ModelError.
  RunRequest request(const ProjectInput& input) const;

  /// `subject`, with --set and the solver's options that were given.
  RunRequest request(RunChoice subject, const ProjectInput& input) const;

 private:
  RunChoice choice_;
};

/// Plans the run and reports its warnings. Throws ModelError.
RunPlan planOf(ProjectInput& input, const RunRequest& request);

}  // namespace sojourn::cli
