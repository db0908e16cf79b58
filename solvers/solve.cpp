#include "solvers/solve.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/model/frozen_rates.h"
#include "core/model/instance.h"
#include "core/model/not_solvable.h"
#include "solvers/common/stopwatch.h"
#include "solvers/methods.h"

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
  appendAll(earlier->results, later.results);
  appendAll(earlier->warnings, later.warnings);
  appendAll(earlier->tables, later.tables);
  earlier->stopped |= later.stopped;
  return std::move(*earlier);
}

using Instances = std::vector<Instance>;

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
    experiment.method = solver.name;
    experiment.globals = instance.model->globals;
    done = combined(std::move(done), experiment);
  }
  return std::move(done).value();
}

bool isWorthTrying(const Solver& solver, const Instances& instances) {
  return solver.isWorthTrying == nullptr || std::ranges::any_of(instances, solver.isWorthTrying);
}

std::string alternatives(const std::vector<std::string_view>& names) {
  return names.size() < 2 ? fmt::format("{}", fmt::join(names, ""))
                          : fmt::format("{} or {}", fmt::join(names.begin(), names.end() - 1, ", "),
                                        names.back());
}

[[noreturn]] void refuse(const Solver& refusing, const NotSolvable& reason,
                         const Instances& instances) {
  std::vector<std::string_view> others;
  for (const Solver& solver : solvers()) {
    if (&solver != &refusing && isWorthTrying(solver, instances) &&
        !obstacleTo(solver, instances)) {
      others.push_back(solver.name);
    }
  }
  Diagnostics diagnostics = reason.diagnostics();
  diagnostics[0].message +=
      fmt::format(". That rules out {}; use the method {}", refusing.title, alternatives(others));
  throw NotSolvable(std::move(diagnostics));
}

// Why the automatic choice passed over some solvers. Those with one reason are named together.
class Reasons {
 public:
  void add(const Solver& solver, std::string reason) {
    if (entries_.empty() || entries_.back().second != reason) {
      entries_.emplace_back(std::vector<std::string_view>(), std::move(reason));
    }
    entries_.back().first.push_back(solver.title);
  }

  std::string text() const {
    std::string all;
    for (const auto& [titles, reason] : entries_) {
      all += fmt::format(" No {}: {}.", alternatives(titles), reason);
    }
    return all;
  }

 private:
  std::vector<std::pair<std::vector<std::string_view>, std::string>> entries_;
};

std::ptrdiff_t unconverged(const Experiment& experiment) {
  return std::ranges::count(experiment.results, false, &Result::converged);
}

// No solver would converge on a result that is all but 0.
bool mayDoBetter(const Solver& solver, const Result& result, const SolveOptions& options) {
  constexpr double negligible = 1e-9;
  return !result.converged && !((result.high - result.low) / 2 <= negligible) &&
         (solver.mayImprove == nullptr || solver.mayImprove(result, options));
}

bool capsEffort(const SolveOptions& options) {
  const auto caps = [&](const SolverOption& option) {
    return option.capsEffort && options.own.contains(option.key);
  };
  return std::ranges::any_of(
      solvers(), [&](const Solver& solver) { return std::ranges::any_of(solver.options, caps); });
}

// Goes on after a refusal, or after results that did not converge, and keeps the best.
Experiment chooseAndRun(const Instances& instances, const SolveOptions& options,
                        const ProgressSink& progress, const std::stop_token& stop) {
  Reasons reasons;
  std::optional<Experiment> best;
  for (const Solver& solver : solvers()) {
    const auto isOpen = [&](const Result& result) { return mayDoBetter(solver, result, options); };
    if (best &&
        (best->stopped || capsEffort(options) || std::ranges::none_of(best->results, isOpen))) {
      break;
    }
    if (!isWorthTrying(solver, instances)) {
      continue;
    }
    try {
      Experiment experiment = runOnAll(solver, instances, options, progress, stop);
      experiment.explanation = fmt::format(
          "Chose {}{}{}.{}{}{}", solver.title, solver.merit.empty() ? "" : ": ", solver.merit,
          reasons.text(), experiment.explanation.empty() ? "" : " ", experiment.explanation);
      if (const auto* open = findBy(experiment.results, false, &Result::converged);
          open != nullptr) {
        reasons.add(solver,
                    fmt::format("reward '{}' did not converge ({})", open->reward, open->note));
      }
      if (!best || unconverged(experiment) < unconverged(*best)) {
        best = std::move(experiment);
      } else {
        best->stopped = experiment.stopped;
      }
    } catch (const NotSolvable& refusal) {
      if (!best && &solver == &solvers().back()) {
        refuse(solver, refusal, instances);
      }
      Diagnostic reason = refusal.diagnostics()[0];
      reason.marking.clear();
      reasons.add(solver, describe(reason));
    }
  }
  return std::move(best).value();
}

Experiment runAsked(const Instances& instances, const SolveOptions& options,
                    const ProgressSink& progress, const std::stop_token& stop) {
  const Solver& solver = solverNamed(options.method);
  try {
    return runOnAll(solver, instances, options, progress, stop);
  } catch (const NotSolvable& refusal) {
    refuse(solver, refusal, instances);
  }
}

}  // namespace

std::optional<Diagnostic> obstacleTo(const Solver& solver, const Instances& instances) {
  for (const Instance& instance : instances) {
    if (auto obstacle = solver.obstacle != nullptr ? solver.obstacle(instance) : std::nullopt) {
      return obstacle;
    }
  }
  return {};
}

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
  Experiment experiment = options.isTentative() ? chooseAndRun(instances, options, progress, stop)
                                                : runAsked(instances, options, progress, stop);
  experiment.seconds.prepare += instantiation;
  return experiment;
}

}  // namespace sojourn
