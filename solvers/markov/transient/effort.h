#pragma once

#include <cmath>
#include <string>

#include "solvers/markov/job.h"
#include "solvers/markov/linear/options.h"

namespace sojourn::markov::transient {

/// Counts one method's steps against the iteration limit, reports progress and notices Stop.
class Effort {
 public:
  /// `budget` caps the work, counted in matrix entries visited.
  explicit Effort(const Job& job, double budget = HUGE_VAL)
      : job_(job),
        budget_(budget),
        mostSteps_(option::maxIterations.of(job.options).value_or(UINT64_MAX)) {}

  const Job& job() const { return job_; }

  /// The relative error to aim for. Further digits are cheap, and users compare them.
  double target() const { return job_.precision * 1e-3; }

  /// Accounts for a step about to be taken. False if the method must end instead.
  [[nodiscard]] bool step(double work, double fraction);

  /// The same for work inside a step, which the iteration limit does not count.
  [[nodiscard]] bool spend(double work);

  /// Ends the method for a reason of its own.
  void giveUp(std::string reason) { reason_ = std::move(reason); }

  /// Why the method ended early. Empty if it did not.
  const std::string& reason() const { return reason_; }
  double work() const { return work_; }
  double fraction() const { return fraction_; }
  bool overBudget() const { return work_ > budget_; }

 private:
  const Job& job_;
  double budget_;
  std::uint64_t mostSteps_;
  double work_ = 0;
  double nextReport_ = 0;
  double fraction_ = 0;
  std::uint64_t steps_ = 0;
  std::string reason_;
};

}  // namespace sojourn::markov::transient
