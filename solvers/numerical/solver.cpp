#include "solvers/numerical/solver.h"

#include "core/model/not_solvable.h"
#include "solvers/common/stopwatch.h"
#include "solvers/markov/job.h"
#include "solvers/markov/linear/options.h"
#include "solvers/markov/markov_solver.h"
#include "solvers/markov/transient/options.h"
#include "solvers/results/questions.h"
#include "solvers/statespace/generator.h"
#include "solvers/statespace/markov_property.h"
#include "solvers/statespace/options.h"

namespace sojourn {
namespace {

std::optional<Diagnostic> numericalObstacle(const Instance& instance) {
  if (auto reason = whyNotMarkovian(instance)) {
    return reason;
  }
  const std::optional<std::string> statistic = markov::transientObstacle(*instance.model);
  return statistic ? std::optional(Diagnostic{.message = *statistic}) : std::nullopt;
}

Experiment solveNumerically(const Instance& instance, const SolveOptions& options,
                            const ProgressSink& progress, const std::stop_token& stop) {
  const Model& model = *instance.model;
  Stopwatch stopwatch;
  std::optional<StateSpace> space =
      generate(instance, generationOptions(model, options), progress, stop);
  if (!space) {
    return {.results = unansweredResults(model, "the run was stopped while states were generated"),
            .stopped = true};
  }
  const bool lumped = space->explorer->folded().lumps();
  space->states.reset();
  space->explorer.reset();
  const double generation = stopwatch.lap();

  Experiment experiment;
  try {
    experiment = solveChain(space->chain, model, options, progress, stop);
  } catch (const std::bad_alloc&) {
    throw NotSolvable("there is not enough memory to solve the chain of " +
                          std::to_string(space->chain.size()) + " states",
                      model.top().path);
  }
  experiment.states = space->chain.size();
  experiment.transitions = space->chain.rates.entries();
  experiment.seconds = {.generate = generation, .solve = stopwatch.lap()};
  experiment.warnings.insert(experiment.warnings.begin(), space->warnings.begin(),
                             space->warnings.end());
  if (!experiment.explanation.empty()) {
    experiment.explanation = "Methods: " + experiment.explanation + ".";
  }
  if (lumped) {
    experiment.explanation = "Symmetric states were lumped. " + experiment.explanation;
  }
  if (space->stoppedAtArrival) {
    experiment.explanation =
        "States beyond the first times were left out. " + experiment.explanation;
  }
  return experiment;
}

}  // namespace

Solver numericalSolver() {
  return {
      .name = "numerical",
      .title = "numerical solution",
      .merit = "every delay is exponential and the chain fits in memory",
      .precision = markov::defaultPrecision,
      .options = {option::maxStates.entry(), option::lumping.entry(), option::linearMethod.entry(),
                  option::transientMethod.entry(), option::maxIterations.entry()},
      .run = solveNumerically,
      .obstacle = numericalObstacle};
}

}  // namespace sojourn
