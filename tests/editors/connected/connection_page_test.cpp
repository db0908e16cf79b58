#include "tests/editors/results/plotting.h"

namespace sojourn::editors {
namespace {

class ConnectionPage : public Plotting {
 protected:
  /// Arrivals are put off by the length of the queue.
  void connectTheQueueToItself() {
    openCase("markov/finite_queue");
    click("Add to Connected");
    choose("Kind", "Fixed point: in rounds, until the globals settle");
    fill("Damping", "0.5");
    click("Add a feed");
    choose("Measure of feed 1", "In steady state");
    fill("Value of feed 1", "1 / (1 + result)");
  }
};

TEST_F(ConnectionPage, AFixedPointAgreesWithBisection) {
  connectTheQueueToItself();
  EXPECT_EQ(checkedProblems(), Diagnostics());
  click("Solve these models");
  waitForTheEnd();
  double low = 0;
  double high = 1;
  while (high - low > 1e-9) {
    const double middle = (low + high) / 2;
    (middle * (1 + meanQueueLength(middle, 6)) < 1 ? low : high) = middle;
  }
  choose("Plot to show", "Convergence of the connected models");
  choose("Show", "arrival");
  EXPECT_NEAR(chart().series.at(0).points.back().y.value, low, 1e-5);

  clickRow("Project tree", "connection");
  const std::vector<ChartPoint>& changes = chart().series.at(0).points;
  EXPECT_LT(changes.back().y.value, 1e-3 * changes.front().y.value);
}

TEST_F(ConnectionPage, TooFewRoundsAreSaidNotToConverge) {
  connectTheQueueToItself();
  fill("Most rounds", "2");
  click("Solve these models");
  waitForTheEnd();
  EXPECT_THAT(said("State of the run"), testing::HasSubstr("did not converge"));
}

}  // namespace
}  // namespace sojourn::editors
