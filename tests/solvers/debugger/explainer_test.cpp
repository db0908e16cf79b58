#include "solvers/debugger/explainer.h"

#include <filesystem>

#include <gmock/gmock.h>

#include "core/project_file/project_file.h"
#include "solvers/debugger/debug_session.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"

namespace sojourn::debugger {
namespace {

using testing::ElementsAre;
using Verdict = Explanation::Verdict;

class Explaining : public testing::Test {
 protected:
  void open(const std::string& text) {
    session_.emplace(Subject{test::projectOf(text), "m"}, Origin{1});
  }

  Explanation why(const std::string& name) {
    const Stepper& stepper = session_->stepper();
    for (std::size_t i = 0; i < stepper.instance().actions.size(); ++i) {
      if (actionName(stepper.instance(), i) == name) {
        return session_->explainer().explain(stepper, stepper.actions(), i);
      }
    }
    throw std::runtime_error("no action " + name);
  }

  Check blamed(const std::string& name) {
    const Explanation found = why(name);
    const Check* check = firstFailure(found.checks);
    return check != nullptr ? *check : Check();
  }

  Check blamedIn(const std::string& predicate) {
    open(R"toml(
      globals.k = 2
      [models.m]
      kind = "san"
      places = { A = 1, B = 0, L = { type = "int[2]", initial = "{5, 7}" } }
      activities.t = { delay = "exponential(1)", input_gates = ["g"] }
      input_gates.g.predicate = ')toml" +
         predicate + "'");
    return blamed("t");
  }

