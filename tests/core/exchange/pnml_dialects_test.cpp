#include <cmath>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/lowering/lower.h"
#include "tests/core/exchange/imported_net.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

Imported importedDialect(const std::string& body, const std::string& beside = "") {
  return importedFrom("a.pnml", "<pnml><net id='n'>" + body + "</net>" + beside + "</pnml>");
}

std::string warningsOf(const Imported& made) { return linesOf(made.summary, Severity::Warning); }

std::string dialectLabel(const char* name, const std::string& value) {
  return fmt::format("<{0}><value>{1}</value></{0}>", name, value);
}

std::string place(const char* id, int tokens = 0, const std::string& more = "") {
  return fmt::format("<place id='{}'>{}{}</place>", id,
                     dialectLabel("initialMarking", std::to_string(tokens)), more);
}

std::string transition(const char* id, const std::string& inside) {
  return fmt::format("<transition id='{}'>{}</transition>", id, inside);
}

std::string timed(const char* rate) {
  return dialectLabel("rate", rate) + dialectLabel("timed", "true");
}

std::string immediate(const char* weight, const char* priority = "1") {
  return dialectLabel("rate", weight) + dialectLabel("timed", "false") +
         dialectLabel("priority", priority);
}

std::string dialectArc(const char* from, const char* to, const std::string& inside = "") {
  return fmt::format("<arc source='{}' target='{}'>{}</arc>", from, to, inside);
}

std::string mover(const char* id, const char* from, const char* to) {
  return dialectArc(from, id) + dialectArc(id, to);
}

// Room for two jobs, which arrive at the rate 1 and leave at the rate 2.
std::string dialectQueue(const std::string& more = "", const std::string& served = "") {
  return place("Jobs", 0, dialectLabel("capacity", "2")) + transition("arrive", timed("1")) +
         transition("serve", timed("2")) + dialectArc("arrive", "Jobs") +
         dialectArc("Jobs", "serve", served) + more;
}

double idleLabel(const Imported& made) {
  EXPECT_EQ(linesOf(made.summary, Severity::Error), "");
  return longRunMean(made.project, "Jobs == 0");
}

TEST(PnmlDialects, WhatIsNotUnderstoodAndMayMatterIsRefusedAtItsLine) {
  const std::vector<std::pair<std::string, std::string>> rows = {
      {"<place id='x'><initialMarking><count>2</count></initialMarking></place>", "<count>"},
      {"<place id='x'><initialMarking n='2'/></place>", "'n' of <initialMarking>"},
      {"<place id='x'><initialMarking><token/></initialMarking></place>", "<token>"},
      {"<place id='x' initial_marking='2'/>", "'initial_marking'"},
      {"<place id='x'>2</place>", "the text in <place>"},
      {"<place id='x' maxTokens='2'/>", "'maxTokens'"},
      {"<place id='x' marking='1'><initialMarking>2</initialMarking></place>", "'marking'"},
      {transition("x", timed("1") + dialectLabel("rate", "2")), "<rate>"},
      {transition("x", "<rate unit='per hour'>2</rate>"), "'unit' of <rate>"},
      {transition("x", timed("1") + dialectLabel("infiniteServer", "several")), "<infiniteServer>"},
      {transition("x", timed("1") + dialectLabel("numberOfServers", "2")), "<numberOfServers>"},
      {transition("x", timed("1") + dialectLabel("delay", "2")), "<delay>"},
      {transition("x", timed("1") + "<guard><expression>n &gt; 1</expression></guard>"), "guard"},
      {transition("x", timed("1") + "<toolspecific tool='T'><set><item enabling-function='Jobs'/>"
                                    "</set></toolspecific>"),
       "<set>"},
      {"<transition id='x' type='timed' distribution='uniform' rate='1'/>", "uniform"},
      {"<transition id='x' distribution='normal' rate='1'/>", "normal"},
      {dialectArc("Jobs", "arrive", "<inscription><tuple/></inscription>"), "<tuple>"},
      {dialectArc("Jobs", "arrive", dialectLabel("inscription", "<object type='int'>3</object>")),
       "<object>"},
      {dialectArc("Jobs", "arrive", dialectLabel("style", "Inhibitor")), "<style>"},
      {dialectArc("Jobs", "arrive", "<type value='reset'/><inhibitor/>"), "inhibitor and reset"},
      {dialectArc("Jobs", "arrive", dialectLabel("inscription", "2") + dialectLabel("weight", "3")),
       "2 and 3"},
      {dialectArc("arrive", "Jobs", "<inscription><flush>x</flush></inscription>"), "flush"},
      {"<priorities><higher t='serve'/></priorities>", "<priorities>"},
      {"<toolspecific tool='StochasticPetriNet'><property key='executionPolicy'>fifo</property>"
       "</toolspecific>",
       "executionPolicy"}};
  for (const auto& [body, cause] : rows) {
    const Imported made = importedDialect(dialectQueue("\n" + body));
    EXPECT_THAT(linesOf(made.summary, Severity::Error),
                testing::AllOf(testing::StartsWith("2: "), HasSubstr(cause)))
        << body;
    EXPECT_THROW(lowerModel(made.project, "net"), ModelError) << body;
  }
}

