#pragma once

#include <optional>
#include <stop_token>

#include "solvers/common/workers.h"
#include "solvers/simulation/jobs/options.h"
#include "solvers/simulation/statistics/estimator.h"

namespace sojourn {

struct Instance;

struct Stage {
  enum class Kind : std::uint8_t {
    Transient,     ///< Replications for all but steady states.
    Trajectories,  ///< Batch means.
    DeadEnds,      ///< Replications for steady states that are dead markings.
    Classes,       ///< Replications for steady states over several closed classes.
  };

  Kind kind = Kind::Transient;
  std::uint64_t length = 0;  ///< For classes, the events of a replication.
};

/// How a stage stands.
struct StageStatus {
  Assessment assessment;
  std::uint64_t events = 0;
  std::uint64_t replications = 0;
  double fraction = 0;  ///< Of the work that it will probably take.
  Diagnostics warnings;
  /// For a steady state that this stage cannot answer, once it is done: the stage that can.
  std::optional<Stage> nextStage;
};

/// What the transient and the steady-state simulator are given.
struct SimulationContext {
  const Instance& instance;
  const SolveOptions& options;
  double precision;
  Workers& workers;
  const std::stop_token& stop;

  /// With a cap of the user's own, a result that has not varied keeps the run going up to it.
  bool isCapped() const {
    return option::replications.of(options) || option::maxEvents.of(options);
  }
};

}  // namespace sojourn
