#include "solvers/markov/transient/effort.h"

#include <algorithm>

#include <fmt/format.h>

namespace sojourn::markov::transient {

bool Effort::step(double work, double fraction) {
  if (steps_ >= mostSteps_) {
    giveUp(fmt::format("the limit of {} iterations was reached", steps_));
  }
  ++steps_;
  fraction_ = std::clamp(fraction, 0.0, 1.0);
  return spend(work);
}

bool Effort::spend(double work) {
  if (work_ >= nextReport_ && job_.progress) {
    nextReport_ = work_ + 1e6;
    job_.progress({Phase::Solving, steps_, fraction_});
  }
  work_ += work;
  if (job_.stop.stop_requested()) {
    giveUp("stopped before it was solved");
  } else if (overBudget()) {
    giveUp("it would take too long");
  }
  return reason_.empty();
}

}  // namespace sojourn::markov::transient
