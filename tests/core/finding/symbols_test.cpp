#include "core/finding/symbols.h"

#include <algorithm>
#include <utility>

#include <gtest/gtest.h>

#include "core/language/code_tokens.h"
#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "tests/support/paths.h"

namespace sojourn {
namespace {

Project spelling(std::string_view pattern, const std::string& name) {
  std::string text;
  for (const char c : pattern) {
    text += c == '@' ? name : std::string(1, c);
  }
  return parseProject(text).project;
}

// Each @ is the symbol, and the same word stands elsewhere for other things.
void expectRenamed(std::string_view pattern, const ProjectSymbol& symbol) {
  Project project = spelling(pattern, symbol.name);
  ASSERT_FALSE(hasErrors(checkProject(project))) << describe(checkProject(project).at(0));
  const std::vector<Occurrence> uses = usesOf(project, symbol);
  EXPECT_EQ(std::ssize(uses), std::ranges::count(pattern, '@'));
  for (const Occurrence& use : uses) {
    EXPECT_EQ(textAt(use.in.text, use.range), symbol.name);
  }
  renameSymbol(project, symbol, "fresh");
  EXPECT_EQ(formatProject(project), formatProject(spelling(pattern, "fresh")));
}

ProjectSymbol ownOf(const std::string& model, NameKind kind, const std::string& name) {
  return {ProjectSymbol::Origin::Own, name, {"models", model, "source"}, model, kind};
}

TEST(Symbols, APepaParameterIsRenamedInItsScopeAndWhereverItIsShared) {
  expectRenamed(R"toml(format = 1
[models.source]
kind = "pepa"
source = """
n = 2; % n
On[@] = [@ < 3] => (n, 1 + @).On[@ + 1] + (pause, 1).Off[@];
Off[@] = (resume, 1).On[@];
Clock = (n, n).Clock;
On[0] <n> Clock"""
[models.server]
kind = "san"
places = { n = 0 }
activities.serve = { delay = "exponential(n)", inputs = { n = 1 } }
[models.all]
kind = "join"
parts = { a = "source", b = "server" }
shared.Jobs = ["a.@", "b.n"]
[rewards.r]
rate = "sum(On, @) + a.@ + b.n"
steady_state = true
)toml",
                ownOf("source", NameKind::Variable, "n"));
}

TEST(Symbols, AReceivedValueIsAParameterUpToTheNextChoice) {
  expectRenamed(R"toml(format = 1
[models.m]
kind = "pepa"
source = """
x = 2;
In = (put?@, infty).Has[@] + (idle, x).In;
Has[v] = (drop, v).In;
Out = (put!1, x).Out;
In <put> Out"""
)toml",
                ownOf("m", NameKind::Variable, "x"));
}

TEST(Symbols, APepaProcessOrActionIsRenamedInRewardsToo) {
  expectRenamed(R"toml(format = 1
[models.m]
kind = "pepa"
source = "@ = (Up, 1).Down; Down = (mend, 2).@; @[3]"
[rewards.r]
rate = "count(@)"
impulses = { Up = "1" }
steady_state = true
)toml",
                ownOf("m", NameKind::Counted, "Up"));
  expectRenamed(R"toml(format = 1
globals = { go = 2.0 }
[models.m]
kind = "pepa"
source = "P = (@, go).Q; Q = (back, 1).P; R = (@, infty).R; P[2][@] <@> R"
[rewards.r]
impulses = { @ = "go" }
steady_state = true
)toml",
                ownOf("m", NameKind::Action, "go"));
}

TEST(Symbols, AMemberIsFollowedThroughEveryWayToItsStruct) {
  expectRenamed(R"toml(format = 1
declarations = """
struct Job { short @; };
typedef struct Kit_ { int kind; Job job, spare[2]; } Kit;
typedef Job Pair[2];
const Job usual = {1};
Job first(Kit kit) { return kit.job; }
int both(Kit a, Job b) {
  { Job c, a; c.@ = 1; a.@ = c.@; }
  return a.kind + b.@ + a.spare[a.kind].@ + first(a).@ + usual.@ + (a.kind ? b : a.job).@;
}"""
[models.desk]
kind = "san"
places = { Two = { type = "Pair" }, Box = { type = "Kit" } }
activities.work.delay = "exponential(1 + Two[0].@ + Box->job->@->Mark() + Box->kind->Mark())"
[models.shop]
kind = "join"
parts = { a = "desk", b = "desk" }
shared.Box = ["a.Box", "b.Box"]
[rewards.r]
rate = "Box.kind + Box.job.@ + sum(desk, Two[1].@ + Box.kind) + a.Two[0].@"
steady_state = true
)toml",
                {ProjectSymbol::Origin::Member, "kind", {"declarations"}, "Job"});
}

TEST(Symbols, AConstantIsToldFromAMemberAndAnAction) {
  expectRenamed(R"toml(format = 1
declarations = "const int @ = 2; struct S { int size; int of[@]; }; int f(S s) { return s.size * @; }"
[models.m]
kind = "pepa"
source = "P = (size, @).P; P"
)toml",
                {ProjectSymbol::Origin::Declared, "size", {"declarations"}});
}

TEST(Symbols, ANameThatCodeCouldConfuseClashes) {
  const Project project = spelling(R"toml(format = 1
globals = { mu = 1.0 }
[models.m]
kind = "pepa"
source = "r = 1; P[n] = (a, r).P[n] + (b, mu).P[0]; P[0]"
)toml",
                                   {});
  for (const char* name : {"r", "P", "mu", "infty"}) {
    EXPECT_TRUE(wouldClash(project, ownOf("m", NameKind::Variable, "n"), name)) << name;
  }
  EXPECT_FALSE(wouldClash(project, ownOf("m", NameKind::Variable, "n"), "a"));
  EXPECT_TRUE(wouldClash(project, ownOf("m", NameKind::Action, "a"), "b"));
}

TEST(Symbols, RenamingAnyNameOfAnExampleKeepsItSoundAndCanBeReversed) {
  int renamed = 0;
  for (const char* example : {"pepa_with_net", "pepa_clients", "two_machines_fcfs"}) {
    const Project project =
        loadProject(test::sourcePath("resources/examples") / (std::string(example) + ".sojourn"))
            .project;
    std::vector<ProjectSymbol> symbols;
    for (const ProjectText& text : textsIn(project)) {
      const bool isProse = text.path.back() == "description" || text.isKey;
      for (const std::string& word : isProse ? std::set<std::string>() : freeNamesIn(text.text)) {
        if (const auto symbol = symbolAt(project, text.path, word)) {
          addUnique(symbols, *symbol);
        }
      }
    }
    for (ProjectSymbol symbol : symbols) {
      SCOPED_TRACE(std::string(example) + ", " + symbol.name);
      Project changed = project;
      renameSymbol(changed, symbol, "fresh");
      EXPECT_NE(changed, project);
      EXPECT_FALSE(hasErrors(checkProject(changed)));
      const std::string former = std::exchange(symbol.name, "fresh");
      symbol.path.back() =
          symbol.origin == ProjectSymbol::Origin::Item ? "fresh" : symbol.path.back();
      renameSymbol(changed, symbol, former);
      EXPECT_EQ(formatProject(changed), formatProject(project));
      ++renamed;
    }
  }
  EXPECT_GT(renamed, 20);
}

}  // namespace
}  // namespace sojourn
