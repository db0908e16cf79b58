#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/formalisms/component_builder.h"
#include "core/project/project.h"

namespace sojourn {

/// Lowers one top model of a project, with all the models in it, to components.
class ModelLowering {
 public:
  /// `globals` replace the project's values. Problems are added to `diagnostics`.
  ModelLowering(const Project& project, const std::vector<NamedCode>& globals,
                Diagnostics& diagnostics);

  Compiler& compiler() { return compiler_; }
  Model& model() { return model_; }

  /// The names that code has in a component.
  const Scope& scopeOf(std::uint32_t component) const { return *scopes_[component]; }

  /// Adds the model's component, after those inside it, and gives its index.
  std::uint32_t lower(const ModelDefinition& definition, const Treatments& treatments = {});

  /// Only if no error was reported can the model be run.
  std::shared_ptr<const Model> finish();

 private:
  const Project& project_;
  Compiler compiler_;
  Model model_;
  std::vector<std::shared_ptr<const Scope>> scopes_;
};

}  // namespace sojourn
