#pragma once

#include <vector>

#include "core/engine/engine.h"
#include "core/random/random_stream.h"
#include "solvers/simulation/trajectory/stale_watchers.h"

namespace sojourn {

class Archive;

/// What the preselection groups (Deavours and Sanders 2001) have chosen in one run.
class Preselection {
 public:
  explicit Preselection(const Plan& plan) : plan_(&plan), choices_(plan.groups.nodes.size()) {}

  /// For an action in a group: whether it is enabled, and chosen by every group around it.
  bool allows(std::uint32_t action) const {
    return choices_[plan_->groups.nodeOfAction[action]].runs;
  }

  /// The groups around an action that completes will choose again.
  void complete(std::uint32_t action, StaleWatchers& stale);

  /// Lets groups choose after an event, and makes stale the actions that may now start or must
  /// stop. Gives true if chance had a part.
  bool refresh(Engine& engine, RandomStream& random, StaleWatchers& stale);

  void transfer(Archive& archive);

 private:
  struct Choice {
    std::uint32_t chosen = GroupForest::none;
    bool enabled = false;
    bool runs = false;
    bool unsettled = false;  // Something has happened to an action inside it.
  };

  void unsettle(std::uint32_t node);
  void review(std::uint32_t node);
  bool settle(std::uint32_t node, bool runs, Engine& engine, RandomStream& random,
              StaleWatchers& stale);
  bool choose(std::uint32_t node, Engine& engine, RandomStream& random);

  const Plan* plan_;
  std::vector<Choice> choices_;
  std::vector<std::uint32_t> unsettledRoots_;
  std::vector<std::pair<std::uint32_t, double>> candidates_;  // Each with its weight.
};

}  // namespace sojourn
