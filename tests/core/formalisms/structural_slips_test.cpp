#include <string>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;
using testing::Not;

// A queue of up to K beside n machines, with a state that is never Worn.
constexpr auto plant =
    R"toml(declarations = "enum Mode { Idle, Worn, Busy }; const int most = K + 1;"
globals = { K = 50, n = 3, spares = 0, mode = 1, strict = true }
[models.m]
kind = "san"
places = { Jobs = 0, Up = "n", Down = 0, Empty = 0, Spares = "spares", State = { type = "Mode" }, Bins = { type = "int[3]" } }
output_gates.switch_over.function = "State = State == Idle ? Busy : Idle; Bins[Up > 1]++;"
activities.arrive = { delay = "exponential(1)", inhibitors = { Jobs = "K" }, outputs = { Jobs = 1 } }
activities.serve = { delay = "exponential(1)", inputs = { Jobs = 1 }, output_gates = ["switch_over"] }
activities.fail = { delay = "exponential(1)", inputs = { Up = 1 }, outputs = { Down = 1 } }
activities.mend = { delay = "exponential(1)", inputs = { Down = 1 }, outputs = { Up = 1 } }
)toml";

std::string withGuard(const std::string& predicate, const std::string& more = "") {
  return problemsOf(
      fmt::format("{}activities.x = {{ delay = 'exponential(1)', input_gates = ['g'] }}\n"
                  "input_gates.g.predicate = '{}'\n{}",
                  plant, predicate, more));
}

TEST(NeverEnabled, IsFoundWithItsReason) {
  const auto expect = [](const char* predicate, const std::string& reason) {
    EXPECT_EQ(
        withGuard(predicate),
        "warning: model 'm', activity 'x': this activity can never be enabled: " + reason + "\n");
  };
  expect("Empty > 0 && Up > 0", "'Empty' is always 0");
  expect("Jobs > K", "'Jobs' is always from 0 to 50");
  expect("Jobs == most", "'Jobs' is always from 0 to 50");
  expect("Bins[2]", "'Bins[2]' is always 0");
  expect("State == Worn", "'State' never has a value that it waits for");
  expect("Jobs > 3 && Jobs < 2", "its conditions cannot all hold");
  expect("Up < 0", "its conditions cannot all hold");
  expect("if (Empty == 0) return false; return Up > 0;", "'Empty' is always 0");
  for (const char* beyondTheTokens : {"Down > n", "Up == 2 && Down == 2", "Up + Down != n"}) {
    expect(beyondTheTokens, "no marking that can be reached meets its conditions");
  }
}

TEST(NeverEnabled, FollowsFromArcsAndFromOtherDeadActivities) {
  const std::string found = problemsOf(std::string(plant) + R"(
activities.both = { inputs = { Up = 1 }, inhibitors = { Up = 1 }, outputs = { Empty = 1 } }
activities.next = { inputs = { Empty = 1 } })");
  EXPECT_THAT(
      found,
      HasSubstr("'both': this activity can never be enabled: its conditions cannot all hold"));
  EXPECT_THAT(found, HasSubstr("'next': this activity can never be enabled: 'Empty' is always 0"));
}

TEST(NeverEnabled, IsNotSaidOfWhatCanHappenOrIsSwitchedOff) {
  for (const char* predicate :
       {"Jobs == K", "Down == n", "State == Busy && Jobs == K && Up == 0", "Bins[0] > 1000",
        "Empty || Down", "Spares > 0", "mode == 2", "!mode", "!strict", "Up < spares",
        "for (int i = 0; i < 3; i++) if (Bins[i]) return true; return false;"}) {
    EXPECT_EQ(withGuard(predicate), "") << predicate;
  }
  EXPECT_EQ(withGuard("Empty", "initialize = 'Empty = 1;'"), "");
  EXPECT_EQ(withGuard("Down > 3", "[studies.s]\nkind = 'range'\nvalues = { n = [3, 4] }"), "");
  EXPECT_EQ(withGuard("Jobs > 50", "[studies.s]\nkind = 'range'\nvalues = { K = [50, 60] }"), "");
}

constexpr auto line = R"toml([models.maker]
kind = "san"
places = { Buffer = 0 }
activities.make = { delay = "exponential(1)", outputs = { Buffer = 1 } }
[models.user]
kind = "san"
places = { Buffer = 0 }
activities.use = { delay = "exponential(2)", inputs = { Buffer = 1 } }
[models.line]
kind = "join"
)toml";

