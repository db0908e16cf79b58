#include <string>
#include <vector>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "solvers/study/plan.h"
#include "tests/support/models.h"

namespace sojourn::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr auto unit = R"toml(declarations = """
const double doubled = 2 * inConstant;
double used(double hidden) { return hidden * inFunction * doubled; }
double unused() { return inUnusedFunction; }
"""
[globals]
direct = 1.0
inConstant = 1.0
inFunction = 1.0
inUnusedFunction = 1.0
hidden = 1.0
inComment = 1.0
mttr = 1.0
mu = "1 / mttr"
horizon = 1.0
tokens = 1
[models.m]
kind = "san"
places = { Up = "tokens" }
activities.a.delay = "exponential(used(direct) * mu) // inComment"
[rewards.r]
rate = "Up"
instant = ["horizon"]
[studies.s]
)toml";

std::vector<std::string> unreadIn(const std::string& studies) {
  std::vector<std::string> globals;
  for (const Diagnostic& found : checkRuns(projectOf(unit + studies))) {
    globals.push_back(found.slip == "unread_global" ? found.about : found.message);
  }
  return globals;
}

TEST(UnreadGlobal, IsOneThatNoResultDependsOn) {
  const auto varying = [](const char* name) {
    return unreadIn(fmt::format("kind = 'range'\nvalues.{} = [1, 2]", name));
  };
  for (const char* read : {"direct", "inConstant", "inFunction", "mttr", "horizon", "tokens"}) {
    EXPECT_THAT(varying(read), IsEmpty()) << read;
  }
  for (const char* unread : {"inUnusedFunction", "hidden", "inComment"}) {
    EXPECT_THAT(varying(unread), ElementsAre(unread));
  }
}

TEST(UnreadGlobal, DependsOnWhatElseTheStudySets) {
  EXPECT_THAT(unreadIn("kind = 'range'\nvalues = { mttr = [1, 2], mu = [1, 2] }"),
              ElementsAre("mttr"));
  EXPECT_THAT(unreadIn("kind = 'set'\ncolumns = ['mttr', 'mu']\nrows = [[1, 1], [2, '']]"),
              IsEmpty());
  EXPECT_THAT(unreadIn("kind = 'range'\nvalues = { hidden = [1, 2], mu = ['2 * hidden'] }"),
              IsEmpty());
}

TEST(UnreadGlobal, IsFoundInEveryKindOfStudyAndCanBeAccepted) {
  const std::string set = "kind = 'set'\ncolumns = ['hidden']\nrows = [[1], [2]]\n";
  EXPECT_THAT(unreadIn(set), ElementsAre("hidden"));
  EXPECT_THAT(unreadIn(set + "[accepted]\nunread_global = ['studies.s']"), IsEmpty());
  EXPECT_THAT(unreadIn("kind = 'sensitivity'\nglobals = ['hidden', 'mu']"), ElementsAre("hidden"));
  EXPECT_THAT(unreadIn("kind = 'sensitivity'"), IsEmpty());
  EXPECT_THAT(
      unreadIn(
          "kind = 'design'\ndesign = 'full_factorial'\nfactors = { hidden = [1, 2], mu = [1, 2] }"),
      ElementsAre("hidden"));
}

TEST(SlipInAStudy, StopsARangeOfRealsUntilItIsAccepted) {
  const std::string limits = "= { from = 1, to = '2 + tokens / 2', step = 1 }\n";
  const std::string ofReals = "kind = 'range'\nvalues.mu " + limits;
  EXPECT_TRUE(hasErrors(checkRuns(projectOf(unit + ofReals))));
  EXPECT_THAT(unreadIn(ofReals + "[accepted]\ninteger_division = ['studies.s']"), IsEmpty());
  EXPECT_THAT(
      unreadIn("kind = 'range'\nvalues.tokens = { from = 1, to = 'max(7 / 2, 2)', step = 1 }"),
      IsEmpty());
}

TEST(SlipInAStudy, IsOnlyAWarningInsideACallOrAChoice) {
  for (const std::string limit : {"max(tokens / 2, 2)", "tokens > 0 ? 2 + tokens / 2 : 2"}) {
    const Diagnostics found = checkRuns(
        projectOf((std::string(unit) + "kind = 'range'\nvalues.mu = { from = 1, step = 1, to = '")
                      .append(limit)
                      .append("' }")));
    ASSERT_EQ(found.size(), 1);
    EXPECT_FALSE(hasErrors(found));
    EXPECT_THAT(found[0].message, testing::HasSubstr("divides integers"));
  }
}

}  // namespace
}  // namespace sojourn::test
