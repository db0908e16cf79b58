#include <cmath>
#include <cstdlib>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "core/lowering/lower.h"
#include "tests/core/exchange/imported_net.h"
#include "tests/support/models.h"
#include "tests/support/paths.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

std::string page(const std::string& nodes, const std::string& arcs = "", const char* name = "net") {
  return fmt::format("<gspn name='{}'><nodes>\n{}\n</nodes><edges>\n{}</edges></gspn>", name, nodes,
                     arcs);
}

Imported importedPages(const std::string& pages) {
  return importedFrom("a.PNPRO", "<project name='A' version='121'>" + pages + "</project>");
}

std::string moves(const char* transition, const char* from, const char* to,
                  const char* count = "1") {
  return fmt::format(
      "<arc kind='INPUT' tail='{1}' head='{0}' mult='{3}'/>"
      "<arc kind='OUTPUT' tail='{0}' head='{2}' mult='{3}'/>",
      transition, from, to, count);
}

// N units, which fail as the attributes say and are repaired by one server at the rate 2.
std::string units(const std::string& attributes, const char* count = "1") {
  return page(
      "<template name='N' type='INTEGER' last-binding='3'/>"
      "<constant name='lambda' consttype='REAL' value='1'/>"
      "<place name='Up' marking='N'/><place name='Down'/>"
      "<transition name='mend' type='EXP' delay='2' nservers='1'/>"
      "<transition name='fail' type='EXP' " +
          attributes + "/>",
      moves("fail", "Up", "Down", count) + moves("mend", "Down", "Up", count));
}

// The chance that none is down, from the rates of failure with 0, 1, … down.
double allUp(const std::vector<double>& rates) {
  double term = 1;
  double sum = 1;
  for (const double rate : rates) {
    sum += term *= rate / 2;
  }
  return 1 / sum;
}

TEST(GreatSpn, ServersAreThoseOfItsSolvers) {
  const std::vector<std::pair<std::string, std::vector<double>>> rows = {
      {"", {3, 2, 1}},
      {"delay='lambda'", {3, 2, 1}},
      {"delay='0.5' nservers='2'", {1, 1, 0.5}},
      {"nservers='1'", {1, 1, 1}},
      {"delay='#Up / 2'", {1.5, 1, 0.5}},
      {"delay='1/4'", {0.25, 0.25, 0.25}},
      {"delay='If[#Up / 2 == 1, 3, Fract[1, 2]]'", {3, 3, 0.5}},
      {"delay='when #Up &gt; 2: 4; when #Up == 2: 010; ever Min[#Up, 0.5];'", {4, 10, 0.5}},
      {"guard='!(#Down &gt;= 2) &amp;&amp; True'", {3, 2}}};
  for (const auto& [attributes, rates] : rows) {
    EXPECT_NEAR(longRunMean(importedPages(units(attributes)).project, "Down == 0"), allUp(rates),
                1e-9)
        << attributes;
  }
  EXPECT_NEAR(longRunMean(importedPages(units("", "2")).project, "Down == 0", {{"N", "5"}}),
              allUp({2, 1}), 1e-9);
  EXPECT_NEAR(longRunMean(importedPages(units("", "N / 2")).project, "Down == 0", {{"N", "5"}}),
              allUp({2, 1}), 1e-9);
  EXPECT_THAT(linesOf(importedPages(units("delay='lambda/2'")).summary, Severity::Warning),
              HasSubstr("activity 'fail': a rate that is a formula is the whole rate"));
}

TEST(GreatSpn, PrioritiesAndWeightsDecideConflicts) {
  const Imported made = importedPages(
      page("<place name='Choose' marking='1'/><place name='A'/><place name='B'/><place name='C'/>"
           "<transition name='a' type='IMM' priority='2' weight='1/3'/>"
           "<transition name='b' type='IMM' priority='2'/>"
           "<transition name='c' type='IMM' weight='100'/>"
           "<transition name='d' type='IMM' priority='3' weight='#C'/>",
           moves("a", "Choose", "A") + moves("b", "Choose", "B") + moves("c", "Choose", "C") +
               moves("d", "Choose", "C")));
  EXPECT_NEAR(longRunMean(made.project, "A"), 0.25, 1e-12);
  EXPECT_EQ(longRunMean(made.project, "C"), 0);
}

