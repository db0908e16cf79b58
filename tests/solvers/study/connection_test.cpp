#include <gmock/gmock.h>

#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"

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

}  // namespace
}  // namespace sojourn::test
