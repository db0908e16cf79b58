#pragma once

#include <span>
#include <vector>

#include "core/engine/actions.h"
#include "core/random/random_stream.h"
#include "solvers/simulation/trajectory/observer.h"

namespace sojourn {

/// A trajectory's random numbers, and the discrete choices that are drawn from them by inversion.
/// The observer is told what had a chance.
class RandomChoices {
 public:
  /// Among actions that are due together: by rank, and then by weight.
  std::uint32_t amongActions(Engine& engine, std::span<const std::uint32_t> actions,
                             TrajectoryObserver& observer);

  /// `path` is that of the cases' owner, and their outcomes are numbered from `firstOutcome`.
  std::uint32_t amongCases(Engine& engine, const std::vector<Case>& cases, const KeyPath& path,
                           Host host, std::uint32_t firstOutcome, TrajectoryObserver& observer);

  RandomStream stream;
  bool usedChance = false;  ///< Some choice could have fallen otherwise.

 private:
  std::uint32_t draw();

  std::vector<Contender> contenders_;
  std::vector<double> probabilities_;
};

}  // namespace sojourn
