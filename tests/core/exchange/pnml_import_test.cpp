#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/formalisms/san/net.h"
#include "core/lowering/lower.h"
#include "tests/core/exchange/imported_net.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

Imported imported(const std::string& body, const char* file = "a.pnml") {
  return importedFrom(file, "<pnml><net id='n'>\n" + body + "</net></pnml>");
}

std::string label(const char* name, const std::string& value) {
  return fmt::format("<{0}><value>{1}</value></{0}>", name, value);
}

std::string timed(const char* id, const std::string& rate, const std::string& more = "") {
  return fmt::format("<transition id='{}'>{}{}{}</transition>", id, label("rate", rate),
                     label("timed", "true"), more);
}

std::string arc(const char* from, const char* to, const std::string& inside = "") {
  return fmt::format("<arc source='{}' target='{}'>{}</arc>", from, to, inside);
}

// Jobs arrive at the rate 1, and leave at the rate 2 unless `serve` says otherwise.
std::string queue(const std::string& more, const std::string& place = "",
                  const std::string& serve = timed("serve", "2")) {
  return "<place id='Jobs'>" + place + "</place>" + timed("arrive", "1") + serve +
         arc("arrive", "Jobs") + arc("Jobs", "serve") + more;
}

double idle(const Imported& made) { return longRunMean(made.project, "Jobs == 0"); }

constexpr double idleWithRoomForTwo = 1 / (1 + 0.5 + 0.25);

TEST(PnmlImport, ReadsEverySpellingOfAnInhibitorArc) {
  const std::string two = "<inscription><text>2</text></inscription>";
  const std::vector<std::string> spellings = {
      arc("Jobs", "arrive", label("inscription", "Default,2") + "<type value='inhibitor'/>"),
      arc("Jobs", "arrive", two + "<type value='inhibition'/>"),
      arc("Jobs", "arrive", two + "<type><text>Inhibitor Arc</text></type>"),
      arc("Jobs", "arrive", two + "<arctype><text>inhibitor</text></arctype>"),
      arc("Jobs", "arrive",
          two + "<toolspecific tool='T'><arcType>INHIBITOR</arcType></toolspecific>"),
      arc("Jobs", "arrive", two + "<toolspecific tool='T'><inhibitor/></toolspecific>"),
      arc("arrive", "Jobs", two + "<type value='inhibitor'/>"),
      "<arc source='Jobs' target='arrive' type='inhibitor'>" + two + "</arc>",
      "<arc source='Jobs' target='arrive' type='tapnInhibitor' inscription='[0,inf)' weight='2'/>",
      "<inhibitorArc source='Jobs' target='arrive' weight='2'/>"};
  for (const std::string& spelling : spellings) {
    EXPECT_NEAR(idle(imported(queue(spelling))), idleWithRoomForTwo, 1e-9) << spelling;
  }
}

TEST(PnmlImport, ReadsPipesCapacitiesServersParametersAndFormulas) {
  const std::string room = label("capacity", "2");
  EXPECT_NEAR(idle(imported(queue("", room), "pipe.xml")), idleWithRoomForTwo, 1e-9);
  EXPECT_NEAR(idle(imported(queue("", room, timed("serve", "2", label("infiniteServer", "true"))))),
              1 / (1 + 0.5 + 0.125), 1e-9);
  EXPECT_NEAR(idle(imported(queue("", room, timed("serve", "#(Jobs, Default) / cap(Jobs)")))),
              1.0 / (1 + 2 + 2), 1e-9);
  const Imported named =
      imported(queue("<definition id='mu' name='mu' defType='real' expression='2'/>", room,
                     timed("serve", "9", "<toolspecific tool='PIPE' rateDefinition='mu'/>")));
  EXPECT_NEAR(idle(named), idleWithRoomForTwo, 1e-9);
  EXPECT_NEAR(longRunMean(named.project, "Jobs == 0", {{"mu", "1"}}), 1.0 / 3, 1e-9);
}

TEST(PnmlImport, WhatIsTakenMakesRoomInAFullPlace) {
  const Imported made = imported(queue(
      timed("loop", "1") + arc("Jobs", "loop") + arc("loop", "Jobs"), label("capacity", "1")));
  EXPECT_TRUE(findNamed(netOf(made.project).activities, "loop")->inhibitors.empty());
}

