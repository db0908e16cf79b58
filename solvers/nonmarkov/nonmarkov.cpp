#include "solvers/nonmarkov/nonmarkov.h"

#include <algorithm>

#include <fmt/core.h>

#include "core/model/not_solvable.h"
#include "solvers/markov/markov_solver.h"
#include "solvers/nonmarkov/discretized/long_run.h"
#include "solvers/nonmarkov/discretized/transient.h"
#include "solvers/nonmarkov/regenerative/long_run.h"
#include "solvers/nonmarkov/standstill.h"

namespace sojourn {
namespace {

using namespace nonmarkov;

// How the two methods differ.
struct Approach {
  bool regenerative = false;
  double defaultPrecision = 0;
  std::uint64_t mostStatesWorthTrying = 0;
  void (*steadyState)(Run&, const std::vector<Answer*>&) = nullptr;
  void (*wait)(Run&, Answer&) = nullptr;
};

constexpr Approach byCycles{true, 1e-5, 2'000'000, steadyStateByCycles, waitByCycles};
constexpr Approach onGrids{false, 1e-3, 50'000, steadyStateOnGrids, waitOnGrids};

bool asksOnlyFirstTimes(const Model& model) {
  return std::ranges::all_of(questionsOf(model), [](const Question& asked) {
    return asked.measure == Measure::FirstTime;
  });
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

void answerAll(const Approach& approach, Run& run, std::vector<Answer>& answers) {
  std::vector<Answer*> steady;
  std::vector<Answer*> transient;
  for (Answer& answer : answers) {
    if (answer.question.measure != Measure::FirstTime) {
      (answer.question.time.empty() ? steady : transient).push_back(&answer);
    }
  }
  // What is likeliest to prove too large goes first.
  transientsOnGrids(run, transient);
  for (Answer& answer : answers) {
    if (answer.question.measure == Measure::FirstTime && !run.stop.stop_requested()) {
      arrivalsOnGrids(run, answer);
      approach.wait(run, answer);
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
    noteStandstill(answers, [&] { return alwaysComesToStandstill(run.graph); });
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

Experiment solveBy(const Approach& approach, const Instance& instance, const SolveOptions& options,
                   const ProgressSink& progress, const std::stop_token& stop) {
  const bool tentative = options.method == Method::Auto;
  Stopwatch stopwatch;
  const std::optional<ClockGraph> graph =
      buildClockGraph(instance,
                      {{.lump = options.lumping,
                        .maxStates = options.maxStates,
                        .tentative = tentative,
                        .mayStopAtArrival = asksOnlyFirstTimes(*instance.model)},
                       approach.regenerative,
                       HUGE_VAL,
                       tentative && !options.maxStates ? approach.mostStatesWorthTrying : 0},
                      progress, stop);
  if (!graph) {
    return {.results = unansweredResults(*instance.model,
                                         "the run was stopped while states were generated"),
            .stopped = true};
  }
  const double generation = stopwatch.lap();
  Run run(*graph, options, approach.defaultPrecision, progress, stop);
  Experiment experiment = solveGraph(approach, run);
  experiment.states = graph->size();
  experiment.transitions = graph->moves.entries() + graph->completions.entries();
  experiment.seconds = {.generate = generation, .solve = stopwatch.lap()};
  experiment.warnings = graph->space.warnings;
  experiment.explanation = fmt::format(
      "{}{}{}", graph->space.explorer->folded().lumps() ? "Symmetric states were lumped. " : "",
      run.explanation().empty() ? "" : "Methods: " + run.explanation() + ".",
      run.largestGrid > 0 ? fmt::format(" The largest grid had {} states.", run.largestGrid) : "");
  return experiment;
}

}  // namespace

bool hasGeneralDelays(const Instance& instance) { return !actionsWithClocks(instance).empty(); }

std::optional<Diagnostic> regenerativeObstacle(const Instance& instance) {
  return obstacleTo(byCycles, instance);
}

std::optional<Diagnostic> discretizedObstacle(const Instance& instance) {
  return obstacleTo(onGrids, instance);
}

Experiment solveRegeneratively(const Instance& instance, const SolveOptions& options,
                               const ProgressSink& progress, const std::stop_token& stop) {
  return solveBy(byCycles, instance, options, progress, stop);
}

Experiment solveDiscretized(const Instance& instance, const SolveOptions& options,
                            const ProgressSink& progress, const std::stop_token& stop) {
  return solveBy(onGrids, instance, options, progress, stop);
}

}  // namespace sojourn
