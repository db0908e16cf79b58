#pragma once

#include <vector>

#include "core/engine/execution_policy.h"
#include "core/random/random_stream.h"
#include "solvers/simulation/plan/plan.h"
#include "solvers/simulation/trajectory/event_queue.h"
#include "solvers/simulation/trajectory/work.h"

namespace sojourn {

/// Makes the next delay of a role that may have a heavy tail last as long as one wishes.
struct ForcedDelay {
  std::uint32_t role = 0;
  std::optional<double> delay;          ///< Without it, the delay is only looked at.
  std::optional<Distribution> started;  ///< Set once that has happened.
};

/// The timed actions that are not plain exponentials, under their execution policies.
class Clocks {
 public:
  /// The event that has just happened. The engine must not have committed it yet.
  struct Occasion {
    Engine& engine;
    RandomStream& random;
    const Moment& now;
    ForcedDelay* forced = nullptr;
  };

  explicit Clocks(const Plan& plan);

  const EventQueue& queue() const { return queue_; }

  /// Starts, stops, interrupts or keeps a clock, after a change to something that its action reads.
  /// `allowed` is false while its group has chosen another.
  void refresh(std::uint32_t clock, bool allowed, const Occasion& occasion);

  /// Must follow the refreshes of every event, since an event that changes nothing that an action
  /// reads may still interrupt it.
  void finishEvent(const Occasion& occasion) {
    if (!exposed_.empty()) {
      interruptExposed(occasion);
    }
  }

  /// Clears the clock of an action that completes.
  void complete(std::uint32_t clock);

  /// When it was last enabled or interrupted, if it is running.
  std::optional<Moment> startOf(std::uint32_t clock) const;
  const Moment& latestStartOf(std::uint32_t clock) const { return clocks_[clock].start; }
  /// How long it has worked on its task, in all its attempts that still count.
  double ageOf(std::uint32_t clock, const Moment& now) const;
  /// Kept for an action that states a policy, and for all in a trace.
  const Work* workOf(std::uint32_t clock) const;

  void transfer(Archive& archive);

 private:
  static constexpr std::uint32_t noWork = UINT32_MAX;

  struct Clock : ClockStatus {
    Moment start;
    std::uint32_t work = noWork;
    bool exposed = false;    // It is listed in `exposed_`,
    bool refreshed = false;  // and the current event has been looked at.
  };

  const ActionInstance& actionOf(std::uint32_t clock) const;
  void start(std::uint32_t clock, const Occasion& occasion);
  void stop(std::uint32_t clock, const Occasion& occasion);
  void applyPolicy(std::uint32_t clock, Engine& engine);
  void schedule(std::uint32_t clock, const Occasion& occasion);
  void prolong(std::uint32_t clock, DistributionKind kind, const Occasion& occasion);

  void interruptExposed(const Occasion& occasion);

  const Plan* plan_;
  EventQueue queue_;
  std::vector<Clock> clocks_;
  std::vector<Work> work_;
  // The clocks that the next event may interrupt. One leaves when an event that changed nothing
  // that it reads has not done so, for then no other such event will.
  std::vector<std::uint32_t> exposed_;
};

}  // namespace sojourn
