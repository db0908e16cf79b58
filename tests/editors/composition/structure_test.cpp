#include "editors/composition/structure.h"

#include <random>

#include <gmock/gmock.h>

#include "core/formalisms/composition/composition.h"
#include "core/formalisms/san/net.h"
#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "core/renaming/removal.h"
#include "core/renaming/rename.h"
#include "editors/canvas/scene.h"
#include "editors/code/names_in_scope.h"
#include "editors/composition/composition_notation.h"
#include "editors/composition/following_rewards.h"
#include "editors/composition/sharing_grid.h"
#include "tests/support/paths.h"

namespace sojourn::editors {
namespace {

using composition::Join;
using composition::Rep;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

Project sample() {
  return parseProject(R"toml(format = 1
globals = { k = 1 }
[models.unit]
kind = "san"
places = { Up = 1, Load = { type = "int[2]", initial = 0 }, Me = { type = "int", initial = 0 } }
activities.fail = { delay = "exponential(1 + Me)", inputs = { Up = 1 } }
[models.farm]
kind = "rep"
model = "unit"
count = 2
shared = ["Load[k]"]
index = "Me"
[models.top]
kind = "join"
parts = { many = "farm", one = "unit" }
shared.All = ["many.Load_k", "one.Load[0]"]
computed = { "one.Me" = "many.Load_k" }
[rewards.r]
rate = "one.Up + many.Load_k"
first_time = "All > 0"
while = "sum(unit, Up) > 0"
steady_state = true
)toml")
      .project;
}

std::string errorsIn(const Project& project) {
  std::string text;
  for (const Diagnostic& diagnostic : checkProject(project)) {
    text += diagnostic.severity == Severity::Error ? describe(diagnostic) + "\n" : "";
  }
  return text;
}

TEST(Compositions, FollowEveryRename) {
  for (const KeyPath& item : std::vector<KeyPath>{{"globals", "k"},
                                                  {"models", "unit"},
                                                  {"models", "farm"},
                                                  {"models", "unit", "places", "Load"},
                                                  {"models", "unit", "places", "Me"},
                                                  {"models", "top", "parts", "many"},
                                                  {"models", "top", "parts", "one"},
                                                  {"models", "top", "shared", "All"}}) {
    Project project = sample();
    rename(project, item, "renamed");
    EXPECT_NE(project, sample());
    EXPECT_EQ(errorsIn(project), "") << describe(item);
  }
}

TEST(Compositions, AreFlaggedWhenWhatTheyUseIsDeleted) {
  for (const KeyPath& item : {KeyPath{"models", "unit"}, {"models", "unit", "places", "Load"}}) {
    Project project = sample();
    removeItems(project, {item});
    EXPECT_THAT(errorsIn(project), HasSubstr("model 'farm'"));
    EXPECT_NE(sharingOf(project, "farm").rows.back().problem, "");
    EXPECT_NE(sharingOf(project, "top").rows.at(0).problem, "");
  }
}

TEST(Compositions, LoseTheMembershipsOfARemovedPart) {
  Project project = sample();
  removeFromCompositions(project, {{"models", "top", "parts", "one"}});
  const Join& top = *findBody<Join>(project, "top");
  EXPECT_THAT(top.shared.at(0).members, ElementsAre("many.Load_k"));
  EXPECT_TRUE(top.computed.empty());
}

TEST(Compositions, PasteTheirPartsUnderFreeNames) {
  Project project = sample();
  const ItemPath top = {"models", "top"};
  const std::string text = CompositionNotation().copy(
      project, "top", {top / "parts" / "one", top / "parts" / "many", top / "shared" / "All"});
  CompositionNotation().paste(project, "top", text);
  CompositionNotation().paste(project, "top", text);
  const Join& join = *findBody<Join>(project, "top");
  EXPECT_THAT(namesOf(join.parts), ElementsAre("many", "one", "one2", "many2", "one3", "many3"));
  EXPECT_THAT(join.shared.back().members, ElementsAre("many3.Load_k", "one3.Load[0]"));
}

TEST(Compositions, ListOnlyTheSharingThatHasRoom) {
  const SharingGrid whole = sharingOf(sample(), "top");
  EXPECT_FALSE(whole.cut);
  EXPECT_GT(whole.rows.size(), 2);
  const SharingGrid part = sharingOf(sample(), "top", 4);
  EXPECT_TRUE(part.cut);
  EXPECT_EQ(part.rows.size(), 2);
}

TEST(Compositions, OfferNoPartThatWouldContainItsOwner) {
  EXPECT_THAT(possibleParts(sample(), "farm"), ElementsAre("unit"));
  Project circular = sample();
  findBody<Rep>(circular, "farm")->model = "top";
  EXPECT_EQ(CompositionNotation().draw(circular, "top").nodes.at(2).caption, "contains itself");
}

TEST(Compositions, StaySoundAndLegibleHoweverTheyAreWrapped) {
  std::mt19937 random(5);
  const CompositionNotation notation;
  for (int trial = 0; trial < 20; ++trial) {
    Project project = sample();
    project.rewards.clear();
    findBody<Join>(project, "top")->computed[0].value = "All";
    Scene scene;
    for (int step = 0; step < 5; ++step) {
      const std::vector<Node> nodes = notation.draw(project, "top").nodes;
      wrap(project, ownPath(project, nodes[1 + random() % (nodes.size() - 1)].id),
           random() % 2 == 0 ? Wrapper::Rep : Wrapper::Join);
      ASSERT_EQ(errorsIn(project), "") << formatProject(project);
    }
    scene.show(notation.draw(project, "top"));
    for (std::size_t i = 0; i < scene.diagram().nodes.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        EXPECT_FALSE(scene.node(i).extent.intersects(scene.node(j).extent));
      }
    }
  }
}

TEST(Compositions, TakeTheRewardsOfATopModelWithThem) {
  Project project = sample();
  project.rewards.push_back({.name = "mixed", .rate = "All + sum(unit, Up)", .steadyState = true});
  EXPECT_THAT(restructure(project,
                          [&] {
                            wrap(project, {"models", "top"}, Wrapper::Rep);
                          }),
              ElementsAre("r"));
  EXPECT_EQ(project.rewards[0].model, "");
  EXPECT_THAT(project.rewards[0].rateByModel,
              ElementsAre(NamedCode{"top", "one.Up + many.Load_k"}));
  EXPECT_EQ(project.rewards[0].firstTime, "sum(top, All > 0) != 0");
  EXPECT_EQ(project.rewards[0].whileHolds, "sum(unit, Up) > 0");
  EXPECT_EQ(project.rewards[1].model, "top");
  EXPECT_EQ(errorsIn(project), "");
}

TEST(Compositions, CompleteTheNamesOfPartsAndSums) {
  const auto offered = [](const std::string& before) {
    const auto context =
        before.ends_with('.') ? CompletionContext::AfterDot : CompletionContext::Name;
    std::vector<std::string> names;
    for (const Completion& name :
         namesInScope(sample(), {"rewards", "r", "rate"}, context, before)) {
      names.push_back(name.text);
    }
    return names;
  };
  EXPECT_THAT(offered("1 + many."), ElementsAre("Load_k"));
  EXPECT_THAT(offered("one."), ElementsAre("Up", "Load", "Me"));
  EXPECT_THAT(offered("su"), Contains("sum()"));
  EXPECT_THAT(offered("sum(u"), ElementsAre("unit", "farm", "top"));
  EXPECT_THAT(offered("sum(unit, (U"), Contains("Up"));
  EXPECT_THAT(offered("sum(unit, 1) + (U"), testing::Not(Contains("Up")));
}

TEST(Sharing, TheTableAgreesWithTheCheckerOnAParameterSharedWithAPlace) {
  Project project =
      loadProject(test::sourcePath("resources/examples/pepa_with_net.sojourn")).project;
  const auto jobs = [&] { return sharingOf(project, "system").rows.at(0); };
  EXPECT_EQ(errorsIn(project), "");
  EXPECT_EQ(jobs().problem, "");
  EXPECT_FALSE(jobs().cells.at(0).faulty || jobs().cells.at(1).faulty);

  for (const san::Place& place : {san::Place{"Jobs", "", "1"}, san::Place{"Jobs", "double", "0"}}) {
    findBody<san::Net>(project, "server")->places = {place};
    EXPECT_THAT(jobs().problem.toStdString(), HasSubstr("differ in"));
    EXPECT_THAT(errorsIn(project), HasSubstr(jobs().problem.toStdString()));
  }
}

}  // namespace
}  // namespace sojourn::editors
