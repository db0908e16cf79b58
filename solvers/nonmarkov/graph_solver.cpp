#include "solvers/nonmarkov/graph_solver.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/model/not_solvable.h"
#include "solvers/markov/markov_solver.h"
#include "solvers/nonmarkov/absorption.h"
#include "solvers/statespace/options.h"

namespace sojourn::nonmarkov {
namespace {

std::optional<Diagnostic> plainObstacle(const Model& model) {
  for (const Component& component : model.components) {
    if (!component.groups.empty()) {
      return Diagnostic{.message = "a group's choice is not part of the marking",
                        .path = component.groups[0].path};
    }
  }
  for (const Reward& reward : model.rewards) {
    const bool accumulates = !reward.intervals.empty() || !reward.averages.empty() ||
                             (reward.firstTime && reward.earnsSomething());
    if (accumulates && (!reward.cdf.empty() || !reward.between.empty())) {
      return Diagnostic{.message =
                            "it asks for the distribution of an accumulated reward, of which "
                            "this method finds only the mean and the variance",
                        .path = reward.path};
    }
  }
  return {};
}

void answerAll(const Approach& approach, Run& run, std::vector<Answer>& answers) {
  std::vector<Answer*> steady;
  std::vector<Answer*> transient;
  for (Answer& answer : answers) {
    if (answer.question.measure != Measure::FirstTime) {
      (answer.question.time.empty() ? steady : transient).push_back(&answer);
    }
  }
  // What is likeliest to prove too large goes first.
  approach.transients(run, transient);
  for (Answer& answer : answers) {
    if (answer.question.measure == Measure::FirstTime && !run.stop.stop_requested()) {
      approach.firstTimeDistribution(run, answer);
      approach.firstTimeMoments(run, answer);
    }
  }
  if (!steady.empty() && !run.stop.stop_requested()) {
    approach.steadyState(run, steady);
  }
}

Experiment solveGraph(const Approach& approach, Run& run) {
  std::vector<Answer> answers;
  for (const Question& question : questionsOf(run.model)) {
    answers.push_back({question, blankResults(run.model, question)});
  }
  try {
    answerAll(approach, run, answers);
    noteIfAbsorbed(answers, [&] { return isAlwaysAbsorbed(run.graph); });
  } catch (const Halted& halt) {
    if (!run.stop.stop_requested()) {
      const ClockGraph& graph = run.graph;
      const std::span<const AgingClock> aging = graph.agingIn(graph.busiest);
      throw NotSolvable(Diagnostics{
          aging.empty() ? Diagnostic{.message = halt.reason, .path = run.model.top().path}
                        : graph.about(aging[0].clock, graph.busiest, halt.reason)});
    }
  } catch (const std::bad_alloc&) {
    throw NotSolvable("there is not enough memory to solve it", run.model.top().path);
  }
  Experiment experiment{.stopped = run.stop.stop_requested()};
  collectResults(answers, experiment);
  return experiment;
}

}  // namespace

bool hasGeneralDelays(const Instance& instance) { return !actionsWithClocks(instance).empty(); }

// A fault in the model is left for the run to report.
std::optional<Diagnostic> obstacleTo(const Approach& approach, const Instance& instance) {
  constexpr double shortLook = 3e5;
  if (auto obstacle = plainObstacle(*instance.model)) {
    return obstacle;
  }
  try {
    if (hasGeneralDelays(instance)) {
      buildClockGraph(instance, {{.mayStopAtArrival = asksOnlyFirstTimes(*instance.model)},
                                 approach.regenerative,
                                 shortLook});
    }
  } catch (const NotSolvable& refusal) {
    return refusal.diagnostics()[0];
  } catch (const ModelError&) {
  }
  return {};
}

Experiment solveBy(const Approach& approach, const Instance& instance, const SolveOptions& options,
                   const ProgressSink& progress, const std::stop_token& stop) {
  Stopwatch stopwatch;
  const GenerationOptions generation = generationOptions(*instance.model, options);
  const bool isImpatient = generation.tentative && !generation.maxStates;
  const std::optional<ClockGraph> graph =
      buildClockGraph(instance,
                      {generation, approach.regenerative, HUGE_VAL,
                       isImpatient ? approach.mostStatesWorthTrying : 0},
                      progress, stop);
  if (!graph) {
    return {.results = unansweredResults(*instance.model,
                                         "the run was stopped while states were generated"),
            .stopped = true};
  }
  const double generating = stopwatch.lap();
  Run run(*graph, options, approach.defaultPrecision, progress, stop);
  Experiment experiment = solveGraph(approach, run);
  experiment.states = graph->size();
  experiment.transitions = graph->moves.entries() + graph->completions.entries();
  experiment.seconds = {.generate = generating, .solve = stopwatch.lap()};
  experiment.warnings = graph->space.warnings;
  experiment.explanation = fmt::format(
      "{}{}{}", graph->space.explorer->folded().lumps() ? "Symmetric states were lumped. " : "",
      run.log.methods.empty() ? "" : fmt::format("Methods: {}.", fmt::join(run.log.methods, "; ")),
      run.largestGrid > 0 ? fmt::format(" The largest grid had {} states.", run.largestGrid) : "");
  return experiment;
}

void tuneForDerivative(const Approach& approach, SolveOptions& options,
                       const DerivativeProbe& probe) {
  options.precision = options.precision.value_or(approach.derivativePrecision);
  // A fixed delay that is moved by very little needs a grid as fine, which could take hours.
  constexpr std::uint64_t affordableStates = 300'000;
  if (probe.halvings > 3 && !option::maxStates.of(options)) {
    option::maxStates.set(options, affordableStates + 2 * probe.base.states.value_or(0));
  }
}

}  // namespace sojourn::nonmarkov
