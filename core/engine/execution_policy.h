#pragma once

#include <optional>

#include "core/engine/engine.h"
#include "core/language/builtins.h"

// The execution policy of Deavours and Sanders (2001): what an event does to a timed action's
// clock, and what is kept of its work. The simulator applies these rules to times, the
// non-Markovian solvers to symbols, and the test of the Markov property asks whether they matter.
namespace sojourn {

/// One of the eight. By default nothing is kept, which is prd.
struct ExecutionPolicy {
  /// From the value of a policy's code.
  static constexpr ExecutionPolicy of(std::int64_t bits) {
    return {(bits & KeepsWorkerEffort) != 0, (bits & KeepsMinimumEffort) != 0,
            (bits & KeepsFunctions) != 0};
  }

  /// Whether the same task starts again, as under pri. Even an exponential delay then has a memory.
  bool repeatsIdentically() const { return keepsMinimumEffort && !keepsWorkerEffort; }

  /// Forgets the efforts that are not kept. `Effort{}` stands for none.
  template <typename Effort>
  void discard(Effort& worker, Effort& minimum) const {
    if (!keepsWorkerEffort) {
      worker = {};
    }
    if (!keepsMinimumEffort) {
      minimum = worker;
    }
  }

  bool keepsWorkerEffort = false;
  bool keepsMinimumEffort = false;
  bool keepsFunctions = false;  ///< The delay and the effort function.
};

/// In the engine's marking.
inline ExecutionPolicy policyOf(Engine& engine, const ActionInstance& timed) {
  const std::optional<RoutineId>& policy = timed.action->policy;
  return ExecutionPolicy::of(policy ? engine.run(*policy, timed.host).integer : 0);
}

/// What the rules need to know of a clock.
struct ClockStatus {
  bool running = false;
  bool activated = false;       ///< Its activation predicate held when it started.
  bool followsMarking = false;  ///< Its action states no policy, and its delay is exponential.
};

/// The policy is applied at each of these but the first, in the new marking.
enum class ClockChange : std::uint8_t {
  None,
  Start,      ///< Its action has become enabled.
  Stop,       ///< It has been disabled.
  Interrupt,  ///< It stops, and starts again.
  Resample,   ///< Its delay follows the marking, even into another distribution.
};

/// For a clock that starts now.
inline bool isActivated(Engine& engine, const ActionInstance& timed) {
  return timed.action->activation && engine.holds(*timed.action->activation, timed.host);
}

/// For a clock that stays enabled. The engine must not have committed the event.
inline bool isInterrupted(Engine& engine, const ActionInstance& timed, bool activated) {
  const auto& [action, host] = timed;
  return (action->interrupt && engine.holds(*action->interrupt, host)) ||
         (activated && engine.holds(action->reactivation.value(), host));
}

/// What that event does to a clock. It is not `allowed` while its group has chosen another.
inline ClockChange changeOf(Engine& engine, const ActionInstance& timed, const ClockStatus& clock,
                            bool allowed = true) {
  if (!allowed || !engine.holds(timed.action->enabled, timed.host)) {
    return clock.running ? ClockChange::Stop : ClockChange::None;
  }
  if (!clock.running) {
    return ClockChange::Start;
  }
  if (isInterrupted(engine, timed, clock.activated)) {
    return ClockChange::Interrupt;
  }
  return clock.followsMarking ? ClockChange::Resample : ClockChange::None;
}

}  // namespace sojourn
