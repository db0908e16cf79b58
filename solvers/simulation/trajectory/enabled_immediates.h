#pragma once

#include <span>
#include <vector>

#include "solvers/simulation/plan/plan.h"

namespace sojourn {

class Archive;

/// The enabled instantaneous actions. The marking is vanishing while there are any. Their order
/// depends on past events, and decides how a choice among them is drawn.
class EnabledImmediates {
 public:
  explicit EnabledImmediates(const Plan& plan)
      : plan_(&plan), positions_(plan.subjectsOf(Watch::Immediate).size()) {}

  bool empty() const { return actions_.empty(); }
  std::span<const std::uint32_t> actions() const { return actions_; }

  /// `number` is the action's among the instantaneous ones.
  void set(std::uint32_t number, std::uint32_t action, bool enabled) {
    std::uint32_t& position = positions_[number];
    if (enabled == (position != 0)) {
      return;
    }
    if (enabled) {
      actions_.push_back(action);
      position = static_cast<std::uint32_t>(actions_.size());
      return;
    }
    actions_[position - 1] = actions_.back();
    positionOf(actions_.back()) = position;
    actions_.pop_back();
    position = 0;
  }

  void transfer(Archive& archive);

 private:
  std::uint32_t& positionOf(std::uint32_t action) {
    return positions_[plan_->watcherOfAction[action] - plan_->firstOf(Watch::Immediate)];
  }

  const Plan* plan_;
  std::vector<std::uint32_t> actions_;
  std::vector<std::uint32_t> positions_;  // In `actions_`, plus 1.
};

}  // namespace sojourn
