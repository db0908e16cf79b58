#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "core/lowering/component_builder.h"
#include "core/project/name_finder.h"
#include "core/project/project.h"

namespace sojourn {

/// Lowers one top model of a project, with all the models in it, to components.
class ModelLowering {
 public:
  /// `globals` replace the project's values. Problems are added to `diagnostics`.
  ModelLowering(const Project& project, const std::vector<NamedCode>& globals,
                Diagnostics& diagnostics);

  const Project& project() const { return project_; }
  Compiler& compiler() { return compiler_; }
  Model& model() { return model_; }
  NameFinder& finder() { return finder_; }

  /// Asks the formalisms to state EnablingConditions, which only a debugger needs.
  void explain() { explains_ = true; }
  bool explains() const { return explains_; }

  /// The names that code has in a component.
  const Scope& scopeOf(std::uint32_t component) const { return *scopes_[component]; }

  std::shared_ptr<const Scope> sharedScopeOf(std::uint32_t component) const {
    return scopes_[component];
  }

  /// Adds the model's component, after those inside it, and gives its index. A model that is used
  /// in the same way twice gets one component.
  std::uint32_t lower(const ModelDefinition& definition, const Usage& usage = {});

  /// Likewise for the model that `path` names as a part. Throws ModelError if there is none, or if
  /// it would contain itself.
  std::uint32_t lowerPart(const std::string& name, const Usage& usage, const KeyPath& path);

  /// The components that a model has been lowered to, in order.
  std::vector<std::uint32_t> componentsOf(const std::string& name) const;

  /// Adds a reward to the model. Gives up if that makes too many results.
  void addReward(Reward reward);

  /// A routine to be filled in later, which gets or sets the computed variable at `path`.
  RoutineId reserveAccessor(const KeyPath& path);

  /// Whether an error has left the names of some model unknown.
  bool isBroken() const { return broken_; }

  /// Only if no error was reported can the model be run.
  std::shared_ptr<const Model> finish();

  /// In place of finish(), drops the model, so that another can be checked with the same
  /// declarations.
  void startOver();

 private:
  LoweredComponent build(const ModelDefinition& definition, const Usage& usage);
  void checkAccessors();

  const Project& project_;
  Compiler compiler_;
  Environment::Extent declared_;
  NameFinder finder_;
  Model model_;
  std::vector<std::shared_ptr<const Scope>> scopes_;
  std::vector<double> sizes_;  // Of each component's instance.
  std::map<std::string, std::map<Usage, std::uint32_t>> components_;  // By the model's name.
  std::vector<std::string> open_;  // The models being lowered, outermost first.
  std::map<RoutineId, KeyPath> accessors_;
  double results_ = 0;
  bool broken_ = false;
  bool explains_ = false;
};

}  // namespace sojourn
