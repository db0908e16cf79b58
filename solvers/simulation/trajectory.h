#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/engine/actions.h"
#include "core/random/random_stream.h"
#include "solvers/simulation/analysis/branch_watch.h"
#include "solvers/simulation/clocks.h"
#include "solvers/simulation/meter.h"
#include "solvers/simulation/preselection.h"
#include "solvers/simulation/rate_tree.h"
#include "solvers/simulation/running_sums.h"
#include "solvers/simulation/sightings.h"
#include "solvers/simulation/stale_watchers.h"

namespace sojourn {

/// How many events a simulation runs before it looks whether it should stop.
constexpr std::uint64_t eventsBetweenLooks = 256;

/// One run of a model through time. Members throw ModelError when the model's code fails; the
/// trajectory is then of no further use.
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

  /// The enabled instantaneous actions. The marking is stable when there are none.
  std::span<const std::uint32_t> immediates() const { return run_.immediates; }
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
  bool hasGambled() const { return run_.gambled; }

  /// They add up over restarts.
  const Sightings& sightings() const { return sightings_; }
  /// So do these. Completions are counted only if the plan says so.
  const Completions& completions() const { return completions_; }
  BranchWatch& branches() { return branches_; }
  /// See BranchWatch::survey. It does nothing in a vanishing marking.
  void surveyBranches(std::uint32_t reward, bool tryOthers);
  /// Forgets all three. A `restart` must follow.
  void forgetSightings();
  /// The same, in the middle of a run.
  void renewSightings();
  /// A timeout may be meant never to expire, so it has had a chance only if it has run `since`.
  void noteLongTimeouts(const Moment& since);

  /// It holds until another is set, over restarts too.
  void setOverrun(Overrun* overrun) { overrun_ = overrun; }

  /// A rate reward's value in the current marking, which must be stable.
  double rateReward(std::uint32_t reward);
  Meter& meter(std::uint32_t reward) { return run_.meters[reward]; }
  std::size_t awaitedArrivals() const { return run_.awaitedArrivals; }

 private:
  // All that changes as time passes, but the marking.
  struct Run {
    StaleWatchers stale;
    RateTree rates;
    Clocks clocks;
    Preselection groups;
    RunningSums sums;
    std::vector<Meter> meters;
    std::vector<std::uint32_t> immediates;
    std::vector<std::uint32_t> positions;  // Of each instantaneous action in `immediates`, plus 1.
    std::size_t awaitedArrivals = 0;
    Moment now;
    std::uint64_t events = 0;
    std::uint64_t lastAdvance = 0;  // The number of events when time last moved.
    bool gambled = false;
  };

  bool race(const Moment& limit, std::uint64_t events);
  std::uint32_t chooseAndEarn(std::uint32_t action, std::optional<std::uint32_t> chosenCase);
  void runEffect(std::uint32_t action, std::uint32_t chosenCase);
  void expectOneOf(std::size_t first) const;
  void expect(const Racer& racer) const;
  bool shift(std::span<const Shift> shifts);
  void check(std::span<const Shortcuts::Check> checks);
  void retrace();
  void refreshAfterRace();
  void refreshWatcher(std::uint32_t watcher);
  void refreshWatchers(std::span<const std::uint32_t> watchers);
  void refreshRacer(std::uint32_t number);
  void refreshRewards();
  template <typename Visit>
  void forEachChangedSlot(const Visit& visit);
  void completeOneOf(std::span<const std::uint32_t> actions);
  std::uint32_t drawCase(const std::vector<Case>& cases, const KeyPath& path, Host host,
                         std::uint32_t firstOutcome);
  std::size_t draw(std::span<const double> probabilities);
  void earnImpulses(const ActionInstance& action, std::uint32_t chosenCase);
  void noteChanges();
  void refreshAfterEvent();
  void refreshImmediates();
  void refreshWhenStable();
  void refreshSums();
  void checkArrival(std::uint32_t reward);
  void watchForTrap(std::uint32_t action);
  void noteEnabled(std::uint32_t action);
  void noteRates(std::span<const Shortcuts::Check> checks);
  void noteClock(std::uint32_t clock, std::uint32_t action);
  void noteCompletion(std::uint32_t action);
  void count(std::uint32_t action) {
    if (plan_.countsCompletions) {
      ++completions_[plan_.roles.roleOfAction[action]];
    }
  }

  const Plan& plan_;
  Engine engine_;
  Run run_;
  Sightings sightings_;
  Completions completions_;
  BranchWatch branches_;
  Overrun* overrun_ = nullptr;
  std::optional<Run> runAtStart_;
  Sightings sightingsAtStart_;
  std::vector<Slot> stateAtStart_;
  std::vector<SumValue> sumsAtStart_;
  // The slots changed since time 0, while they are few enough that undoing them beats copying all.
  std::vector<std::uint32_t> trail_;
  std::size_t longestTrail_ = 0;
  bool canRetrace_ = false;
  RandomStream random_;
  Completion latest_;
  std::vector<Contender> contenders_;
  std::vector<double> probabilities_;
  std::vector<std::uint32_t> due_;
  std::vector<std::uint32_t> suspects_;
};

}  // namespace sojourn
