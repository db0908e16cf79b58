#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

constexpr auto writeModel =
    "printf '%s\\r\\n' '%mu = 3; // Repairs' 'n = 2;' '% A unit' '#Up = (fail, 1/2).Down;' "
    "'#Down = (mend, mu).Up;' 'Up[n]' > a.pepa && ";

TEST_F(Program, ImportMakesGlobalsOfRatesAndSolvesWithoutRewards) {
  const Outcome done = run(std::string(writeModel) +
                           "sojourn import a.pepa -o a.sojourn && cat a.sojourn && "
                           "sojourn solve a.sojourn --set mu=1.5 --reward population_Up");
  EXPECT_EQ(done.status, 0) << done.err;
  EXPECT_THAT(done.err, HasSubstr("2 became globals"));
  EXPECT_THAT(done.out, HasSubstr("# Repairs"));
  EXPECT_THAT(done.out, HasSubstr("n = 2\n"));
  EXPECT_THAT(done.out, testing::ContainsRegex("population_Up.* 1\\.5"));
}

TEST_F(Program, ImportOverwritesOnlyWhenAsked) {
  expectFailure(std::string(writeModel) + "sojourn import a.pepa -o unit.sojourn", 2, {"--force"});
  expectFailure("sojourn import a.pepa -o ./a.pepa --force", 2, {"being imported"});
  EXPECT_EQ(
      run("sojourn import a.pepa -o unit.sojourn --force && grep -q pepa unit.sojourn").status, 0);
}

TEST_F(Program, ImportPointsIntoTheSource) {
  expectFailure(
      "printf 'r = 1;\\nP = (a, r).Q;\\nP' > b.pepa && sojourn import b.pepa -o b.sojourn", 1,
      {"b.pepa:2:12: error", "'Q'"});
  EXPECT_NE(run("test -e b.sojourn").status, 0);
  expectFailure("sojourn import unit.sojourn -o b.sojourn", 1, {"*.pepa"});
}

}  // namespace
}  // namespace sojourn::test
