#include <gmock/gmock.h>

#include "core/project/project_file.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

Experiment connected(const std::string& text, const SolveOptions& options = {}) {
  return solveRun(planRun(projectOf(text), {.connection = "c", .options = options}))
      .experiments.at(0);
}

std::string loop(const std::string& formula, const std::string& more = "") {
  return formulaWith(formula, "[connections.c]\nkind = 'fixed_point'\nfeeds.a = 'y'\n" + more);
}

TEST(Connection, SolvesInOrder) {
  const Experiment experiment =
      connected(queueWith("[connections.c]\nkind = 'sequence'\nfeeds.service = { reward = 'full', "
                          "value = '1 + result' }\nfeeds.arrival = 'full'"));
  const double service = 1 + fullProbability(0.8, 4);
  const double arrival = fullProbability(0.8 / service, 4);
  EXPECT_NEAR(experiment.results[0].value / fullProbability(arrival / service, 4), 1, 1e-6);
}

TEST(Connection, FindsAFixedPointWithinItsInterval) {
  const Result cosine = connected(loop("cos(a)")).results[0];
  EXPECT_TRUE(cosine.converged);
  EXPECT_NEAR(cosine.value, 0.7390851332151607, std::min(cosine.high - cosine.value, 1e-8));
  // Each round changes little, long before the point is near.
  const Result slow =
      connected(loop("0.99 * a + 0.02", "tolerance = 0.01\nmax_iterations = 1000")).results[0];
  EXPECT_TRUE(slow.converged);
  EXPECT_NEAR(slow.value, 2, std::min(slow.high - slow.value, 0.02));
}

TEST(Connection, SaysWhenItDoesNotConvergeAndDampingHelps) {
  const Result swinging = connected(loop("5 - a")).results[0];
  EXPECT_FALSE(swinging.converged);
  EXPECT_THAT(swinging.note, HasSubstr("did not converge in 200 rounds"));
  EXPECT_NEAR(connected(loop("5 - a", "damping = 0.3")).results[0].value, 2.5, 1e-7);
}

TEST(Connection, PassesOnAFeedsErrorAndItsFailureToConverge) {
  const std::string text = queueWith(
      "[connections.c]\nkind = 'sequence'\nfeeds.arrival = { reward = 'full', solver = 'rough' "
      "}\n[solvers.rough]\nmethod = 'simulation'\n");
  const Result noisy = connected(text + "precision = 0.05").results[0];
  const double truth = fullProbability(fullProbability(0.8, 4), 4);
  EXPECT_TRUE(agrees(noisy, truth));
  EXPECT_GT(noisy.high - noisy.low, 0.01 * truth);
  const Result tainted = connected(text + "max_events = 2000").results[0];
  EXPECT_FALSE(tainted.converged);
  EXPECT_THAT(tainted.note, HasSubstr("computed from 'full, steady state'"));
}

TEST(Connection, IsRefusedByName) {
  const std::string head = queueWith("[connections.c]\nkind = 'fixed_point'\n");
  EXPECT_THAT(refusalOf(head + "feeds.arrival = 'ful'"), HasSubstr("did you mean 'full'"));
  EXPECT_THAT(refusalOf(head + "feeds.arival = 'full'"), HasSubstr("did you mean 'arrival'"));
  EXPECT_THAT(refusalOf(head + "feeds.arrival = 'length'"), HasSubstr("which result"));
  EXPECT_EQ(refusalOf(head + "feeds.arrival = { reward = 'length', time = 2 }"), "no error");
  EXPECT_THAT(refusalOf(head + "feeds.arrival = { reward = 'full', value = 'reslt' }"),
              HasSubstr("reslt"));
  EXPECT_THAT(refusalOf(head + "feeds.arrival = 'full'\ndamping = 1"), HasSubstr("damping"));
}

RunResults runExample(const std::string& name, const std::string& study) {
  return solveRun(
      planRun(loadProject(sourcePath("resources/examples/" + name + ".sojourn")).project,
              {.study = study}));
}

double erlangLoss(double load, int lines) {
  double loss = 1;
  for (int line = 1; line <= lines; ++line) {
    loss = load * loss / (line + load * loss);
  }
  return loss;
}

TEST(Examples, TheFixedPointIsErlangs) {
  const RunResults results = runExample("fixed_point", "traffic");
  ASSERT_EQ(results.experiments.size(), 12U);
  for (const Experiment& experiment : results.experiments) {
    const double through = globalOf(experiment, "through_calls");
    double low = 0;
    double high = 1;
    for (int step = 0; step < 60; ++step) {
      const double east = (low + high) / 2;
      const double west = erlangLoss(2 + through * (1 - east), 8);
      (erlangLoss(3 + through * (1 - west), 10) > east ? low : high) = east;
    }
    EXPECT_TRUE(experiment.results[0].converged);
    EXPECT_NEAR(experiment.results[0].value, low, 1e-7 * low);
  }
}

TEST(Examples, TheSweepFollowsTheBirthDeathFormula) {
  const RunResults results = runExample("queue_sweep", "load");
  ASSERT_EQ(results.experiments.size(), 44U);
  EXPECT_NEAR(results.experiments.back().results[0].value, fullProbability(1.4, 16), 1e-7);
}

TEST(Examples, TheScreeningBlamesTheSwitch) {
  const RunResults results = runExample("screening", "screen");
  double effect = 0;
  for (std::size_t run = 0; run < 12; ++run) {
    const auto value = [&](const std::string& name) {
      return globalOf(results.experiments.at(run), name);
    };
    const double server = value("server_repair") / (value("server_repair") + value("server_life"));
    const double switchUp = value("switch_life") / (value("switch_repair") + value("switch_life"));
    effect += (value("switch_repair") > 9 ? 1 : -1) * 8760 *
              (1 - switchUp * (1 - std::pow(server, value("servers")))) / 6;
  }
  const std::vector<Effect>& effects = results.analysis.surfaces.at(0).effects;
  const Effect& largest = *std::ranges::max_element(
      effects, {}, [](const Effect& one) { return std::abs(one.effect.value); });
  EXPECT_EQ(largest.term, "switch_repair");
  EXPECT_NEAR(largest.effect.value, effect, 1e-6 * effect);
}

}  // namespace
}  // namespace sojourn::test
