#pragma once

#include <string>
#include <vector>

#include "core/project/body.h"
#include "core/project/common.h"
#include "core/project/plot.h"
#include "core/project/reward.h"
#include "core/project/solver.h"
#include "core/project/study.h"

namespace sojourn {

/// A parameter of the whole project, which studies vary.
struct Global {
  std::string name;
  Code type = "double";  ///< `int` for `K = 4`, `double` for `rate = 0.5`, `bool` for `on = true`.
  Code value = "0.0";    ///< May name the globals before it.
  Comments comments;
  std::string unit;  ///< Only a label, as the description is: "1/h".
  std::string description;
  bool operator==(const Global&) const = default;
};

struct ModelDefinition {
  std::string name;
  std::string description;
  Body body;
  Comments comments;
  bool operator==(const ModelDefinition&) const = default;
};

/// Says that the warnings of one kind of slip in one item are about something that is meant.
struct AcceptedSlip {
  std::string slip;   ///< A name from core/language/slip.h.
  std::string item;   ///< A key path with dots: "models.queue.activities.serve".
  std::string about;  ///< As in the warning. Empty for all that are in the item.
  bool operator==(const AcceptedSlip&) const = default;
};

/// Everything in a project file, as plain values in the file's order.
struct Project {
  std::string title;
  std::string description;
  Code declarations;
  std::vector<Global> globals;
  std::vector<ModelDefinition> models;
  std::vector<RewardDefinition> rewards;
  std::vector<StudyDefinition> studies;
  std::vector<ConnectionDefinition> connections;
  std::vector<SolverDefinition> solvers;
  Comments comments;
  std::vector<AcceptedSlip> accepted;  ///< Those of one kind stand together.
  std::string timeUnit;                ///< Only a label: "h".
  std::vector<PlotDefinition> plots;
  bool operator==(const Project&) const = default;
};

/// Calls `visit(key, items)` for each list of named items, with its key in the file.
template <typename AnyProject, typename Visit>
void forEachProjectList(AnyProject& project, const Visit& visit) {
  visit("globals", project.globals);
  visit("models", project.models);
  visit("rewards", project.rewards);
  visit("studies", project.studies);
  visit("connections", project.connections);
  visit("solvers", project.solvers);
  visit("plots", project.plots);
}

/// The models that are not part of another.
std::vector<std::string> topModels(const Project& project);

/// The value of the model of that name; null where it is missing or of another kind. As constant as
/// the project.
template <typename Value, typename AnyProject>
auto* findBody(AnyProject& project, const std::string& model) {
  auto* found = findNamed(project.models, model);
  return found == nullptr ? nullptr : found->body.template getIf<Value>();
}

}  // namespace sojourn
