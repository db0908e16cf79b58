#include "tests/cli/program.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST_F(Program, WarnsOfSlipsAndSaysHowToAcceptThem) {
  change("[rewards.up]",
         "[models.unit.activities.both]\ninputs = { Up = 1, Down = 1 }\n[rewards.up]");
  for (const char* command : {"check", "solve"}) {
    const Outcome outcome = run(std::string("sojourn ") + command + " unit.sojourn");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("activity 'both': this activity can never be enabled"));
  }
  EXPECT_THAT(run("sojourn solve unit.sojourn --json -").out, HasSubstr("never be enabled"));
  run("sojourn check unit.sojourn 2>said; (echo [accepted]; sed -n 's/.*accepted]: //p' said) "
      ">>unit.sojourn");
  EXPECT_THAT(run("sojourn check unit.sojourn").out, HasSubstr("0 warnings"));
  EXPECT_EQ(run("sojourn solve unit.sojourn").err, "");
  EXPECT_THAT(run("sojourn report unit.sojourn --no-pictures -o -").out,
              HasSubstr("never enabled</td><td>models.unit.activities.both"));
}

TEST_F(Program, SaysWhenTheInterpreterStandsInForLlvm) {
  change("Log[0] = 1;", "for (int i = 0; i < 100; i++) Log[i % 2] = 1;");
  const std::string solve =
      "SOJOURN_LLVM=./missing.so sojourn solve unit.sojourn --method simulation --precision 0.003";
  const Outcome outcome = run("unset SOJOURN_NATIVE; " + solve);
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err,
              testing::ContainsRegex("warning: the interpreter stands in.*missing.so"));
  EXPECT_THAT(run("SOJOURN_NATIVE=never " + solve).err, Not(HasSubstr("interpreter")));
}

}  // namespace
}  // namespace sojourn::test
