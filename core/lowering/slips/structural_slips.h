#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/language/environment.h"
#include "core/model/model.h"
#include "core/project/project.h"

namespace sojourn {

/// Finds the slips that only a whole model shows: activities that can never be enabled, and places
/// that a Join forgot to share. Its work is bounded, and past the bound it finds no more.
class StructuralSlips {
 public:
  /// `environment` must hold the declarations, and no model yet. `set` are the globals replaced.
  StructuralSlips(const Project& project, const std::vector<NamedCode>& set,
                  Environment& environment);

  /// Takes a top model whose code is still in the environment. After an error it does nothing.
  void examine(const Model& model);

  /// An activity is named only if it is dead wherever its model is used.
  Diagnostics warnings() const;

 private:
  bool hasMetErrors();
  void record(const Action& action, std::string reason);

  Environment& environment_;
  NameUses::Names open_;
  std::vector<bool> knownConstants_;
  std::map<KeyPath, std::string> whyDead_;  // Empty for an activity that may be enabled.
  Diagnostics found_;
  std::int64_t stepsLeft_ = 1'000'000;
  std::int64_t searchStepsLeft_ = 1'000'000;
  std::size_t diagnosticsSeen_ = 0;
  bool metErrors_ = false;
};

}  // namespace sojourn
