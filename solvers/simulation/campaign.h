#pragma once

#include <functional>
#include <optional>
#include <stop_token>

#include "solvers/options.h"
#include "solvers/simulation/estimator.h"
#include "solvers/workers.h"

namespace sojourn {

struct Instance;

/// How a set of replications, or a steady-state run, stands.
struct Standing {
  Assessment assessment;
  std::uint64_t events = 0;
  std::uint64_t replications = 0;
  double fraction = 0;  ///< Of the work that it will probably take.
  Diagnostics warnings;
};

/// What the transient and the steady-state simulator are given.
struct Campaign {
  const Instance& instance;
  const SolveOptions& options;
  double precision;
  std::uint64_t eventCap;
  Workers& workers;
  const std::stop_token& stop;
  std::function<void(const Standing&)> report;  ///< Called about ten times a second.

  /// With a cap of the user's own, a result that has not varied keeps the run going up to it.
  bool isCapped() const { return options.replications || options.maxEvents; }
};

}  // namespace sojourn