TEST(PnmlDialects, TheRestIsNamedUnlessItIsDrawing) {
  const Imported made = importedDialect(
      dialectQueue(
          "<place id='x' owner='me'><toolspecific tool='T'><cost>3</cost></toolspecific></place>"),
      "<history/>");
  EXPECT_NEAR(idleLabel(made), 4.0 / 7, 1e-9);
  EXPECT_THAT(warningsOf(made), testing::AllOf(HasSubstr("'owner' of <place>"), HasSubstr("<cost>"),
                                               HasSubstr("<history>")));
  EXPECT_EQ(warningsOf(importedDialect(dialectQueue("", "<graphics><line color='red'/></graphics>" +
                                                            dialectLabel("tagged", "false") +
                                                            dialectLabel("name", "a")))),
            "");
  const Imported untimed = importedDialect(transition("t", dialectLabel("duration", "3")));
  EXPECT_FALSE(hasErrors(untimed.summary));
  EXPECT_THAT(warningsOf(untimed), HasSubstr("<duration>"));
}

TEST(PnmlDialects, AnArcsKindIsReadWhereverItIsSpelt) {
  for (const char* reset : {"<reset/>", "<isReset>true</isReset>", "<arc_type>reset</arc_type>",
                            "<type value='normal'/><arctype><text>reset</text></arctype>",
                            "<inscription><flush>x</flush></inscription>"}) {
    EXPECT_NEAR(idleLabel(importedDialect(dialectQueue("", reset))), 2.0 / 3, 1e-9) << reset;
  }
  for (const char* test :
       {"<read/>", "<inscription><test><value><token/></value></test></inscription>"}) {
    EXPECT_NEAR(longRunMean(importedDialect(dialectQueue("", test)).project, "Jobs"), 2, 1e-9)
        << test;
  }
}

TEST(PnmlDialects, SnakesBlackTokensAreCounted) {
  const std::string two = "<multiarc><value><token/></value><variable>x</variable></multiarc>";
  const Imported inhibited = importedDialect(
      "<place id='Jobs'><type domain='universal'/><initialMarking><multiset><item><value><token/>"
      "</value><multiplicity>2</multiplicity></item></multiset></initialMarking></place>" +
      transition("arrive", timed("1")) + transition("serve", timed("2")) +
      dialectArc("arrive", "Jobs") + dialectArc("Jobs", "serve") +
      dialectArc("Jobs", "arrive",
                 "<inscription><inhibitor><annotation>" + two +
                     "</annotation><condition><expression>True</expression></condition></inhibitor>"
                     "</inscription>"));
  EXPECT_EQ(netOf(inhibited.project).places.at(0).initial, "2");
  EXPECT_NEAR(idleLabel(inhibited), 4.0 / 7, 1e-9);
  // Served in pairs, 0, 1 and 2 jobs have the mean times 1, 1 and 1/2.
  EXPECT_NEAR(
      idleLabel(importedDialect(dialectQueue("", "<inscription>" + two + "</inscription>"))), 0.4,
      1e-9);
}

TEST(PnmlDialects, OnlyPipe5NeedsATokenForAnArcOfWeightZero) {
  const auto served = [](const std::string& more) {
    const Imported made =
        importedDialect(dialectQueue("", dialectLabel("inscription", "Default,#(Jobs)") + more));
    EXPECT_THAT(warningsOf(made), HasSubstr("PIPE 5"));
    return throughputOf(made.project, "serve");
  };
  EXPECT_NEAR(served(""), 2.0 / 3, 1e-9);
  EXPECT_NEAR(served(dialectLabel("tagged", "false")), 2, 1e-9);
  // The weight is 1.5, which needs two tokens and takes one.
  EXPECT_NEAR(
      longRunMean(
          importedDialect(dialectQueue("", dialectLabel("inscription", "Default,3/2"))).project,
          "Jobs"),
      4.0 / 3, 1e-9);
}

TEST(PnmlDialects, Pipe5sDefaultsAndServersHoldForImmediateTransitions) {
  const Imported made =
      importedDialect("<token id='Default'/>" + place("Once", 1) + place("Many", 3) + place("A") +
                      place("B") + transition("wait", timed("1")) +
                      transition("a", dialectLabel("rate", "1")) + transition("b", immediate("1")) +
                      transition("c", immediate("1") + dialectLabel("infiniteServer", "true")) +
                      mover("a", "Once", "A") + mover("b", "Once", "B") + mover("c", "Many", "B") +
                      dialectArc("A", "c", "<inhibitor/>") + dialectArc("B", "c", "<inhibitor/>") +
                      dialectArc("B", "a", "<inhibitor/>"));
  EXPECT_NEAR(longRunMean(made.project, "A"), 1.0 / (1 + 1 + 3), 1e-9);
  EXPECT_THAT(warningsOf(made), HasSubstr("'a': it does not say whether it is timed"));
}

