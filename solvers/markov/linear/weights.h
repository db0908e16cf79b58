#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <set>
#include <stop_token>
#include <string>
#include <vector>

#include "solvers/common/progress.h"
#include "solvers/markov/linear/options.h"

namespace sojourn {
class Workers;
}

namespace sojourn::markov {

/// How to solve a linear system.
struct LinearTask {
  LinearMethod method;
  double tolerance;  ///< The relative error to aim for in every component.
  std::optional<std::uint64_t> maxIterations;
  Workers& workers;
  const std::stop_token& stop;
  ProgressSink progress;

  void report(std::uint64_t done, std::optional<double> fraction,
              std::optional<double> error) const {
    if (progress) {
      progress({Phase::Solving, done, fraction, error});
    }
  }
};

/// How good a solution is, and how it came about.
struct Quality {
  /// Each component is within `relativeError` times itself plus `absoluteError` of the truth. The
  /// first is infinite where nothing can be promised; the second stands for underflow.
  double relativeError = 0;
  double absoluteError = 0;
  std::set<std::string> methods;
  std::string trouble;  ///< Why the tolerance was missed, if it was.

  /// Takes over the methods and the trouble of a solution that this one builds on.
  void inherit(const Quality& other) {
    methods.insert(other.methods.begin(), other.methods.end());
    if (trouble.empty()) {
      trouble = other.trouble;
    }
  }
};

/// Probabilities or times, none of them negative.
struct Weights : Quality {
  std::vector<double> values;
};

inline Weights unknownWeights(std::size_t size, std::string trouble) {
  return {{HUGE_VAL, 0, {}, std::move(trouble)}, std::vector<double>(size, NAN)};
}

inline constexpr const char* eliminationName = "GTH elimination";

inline constexpr const char* stoppedEarly = "stopped before it converged";
inline constexpr const char* limitedByRounding = "rounding errors do not allow this precision";
inline constexpr const char* outOfIterations = "the limit on iterations was reached";

}  // namespace sojourn::markov