TEST(PnmlImport, ImmediateTransitionsHavePrioritiesAndWeights) {
  std::string body = "<place id='S'>" + label("initialMarking", "Default,1,Red,0") + "</place>";
  for (const auto& [id, weight, priority] :
       {std::tuple("a", "1", "2"), {"b", "3", "2"}, {"c", "50", "1"}}) {
    const std::string place = std::string("P") + id;
    body +=
        fmt::format("<place id='{}'/><transition id='{}'>{}</transition>", place, id,
                    label("rate", weight) + label("timed", "false") + label("priority", priority)) +
        arc("S", id) + arc(id, place.c_str());
  }
  EXPECT_NEAR(longRunMean(imported(body).project, "Pa + 10 * Pc"), 0.25, 1e-12);
}

TEST(PnmlImport, ReadsTestAndResetArcs) {
  const std::string room = label("capacity", "2");
  // Serving needs two jobs and takes one, so the queue moves between 1 and 2.
  const Imported tested = imported(
      queue(arc("Jobs", "serve", label("inscription", "2") + "<type value='test'/>"), room));
  EXPECT_NEAR(longRunMean(tested.project, "Jobs == 1"), 2.0 / 3, 1e-9);
  EXPECT_NEAR(idle(imported(queue(arc("Jobs", "serve", "<type value='reset'/>"), room))), 2.0 / 3,
              1e-9);
}

TEST(PnmlImport, JoinsNestedPagesThroughReferences) {
  const std::string spot = "<graphics><position x='10' y='10'/></graphics>";
  const std::string beside = "<graphics><position x='110' y='10'/></graphics>";
  const Imported made =
      imported("<page id='1'><place id='p'><name><text>Jobs</text></name>" + spot +
               label("capacity", "2") + "</place>" + timed("arrive", "1", beside) +
               arc("arrive", "p") + "<page id='2'><referencePlace id='r2' ref='r1'/>" +
               timed("serve", "2", spot) + arc("r2", "t") +
               "</page></page><page id='3'><referencePlace id='r1' ref='p'/>"
               "<referenceTransition id='t' ref='serve'/></page>");
  EXPECT_NEAR(idle(made), idleWithRoomForTwo, 1e-9);
  const san::Net& net = netOf(made.project);
  EXPECT_EQ(net.places.at(0).placement.position, (Point{10, 10}));
  EXPECT_GT(net.activities.at(1).placement.position->y, 100);
}

TEST(PnmlImport, AnUntimedNetSaysThatItsRatesAreAssumed) {
  const Imported made = imported("<place id='p'/>\n<transition id='t'/><transition id='u'/>");
  EXPECT_THAT(
      linesOf(made.summary, Severity::Warning),
      testing::ContainsRegex("3: .*'t': the file gives no timing.*assumed_rate.*likewise u"));
  EXPECT_THAT(made.project.models.at(0).description, HasSubstr("stand-in"));
  EXPECT_TRUE(made.project.rewards.empty());
}

TEST(PnmlImport, ReadsTheDelaysOfOtherTools) {
  const auto prom = [](const char* version, const char* kind, const char* parameters) {
    return fmt::format(
        "<transition id='t'><toolspecific tool='StochasticPetriNet' version='{}'>"
        "<property key='distributionType'>{}</property>"
        "<property key='distributionParameters'>{}</property></toolspecific></transition>",
        version, kind, parameters);
  };
  const auto interval = [](const char* low, const char* high) {
    return fmt::format(
        "<transition id='t'><delay><interval><cn>{}</cn><cn>{}</cn></interval></delay>"
        "</transition>",
        low, high);
  };
  const std::vector<std::pair<std::string, std::string>> rows = {
      {prom("0.1", "EXPONENTIAL", "4"), "exponential(1.0 / 4)"},
      {prom("0.2", "EXPONENTIAL", "4"), "exponential(4)"},
      {prom("0.1", "UNIFORM", "1;3"), "uniform(1, 3)"},
      {prom("0.2", "UNIFORM", "1;3"), "uniform(1, 1 + 3)"},
      {prom("0.1", "NORMAL", "9;2"), "normal(9, pow(2, 2))"},
      {interval("2", "2"), "deterministic(2)"},
      {interval("2", "5"), "uniform(2, 5)"},
      {"<place id='p' invariant='&lt; inf'/><transition id='t' distribution='uniform' a='1' "
       "b='2'/>",
       "uniform(1, 2)"},
      {"<transition id='t'><toolspecific tool='WoPeD'><time>2</time><timeUnit>2</timeUnit>"
       "</toolspecific></transition>",
       "exponential(1.0 / 120)"}};
  for (const auto& [body, delay] : rows) {
    const Imported made = imported(body);
    EXPECT_EQ(netOf(made.project).activities.at(0).delay, delay);
    EXPECT_FALSE(hasErrors(made.summary)) << body;
  }
}

