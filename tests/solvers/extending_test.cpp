#include <algorithm>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "core/lowering/component_builder.h"
#include "core/model/instance.h"
#include "core/model/not_solvable.h"
#include "solvers/markov/linear/options.h"
#include "solvers/results/questions.h"
#include "solvers/statespace/generator.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"

// The formalism and the solver that docs/architecture.md shows, word for word.
namespace sojourn {
namespace {

struct Jump {
  std::string name;
  int from = 0;
  int to = 0;
  std::string rate;
};

void lowerJumps(const std::vector<Jump>& jumps, ComponentBuilder& builder) {
  const KeyPath& model = builder.component().path;
  builder.addVariable("State", scalarType(Scalar::Int), {Slot{0}}, model);
  for (const Jump& jump : jumps) {
    const KeyPath path = model / "jumps" / jump.name;
    const std::string delay = fmt::format("exponential({})", jump.rate);
    Node enabled = builder.compile(fmt::format("State == {}", jump.from), path, Role::Predicate);
    Node effect = builder.compile(fmt::format("State = {};", jump.to), path, Role::Effect);
    Action action = builder.action(jump.name, path, std::move(enabled), {.delay = delay});
    action.cases.push_back({.effect = builder.compiler().addRoutine(std::move(effect))});
    builder.component().actions.push_back(std::move(action));
  }
}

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

Experiment solveByAveraging(const Instance& instance, const SolveOptions& options,
                            const ProgressSink& progress, const std::stop_token& stop) {
  const Model& model = *instance.model;
  const auto space = generate(instance, generationOptions(model, options), progress, stop);
  if (!space) {
    return {.results = unansweredResults(model, "the run was stopped"), .stopped = true};
  }
  Experiment experiment{.states = space->chain.size(), .warnings = space->warnings};
  for (const Question& question : questionsOf(model)) {
    const ChainReward& reward = space->chain.rewards[question.reward];
    const std::vector<Result> asked = blankResults(model, question);
    if (question.measure != Measure::SteadyState || asked.size() > 1 ||
        !reward.impulseRates.empty()) {
      throw NotSolvable("averaging gives only the steady-state mean of a rate", {"rewards"});
    }
    Result& result = experiment.results.emplace_back(asked.front());
    std::vector<double> values = reward.rates;
    std::uint64_t stepsLeft = option::maxIterations.of(options).value_or(100'000);
    while (!result.converged && stepsLeft-- > 0 && !stop.stop_requested()) {
      values = averaged(space->chain.rates, values);
      result.low = std::ranges::min(values);
      result.high = std::ranges::max(values);
      result.value = (result.low + result.high) / 2;
      result.converged =
          result.high - result.value <= options.precision.value_or(1e-6) * std::abs(result.value);
    }
    result.note = result.converged ? "" : "the bounds have not met";
  }
  experiment.stopped = stop.stop_requested();
  return experiment;
}

TEST(Extending, TheManualsFormalismGivesItsChain) {
  Diagnostics diagnostics;
  Compiler compiler({}, {}, diagnostics);
  const Usage usage;
  ComponentBuilder builder(compiler, "unit", usage);
  lowerJumps({{"wear", 0, 1, "2"}, {"fail", 1, 2, "3"}, {"mend", 2, 0, "5"}}, builder);
  Model model{.components = {builder.finish().component}};
  model.program = std::move(compiler.environment().program());
  ASSERT_EQ(diagnostics, Diagnostics());
  const Instance instance = instantiate(std::make_shared<const Model>(std::move(model)));
  EXPECT_EQ(generate(instance, {}).value().chain.rates.rowSums(), (std::vector<double>{2, 3, 5}));
}

TEST(Extending, TheManualsSolverBoundsASteadyState) {
  const auto solved = [](const std::string& reward, const SolveOptions& options) {
    Diagnostics warnings;
    const Models models =
        lowerProject(test::projectOf(test::queueWith("")), {{}, {reward}}, warnings);
    return solveByAveraging(instantiate(models.at(0)), options, {}, {}).results.at(0);
  };
  const double truth = test::fullProbability(0.8, 4);
  const Result result = solved("full", {});
  EXPECT_TRUE(result.converged);
  EXPECT_NEAR(result.value, truth, 1e-6 * truth);
  const Result early = solved("full", {.own = {option::maxIterations(10)}});
  EXPECT_FALSE(early.converged);
  EXPECT_TRUE(early.low < truth && truth < early.high);
  EXPECT_THROW(solved("length", {}), NotSolvable);
}

}  // namespace
}  // namespace sojourn
