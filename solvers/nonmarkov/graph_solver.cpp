#include "solvers/nonmarkov/graph_solver.h"

#include <algorithm>
#include <set>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/model/not_solvable.h"
#include "solvers/markov/linear/closed_classes.h"
#include "solvers/markov/markov_solver.h"

namespace sojourn::nonmarkov {
namespace {

// Whether a rival with a shorter delay stops or restarts the clock, whenever that completes.
bool isForestalled(const ClockGraph& graph, StateId situation, const AgingClock& clock) {
  const Distribution& delay = graph.laws[clock.law].delay;
  const auto letsItAge = [&](const Flows::Flow& flow) {
    return graph.tagAfter(flow, clock.clock).work != Origin::Zero &&
           std::ranges::count(graph.agingIn(flow.to), clock.clock, &AgingClock::clock) > 0;
  };
  return std::ranges::any_of(graph.agingIn(situation), [&](const AgingClock& rival) {
    const Distribution& shorter = graph.laws[rival.law].delay;
    const bool mayTie = delay.hasAtoms() && shorter.hasAtoms();
    return rival.running &&
           (mayTie ? shorter.highest() < delay.lowest() : shorter.highest() <= delay.lowest()) &&
           std::ranges::none_of(graph.completions.row(rival.completion), letsItAge);
  });
}

SparseMatrix successorsIn(const ClockGraph& graph) {
  SparseMatrix::Builder successors;
  for (StateId from = 0; from < graph.size(); ++from) {
    std::set<StateId> targets;
    for (const Flows::Flow& flow : graph.moves.row(from)) {
      targets.insert(flow.to);
    }
    for (const AgingClock& clock : graph.agingIn(from)) {
      if (clock.running && !isForestalled(graph, from, clock)) {
        for (const Flows::Flow& flow : graph.completions.row(clock.completion)) {
          targets.insert(flow.to);
        }
      }
    }
    targets.erase(from);
    for (const StateId to : targets) {
      successors.add(to, 1);
    }
    successors.endRow();
  }
  return successors.finish();
}

/// Whether the model moves at first, but every run ends in a marking that it never leaves. This is
/// read from the graph, without the timeouts that a shorter delay always forestalls.
bool isAlwaysAbsorbed(const ClockGraph& graph) {
  const markov::Classes classes =
      markov::closedClasses(successorsIn(graph), graph.starts.asStarts());
  const auto hasOneMarking = [&](const std::vector<StateId>& situations) {
    return std::ranges::all_of(situations, [&](StateId situation) {
      return graph.situations[situation].marking == graph.situations[situations[0]].marking;
    });
  };
  return (!classes.transient.empty() || classes.closed.size() > 1) &&
         std::ranges::all_of(classes.closed, hasOneMarking);
}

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
  std::vector<Answer> answers = transformed(questionsOf(run.model), [&](const Question& question) {
    return Answer{question, blankResults(run.model, question)};
  });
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
