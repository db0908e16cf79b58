#pragma once

#include <array>
#include <map>
#include <vector>

#include "core/random/distribution.h"
#include "solvers/nonmarkov/run.h"

namespace sojourn::nonmarkov {

/// The distribution of N, the number of events of a Poisson stream during a delay: the mixed
/// Poisson probabilities, or alpha-factors, of German (2000). It is worked out as far as it is
/// asked for, without subtraction, so tiny probabilities keep their digits.
class JumpCounts {
 public:
  /// Probabilities far below `depth` may be left out.
  JumpCounts(Distribution delay, double rate, double depth)
      : delay_(std::move(delay)), rate_(rate), depth_(depth) {}

  const Distribution& delay() const { return delay_; }
  double rate() const { return rate_; }
  double depth() const { return depth_; }

  /// Must come before the others are asked about `count`. Throws Halted.
  void reach(std::size_t count, Run& run) {
    if (count >= known_) {
      extend(run);
    }
  }

  double exactly(std::size_t count) const { return exactly_[count]; }
  double beyond(std::size_t count) const { return beyond_[count]; }  ///< P(N > count).

  /// With M the excess of N over a count, the means of max(M − 1, 0) and of M (M − 1) / 2.
  struct Excess {
    double steps = 0;
    double pairs = 0;
  };
  Excess excessOver(std::size_t count);

 private:
  void extend(Run& run);

  Distribution delay_;
  double rate_;
  double depth_;
  std::size_t known_ = 0;
  std::vector<double> exactly_;
  std::vector<double> beyond_;
  std::array<double, 3> far_{};  // The tail moments of delays that hold more than `known_` events.
  std::map<std::size_t, Excess> excesses_;
};

}  // namespace sojourn::nonmarkov
