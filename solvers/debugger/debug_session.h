#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "solvers/debugger/explainer.h"
#include "solvers/debugger/expressions.h"
#include "solvers/debugger/reward_ledger.h"

namespace sojourn::debugger {

/// Stops a run after an activity completes, or a condition becomes true, in any instance of a
/// model.
struct Breakpoint {
  std::string model;
  std::string activity;
  std::string condition;  ///< Empty for an activity.
  bool enabled = true;
  bool operator==(const Breakpoint&) const = default;
};

/// Where a run is to stop, besides at breakpoints. It may be nowhere.
struct Goal {
  std::optional<Breakpoint> point;
  std::optional<std::uint32_t> instance;  ///< The only one in which `point` counts.
  std::optional<double> time;             ///< In the marking that the model has then.
  std::optional<std::uint64_t> events;    ///< Counted from time 0. Nothing else stops such a run.
};

/// Why a run has stopped.
struct Halt {
  enum class Reason { Goal, Breakpoint, NothingCanFire, Fault, RewardFault, ConditionFault };

  Reason reason = Reason::Goal;
  Breakpoint point;
  std::uint32_t instance = 0;
  Diagnostics errors;
};

/// An event that was not made, because the model's code failed in it.
struct FaultyEvent {
  Diagnostics errors;
  std::optional<std::size_t> action;
  std::uint64_t eventsBefore = 0;
};

/// Where a game's random numbers and its initial marking come from. See Stepper.
struct Origin {
  std::uint64_t seed = 0;
  std::uint64_t stream = 0;
  std::vector<Slot> start;
};

/// One game of a subject, with its breakpoints and its rewards. Only the constructor throws for
/// faults of the model.
class DebugSession {
 public:
  /// Throws ModelError for too many instances: each event lists them all, and a window waits.
  static void requirePlayable(const Model& model);

  DebugSession(Subject subject, Origin origin);

  const Subject& subject() const { return subject_; }
  const Stepper& stepper() const { return stepper_; }
  /// Counted from time 0.
  std::uint64_t events() const { return stepper_.forgotten() + stepper_.position(); }
  /// Null unless the game stands just before one.
  const FaultyEvent* faultyEvent() const;
  /// Wherever the game stands.
  const FaultyEvent* latestFaultyEvent() const { return faulty_ ? &*faulty_ : nullptr; }

  void seek(std::size_t position) { stepper_.seek(position); }
  /// These two give nothing if the event was made and no reward failed in it.
  std::optional<Halt> fire(std::size_t action, std::optional<std::size_t> chosenCase = {});
  std::optional<Halt> step();

  /// Begins a run. Gives what is wrong with a condition, at which it would then not stop.
  std::string aim(const Goal& goal, const std::vector<Breakpoint>& breakpoints);
  /// Makes the run's next event.
  std::optional<Halt> advance();
  /// Whether the goal's condition held already, so that the run waits for it to hold anew.
  bool goalHeldAtFirst() const { return goalHeld_; }

  /// For a project that differs only in its rewards.
  void takeRewardsOf(const Project& project);
  const RewardLedger& rewards() const { return *ledger_; }
  Explainer& explainer();

 private:
  struct Trap {
    Breakpoint point;
    bool isGoal = false;
    std::optional<std::size_t> condition;
    std::vector<bool> held;  // For each instance of the condition.
  };

  template <typename Move>
  std::optional<Halt> make(const Move& move);
  std::optional<Halt> spring(Trap& trap, const Stepper::Event* event);

  Subject subject_;
  Stepper stepper_;
  std::unique_ptr<RewardLedger> ledger_;
  std::unique_ptr<Explainer> explainer_;
  std::optional<FaultyEvent> faulty_;
  Goal goal_;
  bool goalHeld_ = false;
  std::vector<Trap> traps_;
  std::unique_ptr<Expressions> conditions_;
};

}  // namespace sojourn::debugger
