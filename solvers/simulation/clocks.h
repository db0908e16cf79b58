#pragma once

#include <vector>

#include "core/engine/engine.h"
#include "core/random/random_stream.h"
#include "solvers/simulation/event_queue.h"
#include "solvers/simulation/plan.h"

namespace sojourn {

/// The timed actions that are not plain exponentials. One that is disabled loses its work.
class Clocks {
 public:
  explicit Clocks(const Plan& plan);

  const EventQueue& queue() const { return queue_; }

  /// Starts, stops or keeps a clock, after a change to something that its action reads.
  void refresh(std::uint32_t clock, Engine& engine, RandomStream& random, const Moment& now);

  /// Clears the clock of an action that completes.
  void complete(std::uint32_t clock) { queue_.cancel(clock); }

 private:
  const Plan* plan_;
  EventQueue queue_;
  std::vector<bool> followsMarking_;  // Its current delay is exponential.
};

}  // namespace sojourn
