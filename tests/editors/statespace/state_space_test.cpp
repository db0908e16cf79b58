#include "editors/statespace/chain_view.h"
#include "tests/editors/results/plotting.h"

namespace sojourn::editors {
namespace {

using testing::HasSubstr;

class StateSpaceTab : public Plotting {
 protected:
  void explore(const QString& outcome) {
    clickRow("Project tree", "State space");
    waitForText("State of the run", outcome);
  }
};

TEST_F(StateSpaceTab, ShowsAQueuesStatesAndExportsThem) {
  openCase("markov/finite_queue");
  explore("7 states and 12 transitions");
  EXPECT_THAT(rowsOf("Findings"), testing::IsSupersetOf({"No deadlock", "Jobs | 0 to 6"}));
  const Diagram& graph = dynamic_cast<ChainView&>(*widget("Graph of the chain")).scene().diagram();
  ASSERT_EQ(graph.nodes.size(), 7U);
  EXPECT_EQ(graph.nodes[0].label, "start");
  EXPECT_EQ(graph.edges.at(0).label, "arrive: 0.8");
  EXPECT_TRUE(exported({"Export", "Chain as Matrix Market…"}, "q.mtx").contains("\n7 7 19\n"));
  waitForText("State of the run", "7 states");
  EXPECT_EQ(exported({"Export", "Chain as Graphviz…"}, "q.dot").count("serve"), 6);

  clickRow("Project tree", "Globals");
  fill("Value of global 2", "0");
  clickRow("Project tree", "State space");
  EXPECT_NE(findWidget("Out of date"), nullptr);
  click("Generate");
  waitForText("State of the run", "0 transitions");
  EXPECT_THAT(rowsOf("Findings"),
              testing::IsSupersetOf({"Activities that never complete", "arrive", "serve"}));
}

TEST_F(StateSpaceTab, ADeadlockIsReplayedFromTheStartThatLeadsToIt) {
  write(folder_.filePath("trap.sojourn"), R"toml(format = 1
[models.trap]
kind = "san"
initial_cases = [{ probability = "0.999", function = "Safe = 1;" },
                 { probability = "0.001", function = "Fuel = 2;" }]
places = { Safe = 0, Fuel = 0 }
activities.idle = { delay = "exponential(1)", inputs = { Safe = 1 }, outputs = { Safe = 1 } }
activities.burn = { delay = "exponential(1)", inputs = { Fuel = 1 } }
)toml");
  window_->open(folder_.filePath("trap.sojourn"));
  explore("4 states");
  EXPECT_THAT(rowsOf("Findings"), testing::IsSupersetOf({"Deadlocks: 1", "1. burn", "2. burn"}));
  click("Replay deadlock 1");
  EXPECT_EQ(findWidget("Findings"), nullptr) << "the net is shown";
  EXPECT_EQ(rowsOf("Variable"), QStringList({"Safe | 0", "Fuel | 0"}));
  EXPECT_TRUE(rowsOf("Can fire").isEmpty());
}

TEST_F(StateSpaceTab, ADelayThatIsNotExponentialIsNamed) {
  openCase("errors/not_markovian");
  explore("could not be generated");
  EXPECT_THAT(said("Messages of the run"), HasSubstr("weibull"));
}

TEST_F(StateSpaceTab, ALongGenerationCountsItsStatesAndStops) {
  openCase("markov/kanban");
  clickRow("Project tree", "Globals");
  fill("Value of global 1", "9");
  explore("Generating: ");
  click("Stop generating");
  waitForText("State of the run", "Stopped");
  EXPECT_EQ(findWidget("Findings"), nullptr);
}

}  // namespace
}  // namespace sojourn::editors
