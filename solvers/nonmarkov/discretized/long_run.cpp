#include "solvers/nonmarkov/discretized/long_run.h"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "solvers/markov/absorption.h"
#include "solvers/markov/markov_solver.h"
#include "solvers/nonmarkov/discretized/refinement.h"
#include "solvers/nonmarkov/graph_solver.h"
#include "solvers/nonmarkov/statistics.h"

namespace sojourn::nonmarkov {
namespace {

// Calls `visit(flows, flow, scale)`, where the scale turns the flow's weight into a rate.
template <typename Visit>
void forEachFlow(const Grid& grid, StateId from, const Visit& visit) {
  for (const Flows::Flow& flow : grid.moves.row(from)) {
    visit(grid.moves, flow, 1.0);
  }
  for (const Flows::Flow& flow : grid.ticks.row(from)) {
    visit(grid.ticks, flow, 1 / grid.step);
  }
}

void merge(std::vector<Start>& row) {
  std::ranges::stable_sort(row, {}, &Start::state);
  std::size_t kept = 0;
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (kept > 0 && row[kept - 1].state == row[i].state) {
      row[kept - 1].probability += row[i].probability;
    } else {
      row[kept++] = row[i];
    }
  }
  row.resize(kept);
}

Chain chainOf(const Grid& grid) {
  Chain chain;
  SparseMatrix::Builder rates;
  std::vector<Start> row;
  for (StateId from = 0; from < grid.size(); ++from) {
    row.clear();
    forEachFlow(grid, from, [&](const Flows&, const Flows::Flow& flow, double scale) {
      if (flow.to != from) {
        row.push_back({flow.to, flow.weight * scale});
      }
    });
    merge(row);
    for (const Start& entry : row) {
      rates.add(entry.state, entry.probability);
    }
    rates.endRow();
  }
  chain.rates = rates.finish();
  chain.starts = grid.starts.asStarts();
  merge(chain.starts);
  return chain;
}

ChainReward rewardOn(const Grid& grid, const ClockGraph::Values& values, bool withFlows) {
  ChainReward reward{.rates = grid.valuesOf(values.rates),
                     .arrivals = std::vector(grid.size(), Arrival::Waiting)};
  reward.arrivals[Grid::Arrived] = Arrival::Arrived;
  reward.arrivals[Grid::Barred] = Arrival::Barred;
  if (!values.column) {
    return reward;
  }
  const std::size_t column = *values.column;
  reward.impulseRates.resize(grid.size());
  for (StateId from = 0; from < grid.size(); ++from) {
    forEachFlow(grid, from, [&](const Flows& flows, const Flows::Flow& flow, double scale) {
      reward.impulseRates[from] += scale * flows.first(flow, column);
      if (withFlows && flows.second(flow, column) != 0) {
        reward.flows.push_back(
            {from, flow.to, scale * flows.first(flow, column), scale * flows.second(flow, column)});
      }
    });
  }
  for (const Flows::Flow& flow : grid.starts.row(0)) {
    reward.atStart.push_back(
        {flow.to, flow.to, grid.starts.first(flow, column), grid.starts.second(flow, column)});
  }
  return reward;
}

// Two clocks that start within one step tie on the grid, and may end in an order that cannot be. If
// that decides where the model ends up, it takes ever longer to get there as the step shrinks.
class SettlingWatch {
 public:
  void observe(Run& run, const Chain& chain, double step) {
    double time = 0;
    const markov::Classes classes = markov::closedClasses(chain.rates, chain.starts);
    if (!classes.transient.empty()) {
      const std::vector<double> times =
          markov::absorption(chain.rates, classes, chain.starts, run.linearTask(1e-2)).times;
      time = std::accumulate(times.begin(), times.end(), 0.0);
    }
    isSteady_ = time <= 1.3 * before_ + step;
    before_ = time;
  }

  /// Takes back the errors of numbers that cannot be trusted.
  void distrustIfUnsteady(std::vector<Estimate>& numbers) const {
    for (Estimate& number : numbers) {
      number.error = isSteady_ ? number.error : HUGE_VAL;
    }
  }