TEST(GreatSpn, DensitiesBecomeDistributions) {
  const std::vector<std::pair<std::string, std::string>> rows = {
      {"I[2.5]", "deterministic(2.5)"},
      {"Uniform[1, 3]", "uniform(1, 3)"},
      {"Fract[1,4] * R[1, 5]", "uniform(1, 5)"},
      {"Triangular[1, 2]", "triangular(1, (1 + 2) / 2.0, 2)"},
      {"Erlang[0.5, 3]", "erlang(3, 0.5)"},
      {"Pareto[0.1, 2]", "pareto(2, 0.1)"},
      {"0.6*I[1] + I[2]*0.4", "empirical({1, 2}, {0.6, 0.4})"},
      {"I[1] + I[2]", "not_imported /* I[1] + I[2] */"},
      {"2*Exp[-2*x]*x", "not_imported /* 2*Exp[-2*x]*x */"}};
  for (const auto& [density, delay] : rows) {
    const Imported made =
        importedPages(page("<transition name='t' type='GEN' delay='" + density + "'/>"));
    EXPECT_EQ(netOf(made.project).activities.at(0).delay, delay);
    EXPECT_EQ(hasErrors(made.summary), delay.starts_with("not_imported")) << density;
  }
}

TEST(GreatSpn, PagesShareOnlyTheParametersThatTheyDefineAlike) {
  const std::string common =
      "<constant name='half' consttype='REAL' value='n / 2'/>"
      "<constant name='n' consttype='INTEGER' value='7 / 2'/>";
  const Imported made = importedPages(
      page(common +
               "<constant name='k' consttype='INTEGER' value='1'/><place name='P' marking='k'/>",
           "", "one") +
      page(common +
               "<constant name='k' consttype='INTEGER' value='2'/><place name='P' marking='k'/>"
               "<template name='open' type='REAL'/>",
           "", "Net two") +
      "<dta name='automaton'/>");
  EXPECT_THAT(namesOf(made.project.globals),
              testing::ElementsAre("n", "half", "k", "Net_two_k", "open"));
  EXPECT_EQ(evaluateConstant(made.project, "half", {{"open", "1"}}), 1.5);
  EXPECT_EQ(netOf(made.project, 1).places.at(0).initial, "Net_two_k");
  EXPECT_FALSE(hasErrors(made.summary));
  EXPECT_THAT(linesOf(made.summary, Severity::Warning),
              testing::AllOf(HasSubstr("'automaton' was left out"),
                             HasSubstr("'open': the file gives it no value")));
}

TEST(GreatSpn, MeasuresBecomeRewardsAndASolver) {
  const Imported made = importedPages(units("") + R"(<measures gspn-name='net' name='Runs'>
    <assignments><assignment varname='N' bind-model='MULTIPLE_VALUES' multiple-vals='2, 4'/></assignments>
    <formulas>
      <formula language='PERFORMANCE_INDEX' expr='2 P{#Down == 0} - E{#Up / #Down &gt; 0}'/>
      <formula language='PERFORMANCE_INDEX' expr='X{mend} + 0.5 X{fail / #Up == 2}'/>
      <formula language='CTL' expr='EF deadlock'/>
    </formulas></measures>)");
  // With two units, 0, 1 and 2 are down with the chances 0.4, 0.4 and 0.2.
  const Experiment solved = solvedExactly(made.project);
  EXPECT_NEAR(resultOf(solved, "MEASURE0", Measure::SteadyState).value, 0.8 - 0.4, 1e-9);
  EXPECT_NEAR(resultOf(solved, "MEASURE1", Measure::SteadyState).value, 1.2 + 0.4, 1e-9);
  EXPECT_EQ(made.project.solvers.at(0).study, "Runs");
  EXPECT_EQ(std::get<RangeStudy>(made.project.studies.at(0).body).values.at(0).values,
            (StudyValues{"2", "4"}));
  EXPECT_THAT(linesOf(made.summary, Severity::Warning), HasSubstr("'EF deadlock' was left out"));
}

TEST(GreatSpn, TheDrawingIsKept) {
  const Imported made = importedPages(
      page("<place name='P' x='1' y='2'/><transition name='t' type='IMM' x='5.85' y='2' "
           "rotation='4.712'/>"
           "<text-box x='0' y='1' width='8'>a &lt;b&gt;</text-box>",
           "<arc kind='INHIBITOR' tail='P' head='t'><point x='4' y='1'/></arc>"));
  const san::Net& net = netOf(made.project);
  EXPECT_EQ(net.places.at(0).placement.position, (Point{40, 60}));
  EXPECT_EQ(net.activities.at(0).placement,
            (Placement{.position = Point{120, 60}, .rotation = 90}));
  EXPECT_EQ(net.activities.at(0).inhibitors.at(0).bends, (std::vector<Point>{{80, 20}}));
  EXPECT_EQ(net.notes, (std::vector<Note>{{"a <b>", {0, 20}, 160}}));
}

