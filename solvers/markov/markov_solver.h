#pragma once

#include <functional>
#include <stop_token>
#include <vector>

#include "solvers/common/options.h"
#include "solvers/common/progress.h"

namespace sojourn {

struct Chain;
struct Model;
namespace markov {
struct Answer;
inline constexpr double defaultPrecision = 1e-6;
}  // namespace markov

/// Adds the note of results/absorption_note.h, if `isAbsorbed` says that every run is absorbed.
void noteIfAbsorbed(std::vector<markov::Answer>& answers, const std::function<bool()>& isAbsorbed);

/// Moves the results into the experiment, whose `stopped` is set. Each that has not converged then
/// says why.
void collectResults(std::vector<markov::Answer>& answers, Experiment& experiment);

/// Answers the model's rewards on its CTMC. Fills in the results, the explanation, the warnings and
/// `stopped`. Each result is right to the precision, or is marked as not converged.
[[nodiscard]] Experiment solveChain(const Chain& chain, const Model& model,
                                    const SolveOptions& options, const ProgressSink& progress,
                                    const std::stop_token& stop);

}  // namespace sojourn
