#pragma once

#include <string>
#include <vector>

#include "core/project/common.h"

namespace sojourn {

/// Written `"name"`, or `{ reward = "name", as = "other" }`.
struct SolvedReward {
  std::string name;
  std::string reportedAs;  ///< Empty for its own name.
  bool operator==(const SolvedReward&) const = default;
};

/// `[solvers.NAME]`: what to solve and how, saved so that a run can be repeated.
struct SolverDefinition {
  std::string name;
  std::string description;
  std::string study;
  std::string connection;             ///< In place of the study's.
  std::vector<SolvedReward> rewards;  ///< All of them if empty.
  std::vector<NamedCode> options;     ///< By key, such as "method"; see solvers/option_table.h.
  Comments comments;
  bool operator==(const SolverDefinition&) const = default;
};

}  // namespace sojourn