TEST(GreatSpn, WhatIsNotSupportedIsNamedAndStopsOnlyItsOwnNet) {
  const Imported made =
      importedPages(units("") + page("<place name='Tank' type='CONTINUOUS'/>\n"
                                     "<place name='Jobs' domain='C' marking='&lt;All&gt;'/>\n"
                                     "<transition name='t' type='EXP' delay='Call[\"f\"] */'/>",
                                     "<arc kind='INPUT' tail='Gone' head='t'/>", "odd"));
  const std::string errors = linesOf(made.summary, Severity::Error);
  EXPECT_THAT(errors, HasSubstr("5: model 'odd', place 'Tank': continuous places"));
  EXPECT_THAT(errors, HasSubstr("6: model 'odd', place 'Jobs': coloured places"));
  EXPECT_THAT(errors, HasSubstr("7: model 'odd', activity 't'"));
  EXPECT_THAT(errors, HasSubstr("from Gone to t"));
  EXPECT_THAT(netOf(made.project, 1).places.at(1).initial, HasSubstr("<All>"));
  EXPECT_THROW(lowerModel(made.project, "odd"), ModelError);
  EXPECT_NEAR(longRunMean(made.project, "Down == 0"), allUp({3, 2, 1}), 1e-9);
}

TEST(GreatSpn, NamesOfFunctionsAndKeywordsDoNoHarm) {
  const Imported made = importedPages(page(
      "<place name='min' marking='2'/><place name='int'/><place name='exponential' marking='1'/>"
      "<transition name='go' type='EXP' nservers='2'/><transition name='floor' type='EXP'/>",
      moves("go", "min", "int") + moves("floor", "int", "min")));
  EXPECT_EQ(linesOf(made.summary, Severity::Error), "");
  EXPECT_NEAR(longRunMean(made.project, "int_"), 1, 1e-9);
}

std::string measures(const char* mode) {
  return fmt::format(
      "<measures gspn-name='net' name='Run'><greatspn mode='{}'/><formulas>"
      "<formula language='ALL'/></formulas></measures>",
      mode);
}

// Jobs arrive at the rate 2.
std::string station(const std::string& density, const std::string& nodes = "",
                    const std::string& arcs = "") {
  return page(
      "<place name='Jobs'/><transition name='arrive' type='EXP' delay='2' nservers='1'/>"
      "<transition name='serve' type='GEN' delay='" +
          density + "'/>" + nodes,
      "<arc kind='OUTPUT' tail='arrive' head='Jobs'/>"
      "<arc kind='INPUT' tail='Jobs' head='serve'/>" +
          arcs);
}

TEST(GreatSpn, OnlyItsSimulatorGivesAGeneralTransitionManyServers) {
  const auto jobs = [](const std::string& pages) {
    return simulatedMean(importedPages(pages).project, "Jobs");
  };
  const std::string simulator = measures("SWN_ORD_SIMUL");
  EXPECT_NEAR(jobs(station("Uniform[1, 2]") + simulator), 2 * 1.5, 0.03);
  EXPECT_NEAR(jobs(station("Erlang[0.5, 3]") + simulator), 2 / 0.5, 0.04);
  // Each job also gives up at the rate 1, and the clock that is dropped is its own.
  EXPECT_NEAR(jobs(station("I[1]", "<transition name='leave' type='EXP'/>",
                           "<arc kind='INPUT' tail='Jobs' head='leave'/>") +
                   simulator),
              2 * (1 - std::exp(-1)), 0.013);
  // M/D/1 at a load of 1/2.
  EXPECT_NEAR(jobs(station("I[0.25]")), 0.75, 0.008);
  EXPECT_THAT(linesOf(importedPages(station("I[0.25]")).summary, Severity::Warning),
              HasSubstr("'serve': a general transition has one server"));
  EXPECT_THAT(namesOf(importedPages(station("I[1]") + simulator).project.rewards),
              testing::ElementsAre("mean_Jobs", "throughput_arrive", "throughput_serve"));
  EXPECT_THROW(jobs(station("I[100]") + simulator), ModelError);
}

