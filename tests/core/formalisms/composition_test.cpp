#include <gmock/gmock.h>

#include "core/engine/dependencies.h"
#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"

namespace sojourn {
namespace {

using testing::HasSubstr;

const std::string parts = R"toml(
  declarations = "struct S { int a; int b[2]; };"
  [models.store]
  kind = "san"
  places = { N = 0, Cell = { type = "S" }, X = { type = "int" }, One = 1 }
  output_gates.bump.function = "Cell.b[N] += 10; Cell.a++;"
  activities.put = { delay = "exponential(1)", inhibitors.N = 2, output_gates = ["bump"], outputs.N = 1 }
  [models.user]
  kind = "san"
  places = { Seen = { type = "int" }, Pair = { type = "int[2]" }, M = 0 }
)toml";

std::string joined(const std::string& keys) {
  return parts + "[models.top]\nkind = 'join'\nparts = { s = 'store', u = 'user' }\n" + keys + "\n";
}

// The reward's mean in the long run, which must be the same by both methods.
double inTheEnd(const std::string& model, const std::string& reward) {
  const std::string text = model + "\n[rewards]\nr = { " + reward + " }";
  const double exact = test::solveText(text, {.method = "numerical"}).results[0].value;
  EXPECT_TRUE(test::agrees(test::solveText(text, {.method = "simulation"}).results[0], exact));
  return exact;
}

TEST(Composition, SharesElementsAndMembers) {
  const std::string model = joined(
      "shared = { Last = ['s.Cell.b[2 - 1]', 'u.Seen'], Count = ['u.Pair[0]', 's.Cell.a'] }");
  EXPECT_EQ(
      inTheEnd(model, "rate = '100 * u.Seen + 10 * u.Pair[0] + u.Pair[1]', steady_state = true"),
      1020);
}

TEST(Composition, APieceSharedAboveReachesEveryReplica) {
  const std::string model = parts + R"toml(
    [models.many]
    kind = "rep"
    model = "store"
    count = 3
    shared = ["Cell.b"]
    [models.top]
    kind = "join"
    parts = { many = "many", u = "user" }
    shared.First = ["many.Cell_b[0]", "u.Seen"])toml";
  EXPECT_EQ(
      inTheEnd(model, "rate = 'u.Seen + many.Cell_b[1] + sum(store, Cell.a)', steady_state = true"),
      66);
}

TEST(Composition, AComputedVariableIsNeverStaleAndWritesThroughItsInverse) {
  const std::string model = parts + R"toml(
    output_gates.twice.function = "Seen += 4; M = Seen;"
    activities.go = { delay = "exponential(1)", inhibitors.M = 1, output_gates = ["twice"] }
    [models.top]
    kind = "join"
    parts = { s = "store", u = "user" }
    computed."u.Seen" = { value = "2 * s.X + 1", inverse = "s.X = (value - 1) / 2;" })toml";
  EXPECT_EQ(inTheEnd(model, "rate = '10 * s.X + u.M', steady_state = true"), 25);
}

TEST(Composition, SynchronisedCasesMultiplyAndMembersKeepTheirImpulses) {
  const std::string model = R"toml(
    [models.coin]
    kind = "san"
    places = { Left = 1, Pot = 3, Got = 0 }
    [models.coin.activities.toss]
    inputs = { Left = 1, Pot = 1 }
    cases = [{ probability = 0.25, outputs.Got = "Pot" }, { probability = 0.75 }]
    [models.pair]
    kind = "join"
    parts = { a = "coin", b = "coin" }
    shared.Pot = ["a.Pot", "b.Pot"]
    synchronized.both = { members = ["a.toss", "b.toss"], delay = "exponential(1)" })toml";
  // The second member's multiplicity too is that of the marking before the event.
  EXPECT_NEAR(inTheEnd(model, "rate = 'a.Got * b.Got', steady_state = true"), 9.0 / 16, 1e-12);
  EXPECT_NEAR(
      inTheEnd(model,
               "impulses = { 'coin.toss.2' = 'Pot', 'both.1' = '16' }, first_time = 'Pot == 1'"),
      2 * 0.75 * 3 + 1, 1e-9);
}

TEST(Composition, AnIndexedReplicaWakesOnlyForItsOwnElement) {
  Diagnostics warnings;
  const Project project =
      loadProject(test::sourcePath("tests/cases/compose/indexed_ring.sojourn")).project;
  const Instance instance = instantiate(lowerProject(project, {{{"n", "500"}}}, warnings)[0]);
  Dependencies::Builder builder(instance);
  for (const ActionInstance& action : instance.actions) {
    builder.add({action.action->rate}, action.host);
  }
  std::vector<std::uint32_t> woken;
  builder.finish().forEachWatcher(123, [&](std::uint32_t watcher) { woken.push_back(watcher); });
  EXPECT_EQ(slotName(instance, 123), "Load[123]");
  EXPECT_THAT(woken, testing::ElementsAre(123));
}

TEST(Composition, ReportsEachMistakeWithItsParts) {
  const auto rep = [](const std::string& keys) {
    return parts + "[models.top]\nkind = 'rep'\n" + keys;
  };
  const std::vector<std::pair<std::string, std::string>> mistakes = {
      {rep("model = 'top'\ncount = 2"), "'top' contains itself: top > top"},
      {rep("model = 'user'\ncount = 0"), "0 replicas of 'user'"},
      {rep("model = 'usr'\ncount = 2"), "did you mean 'user'?"},
      {rep("model = 'store'\ncount = 2\nindex = 'N'"),
       "'N' cannot be changed: it is the replica's number"},
      {rep("model = 'user'\ncount = 2\n[rewards]\nr = { model = 'top', rate = 'M', instant = [1] "
           "}"),
       "sum(user, M)"},
      {joined("shared.V = ['s.N', 'x.M']"), "no part 'x'"},
      {joined("shared.V = ['s.N', 'u.Sen']"), "'user' has no variable 'Sen'; did you mean 'Seen'?"},
      {joined("shared.V = ['s.N', 'u.Pair']"), "'s.N' and 'u.Pair' differ in type"},
      {joined("shared.V = ['s.One', 'u.M']"),
       "'s.One' and 'u.M' differ in their initial values: 1 and 0"},
      {joined("shared = { V = ['u.Pair'], W = ['u.Pair[1]'] }"), "shared twice"},
      {joined("shared.V = ['u.Pair[2]']"), "out of range"},
      {joined("computed = { 'u.Seen' = 's.X', 's.X' = 'u.Seen + 1' }"),
       "'u.Seen' needs 's.X' needs 'u.Seen'"},
      {joined("computed = { 's.N' = 'u.M' }"), "'N' cannot be changed: 'top' computes it as 's.N'"},
      {joined("synchronized.a.members = ['s.putt']"), "did you mean 'put'?"},
  };
  for (const auto& [text, message] : mistakes) {
    EXPECT_THAT(test::problemsOf(text), HasSubstr(message)) << text;
  }
}

}  // namespace
}  // namespace sojourn