TEST(NeverEnabled, LooksAtEveryUseOfAModelAndAtAllReplicas) {
  EXPECT_THAT(problemsOf(std::string(line) + "parts = { a = 'maker', b = 'user', c = 'user' }\n"
                                             "shared = { Buffer = ['a.Buffer', 'b.Buffer'] }"),
              Not(HasSubstr("never be enabled")));
  EXPECT_EQ(problemsOf(R"toml([models.unit]
kind = "san"
places = { Up = 1, Failed = 0, Me = 0 }
activities.fail = { delay = "exponential(1)", inputs = { Up = 1 }, outputs = { Failed = 1 } }
activities.halt = { inputs = { Failed = 3 }, input_gates = ["last"] }
input_gates.last.predicate = "Me == 2"
[models.fleet]
kind = "rep"
model = "unit"
count = 3
index = "Me"
shared = ["Failed"])toml"),
            "");
}

TEST(NeverEnabled, CountsTheReplicasUnlessAStudyVariesThem) {
  const std::string fleet = R"toml([models.unit]
kind = "san"
places = { Up = 1, Failed = 0 }
activities.fail = { delay = "exponential(1)", inputs = { Up = 1 }, outputs = { Failed = 1 } }
activities.halt = { inputs = { Failed = 4 } }
[models.fleet]
kind = "rep"
model = "unit"
count = "n"
shared = ["Failed"]
[globals]
)toml";
  EXPECT_THAT(problemsOf(fleet + "n = 3"), HasSubstr("'halt': this activity can never be enabled"));
  EXPECT_EQ(problemsOf(fleet + "n = 4"), "");
  EXPECT_EQ(problemsOf(fleet + "n = 1000000"), "");
  EXPECT_EQ(problemsOf(fleet + "n = 3\n[studies.s]\nkind = 'range'\nvalues.n = [3, 4]"), "");
}

TEST(UnsharedPlace, IsFoundWhereOneSideOnlyWaits) {
  const std::string join = std::string(line) + "parts = { a = 'maker', b = 'user', c = 'user' }\n";
  EXPECT_THAT(problemsOf(join),
              HasSubstr("model 'line', part 'b': this part only waits for its place 'Buffer', "
                        "which is not shared with the 'Buffer' of part 'a'"));
  const std::string forgotten = problemsOf(join + "shared = { Buffer = ['a.Buffer', 'b.Buffer'] }");
  EXPECT_THAT(forgotten, HasSubstr("part 'c': this part only waits"));
  EXPECT_THAT(forgotten, Not(HasSubstr("part 'b': this")));
  EXPECT_EQ(problemsOf(join + "shared = { Buffer = ['a.Buffer', 'b.Buffer', 'c.Buffer'] }"), "");
  EXPECT_THAT(
      problemsOf(std::string(line) + "parts = { a = 'maker', all = 'users' }\n"
                                     "[models.users]\nkind = 'rep'\nmodel = 'user'\ncount = 9"),
      HasSubstr("part 'all': this part only waits for its place 'Buffer'"));
}

constexpr auto others = R"toml(
[models.queue]
kind = "san"
places = { Buffer = 0, Up = 1 }
input_gates.powered.predicate = "Up"
activities.arrive = { delay = "exponential(1)", outputs = { Buffer = 1 } }
activities.serve = { delay = "exponential(2)", inputs = { Buffer = 1 }, input_gates = ["powered"] }
[models.pump]
kind = "san"
places = { Up = 1, Down = 0 }
activities.fail = { delay = "exponential(1)", inputs = { Up = 1 }, outputs = { Down = 1 } }
activities.mend = { delay = "exponential(1)", inputs = { Down = 1 }, outputs = { Up = 1 } }
[models.fuse]
kind = "san"
places = { Up = 1, Worn = 0, Down = 0 }
activities.wear = { delay = "exponential(1)", inputs = { Up = 1 }, outputs = { Worn = 1 } }
activities.fail = { delay = "exponential(1)", inputs = { Worn = 1 }, outputs = { Down = 1 } }
)toml";

std::string ofParts(const std::string& parts, const std::string& more = "") {
  return problemsOf(fmt::format("{}parts = {{ {} }}{}{}", line, parts, others, more));
}

TEST(UnsharedPlace, IsFoundWhereOneSideOnlyFillsOrOnlyLooks) {
  EXPECT_THAT(ofParts("a = 'maker', b = 'queue'"),
              HasSubstr("part 'a': this part only fills its place 'Buffer'"));
  EXPECT_THAT(ofParts("a = 'pump', b = 'queue'"),
              HasSubstr("part 'b': this part only waits for its place 'Up'"));
}

TEST(UnsharedPlace, IsNotSaidOfPartsThatRunTheirOwnCourse) {
  for (const char* parts :
       {"a = 'pump', b = 'pump'", "a = 'pump', b = 'fuse'", "a = 'maker', b = 'maker'"}) {
    EXPECT_THAT(ofParts(parts), Not(HasSubstr("not shared"))) << parts;
  }
  EXPECT_THAT(ofParts("a = 'maker', b = 'queue'",
                      "[rewards.made]\nmodel = 'line'\nrate = 'a.Buffer'\ninstant = [1]"),
              Not(HasSubstr("not shared")));
}

}  // namespace
}  // namespace sojourn::test
