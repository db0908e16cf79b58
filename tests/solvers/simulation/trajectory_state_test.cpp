#include <gmock/gmock.h>

#include "core/files/file_error.h"
#include "core/project_file/project_file.h"
#include "solvers/common/archive.h"
#include "solvers/simulation/trajectory/trajectory.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"
#include "tests/support/random_net.h"

namespace sojourn {
namespace {

// One trajectory runs through. Two others take turns, each going on from what the other wrote.
void expectExactHandOver(const std::shared_ptr<const Model>& model, Purpose purpose) {
  const Instance instance = instantiate(model);
  const Plan plan(instance, purpose);
  Trajectory whole(plan);
  whole.restart(RandomStream(7));
  std::array<Trajectory, 2> relay{Trajectory(plan), Trajectory(plan)};
  std::string state = pack(whole);
  for (std::uint64_t turn = 1; turn <= 40; ++turn) {
    Trajectory& next = relay[turn % 2];
    unpack(state, next);
    const std::uint64_t events = whole.events() + turn;
    ASSERT_EQ(next.advance(Moment::at(HUGE_VAL), events),
              whole.advance(Moment::at(HUGE_VAL), events));
    state = pack(next);
    ASSERT_TRUE(state == pack(whole)) << "after " << events << " events";
  }
}

TEST(TrajectoryState, GoesOnExactlyInEveryKnownCase) {
  for (const std::string folder : {"policy", "nonmarkov", "compose", "markov", "pepa"}) {
    for (const auto& file :
         std::filesystem::directory_iterator(test::sourcePath("tests/cases/" + folder))) {
      SCOPED_TRACE(file.path());
      Diagnostics warnings;
      for (const auto& model : lowerProject(loadProject(file.path()).project, {}, warnings)) {
        expectExactHandOver(model, Purpose::SteadyState);
        expectExactHandOver(model, Purpose::Transient);
      }
    }
  }
}

TEST(TrajectoryState, GoesOnExactlyInRandomNets) {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    const test::RandomNet net(seed);
    expectExactHandOver(
        test::modelOf(net.modelText() + "\n[rewards.r]\nsteady_state = true\nrate = '" +
                      net.rewardRate.text() + "'\n" + net.impulsesText()),
        Purpose::SteadyState);
  }
}

TEST(Archive, GivesBackEveryBitAndRefusesWhatIsCutOff) {
  using Table = std::map<std::string, std::vector<std::optional<double>>>;
  Table table{{std::string("a\0b", 3), {0.1, std::nullopt, -HUGE_VAL}}, {"", {}}};
  const std::string bytes = pack(table, INT64_MIN, 300U);
  EXPECT_TRUE(bytes.ends_with("\xAC\x02"));
  Table read;
  std::int64_t lowest = 0;
  unsigned small = 0;
  unpack(bytes, read, lowest, small);
  EXPECT_EQ(std::tie(read, lowest, small), std::tuple(table, INT64_MIN, 300U));
  for (std::size_t size = 0; size < bytes.size(); ++size) {
    EXPECT_THROW(unpack(bytes.substr(0, size), read, lowest, small), FileError);
  }
}

}  // namespace
}  // namespace sojourn