  std::optional<DebugSession> session_;
};

TEST_F(Explaining, NamesThePartOfAPredicateThatFailsWithWhatItRead) {
  Check check = blamedIn("A > 0 && (L[A] + 1) * k < 9 && B == 0");
  EXPECT_EQ(check.code, "(L[A] + 1) * k < 9");
  EXPECT_THAT(check.readings,
              ElementsAre(Reading{"L[A]", "7"}, Reading{"A", "1"}, Reading{"k", "2"}));

  check = blamedIn("return A->Mark() == 1 && (B->Mark() > 0 || k > 2);");
  EXPECT_EQ(check.code, "B->Mark() > 0 || k > 2");
  EXPECT_THAT(check.readings, ElementsAre(Reading{"B->Mark()", "0"}, Reading{"k", "2"}));
}

TEST_F(Explaining, APartThatIsNeverReachedMayFail) {
  EXPECT_EQ(blamedIn("B > 0 && A / B > 1").code, "B > 0");
  EXPECT_EQ(why("t").checks[0].parts.at(1).truth, Check::Truth::Unknown);
}

TEST_F(Explaining, StatementsShowTheirTestsButNoLocal) {
  const Check check = blamedIn(
      "int n = 0; for (int i = 0; i < 2; i++) n += L[i]; if (B > 0) return true; return n < A;");
  EXPECT_THAT(check.readings,
              ElementsAre(Reading{"L", "{5, 7}"}, Reading{"B", "0"}, Reading{"A", "1"}));
  ASSERT_EQ(check.parts.size(), 1);
  EXPECT_EQ(check.parts[0].code, "B > 0");
}

TEST_F(Explaining, TellsEachReasonApart) {
  open(R"toml(
    [models.m]
    kind = "san"
    places = { A = 1, B = 0 }
    activities.needy = { delay = "exponential(1)", inputs = { A = "A + 1" } }
    activities.blocked = { delay = "exponential(1)", inhibitors = { A = 1 } }
    activities.slow = { delay = "exponential(A)" }
    activities.high = { inputs = { A = 1 }, outputs = { B = 2 }, rank = 2 }
    activities.low = { inputs = { A = 1 }, rank = 1 }
    activities.light = { inputs = { A = 1 }, rank = 2, weight = "B" })toml");
  EXPECT_THAT(blamed("needy").readings, ElementsAre(Reading{"A", "1"}, Reading{"A + 1", "2"}));
  EXPECT_EQ(blamed("blocked").path,
            (KeyPath{"models", "m", "activities", "blocked", "inhibitors", "A"}));
  EXPECT_EQ(why("slow").verdict, Verdict::InstantaneousFirst);
  EXPECT_EQ(why("low").verdict, Verdict::Outranked);
  EXPECT_THAT(why("low").rivals, ElementsAre(3));
  EXPECT_EQ(why("light").verdict, Verdict::NoWeight);
  EXPECT_THAT(why("high").effects.at(0).changes, ElementsAre("A: 1 → 0", "B: 0 → 2"));
  session_->step();
  EXPECT_EQ(why("slow").verdict, Verdict::NoRate);
}

TEST_F(Explaining, NamesThePartnerOfASynchronisedActionAndWhoSharesWhat) {
  open(R"toml(
    [models.m]
    kind = "join"
    parts = { left = "a", right = "b" }
    shared.Link = ["left.Out", "right.In"]
    synchronized.both = { members = ["left.t", "right.t"], delay = "exponential(1)" }
    [models.a]
    kind = "san"
    places = { P = 1, Out = 0 }
    activities.t = { inputs = { P = 1 } }
    activities.send = { delay = "exponential(1)", outputs = { Out = 1 } }
    [models.b]
    kind = "san"
    places = { P = 0, In = 0 }
    activities.t = { inputs = { P = 1 } })toml");
  const Explanation both = why("both");
  EXPECT_EQ(both.checks.at(0).truth, Check::Truth::Holds);
  EXPECT_EQ(both.checks.at(1).subject, "right.t");
  EXPECT_EQ(blamed("both").instance, 2);

  const auto report = [&](const char* name) {
    return session_->explainer().report(session_->stepper(), 2, name).value();
  };
  EXPECT_THAT(report("P").namesakes, ElementsAre(Reading{"left.P", "1"}));
  EXPECT_THAT(report("In").sharedWith, ElementsAre("a.Out"));
  EXPECT_THAT(report("In").writers, ElementsAre("a.send"));
}

TEST_F(Explaining, NamesThePepaComponentThatIsNotReadyAndItsGuard) {
  open(R"toml(
    [models.m]
    kind = "pepa"
    source = """
      Think = (ask, 1).Wait; Wait = (serve, infty).Think;
      Queue[n] = [n < 0] => (fill, 1).Queue[n + 1] + (serve, 2).Queue[n];
      Think[2] <serve> Queue[0]""")toml");
  EXPECT_EQ(blamed("serve").subject, "Wait → Think");
  EXPECT_THAT(blamed("serve").readings, ElementsAre(Reading{"Wait", "0"}));
  EXPECT_EQ(blamed("fill").code, "n < 0");
  EXPECT_THAT(blamed("fill").readings, ElementsAre(Reading{"n", "0"}));
}

TEST(Explainer, BlamesSomethingJustWhereTheEngineSaysNotEnabled) {
  int blamed = 0;
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(test::sourcePath("tests/cases"))) {
    if (file.path().extension() != ".sojourn" ||
        file.path().string().find("/errors/") != std::string::npos) {
      continue;
    }
    const Project project = loadProject(file.path()).project;
    DebugSession session({project, topModels(project).at(0)}, {1});
    const Stepper& stepper = session.stepper();
    for (int event = 0; event < 12; ++event) {
      const std::vector<Stepper::ActionState> states = stepper.actions();
      for (std::size_t i = 0; i < std::min<std::size_t>(states.size(), 60); ++i) {
        const Explanation why = session.explainer().explain(stepper, states, i);
        const bool fails = firstFailure(why.checks) != nullptr;
        EXPECT_EQ(fails, !states[i].enabled) << file.path() << states[i].name;
        blamed += fails ? 1 : 0;
      }
      session.step();
    }
  }
  EXPECT_GT(blamed, 0);
}

}  // namespace
}  // namespace sojourn::debugger
