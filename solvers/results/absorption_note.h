#pragma once

#include "solvers/results/result_key.h"

// That every run is absorbed in a state is often a slip in the model, such as a repair that is
// never enabled. Every method notes it alike.
namespace sojourn {

inline bool takesAbsorptionNote(const Result& result) {
  return result.converged && result.measure != Measure::FirstTime;
}

/// It `isProven` by a state space, or else only seen in some runs.
inline void noteAbsorption(std::vector<Result>& results, bool isProven) {
  for (Result& result : results) {
    if (takesAbsorptionNote(result)) {
      addNote(result.note,
              isProven ? "every run ends in a state that it never leaves; see the state space"
                       : "every run that was followed ends in a state that it never leaves");
    }
  }
}

}  // namespace sojourn
