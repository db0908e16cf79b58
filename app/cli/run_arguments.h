#pragma once

#include <string>
#include <vector>

#include "app/cli/project_input.h"

namespace sojourn::cli {

/// The options that say what to solve and how, which `solve` and `report` share.
class RunArguments {
 public:
  /// They refer to this object.
  std::vector<Option> options();

  bool namesARun() const { return solver_ || study_ || connection_ || !rewards_.empty(); }

  /// What the options ask for. Throws UsageError or ModelError.
  RunRequest request(const ProjectInput& input) const;

  /// `request` with --set and the solver's options that were given.
  RunRequest overriding(RunRequest request, const ProjectInput& input) const;

 private:
  std::optional<std::string> solver_;
  std::optional<std::string> study_;
  std::optional<std::string> connection_;
  std::vector<std::string> rewards_;
  std::vector<NamedCode> options_;
};

/// Plans the run and reports its warnings. Throws UsageError or ModelError.
RunPlan planOf(ProjectInput& input, const RunRequest& request);

}  // namespace sojourn::cli
