#include "tests/extending/averaging_solver.h"

#include <algorithm>
#include <cmath>

#include "core/model/instance.h"
#include "core/model/not_solvable.h"
#include "solvers/results/questions.h"
#include "solvers/statespace/generator.h"

namespace sojourn::averaging {
namespace {

// One step of the uniformised chain: each value moves towards those of its successors.
std::vector<double> averaged(const SparseMatrix& rates, const std::vector<double>& values) {
  const double pace = 1 + std::ranges::max(rates.rowSums());
  std::vector<double> next = values;
  for (std::size_t from = 0; from < values.size(); ++from) {
    rates.forEachInRow(from, [&](StateId to, double rate) {
      next[from] += rate / pace * (values[to] - values[from]);
    });
  }
  return next;
}

constexpr double usualPrecision = 1e-6;
constexpr OwnOption<std::uint64_t> sweeps{
    {"sweeps", OptionKind::Count, "Most sweeps", "Average at most N times"}};

Experiment solve(const Instance& instance, const SolveOptions& options,
                 const ProgressSink& progress, const std::stop_token& stop) {
  const Model& model = *instance.model;
  const auto space = generate(instance, generationOptions(model, options), progress, stop);
  if (!space) {
    return {.results = unansweredResults(model, "the run was stopped"), .stopped = true};
  }
  Experiment experiment{.states = space->chain.size(), .warnings = space->warnings};
  TextTable extremes{"Extremes", {"reward", "greatest rate"}};
  for (const Question& question : questionsOf(model)) {
    const ChainReward& reward = space->chain.rewards[question.reward];
    const std::vector<Result> asked = blankResults(model, question);
    if (question.measure != Measure::SteadyState || asked.size() > 1 ||
        !reward.impulseRates.empty()) {
      throw NotSolvable("averaging gives only the steady-state mean of a rate", {"rewards"});
    }
    Result& result = experiment.results.emplace_back(asked.front());
    std::vector<double> values = reward.rates;
    extremes.rows.push_back({result.reward, std::to_string(std::ranges::max(values))});
    std::uint64_t sweepsLeft = sweeps.of(options).value_or(100'000);
    while (!result.converged && sweepsLeft-- > 0 && !stop.stop_requested()) {
      values = averaged(space->chain.rates, values);
      result.low = std::ranges::min(values);
      result.high = std::ranges::max(values);
      result.value = (result.low + result.high) / 2;
      result.converged = result.high - result.value <=
                         options.precision.value_or(usualPrecision) * std::abs(result.value);
    }
    result.note = result.converged ? "" : "the bounds have not met";
  }
  experiment.tables = {extremes};
  experiment.stopped = stop.stop_requested();
  return experiment;
}

}  // namespace

Solver averagingSolver() {
  return {.name = "averaging",
          .title = "averaging",
          .precision = usualPrecision,
          .options = {sweeps.entry()},
          .run = solve};
}

}  // namespace sojourn::averaging
