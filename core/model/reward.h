#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/language/code.h"

namespace sojourn {

/// A value added up over all instances of some components. Code reads it through Op::Sum.
struct Sum {
  struct Term {
    std::uint32_t component = 0;
    RoutineId value = 0;
  };

  Scalar type = Scalar::Double;  ///< Or Long.
  std::vector<Term> terms;
};

using Span = std::array<double, 2>;

/// What to measure. Its routines run in the top frame; its impulses are with their actions.
struct Reward {
  std::string name;
  KeyPath path;
  std::optional<RoutineId> rate;
  bool hasImpulses = false;
  std::optional<RoutineId> firstTime;
  std::optional<RoutineId> whileHolds;
  std::vector<double> instants;
  std::vector<Span> intervals;
  std::vector<Span> averages;
  bool steadyState = false;
  bool variance = false;
  std::vector<double> cdf;
  std::vector<Span> between;

  /// Whether its first time is the reward earned until then, and not the time itself.
  bool earnsSomething() const { return rate || hasImpulses; }
};

}  // namespace sojourn
