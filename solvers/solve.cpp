#include "solvers/solve.h"

#include "core/model/instance.h"
#include "solvers/simulation/simulator.h"
#include "solvers/stopwatch.h"

namespace sojourn {
namespace {

void addCount(std::optional<std::uint64_t>& total, std::optional<std::uint64_t> more) {
  if (more) {
    total = total.value_or(0) + *more;
  }
}

// Rewards on different top models are reported as one experiment.
Experiment combined(std::optional<Experiment> earlier, const Experiment& later) {
  if (!earlier) {
    return later;
  }
  addCount(earlier->states, later.states);
  addCount(earlier->transitions, later.transitions);
  addCount(earlier->events, later.events);
  addCount(earlier->replications, later.replications);
  earlier->seconds.prepare += later.seconds.prepare;
  earlier->seconds.generate += later.seconds.generate;
  earlier->seconds.solve += later.seconds.solve;
  earlier->results.insert(earlier->results.end(), later.results.begin(), later.results.end());
  earlier->warnings.insert(earlier->warnings.end(), later.warnings.begin(), later.warnings.end());
  earlier->stopped |= later.stopped;
  return std::move(*earlier);
}

}  // namespace

Experiment solve(const std::vector<std::shared_ptr<const Model>>& models,
                 const SolveOptions& options, const ProgressSink& progress,
                 const std::stop_token& stop) {
  std::optional<Experiment> done;
  const ProgressSink withEarlierResults = [&](Progress step) {
    const Experiment partial = step.partial != nullptr ? combined(done, *step.partial) : Experiment{};
    step.partial = step.partial != nullptr ? &partial : nullptr;
    progress(step);
  };
  for (const auto& model : models) {
    if (model->rewards.empty()) {
      continue;
    }
    const Stopwatch stopwatch;
    const Instance instance = instantiate(model);
    const double prepare = stopwatch.seconds();
    Experiment experiment =
        simulate(instance, options, progress && done ? withEarlierResults : progress, stop);
    experiment.seconds.prepare += prepare;
    done = combined(std::move(done), experiment);
  }
  if (!done) {
    throw ModelError("there is nothing to measure; add a reward", {"rewards"});
  }
  return std::move(*done);
}

}  // namespace sojourn
