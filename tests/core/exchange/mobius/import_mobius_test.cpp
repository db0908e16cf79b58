#include <cmath>

#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "solvers/simulation/jobs/options.h"
#include "solvers/study/plan.h"
#include "tests/core/exchange/mobius/mobius_files.h"
#include "tests/support/models.h"

namespace sojourn::test::mobius {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

const san::Net& netOf(const Imported& made, std::size_t index = 0) {
  return made.project.models.at(index).body.get<san::Net>();
}

// The solver that the import adds has the name "r".
Imported oneNet(const std::string& file, const std::vector<Variable>& variables = {}) {
  return imported({{"Atomic/m/m.san", file}, {"Reward/r/r.pvm", rewardModel("m", variables)}});
}

Code delayFor(const std::string& distribution, const Texts& parameters) {
  return netOf(oneNet(net(place("P", "1") + timed("t", distribution, parameters))))
      .activities[0]
      .delay;
}

// Fails at 1 and is mended at 3, so it is up for three quarters of the time.
std::string unit(const std::string& more = "") {
  return net(place("Up", "1") + place("Down", "0") + timed("fail", "Exponential", {"1"}) +
             timed("mend", "Exponential", {"3"}) + arc("Up", "fail") + arc("fail", "Down") +
             arc("Down", "mend") + arc("mend", "Up") + more);
}

TEST(MobiusImport, SolversRepeatTheAuthorsRuns) {
  const Imported made = imported(repairProject());
  EXPECT_THAT(summaryOf(made), HasSubstr("1 study and 3 solvers from Möbius 2.5"));
  EXPECT_THAT(summaryOf(made), Not(testing::ContainsRegex("warning|error")));
  EXPECT_EQ(made.project.title, "Repair shop");
  EXPECT_TRUE(checkRuns(made.project).empty());
  const double soon = 0.4 + 0.6 * std::exp(-5 * 0.5);
  EXPECT_NEAR(meanOf(solved(made.project, "soon", 1), "now"), soon, 1e-9);
  EXPECT_NEAR(meanOf(solved(made.project, "ever", 0), "always"), 2.0 / 3, 1e-9);
  EXPECT_TRUE(agrees(solved(made.project, "sampled", 1).results.at(0), soon));
  const RunRequest sampled = requestOf(made.project, "sampled");
  EXPECT_THAT(namesOf(sampled.rewards), ElementsAre("now"));
  EXPECT_EQ(sampled.options,
            (SolveOptions{.method = "simulation",
                          .precision = 0.05,
                          .confidence = 0.99,
                          .seed = 31415,
                          .frozenRates = true,
                          .own = {option::minReplications(3000), option::replications(4000)}}));
}

TEST(MobiusImport, KeepsTheDrawing) {
  const Imported made = imported(repairProject());
  EXPECT_EQ(netOf(made).places[0].placement.position, (Point{80, 120}));
  EXPECT_THAT(netOf(made).activities[1].cases[0].outputs[0].bends, ElementsAre(Point{40, 180}));
  EXPECT_EQ(netOf(made).notes.at(0).text, "One crew");
}

TEST(MobiusImport, ARoomyDrawingKeepsItsOwnSize) {
  const Imported made = oneNet(net(place("P", "0", {400, 300}) + instantaneous("t") +
                                   arc("t", "P", {{}, {400, 0}, {400, 300}})));
  EXPECT_EQ(netOf(made).places[0].placement.position, (Point{400, 300}));
  EXPECT_THAT(netOf(made).activities[0].cases[0].outputs[0].bends, ElementsAre(Point{400, 0}));
}

TEST(MobiusImport, SplinesAreRoundedAndGatesFaceTheFlow) {
  const std::string spline = arc("t", "P", {{}, {40, 0}, {40, 80}}, 2);
  const Imported made = oneNet(net(place("P", "0", {40, 80}) + instantaneous("t") + spline +
                                   inputGate("g", "true", {30, 0}) + arc("g", "t")));
  EXPECT_THAT(netOf(made).activities[0].cases[0].outputs[0].bends,
              ElementsAre(Point{60, 0}, Point{80, 40}));
  EXPECT_EQ(netOf(made).inputGates[0].placement.rotation, 180);
}

TEST(MobiusImport, ReactivationRestartsADelay) {
  // The clock ticks every 1 and restarts a delay of 1.5, which therefore never ends.
  const auto left = [](const Code& reactivation) {
    const std::string objects = place("P", "1") + timed("tick", "Deterministic", {"1"}) +
                                timed("t", "Deterministic", {"1.5"}, {""}, reactivation) +
                                arc("P", "t");
    const Imported made = oneNet(net(objects), {{"left", {"m"}, "1 + m->P->Mark()", 0, {"5"}}});
    return meanOf(solved(made.project, "r"), "left") - 1;
  };
  EXPECT_NEAR(left("1==1"), 1, 1e-3);
  EXPECT_NEAR(left(""), 0, 1e-3);
}

TEST(MobiusImport, LongCodeIsWholeWhereverItWasCut) {
  for (std::size_t shift = 0; shift < 12; ++shift) {
    const Code code = "/*" + std::string(shift, ' ') + "*/ if (P->Mark() < 2 && P->Mark() > 0)\n" +
                      "\tP->Mark() = '\\n';  // a    comment that needs a third line in the file";
    EXPECT_EQ(netOf(oneNet(net(place("P", "1") + outputGate("g", code)))).outputGates[0].function,
              code);
  }
}

TEST(MobiusImport, StudiesKeepTheirOrderValuesAndSwitches) {
  Files files = repairProject();
  files["Study/rates/rates.rsd"] =
      rangeStudy("measures",
                 {{"lambda", "double", {"0.1", "0.30000000000000004"}, "Incremental Range"},
                  {"n", "short", {"1.0", "2.5"}}},
                 {"true", "false", "true", "true"});
  files["Study/few/few.ssd"] = setStudy("measures", {{"who", "char"}, {"on", "bool"}},
                                        {{"a", {"'x'", "true"}}, {"b", {"'y'", "false"}}});
  const Imported made = imported(files);
  for (const Diagnostic& found : checkRuns(made.project)) {
    EXPECT_EQ(found.slip, "unread_global") << found.message;
  }
  const StudyPlan plan = planStudy(made.project, *findNamed(made.project.studies, "rates"));
  EXPECT_THAT(plan.experiments.at(1).values, ElementsAre("0.3", "1"));
  EXPECT_THAT(plan.experiments.at(2).values, ElementsAre("0.1", "2"));
  EXPECT_TRUE(plan.experiments[1].off);
  EXPECT_THAT(summaryOf(made), HasSubstr("2.5 loses its fraction"));
  EXPECT_EQ(std::get<SetStudy>(made.project.studies[0].body).rows.at(1),
            (SetRow{"b", {"'y'", "false"}}));
}

TEST(MobiusImport, CasesFollowTheDrawingAndAreWeights) {
  const std::string objects =
      place("Start", "1") + place("A", "0") + place("B", "0") + place("C", "0") +
      instantaneous("pick", {"1", "return 2; // two", "if (A->Mark()) return 0;\nelse return 5;"}) +
      arc("Start", "pick") + arc("pick", "C", {{0, 12}, {}}) + arc("pick", "A", {{0, -11}, {}}) +
      arc("pick", "B", {{0, 0}, {}}) + arc("pick", "B", {{0, 1}, {}});
  const Imported made = oneNet(net(objects), {{"b", {"m"}, "m->B->Mark()", 0, {"1"}},
                                              {"c", {"m"}, "m->C->Mark()", 0, {"1"}}});
  const Experiment result = solved(made.project, "r");
  EXPECT_NEAR(meanOf(result, "b"), 2 * 2.0 / 8, 1e-9);
  EXPECT_NEAR(meanOf(result, "c"), 5.0 / 8, 1e-9);
}

TEST(MobiusImport, OnlyCasesThatMayNotAddUpAreMarked) {
  const auto read = [](const Texts& cases, const std::string& type) {
    return oneNet(net(instantaneous("t", cases), {{{"p", type}, {"q", type}}}));
  };
  const auto first = [&](const Texts& cases, const std::string& type) {
    return netOf(read(cases, type)).activities[0].cases[0].probability;
  };
  EXPECT_EQ(first({"return p;", "1 - p"}, "double"), "return p;");
  EXPECT_EQ(first({"p", "1 - p"}, "float"), "relative(p)");
  EXPECT_EQ(first({"p", "1 - q"}, "double"), "relative(p)");
  EXPECT_THAT(summaryOf(read({"0.5", "0.4"}, "double")), HasSubstr("add up to 0.9"));
  EXPECT_THAT(summaryOf(read({"1/2", "1/2"}, "double")), HasSubstr("add up to 0, so none"));
  EXPECT_THAT(summaryOf(read({"0.5", "0.5"}, "double")), HasSubstr("case 1 has no arc"));
}

TEST(MobiusImport, GeneratedCodeOverrulesTheDrawnCase) {
  const Imported made =
      imported({{"Atomic/m/m.san", net(place("A", "0") + instantaneous("t", {"0.1", "0.9"}) +
                                       arc("t", "A", {{0, 3}, {}}))},
                {"Atomic/m/mSAN.cpp",
                 "X* mSAN::tActivity_case1::Fire(){\n  (*(A_Mobius_Mark))++;\n  return this;\n}\n"
                 "X* mSAN::tActivity_case2::Fire(){\n  return this;\n}\n"}});
  EXPECT_EQ(netOf(made).activities[0].cases[0].outputs.size(), 1U);
  EXPECT_THAT(summaryOf(made), HasSubstr("has it at case 1, which was taken"));
}

TEST(MobiusImport, DistributionsTakeTheirParameters) {
  EXPECT_EQ(delayFor("Exponential", {"// was 3\nreturn 2; // now"}),
            "exponential(2)\n// was 3\n// now");
  EXPECT_EQ(delayFor("Erlang", {"3", "1 + P->Mark()"}), "erlang(3, 1.0 / (1 + P->Mark()))");
  EXPECT_EQ(delayFor("NegativeBinomial", {"3", "0.5"}), "negative_binomial(3, 0.5)");
  EXPECT_EQ(delayFor("Deterministic", {""}), "deterministic(1.0)");
  EXPECT_THAT(summaryOf(oneNet(net(timed("t", "Levy", {"1"})))),
              HasSubstr("error: model 'm', activity 't', delay: the distribution 'Levy' is not"));
}

TEST(MobiusImport, ParametersMayBeFunctionBodies) {
  // Uniform from 1, the value of a body that returns nothing, to 5: done by time 2 one time in 4.
  const Texts bounds = {"if (P->Mark() > 1) return 3;",
                        "double s = 0;\nfor (int i = 0; i < 5; i++) s += P->Mark();\nreturn s;"};
  const Imported made = oneNet(net(place("P", "1") + timed("t", "Uniform", bounds) + arc("P", "t")),
                               {{"left", {"m"}, "m->P->Mark()", 0, {"2"}}});
  EXPECT_NEAR(meanOf(solved(made.project, "r"), "left"), 0.75, 0.02);
}

TEST(MobiusImport, StructsArraysAndInitialCodeCarryOver) {
  const std::string types = arrayType("Row", "short", "2") + arrayType("Wide", "int", "n") +
                            structType("Job", {{"size", "double"}, {"row", "Row"}});
  const Imported made = oneNet(
      net(extendedPlace("J", "Job", {"0.5", "-3"}) + extendedPlace("K", "Job", {"1", "20", "30"}) +
              extendedPlace("W", "Wide", {"100"}),
          {{{"n", "short"}}, types, "W->Index(0)->Mark() += 1000;"}),
      {{"all",
        {"m"},
        "m->J->size->Mark() + m->J->row->Index(1)->Mark() + m->K->row->Index(1)->Mark() +"
        " m->W->Index(0)->Mark()"}});
  EXPECT_NEAR(meanOf(solved(made.project, "r"), "all"), 0.5 - 3 + 30 + 1100, 1e-9);
  EXPECT_THAT(summaryOf(made), HasSubstr("they are 1 until you set them: n"));
}

TEST(MobiusImport, OnlyPlacesThatAreMeantToGoNegativeMay) {
  const Code code = "A->Mark()--; A->Mark()++; if (C->Mark()) B->Mark()--; else B->Mark()++;";
  const Imported made =
      oneNet(net(place("A", "0") + place("B", "0") + place("C", "-1"), {{}, "", code}));
  EXPECT_EQ(netOf(made).places[0].type, "short");
  EXPECT_EQ(netOf(made).places[1].type, "");
  EXPECT_EQ(netOf(made).places[2].type, "short");
}

TEST(MobiusImport, NamesThatWereLocalStayApart) {
  const auto holding = [](const std::string& size) {
    return NetExtras{{}, arrayType("Row", "short", size), "load->Index(1)->Mark() = 7;"};
  };
  const Imported made =
      imported({{"Atomic/a/a.san", net(extendedPlace("X", "Row", {"0"}),
                                       {{{"load", "int"}}, arrayType("Row", "short", "1")})},
                {"Atomic/b.old/b.old.san", net(extendedPlace("load", "Row", {"0"}), holding("2"))},
                {"Reward/r/r.pvm", rewardModel("b.old", {{"v", {"b.old"}, "return 2;"}})},
                {"Reward/s/s.pvm", rewardModel("a", {{"v", {"a"}, "return 3;"}})}});
  EXPECT_FALSE(hasErrors(made.summary)) << summaryOf(made);
  EXPECT_EQ(netOf(made, 1).initialize, "load_place->Index(1)->Mark() = 7;");
  EXPECT_THAT(requestOf(made.project, "s").rewards, ElementsAre(SolvedReward{"v_s", "v"}));
  EXPECT_NEAR(meanOf(solved(made.project, "s"), "v_s"), 3, 1e-9);
}

TEST(MobiusImport, PrintingBecomesACommentAndTheRestStillRuns) {
  const Code code =
      "#include <iostream>\nif (P->Mark() > 5 and not false) std::cout << \"a;b*/\" << std::endl;\n"
      "else printf(\"%d\\n\", P->Mark());\nlog << \"x\";\nif (P->Mark() < 0) exit(1);\nP->Mark() = "
      "4;";
  const Imported made =
      oneNet(net(place("P", "1"), {{}, "", code}), {{"p", {"m"}, "m->P->Mark()"}});
  EXPECT_THAT(summaryOf(made), HasSubstr("3 statements that print are now comments"));
  EXPECT_NEAR(meanOf(solved(made.project, "r"), "p"), 4, 1e-9);
}

TEST(MobiusImport, CodeBeyondTheLanguageIsKeptAndNamed) {
  for (const auto& [code, word] : std::map<Code, std::string>{
           {"P->Mark() = myLibrary(2);", "unknown name 'myLibrary'"},
           {"P->Mark() = Base::LastActionTime;", "'Base::LastActionTime' is C++ from outside"},
           {"cout << P->Mark()++;", "unknown name 'cout'"}}) {
    const Imported made = oneNet(net(place("P", "1") + outputGate("g", code)));
    EXPECT_EQ(netOf(made).outputGates[0].function, code);
    EXPECT_THAT(summaryOf(made), HasSubstr("error: model 'm', output gate 'g', function: " + word));
  }
}

TEST(MobiusImport, RewardsTellTheNodesOfOneModelApart) {
  const std::string tree = join("top", {}) + rep("farm", "4", {}) + submodel("worker", "unit") +
                           submodel("spare", "unit") + arc("top", "farm") + arc("farm", "worker") +
                           arc("top", "spare");
  const Imported made = imported(
      {{"Atomic/unit/unit.san", unit()},
       {"Composed/all/all.cmp", composed(tree)},
       {"Reward/r/r.pvm",
        rewardModel("all",
                    {{"workers", {"worker"}, "return worker->Up->Mark();"},
                     {"spares", {"spare"}, "spare->Up->Mark()"},
                     {"both", {"worker", "spare"}, "worker->Up->Mark() * spare->Down->Mark()"},
                     {.name = "failures", .impulses = {{"spare->fail", "return 2;"}}}})}});
  const Experiment result = solved(made.project, "r");
  EXPECT_NEAR(meanOf(result, "workers"), 3, 1e-6);
  EXPECT_NEAR(meanOf(result, "spares"), 0.75, 1e-6);
  EXPECT_NEAR(meanOf(result, "both"), 0.75, 1e-6);
  EXPECT_NEAR(meanOf(result, "failures"), 1.5, 1e-6);
}

TEST(MobiusImport, PlacesAreSharedInTreesAndGraphs) {
  const std::string objects = join("j", {{"a", {"a->Level", "b->Level"}}}) + submodel("a", "a") +
                              submodel("b", "b") + arc("j", "a") + arc("j", "b");
  for (const std::string kind : {"RepJoin.RepJoinInterface", "Graph.GraphInterface"}) {
    const Imported made =
        imported({{"Atomic/a/a.san", net(place("Level", "0"), {{}, "", "Level->Mark() = -2;"})},
                  {"Atomic/b/b.san", net(place("Level", "0"))},
                  {"Composed/c/c.cmp", composed(objects, kind)},
                  {"Reward/r/r.pvm", rewardModel("c", {{"v", {"b"}, "b->Level->Mark()"}})}});
    EXPECT_NEAR(meanOf(solved(made.project, "r"), "v"), -2, 1e-9);
    EXPECT_THAT(summaryOf(made), HasSubstr("this code uses the shared Level"));
  }
}

TEST(MobiusImport, ImpulsesOnLostActionsAreNamed) {
  const std::string split = timed("tick", "Exponential", {"10"}, {"0.2", "0.8"});
  const std::vector<NamedCode> impulses = {
      {"a->fail", "1"}, {"a->gone", "1"}, {"removed->tick_case2", "1"}, {"a->tick_case1", "100"}};
  const Imported made =
      imported({{"Atomic/a/a.san", unit()},
                {"Atomic/b/b.san", net(split)},
                {"Composed/c/c.cmp", composed(join("j", {}) + submodel("a", "a") +
                                              submodel("b", "b") + arc("j", "a") + arc("j", "b"))},
                {"Reward/r/r.pvm", rewardModel("c", {{.name = "v", .impulses = impulses}})}});
  EXPECT_THAT(summaryOf(made), HasSubstr("left out: a->gone (1), removed->tick_case2 (1)"));
  EXPECT_THAT(summaryOf(made), HasSubstr("Möbius counts the action of that name in 'b'"));
  EXPECT_NEAR(meanOf(solved(made.project, "r"), "v"), 0.75 + 100 * 2, 1e-4);
}

TEST(MobiusImport, IntervalsAveragesAndStatisticsCarryOver) {
  const std::string statistics = field("boolean", "EstimateVariance", "true") +
                                 field("boolean", "EstimateDistribution", "true") +
                                 field("double", "LowerBoundOnDistributionEstimate", "0.0") +
                                 field("double", "UpperBoundOnDistributionEstimate", "1.0") +
                                 field("double", "StepSizeOnDistributionEstimate", "2.5E-1");
  const Code up = "m->Up->Mark()";
  const Imported made = oneNet(unit(), {{"total", {"m"}, up, 1, {"0.0"}, {"2.0"}},
                                        {"share", {"m"}, up, 2, {"0.0"}, {"2.0"}},
                                        {"spread", {"m"}, up, 0, {"1"}, {"1"}, {}, statistics},
                                        {"forgotten", {"m"}, up + ";"}});
  const Experiment result = solved(made.project, "r");
  const double total = 0.75 * 2 + 0.25 * (1 - std::exp(-8)) / 4;
  EXPECT_NEAR(meanOf(result, "total"), total, 1e-5);
  EXPECT_NEAR(meanOf(result, "share"), total / 2, 1e-5);
  EXPECT_EQ(meanOf(result, "forgotten"), 0);
  EXPECT_TRUE(made.project.rewards[2].variance);
  EXPECT_EQ(made.project.rewards[2].cdf, (NumberList{NumberRange{"0", "1", "0.25"}}));
}

TEST(MobiusImport, WhatIsUnsupportedCannotBeSolvedByMistake) {
  const std::string twoReps = join("j", {}) + rep("r1", "2", {}) + rep("r2", "2", {}) +
                              submodel("x", "unit") + submodel("y", "unit") + arc("j", "r1") +
                              arc("j", "r2") + arc("r1", "x") + arc("r2", "y");
  const Imported made =
      imported({{"Atomic/unit/unit.san", unit()},
                {"Composed/c/c.cmp", composed(twoReps)},
                {"Composed/d/d.cmp",
                 composed(rep("r", "2", {"Up::2"}) + submodel("x", "unit") + arc("r", "x"))},
                {"Reward/both/both.pvm", rewardModel("c", {{"v", {"x", "y"}, "x->Up->Mark()"}})},
                {"Reward/near/near.pvm", rewardModel("d", {{"w", {"x"}, "x->Up->Mark()"}})}});
  EXPECT_THAT(summaryOf(made), HasSubstr("a rate over both 'x' and 'y'"));
  EXPECT_THAT(summaryOf(made), HasSubstr("'Up::2' is shared by the topology"));
  EXPECT_THROW(solved(made.project, "both"), ModelError);
  EXPECT_THROW(solved(made.project, "near"), ModelError);
}

TEST(RelativeCases, AreDividedByTheirSumInEachMarking) {
  const std::string model = R"toml(
[models.m]
kind = "san"
places = { Go = 1, Weight = 3, Won = 0 }
[models.m.activities.toss]
inputs = { Go = 1 }
cases = [{ probability = "if (Go) return relative(Weight - OFF); return 0;", outputs = { Won = 1 } },
         { probability = "1 - OFF / 3" }]
[rewards.won]
rate = "Won"
instant = 1
[globals]
)toml";
  for (const char* const method : {"numerical", "simulation"}) {
    const Result won = solveText(model + "OFF = 0", {.method = method}).results.at(0);
    EXPECT_TRUE(agrees(won, 0.75));
    EXPECT_THAT(solveError(model + "OFF = 3", {.method = method}), HasSubstr("add up to 0, not 1"));
  }
}

TEST(Exit, StopsTheRunThatReachesIt) {
  EXPECT_THAT(solveError(R"(
[models.m]
kind = "san"
initialize = "exit(2);"
[rewards.r]
rate = "1"
instant = 1)",
                         {}),
              HasSubstr("the code reached exit(2)"));
}

}  // namespace
}  // namespace sojourn::test::mobius