 private:
  double before_ = 0;
  bool isSteady_ = true;
};

// A grid cuts off a delay's tail, and so would give a finite value for an infinite moment. A delay
// that is repeated in full has none if its tail falls more slowly than it is preempted.
void checkTails(const ClockGraph& graph, bool needsVariance) {
  constexpr double farOut = 600;
  std::vector<double> repeats(graph.laws.size(), -1);
  for (StateId from = 0; from < graph.size(); ++from) {
    for (const AgingClock& clock : graph.agingIn(from)) {
      double rate = 0;
      for (const Flows::Flow& flow : graph.moves.row(from)) {
        const ClockTag tag = graph.tagAfter(flow, clock.clock);
        const bool isRepeated = tag.work == Origin::Zero && tag.minimum != Origin::Zero;
        rate += clock.running && isRepeated ? flow.weight : 0;
      }
      repeats[clock.law] = std::max(repeats[clock.law], rate);
    }
  }
  for (std::size_t law = 0; law < repeats.size(); ++law) {
    const Distribution& delay = graph.laws[law].delay;
    if (repeats[law] < 0 || std::isfinite(delay.highest())) {
      continue;
    }
    const bool isHeavy = std::isinf(needsVariance ? delay.variance() : delay.mean());
    if (isHeavy || (needsVariance ? 2 : 1) * repeats[law] * delay.timeAtHazard(farOut) >= farOut) {
      throw Halted{fmt::format("the delay {} of '{}' {} no finite {}",
                               describe(delay.kind(), delay.parameters()),
                               actionName(graph.instance(), graph.laws[law].action),
                               isHeavy ? "has" : "is repeated so often that it may have",
                               needsVariance ? "variance" : "mean")};
    }
  }
}

// Solves one measure of some rewards on a grid.
std::vector<Result> solveOn(Run& run, const Grid& grid, const std::vector<Answer*>& answers,
                            SettlingWatch* watch) {
  constexpr double workPerState = 3000;
  Chain chain = chainOf(grid);
  Model asked;
  for (const Answer* answer : answers) {
    Reward reward = run.model.rewards[answer->question.reward];
    reward.instants.clear();
    reward.intervals = reward.averages = {};
    reward.steadyState = answer->question.measure == Measure::SteadyState;
    if (reward.steadyState) {
      reward.firstTime.reset();
    } else {
      reward.cdf.clear();
      reward.between.clear();
    }
    chain.rewards.push_back(
        rewardOn(grid, run.graph.rewards[answer->question.reward], reward.variance));
    asked.rewards.push_back(std::move(reward));
  }
  run.spend(workPerState * static_cast<double>(grid.size()));
  // One clock alone has no ties.
  if (watch != nullptr && run.graph.agingIn(run.graph.busiest).size() > 1) {
    watch->observe(run, chain, grid.step);
  }
  SolveOptions options = run.options;
  options.precision = std::max(run.precision * 1e-3, 1e-12);
  return solveChain(chain, asked, options, run.heartbeat(), run.stop).results;
}

// Rounding in the grid's own probabilities counts too.
GridNumber numberOf(const Result& result) {
  return {{result.value, (result.high - result.low) / 2 + 1e-12 * std::abs(result.value)}};
}

GridNumber numberOf(const std::vector<Result>& results, Statistic statistic, double otherwise) {
  const auto* found = findBy(results, statistic, &Result::statistic);
  return found == nullptr ? GridNumber{{otherwise, 0}} : numberOf(*found);
}

}  // namespace

void steadyStateOnGrids(Run& run, const std::vector<Answer*>& answers) {
  checkTails(run.graph, false);
  SettlingWatch watch;
  const auto solve = [&](const Grid& grid, int, bool isProbe) {
    return transformed(solveOn(run, grid, answers, isProbe ? nullptr : &watch),
                       [&](const Result& result) { return numberOf(result); });
  };
  const auto take = [&](std::vector<Estimate> numbers) {
    watch.distrustIfUnsteady(numbers);
    return reportAll(run, answers, numbers);
  };
  refine(run, {"steady state",
               chooseSpacing(run.graph, {}, option::step.of(run.options)),
               {},
               solve,
               take});
}

void waitOnGrids(Run& run, Answer& answer) {
  checkTails(run.graph, run.model.rewards[answer.question.reward].variance);
  SettlingWatch watch;
  const auto solve = [&](const Grid& grid, int, bool isProbe) -> std::vector<GridNumber> {
    const std::vector<Result> results = solveOn(run, grid, {&answer}, isProbe ? nullptr : &watch);
    return {numberOf(results[0]), numberOf(results, Statistic::Variance, 1),
            numberOf(results, Statistic::Never, 0), numberOf(results, Statistic::Ever, 1)};
  };
  const auto take = [&](std::vector<Estimate> numbers) {
    watch.distrustIfUnsteady(numbers);
    // A chance of never arriving that shrinks with the step may be the grid's alone.
    const Estimate never = numbers[NeverArrives];
    if (std::isinf(numbers[MeanWait].value)) {
      numbers[MeanWait] =
          never.value > never.error ? Estimate{HUGE_VAL, 0} : Estimate{NAN, HUGE_VAL};
      numbers[WaitVariance] = numbers[MeanWait];
    }
    return reportWait(run, answer, numbers);
  };
  refine(run, {"first times", chooseSpacing(run.graph, {}, option::step.of(run.options)),
               run.graph.rewards[answer.question.reward].arrivals, solve, take});
}

}  // namespace sojourn::nonmarkov
