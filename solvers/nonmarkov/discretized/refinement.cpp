#include "solvers/nonmarkov/discretized/refinement.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include <fmt/format.h>

#include "solvers/common/memory.h"
#include "solvers/nonmarkov/discretized/kink_probe.h"
#include "solvers/nonmarkov/statistics.h"
#include "solvers/statespace/options.h"

namespace sojourn::nonmarkov {
namespace {

/// The fewest levels from which an error is estimated, unless they agree.
constexpr int fewestLevels = 4;

// For each level, the best value that it and those before it give.
std::vector<Estimate> extrapolationsOf(std::span<const Estimate> levels,
                                       std::span<const double> orders) {
  std::vector<Estimate> column(levels.begin(), levels.end());
  for (std::size_t order = 0; order < orders.size(); ++order) {
    const double share = 1 / (std::exp2(orders[order]) - 1);
    for (std::size_t level = column.size() - 1; level > order; --level) {
      const Estimate& coarser = column[level - 1];
      column[level] = {column[level].value + share * (column[level].value - coarser.value),
                       (1 + share) * column[level].error + share * coarser.error};
    }
  }
  return column;
}

/// Richardson extrapolation (Sidi 2003): the limit of values found with steps that halve, whose
/// errors are a sum of the spacing's powers of the step. Each value comes with the error of its own
/// computation. The limit's error is infinite unless the values are seen to converge. `precision`
/// is the relative error wanted.
Estimate extrapolate(std::span<const Estimate> levels, const Spacing& spacing, double precision) {
  const bool isTransient = std::isfinite(spacing.horizon);
  const Estimate last = levels.back();
  const auto isKnown = [](const Estimate& level) {
    return std::isfinite(level.value) && std::isfinite(level.error);
  };
  levels = levels.last(std::find_if_not(levels.rbegin(), levels.rend(), isKnown) - levels.rbegin());
  // A chain of short delays takes a tick each, so a coarse grid may miss what is possible.
  const std::size_t agreeing = last.value == 0 ? 5 : (isTransient && !spacing.isExact ? 4 : 3);
  if (levels.size() >= agreeing &&
      std::ranges::all_of(levels.last(agreeing), [&](const auto& each) {
        return std::abs(each.value - last.value) <= each.error + last.error;
      })) {
    return {last.value, last.error + std::abs(levels[levels.size() - 3].value - last.value)};
  }
  if (levels.empty()) {
    return {last.value, HUGE_VAL};
  }
  const std::vector<Estimate> limits = extrapolationsOf(levels, spacing.orders);
  const Estimate best = limits.back();
  if (std::ssize(levels) < fewestLevels || (last.value == 0 && best.value == 0)) {
    return {best.value, HUGE_VAL};
  }
  const auto change = [&](std::size_t back) {
    return std::abs(limits[limits.size() - 1 - back].value -
                    limits[limits.size() - 2 - back].value);
  };
  // One change can be small by chance, so the one before it counts too. In time it counts in full,
  // as wide cells and steep tails make the errors swing before they follow their powers. Changes
  // that are tiny by chance prove no more than was asked for. The factors are empirical:
  // tests/benchmarks/random_delays checks them.
  double error = std::max(
      {3 * change(0), change(1) / (isTransient ? 1 : 2), precision / 100 * std::abs(best.value)});
  if (change(0) <= 2 * best.error) {
    return {best.value, error + best.error};
  }
  if (4 * change(0) > change(1)) {
    error = std::max(error, change(2) / 16);  // The values may be resting at a turn.
  }
  const double ratio = std::min(change(0) / change(1), std::sqrt(change(0) / change(2)));
  return {best.value,
          ratio < 0.9 ? error * std::max(1.0, ratio / (1 - ratio)) + best.error : HUGE_VAL};
}

constexpr double bytesPerState = 900;
constexpr int mostLevels = 14;

struct Cost {
  double states = 0;
  double work = 0;
};

// What the grids that give a first estimate may cost, and what finer ones may.
struct Limits {
  Cost needed;
  Cost further;
};

// One number on every level so far.
struct Series {
  std::vector<Estimate> levels;
  Estimate limit;
};

// A state costs far less in a walk through time than in a linear system.
Limits limitsOf(const Run& run, bool isTransient) {
  constexpr double workPerState = 4000;
  constexpr double anHour = 2e12;
  const double fitting =
      std::min(0.75 * static_cast<double>(availableMemory()) / bytesPerState, 1e9);
  const std::uint64_t worthTrying =
      run.options.isTentative() ? (isTransient ? 1'500'000 : 500'000) : 5'000'000;
  const double states = std::min(
      fitting, static_cast<double>(option::maxStates.of(run.options).value_or(worthTrying)));
  const Cost further{states, workPerState * states};
  return {run.options.isTentative()
              ? further
              : Cost{option::maxStates.of(run.options) ? states : fitting, anHour},
          further};
}

class Refiner {
 public:
  Refiner(Run& run, const Refinement& refinement)
      : run_(run),
        graph_(run.graph),
        refinement_(refinement),
        spacing_(refinement.spacing),
        limits_(limitsOf(run, std::isfinite(spacing_.horizon))) {}

  void run() {
    int level = 0;
    try {
      do {
        solveLevel(level++);
      } while (!std::ranges::all_of(results_, &Result::converged) && isWorthRefining(level));
    } catch (const Halted& halt) {
      if (std::ssize(costs_) < fewestLevels && !run_.stop.stop_requested()) {
        if (halt.reason == tooLong) {
          throw Halted{fmt::format("a grid with a step of {:.3g} would take too long",
                                   spacing_.stepAt(fewestLevels - 1))};
        }
        throw;
      }
      excuse(results_,
             run_.stop.stop_requested()
                 ? halt.reason
                 : "its estimated error is larger than the precision, and " + halt.reason);
    }
    if (spacing_.horizon == 0 || costs_.empty()) {
      return;
    }
    run_.log.add(fmt::format("{} on {} grids, down to a step of {:.3g}, extrapolated",
                             refinement_.subject, costs_.size(),
                             spacing_.stepAt(static_cast<int>(costs_.size()) - 1)));
  }

 private:
  const Cost& limitAt(int level) const {
    return level < fewestLevels ? limits_.needed : limits_.further;
  }

  // A number that tends to 0 never gets a small relative error.
  bool isWorthRefining(int level) const {
    const auto isOpen = [&](const Series& series) {
      const auto& [levels, limit] = series;
      const bool vanishes = std::abs(limit.value) <= limit.error &&
                            limit.error < 1e-9 * std::abs(levels.back().value);
      const bool isNoise = level > fewestLevels && levels.back().error > 0 &&
                           std::abs(levels.back().value) <= levels.back().error;
      return !(vanishes || isNoise || limit.error <= run_.precision * std::abs(limit.value));
    };
    return level < mostLevels && (level <= fewestLevels || std::ranges::any_of(numbers_, isOpen));
  }

  void solveLevel(int level) {
    foresee(level);
    const double before = run_.work();
    run_.allow(limitAt(level).work / std::pow(3, std::max(fewestLevels - 1 - level, 0)));
    run_.setFraction({});
    const std::vector<GridNumber> found = solveGrid(taskAt(level), level, false);
    const Cost cost{latestSize_, run_.work() - before};
    run_.allow(limitAt(level).work);
    const std::vector<double> hidden = hiddenByKinks(level, found.size());
    costs_.push_back(cost);
    numbers_.resize(found.size());
    std::vector<Estimate> limits;
    for (std::size_t i = 0; i < found.size(); ++i) {
      auto& [levels, limit] = numbers_[i];
      levels.push_back(found[i].found);
      limit = extrapolate(levels, spacing_, run_.precision);
      if (std::isfinite(limit.value)) {
        limit.error += found[i].roughness + (std::isnan(hidden[i]) ? HUGE_VAL : hidden[i]);
      }
      limits.push_back(limit);
    }
    results_ = refinement_.take(std::move(limits));
    double worst = 0;
    for (const Result* result : results_) {
      worst = std::max(worst, (result->high - result->low) / (2 * std::abs(result->value)));
    }
    run_.countIteration();
    if (std::isfinite(worst)) {
      run_.setError(worst);
    }
  }

  std::vector<GridNumber> solveGrid(GridTask task, int level, bool isProbe) {
    const Grid grid = gridOf(std::move(task), level);
    std::vector<GridNumber> found = refinement_.solve(grid, level, isProbe);
    if (run_.stop.stop_requested()) {
      throw Halted{markov::stoppedEarly};
    }
    latestSize_ = static_cast<double>(grid.size());
    run_.largestGrid = std::max(run_.largestGrid, grid.size() - Grid::Ends);
    return found;
  }

  // The probes are two levels coarser, where they cost little and overstate the error.
  std::vector<double> hiddenByKinks(int level, std::size_t count) {
    const int probed = level - 2;
    if (probed < 0 || spacing_.unfitted.empty()) {
      return std::vector<double>(count);
    }
    std::vector<double> plain;
    for (std::size_t i = 0; i < count; ++i) {
      plain.push_back(numbers_[i].levels[probed].value);
    }
    const auto solve = [&](const GridTask& task) {
      return transformed(solveGrid(task, probed, true),
                         [&](const GridNumber& number) { return number.found.value; });
    };
    return errorsFromKinks(graph_, spacing_, spacing_.stepAt(level - 1), taskAt(probed), plain,
                           solve);
  }

  // A grid can leap once, when it first reaches a tail, which says nothing about the next.
  Cost latestGrowth() const {
    const std::size_t clocks = spacing_.isInStep ? 1 : graph_.agingIn(graph_.busiest).size();
    const double most = std::exp2(static_cast<double>(clocks) + 0.5);
    const Cost& before = costs_[costs_.size() - 2];
    return {std::min(costs_.back().states / before.states, most),
            std::min(costs_.back().work / before.work, 2 * most)};
  }

  // Looks ahead to the first level that gives an estimate, from how the last two have grown.
  void foresee(int level) const {
    const int goal = std::max(level, fewestLevels - 1);
    Cost expected;
    if (level == 0) {
      constexpr double leastPerTick = 200;
      const double horizon = std::isfinite(spacing_.horizon) ? spacing_.horizon : 0;
      expected.work = leastPerTick * horizon / spacing_.stepAt(goal);
    } else {
      const Cost& last = costs_.back();
      const Cost growth = level > 1 ? latestGrowth() : Cost{1.5, 2};
      expected = {last.states * std::pow(growth.states, goal - level + 1),
                  last.work * std::pow(growth.work, goal - level + 1)};
    }
    if (expected.states > limitAt(goal).states) {
      failOnSize(goal, "about", expected.states);
    }
    if (expected.work > limitAt(goal).work) {
      throw Halted{fmt::format("a grid with a step of {:.3g} would take about {:.0e} operations",
                               spacing_.stepAt(goal), expected.work)};
    }
  }

  [[noreturn]] void failOnSize(int level, std::string_view bound, double states) const {
    const std::string clocks = graph_.namesIn(graph_.busiest);
    throw Halted{fmt::format(
        "a grid with a step of {:.3g}{}{} would have {} {:.2g} states and take {:.2g} GB, where "
        "{:.2g} states are allowed",
        spacing_.stepAt(level), clocks.empty() ? "" : " for ", clocks, bound, states,
        states * bytesPerState / 1e9, limitAt(level).states)};
  }

  GridTask taskAt(int level) const {
    const int goal = std::max(level, fewestLevels - 1);
    const double allowed = limitAt(level).states;
    GridTask task{.step = spacing_.stepAt(level),
                  .tables = std::vector<AgeTable>(graph_.laws.size()),
                  .arrivals = refinement_.arrivals,
                  .startsLate = std::isfinite(spacing_.horizon)};
    double cellsLeft = std::ldexp(allowed, level - goal);
    std::vector<bool> made(graph_.laws.size());
    for (const AgingClock& clock : graph_.aging) {
      if (made[clock.law]) {
        continue;
      }
      const Distribution& delay = graph_.laws[clock.law].delay;
      const double range = std::min(spacing_.horizon, delay.highest());
      const double cells = std::isfinite(delay.highest()) ? range / task.step : 0;
      auto table = cells > cellsLeft
                       ? std::nullopt
                       : ageTableOf(delay, spacing_, level, static_cast<std::size_t>(cellsLeft));
      if (!table) {
        failOnSize(goal, "more than", std::max(allowed, std::ldexp(cells, goal - level)));
      }
      cellsLeft = std::max(cellsLeft - static_cast<double>(table->cells.size()), 0.0);
      task.tables[clock.law] = std::move(*table);
      made[clock.law] = true;
      run_.spend(100 * static_cast<double>(task.tables[clock.law].cells.size()));
    }
    return task;
  }

  Grid gridOf(GridTask task, int level) const {
    const int goal = std::max(level, fewestLevels - 1);
    const double allowed = limitAt(level).states;
    // Clocks that keep in step reach few of their cells' combinations, which only trying shows.
    constexpr double quickToTry = 2e5;
    const double bound = mostStates(task, goal - level);
    const bool isDoubtful = level == 0 && bound > allowed;
    task.mostStates =
        static_cast<std::size_t>(isDoubtful ? std::min(allowed, quickToTry) : allowed);
    std::optional<Grid> grid = buildGrid(run_, task);
    if (!grid) {
      failOnSize(goal, "up to", std::max(bound, allowed));
    }
    return std::move(*grid);
  }

  double mostStates(const GridTask& task, int halvings) const {
    double total = 0;
    for (StateId situation = 0; situation < graph_.size(); ++situation) {
      double states = 1;
      for (const AgingClock& clock : graph_.agingIn(situation)) {
        states *=
            1 + std::ldexp(static_cast<double>(task.tables[clock.law].cells.size()), halvings);
      }
      total += states;
    }
    return total;
  }

  Run& run_;
  const ClockGraph& graph_;
  const Refinement& refinement_;
  const Spacing& spacing_;
  Limits limits_;
  std::vector<Cost> costs_;
  double latestSize_ = 0;
  std::vector<Series> numbers_;
  std::vector<Result*> results_;
};

}  // namespace

void refine(Run& run, const Refinement& refinement) { Refiner(run, refinement).run(); }

}  // namespace sojourn::nonmarkov
