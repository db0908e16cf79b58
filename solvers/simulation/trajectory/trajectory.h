#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solvers/simulation/plan/rate_tree.h"
#include "solvers/simulation/trajectory/clocks.h"
#include "solvers/simulation/trajectory/enabled_immediates.h"
#include "solvers/simulation/trajectory/observer.h"
#include "solvers/simulation/trajectory/preselection.h"
#include "solvers/simulation/trajectory/random_choices.h"
#include "solvers/simulation/trajectory/reward_meters.h"
#include "solvers/simulation/trajectory/timeless_trap.h"
#include "solvers/simulation/trajectory/undo_log.h"

namespace sojourn {

/// How many events a simulation runs before it looks whether it should stop.
constexpr std::uint64_t eventsBetweenLooks = 256;

/// One run of a model through time, by next-event time advance (Law and Kelton 2000). Exponential
/// actions race by the direct method of Gillespie (1977), and the other timed ones have clocks.
/// This class only orders the work of its parts. Members throw ModelError when the model's code
/// fails; the trajectory is then of no further use.
class Trajectory {
 public:
  struct Completion {
    std::uint32_t action = 0;
    std::uint32_t chosenCase = 0;
  };

  /// Runs the initial code. `restart` must come before anything else.
  explicit Trajectory(const Plan& plan);

  /// Goes back to time 0. What follows depends on `random` alone, not on earlier runs.
  /// A `start` takes the place of drawing the initial cases.
  void restart(const RandomStream& random, std::span<const Slot> start = {});

  /// Completes the next action, unless it is due after `limit`; then moves on to `limit`, if that
  /// is finite, and gives false.
  bool step(const Moment& limit);

  /// Steps until `events` have happened since time 0, or a first time is decided. Gives false if a
  /// step does.
  bool advance(const Moment& limit, std::uint64_t events);

  /// Completes an enabled action now. Its case is drawn unless one is given.
  void complete(std::uint32_t action, std::optional<std::uint32_t> chosenCase = {});

  /// Writes where it stands, or reads that in place of a `restart`. It then goes on exactly as the
  /// one that was written. See trajectory_state.cpp, which must know of all that is remembered.
  void transfer(Archive& archive);

  const Moment& now() const { return run_.now; }
  std::uint64_t events() const { return run_.events; }
  const Completion& latest() const { return latest_; }
  Engine& engine() { return engine_; }

  /// The enabled instantaneous actions. The marking is tangible when there are none.
  std::span<const std::uint32_t> immediates() const { return run_.immediates.actions(); }
  std::optional<Moment> dueOf(std::uint32_t action) const;
  const Clocks& clocks() const { return run_.clocks; }
  /// False for a member of a group, unless it is enabled and chosen.
  bool isAllowed(std::uint32_t action) const {
    return !plan_.instance.actions[action].action->group || run_.groups.allows(action);
  }
  bool isDead() {
    return immediates().empty() && run_.clocks.queue().empty() && run_.rates.total() == 0;
  }

  /// Whether a choice between cases, actions or a group's members has been left to chance.
  bool hasUsedChance() const { return choices_.usedChance; }

  TrajectoryObserver& observer() { return observer_; }
  /// See BranchWatch::survey. It does nothing in a vanishing marking.
  void surveyBranches(std::uint32_t reward, bool tryOthers);
  /// Forgets all that was observed. A `restart` must follow.
  void forgetObservations();
  /// The same, in the middle of a run.
  void renewObservations();

  /// It holds until another is set, over restarts too.
  void setForcedDelay(ForcedDelay* forced) { forced_ = forced; }

  /// A rate reward's value in the current marking, which must be tangible.
  double rateReward(std::uint32_t reward) { return run_.rewards.rateOf(reward, occasion()); }
  Meter& meter(std::uint32_t reward) { return run_.rewards.meters[reward]; }
  std::size_t awaitedArrivals() const { return run_.rewards.awaitedArrivals; }

 private:
  // All that a restart sets back, but the marking. It can be copied.
  struct Run {
    StaleWatchers stale;
    RateTree rates;
    Clocks clocks;
    EnabledImmediates immediates;
    Preselection groups;
    RewardMeters rewards;
    Moment now;
    std::uint64_t events = 0;
    std::uint64_t lastAdvance = 0;  // The number of events when time last moved.
  };

  RewardMeters::Occasion occasion() {
    return {engine_, run_.stale, observer_.branches(), run_.now};
  }
  void completeOneOf(std::span<const std::uint32_t> actions);
  std::uint32_t chooseAndEarn(std::uint32_t action, std::optional<std::uint32_t> chosenCase);
  void refreshAfterEvent();
  void refreshImmediates();

  // The innermost loop, and what it inlines: see exponential_loop.cpp.
  bool advanceExponentials(const Moment& limit, std::uint64_t events);
  void noteChanges();
  void refreshWatcher(std::uint32_t watcher);
  void refreshRate(std::uint32_t number);
  void refreshIfTangible();

  const Plan& plan_;
  Engine engine_;
  Run run_;
  RandomChoices choices_;
  TrajectoryObserver observer_;
  TimelessTrapGuard trap_;
  UndoLog undo_;
  bool endedWhole_ = false;  // The latest `advance` did not leave an event half done.
  std::optional<Run> runAtStart_;
  OutcomeLog outcomesAtStart_;
  ForcedDelay* forced_ = nullptr;
  Completion latest_;
  std::vector<std::uint32_t> due_;
};

}  // namespace sojourn
