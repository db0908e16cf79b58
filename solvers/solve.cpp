#include "solvers/solve.h"

#include <fmt/format.h>

#include "core/model/frozen_rates.h"
#include "core/model/instance.h"
#include "core/model/not_solvable.h"
#include "solvers/methods.h"
#include "solvers/results/names.h"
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

using Instances = std::vector<Instance>;

std::optional<Diagnostic> obstacleTo(const Solver& solver, const Instances& instances) {
  for (const Instance& instance : instances) {
    if (auto obstacle = solver.obstacle(instance)) {
      return obstacle;
    }
  }
  return {};
}

Experiment runOnAll(const Solver& solver, const Instances& instances, const SolveOptions& options,
                    const ProgressSink& progress, const std::stop_token& stop) {
  if (auto obstacle = obstacleTo(solver, instances)) {
    throw NotSolvable(Diagnostics{std::move(*obstacle)});
  }
  std::optional<Experiment> done;
  const ProgressSink withEarlierResults = [&](Progress step) {
    const Experiment partial =
        step.partial != nullptr ? combined(done, *step.partial) : Experiment{};
    step.partial = step.partial != nullptr ? &partial : nullptr;
    progress(step);
  };
  for (const Instance& instance : instances) {
    Experiment experiment =
        solver.run(instance, options, progress && done ? withEarlierResults : progress, stop);
    experiment.method = solver.method;
    experiment.globals = instance.model->globals;
    done = combined(std::move(done), experiment);
  }
  return std::move(done).value();
}

[[noreturn]] void refuse(const Solver& refusing, const NotSolvable& reason,
                         const Instances& instances) {
  std::vector<std::string> others;
  for (const Solver& solver : solvers()) {
    if (&solver != &refusing && !obstacleTo(solver, instances)) {
      others.emplace_back(nameOf(solver.method));
    }
  }
  Diagnostics diagnostics = reason.diagnostics();
  diagnostics[0].message += fmt::format(". That rules out {}; use the method {}", refusing.title,
                                        fmt::join(others, " or "));
  throw NotSolvable(std::move(diagnostics));
}

Experiment chooseAndRun(const Instances& instances, const SolveOptions& options,
                        const ProgressSink& progress, const std::stop_token& stop) {
  std::string reasons;
  for (const Solver& solver : solvers()) {
    if (options.method != Method::Auto && options.method != solver.method) {
      continue;
    }
    try {
      Experiment experiment = runOnAll(solver, instances, options, progress, stop);
      if (options.method == Method::Auto) {
        experiment.explanation = fmt::format(
            "Chose {}{}{}{}", solver.title,
            reasons.empty() ? ": every delay is exponential and the chain fits in memory."
                            : "." + reasons,
            experiment.explanation.empty() ? "" : " ", experiment.explanation);
      }
      return experiment;
    } catch (const NotSolvable& refusal) {
      if (options.method != Method::Auto || &solver == &solvers().back()) {
        refuse(solver, refusal, instances);
      }
      Diagnostic reason = refusal.diagnostics()[0];
      reason.marking.clear();
      reasons += fmt::format(" No {}: {}.", solver.title, describe(reason));
    }
  }
  throw ModelError(fmt::format("this version has no method '{}'", nameOf(options.method)), {});
}

}  // namespace

Experiment solve(const std::vector<std::shared_ptr<const Model>>& models,
                 const SolveOptions& options, const ProgressSink& progress,
                 const std::stop_token& stop) {
  const Stopwatch stopwatch;
  Instances instances;
  for (const auto& model : models) {
    if (!model->rewards.empty()) {
      instances.push_back(instantiate(options.frozenRates ? withFrozenRates(*model) : model));
    }
  }
  if (instances.empty()) {
    throw ModelError("there is nothing to measure; add a reward", {"rewards"});
  }
  const double instantiation = stopwatch.seconds();
  Experiment experiment = chooseAndRun(instances, options, progress, stop);
  experiment.seconds.prepare += instantiation;
  return experiment;
}

}  // namespace sojourn
