#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "core/engine/explorer.h"
#include "core/project/project.h"

namespace sojourn {
class ModelLowering;
}

// What the window's debugger knows, without the window.
namespace sojourn::debugger {

/// What is debugged: one model of a project, with all the models in it.
struct Subject {
  Project project;
  std::string model;
  std::vector<NamedCode> globals;  ///< They replace the project's, as in a study's experiment.
};

/// The subject lowered once more, with further code that looks at a marking. It has the game's
/// slots and actions, so asking a new question does not start the game again or change its course.
class Probe {
 public:
  /// Adds code. What it reports goes to the diagnostics that it is given, and no further.
  using Extension = std::function<void(ModelLowering&, Diagnostics&)>;

  /// The subject must be free of errors.
  Probe(const Subject& subject, const Extension& extend, bool explains = false);

  const Instance& instance() const { return instance_; }
  void load(std::span<const Slot> state);
  /// In the marking last loaded, with its sums worked out.
  Engine& engine();

 private:
  Instance instance_;
  Explorer explorer_;
  bool summed_ = false;
};

}  // namespace sojourn::debugger