TEST(GreatSpn, AGeneralTransitionThatNeverRunsTwiceStaysAsItIs) {
  const Imported made = importedPages(station("I[1]", "<place name='Free' marking='1'/>",
                                              "<arc kind='INPUT' tail='Free' head='arrive'/><arc "
                                              "kind='OUTPUT' tail='serve' head='Free'/>") +
                                      measures("EGSPN_SIMUL"));
  EXPECT_EQ(netOf(made.project).activities.size(), 2U);
  EXPECT_EQ(linesOf(made.summary, Severity::Warning), "");
}

TEST(GreatSpn, WhatIsNotReadIsNamed) {
  const auto said = [](const std::string& pages, Severity severity) {
    return linesOf(importedPages(pages).summary, severity);
  };
  for (const auto& [pages, cause] : std::vector<std::pair<std::string, std::string>>{
           {units("nserver='1'"), "'nserver'"},
           {units("rate='3'"), "'rate'"},
           {page("<place name='P' capacity='3'/>"), "'capacity'"},
           {page("<constant name='c' consttype='INT' value='7/2'/>"), "'consttype'"},
           {page("<template name='c' type='REAL'/><template name='c' type='REAL'/>"), "<template>"},
           {page("", "<edge tail='P' head='t'/>"), "<edge>"}}) {
    EXPECT_THAT(said(pages, Severity::Error), HasSubstr(cause));
  }
  for (const auto& [pages, cause] : std::vector<std::pair<std::string, std::string>>{
           {units("owner='me'"), "'owner'"},
           {units("priority='2'"), "'priority' has no effect"},
           {units("delay='0'"), "never fires"},
           {page("<constant name='w' consttype='REAL' value='0'/><transition name='t' type='IMM' "
                 "weight='w'/>"),
            "comes to 0"},
           {units("") + measures("EGSPN' sol-time='HOURLY"), "'HOURLY'"},
           {units("") + "<measures gspn-name='net'><assignments><assignment varname='n' "
                        "single-val='1'/></assignments></measures>",
            "no template 'n'"}}) {
    EXPECT_THAT(said(pages, Severity::Warning), HasSubstr(cause));
  }
  EXPECT_NEAR(longRunMean(importedPages(units("nservers='0'")).project, "Down == 0"),
              allUp({3, 2, 1}), 1e-9);
}

TEST(GreatSpn, ANetOfImmediateTransitionsIsUntimed) {
  const Imported made =
      importedPages(page("<place name='A' marking='2'/><place name='B'/>"
                         "<transition name='go' type='IMM'/><transition name='come' type='IMM'/>",
                         moves("go", "A", "B") + moves("come", "B", "A")));
  EXPECT_EQ(markingsOf(made.project), 3U);
}

TEST(GreatSpn, AnEndlessFormulaIsRefused) {
  EXPECT_THAT(linesOf(importedPages(units("delay='" + std::string(100000, '(') + "'")).summary,
                      Severity::Error),
              HasSubstr("more than 100 levels"));
}

TEST(Qvbs, GreatSpnModelsGiveThePublishedValues) {
  const char* given = std::getenv("SOJOURN_QVBS");
  const std::filesystem::path folder = given != nullptr ? given : sourcePath("../shared/data/qvbs");
  if (!exists(folder)) {
    GTEST_SKIP() << "no QVBS models in " << folder << "; SOJOURN_QVBS names their folder";
  }
  Project four = importProject(folder / "philosophers.4.PNPRO").project;
  EXPECT_EQ(solvedExactly(four).states, 34U);
  four.rewards = {{.name = "deadlock", .firstTime = "wait1 && wait2 && wait3 && wait4"}};
  EXPECT_NEAR(solvedExactly(four).results.at(0).value, 5.445544554455446, 1e-8);

  Project twelve = importProject(folder / "philosophers.12.PNPRO").project;
  twelve.rewards = {
      {.name = "early", .rate = netOf(twelve).places.at(0).name, .instant = {"0.01"}}};
  EXPECT_EQ(solvedExactly(twelve).states, 39202U);

  // Every pallet that is loaded passes each machine and comes back.
  const Experiment plant =
      solvedExactly(importProject(folder / "flexible-manufacturing.PNPRO").project);
  const double loaded = resultOf(plant, "throughput_load", Measure::SteadyState).value;
  EXPECT_NEAR(loaded, 0.4 * resultOf(plant, "mean_Pallets", Measure::SteadyState).value, 1e-8);
  EXPECT_NEAR(resultOf(plant, "throughput_sw3", Measure::SteadyState).value, loaded, 1e-8);
}

}  // namespace
}  // namespace sojourn::test