TEST(PnmlImport, JoinsTapaalsComponentsAtTheirSharedPlaces) {
  const std::string jobs = "<place id='Jobs' name='Jobs' initialMarking='0' invariant='&lt; inf'/>";
  const Imported made = importedFrom(
      "a.tapn", "<pnml><shared-place name='Jobs'/><constant name='K' value='2'/><net id='a'>" +
                    jobs +
                    "<transition id='t' distribution='exponential' rate='1'/>"
                    "<outputArc source='t' target='Jobs' inscription='1'/>"
                    "<inhibitorArc source='Jobs' target='t' inscription='[0,inf)' weight='K'/>"
                    "</net><net id='b'>" +
                    jobs +
                    "<transition id='t' distribution='exponential' rate='2'/>"
                    "<inputArc source='Jobs' target='t' inscription='[0,inf)'/></net></pnml>");
  EXPECT_NEAR(idle(made), idleWithRoomForTwo, 1e-9);
}

TEST(PnmlImport, WhatIsNotSupportedIsNamedAndKeepsTheNetFromBeingSolved) {
  const std::vector<std::pair<std::string, std::string>> rows = {
      {"<place id='x'><type><text>Colour</text></type></place>", "place 'x': coloured places"},
      {"<place id='x'>" + label("initialMarking", "Red,1,Blue,2") + "</place>", "coloured tokens"},
      {"<place id='x'><type value='continuous'/></place>", "continuous places"},
      {"<place id='x'>" + label("initialMarking", "1.5") + "</place>", "is whole"},
      {"<place id='x'>" + label("initialMarking", "-1") + "</place>", "is whole"},
      {"<place id='Jobs'/>", "two nodes have this id"},
      {timed("x", "0,5"), "activity 'x': expected an operator before ',5'"},
      {timed("x", "#(Gone)"), "there is no place 'Gone'"},
      {"<transition id='x' guard='a &gt; 1'/>", "a guard on colours or data"},
      {arc("Jobs", "arrive", "<type value='stopwatch'/>"), "this type of arc"},
      {arc("Jobs", "serve", label("inscription", "[1,3]")), "the age of tokens"},
      {arc("arrive", "serve"), "between transitions"},
      {"<referencePlace id='r' ref='r'/>" + arc("r", "serve"), "an id that no place"}};
  for (const auto& [body, reason] : rows) {
    const Imported made = imported(queue("\n" + body));
    EXPECT_THAT(linesOf(made.summary, Severity::Error),
                testing::AllOf(testing::StartsWith("3: "), HasSubstr(reason)));
    EXPECT_NE(findNamed(netOf(made.project).activities, "serve"), nullptr);
    EXPECT_THROW(lowerModel(made.project, "net"), ModelError) << body;
  }
}

TEST(PnmlImport, EveryCutOfAFileIsAnErrorWithAPosition) {
  const std::string whole = "<pnml><net>" + queue("") + "</net></pnml>";
  for (std::size_t length = 1; length < whole.size(); length += 7) {
    try {
      importedFrom("a.pnml", whole.substr(0, length));
      ADD_FAILURE() << length;
    } catch (const ModelError& error) {
      EXPECT_TRUE(error.diagnostics().at(0).filePosition) << length;
    }
  }
}

}  // namespace
}  // namespace sojourn::test
