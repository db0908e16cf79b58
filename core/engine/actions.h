#pragma once

#include <limits>
#include <span>
#include <vector>

#include "core/engine/engine.h"

// What the parts of an action mean. Every solver goes through these, so all check alike. Each
// throws ModelError, with the marking, for a value that is not allowed.
namespace sojourn {

inline bool isRate(double rate) { return rate >= 0 && rate <= std::numeric_limits<double>::max(); }
[[noreturn]] void failOnRate(Engine& engine, const ActionInstance& action, double rate);

/// For an action whose delay is always exponential. 0 where it is not enabled.
inline double rateOf(Engine& engine, const ActionInstance& action) {
  const double rate = engine.real(*action.action->rate, action.host);  // NOLINT(*-optional-access)
  if (!isRate(rate)) {
    failOnRate(engine, action, rate);
  }
  return rate;
}

/// Runs a routine that gives a distribution. Its parameters are then Engine::parameters().
DistributionKind distributionOf(Engine& engine, RoutineId routine, const ActionInstance& action,
                                std::string_view key = "delay");

/// 1 where none is stated. `path` is that of the action or the group.
double rankOf(Engine& engine, std::optional<RoutineId> rank, const KeyPath& path, Host host);
double weightOf(Engine& engine, std::optional<RoutineId> weight, const KeyPath& path, Host host);

/// Fails unless the weights of the actions that compete with `action` allow a choice.
void checkTotalWeight(Engine& engine, const ActionInstance& action, double total);

/// An action that is due.
struct Contender {
  std::uint32_t action = 0;
  double probability = 0;
};

/// Sets the probability that each goes first: the highest rank wins, then weight decides.
void contend(Engine& engine, std::span<Contender> contenders);

/// Fills `probabilities`, scaled so that they add up to 1 exactly. `path` is that of their owner.
void caseProbabilities(Engine& engine, const std::vector<Case>& cases, const KeyPath& path,
                       Host host, std::vector<double>& probabilities);

/// The value of a rate reward or an impulse, which must be finite.
double rewardValue(Engine& engine, RoutineId routine, const Reward& reward, Host host = {});

/// Runs every instance's initial code, and commits it. Initial cases are left to the solver.
void runInitialCode(Engine& engine);

}  // namespace sojourn
