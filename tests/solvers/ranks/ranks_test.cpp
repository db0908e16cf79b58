#include <gmock/gmock.h>

#include "core/project_file/project_file.h"
#include "solvers/runner/runner.h"
#include "solvers/simulation/jobs/options.h"
#include "solvers/simulation/replications/chunk_range.h"
#include "tests/solvers/study/studies.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"
#include "tests/support/thread_ranks.h"

namespace sojourn {
namespace {

using test::ThreadRanks;
using testing::HasSubstr;

const std::string unit = R"toml(
  globals = { lambda = 1.0, mu = 3.0, most = 1000000000 }
  [models.m]
  kind = "san"
  places = { Up = 1, Count = { type = "int" }, Log = { type = "int[1]" } }
  output_gates.count = { function = "Log[++Count / most] = 1;" }
  activities.fail = { delay = "exponential(lambda)", inputs = { Up = 1 }, output_gates = ["count"] }
  activities.repair = { delay = "uniform(0, mu)", inhibitors = { Up = 1 }, outputs = { Up = 1 } }
  [rewards]
  later = { rate = "Up", instant = [5], average = [[1, 9]] }
  steady = { rate = "Up", steady_state = true }
  [studies]
  sweep = { kind = "range", values = { lambda = [-1, 1, 2], mu = [1, 2, 3, 4, 5, 6, 7, 8] } }
  pair = { kind = "range", values = { lambda = [1, 2] } }
)toml";

std::string outcomeOf(const Project& project, const RunRequest& request, RankPool* pool = nullptr) {
  try {
    return test::digitsOf(solveRun(planRun(project, request), {}, {}, RunMeans{.pool = pool}));
  } catch (const ModelError& error) {
    return "failed: " + describe(error.diagnostics().at(0));
  }
}

// On 1, 2 and 4 threads, and on 3 ranks, which must have been given orders of this tag.
std::string expectSameEverywhere(const Project& project, RunRequest request,
                                 Tag orders = Tag::Job) {
  request.options.threads = 1;
  std::string alone = outcomeOf(project, request);
  for (const unsigned threads : {2U, 4U}) {
    request.options.threads = threads;
    EXPECT_EQ(outcomeOf(project, request), alone) << threads << " threads";
  }
  ThreadRanks ranks({1, 2, 1});
  for (int round = 0; round == 0 || (round < 100 && ranks.sent(orders) == 0); ++round) {
    EXPECT_EQ(outcomeOf(project, request, ranks.pool()), alone) << "3 ranks";
  }
  EXPECT_GT(ranks.sent(orders), 0);
  return alone;
}

RunRequest simulation(std::uint64_t events, const std::string& reward = "") {
  RunRequest request{.options = {.method = "simulation", .own = {option::maxEvents(events)}}};
  if (!reward.empty()) {
    request.rewards = {{reward}};
  }
  return request;
}

TEST(Ranks, GiveTheSameDigitsUpToThePrecisionAndUpToACap) {
  for (const std::string reward : {"later", "steady"}) {
    RunRequest request = simulation(1'000'000'000, reward);
    request.options.precision = reward == "later" ? 0.02 : 0.004;
    EXPECT_THAT(expectSameEverywhere(test::projectOf(unit), request),
                testing::Not(HasSubstr(R"("converged":false)")));
    request.options.precision = 1e-9;
    option::maxEvents.set(request.options, 234'567);
    EXPECT_THAT(expectSameEverywhere(test::projectOf(unit), request), HasSubstr("reached its cap"));
  }
}

TEST(Ranks, GiveTheSameDigitsUnderEveryKindOfModel) {
  for (const std::string name : {"policy/eight_policies", "policy/preselection", "compose/nested",
                                 "markov/closed_classes", "pepa/clients_servers"}) {
    SCOPED_TRACE(name);
    RunRequest request = simulation(100'000);
    request.options.frozenRates = name == "compose/nested";
    const auto file = test::sourcePath("tests/cases/" + name + ".sojourn");
    EXPECT_THAT(expectSameEverywhere(loadProject(file).project, request), HasSubstr("results"));
  }
}

TEST(Ranks, ReportTheFailureThatOneProcessMeetsFirst) {
  for (const std::string reward : {"later", "steady"}) {
    RunRequest request = simulation(1'000'000'000, reward);
    request.options.precision = 1e-9;
    request.setting = {{"most", reward == "later" ? "10" : "9000"}};
    EXPECT_THAT(expectSameEverywhere(test::projectOf(unit), request),
                testing::AllOf(HasSubstr("failed: "), HasSubstr("'count'"), HasSubstr("Count = ")));
  }
}

TEST(Ranks, ShareAStudyWithItsFailuresAndItsAnalysis) {
  RunRequest request = simulation(4000);
  request.study = "sweep";
  EXPECT_THAT(expectSameEverywhere(test::projectOf(unit), request, Tag::Experiment),
              HasSubstr(R"("errors")"));
  request = {.study = "slopes"};
  const Project chain = test::projectOf(test::queueWith("[studies.slopes]\nkind = 'sensitivity'"));
  EXPECT_THAT(expectSameEverywhere(chain, request, Tag::Experiment), HasSubstr(R"("elasticity")"));
}

TEST(Ranks, AllHelpWithLongSimulationsThatAreFewerThanThey) {
  RunRequest request = simulation(0, "later");
  request.study = "pair";
  request.options.precision = 1e-9;
  ThreadRanks ranks({1, 1, 1, 1});
  // An experiment on another rank is handed back once it has taken a while.
  for (std::uint64_t events = 500'000; events < 100'000'000; events *= 2) {
    option::maxEvents.set(request.options, events);
    const std::string together = outcomeOf(test::projectOf(unit), request, ranks.pool());
    if (ranks.sent(Tag::Progress) > 0) {
      EXPECT_EQ(together, outcomeOf(test::projectOf(unit), request));
      break;
    }
  }
  EXPECT_GT(ranks.sent(Tag::Progress), 0);
  EXPECT_GT(ranks.sent(Tag::Job), 0);
}

TEST(Ranks, GetLargerChunksOnlyInALongRun) {
  EXPECT_EQ(chunkAt(0, 0), 1);
  EXPECT_EQ(chunkAt(120, 10), 20);
  EXPECT_EQ(chunkAt(100'000, 10), 1000);
  EXPECT_EQ(chunkAt(10'000'000, 10), 10'000);
  EXPECT_EQ(chunkAt(10'000'000, 100'000), 100);
  EXPECT_EQ(chunkAt(10'000'000, 100'000'000), 1);
}

TEST(Ranks, DealOutEachCoreOfAHostOnce) {
  const auto on = [](const std::string& host, const std::vector<unsigned>& cores) {
    return Handshake{.host = host, .cores = cores};
  };
  const std::vector<unsigned> five{0, 1, 2, 3, 4};
  EXPECT_THAT(dealCores({on("a", five), on("a", five), on("b", five), on("c", {0, 1}),
                         on("c", {2, 3}), on("d", {0}), on("d", {0})}),
              testing::ElementsAre(3, 2, 5, 2, 2, 1, 1));
}

}  // namespace
}  // namespace sojourn
