#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

using testing::ContainsRegex;

using Items = Program;

TEST_F(Items, AreMeasuredInPlaceOfTheRewards) {
  const std::string steady = run("sojourn solve unit.sojourn --items --set mu=4").out;
  EXPECT_THAT(steady, ContainsRegex("mean_Up +steady state +mean +0.80000"));
  EXPECT_THAT(steady, ContainsRegex("throughput_fail +steady state +mean +0.80000"));
  // 3/4 + exp(-2)/4.
  EXPECT_THAT(run("sojourn solve unit.sojourn --items-until 0.5 --reward marked_Up").out,
              ContainsRegex("at 0.5 +mean +0.783833"));
  expectFailure("sojourn solve unit.sojourn --items --keep", 2, {"cannot be kept"});
  expectFailure("sojourn solve unit.sojourn --items-until 0", 2, {"--items-until"});
}

}  // namespace
}  // namespace sojourn::test