TEST(PnmlDialects, AnUntimedNetKeepsItsPrioritiesAndWeights) {
  const Imported made = importedDialect(
      place("S", 1) + place("A") + place("B") + place("C") + transition("a", immediate("1", "2")) +
      transition("b", immediate("3", "2")) + transition("c", immediate("9")) +
      transition("x", immediate("1")) + transition("y", immediate("1")) + mover("a", "S", "A") +
      mover("b", "S", "B") + mover("c", "S", "C") + mover("x", "A", "S") + mover("y", "B", "S"));
  EXPECT_EQ(markingsOf(made.project), 3U);
  EXPECT_NEAR(throughputOf(made.project, "b"), 3 * throughputOf(made.project, "a"), 1e-9);
  EXPECT_THAT(warningsOf(made), HasSubstr("read as untimed"));
  EXPECT_TRUE(made.project.rewards.empty());
}

TEST(PnmlDialects, WhatCanNeverFireIsNamed) {
  EXPECT_THAT(warningsOf(importedDialect(dialectQueue(transition("x", immediate("0"))))),
              HasSubstr("'x': its weight is 0"));
  EXPECT_THAT(warningsOf(importedDialect(dialectQueue(transition("x", timed("0.0"))))),
              HasSubstr("'x': its rate"));
}

std::string stochastic(const char* kind, const char* parameters, int weight, int priority) {
  return fmt::format(
      "<toolspecific tool='StochasticPetriNet' version='0.2'>"
      "<property key='distributionType'>{}</property>"
      "<property key='distributionParameters'>{}</property><property key='weight'>{}</property>"
      "<property key='priority'>{}</property></toolspecific>",
      kind, parameters, weight, priority);
}

std::string choice(const std::string& a, const std::string& b) {
  return place("S", 1) + place("A") + place("B") + transition("a", a) + transition("b", b) +
         mover("a", "S", "A") + mover("b", "S", "B");
}

TEST(PnmlDialects, Pm4pyChoosesByWeightAmongTimedAndImmediateAlike) {
  const std::string slow = stochastic("EXPONENTIAL", "0.1", 3, 0);
  for (const std::string& other : {stochastic("IMMEDIATE", "", 1, 1), std::string()}) {
    EXPECT_NEAR(simulatedMean(importedDialect(choice(slow, other)).project, "A"), 0.75, 0.015);
  }
  const std::string weightless = stochastic("EXPONENTIAL", "1", 0, 0);
  EXPECT_NEAR(simulatedMean(importedDialect(choice(weightless, weightless)).project, "A"), 0.5,
              0.01);
}

TEST(PnmlDialects, PromRacesWithinTheHighestPriority) {
  const auto chanceOfA = [](int priority) {
    return longRunMean(importedDialect("<toolspecific tool='StochasticPetriNet' version='0.2'/>" +
                                       choice(stochastic("EXPONENTIAL", "3", 9, priority),
                                              stochastic("EXPONENTIAL", "1", 1, 0)))
                           .project,
                       "A");
  };
  EXPECT_NEAR(chanceOfA(0), 0.25, 1e-9);
  EXPECT_NEAR(chanceOfA(1), 1, 1e-9);
}

std::string tapaalChoice(const std::string& a, const std::string& b) {
  return "<place id='S' name='S' initialMarking='1' invariant='&lt; inf'/><place id='A'/>"
         "<place id='B'/><transition id='a' " +
         a + "/><transition id='b' " + b + "/>" + mover("a", "S", "A") + mover("b", "S", "B");
}

TEST(PnmlDialects, TapaalsDelaysCountOnlyInAStochasticNet) {
  const std::string one = "distribution='constant' value='1.0'";
  const std::string urgent = tapaalChoice(one + " urgent='true'", one);
  EXPECT_EQ(
      markingsOf(importedDialect(urgent, "<feature isTimed='true' isStochastic='false'/>").project),
      3U);
  EXPECT_EQ(markingsOf(importedDialect(urgent).project), 3U);
  const std::string feature = "<feature isTimed='true' isStochastic='true'/>";
  // The one without a distribution has a delay of 1.
  const Imported raced =
      importedDialect(tapaalChoice("", "distribution='exponential' rate='1'"), feature);
  EXPECT_NEAR(simulatedMean(raced.project, "A"), std::exp(-1), 0.01);
  const Imported tied = importedDialect(tapaalChoice("weight='0'", "weight='0'"), feature);
  EXPECT_NEAR(simulatedMean(tied.project, "A"), 0.5, 0.01);
}

TEST(PnmlDialects, TapaalsSharedPlaceHasTheTokensOfItsDeclaration) {
  const Imported made = importedDialect(
      tapaalChoice("", ""), "<shared-place name='S' initialMarking='2' invariant='&lt; inf'/>");
  EXPECT_EQ(markingsOf(made.project), 6U);
}

}  // namespace
}  // namespace sojourn::test
