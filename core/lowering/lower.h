#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/model/global_value.h"
#include "core/project/project.h"
#include "core/random/distribution.h"

namespace sojourn {

struct Model;

struct LoweringOptions {
  std::vector<NamedCode> globals;    ///< Values that replace the project's, as with `--set`.
  std::vector<std::string> rewards;  ///< The rewards wanted; all of them if empty.
};

/// One formalism-neutral model for each top model that the wanted rewards measure.
using Models = std::vector<std::shared_ptr<const Model>>;

/// Throws ModelError with every problem found. Warnings alone are added to `warnings`. Where no
/// reward is defined, gives the project's top models with their default rewards, if they have any.
Models lowerProject(const Project& written, const LoweringOptions& options, Diagnostics& warnings);

/// What is solved where no reward is defined: the steady-state mean of every population, and the
/// throughput of every action type. Nothing for models that have neither.
std::vector<RewardDefinition> defaultRewards(const Project& project,
                                             const std::vector<NamedCode>& globals = {});

/// Any one model by itself, without rewards, for the token game and traces. Throws as above.
std::shared_ptr<const Model> lowerModel(const Project& project, const std::string& name,
                                        const std::vector<NamedCode>& globals = {});

/// Likewise with the rewards that measure it, which decide the symmetries that may be lumped.
std::shared_ptr<const Model> lowerWithRewards(const Project& project, const std::string& name,
                                              const std::vector<NamedCode>& globals = {});

/// Every error and warning that can be found without a run, in all models and rewards. Like the
/// other functions, it leaves out the warnings that the project accepts.
Diagnostics checkProject(const Project& project, const std::vector<NamedCode>& globals = {});

/// The globals that the rewards and their models read, directly or through other definitions, and
/// those that `alsoRead` need. Nothing if there are errors.
std::optional<std::set<std::string>> globalsRead(const Project& project,
                                                 const std::vector<NamedCode>& globals,
                                                 std::set<std::string> alsoRead);

/// The value of an expression of the project's globals and constants. Throws ModelError.
double evaluateConstant(const Project& project, const Code& expression,
                        const std::vector<NamedCode>& globals = {});

/// The values of the project's globals under `replacements`, without lowering any model. One that
/// has no value is left out, with the reason in `diagnostics`.
std::vector<GlobalValue> evaluateGlobals(const Project& project,
                                         const std::vector<NamedCode>& replacements,
                                         Diagnostics& diagnostics);

/// The value of a delay made of the project's globals and constants. Nothing if it reads a place or
/// has errors. Throws ModelError if a parameter is out of its range.
std::optional<Distribution> constantDistribution(const Project& project, const Code& delay);

}  // namespace sojourn
