#pragma once

#include <functional>
#include <string>

#include "core/project/project.h"

namespace sojourn {

/// Takes a piece of code and the model whose variables it sees, which is empty if it sees none.
using CodeVisitor = std::function<void(const std::string& model, Code& code)>;

/// Visits all code in the project, and each "part.variable" of a join.
void visitCode(Project& project, const CodeVisitor& visit);

/// The model that a reward measures, or nothing where that is not settled.
std::string measuredModel(const Project& project, const RewardDefinition& reward);

/// What the key of an impulse, such as "worker.fail.2", names.
struct ImpulseTarget {
  std::string model;
  std::string action;
  int caseNumber = 0;     ///< From 1; 0 for every case.
  bool prefixed = false;  ///< Whether the key names the model.

  static ImpulseTarget parse(const std::string& key, const std::string& measuredModel);
  std::string key() const;
};

/// Lets `change` redirect each impulse, or drop it by returning false.
void retargetImpulses(Project& project, const std::function<bool(ImpulseTarget&)>& change);

}  // namespace sojourn
