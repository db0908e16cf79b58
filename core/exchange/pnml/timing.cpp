#include "core/exchange/pnml/timing.h"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/args.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/pnml/labels.h"
#include "core/formalisms/san/net.h"

namespace sojourn::pnml {
namespace {

using namespace petri;

constexpr const char* unknownDistribution = "this distribution is not supported";

struct Law {
  std::string_view name;
  std::vector<std::string_view> parameters;
  std::string_view pattern;
};

const std::vector<Law>& promLaws() {
  static const std::vector<Law> all = {
      {"deterministic", {"value"}, "deterministic({0})"},
      {"exponential", {"mean"}, "exponential(1.0 / {0})"},
      {"uniform", {"low", "high"}, "uniform({0}, {1})"},
      {"normal", {"mean", "deviation"}, "normal({0}, pow({1}, 2))"},
      {"lognormal", {"mu", "sigma"}, "lognormal({0}, pow({1}, 2))"},
      {"gamma", {"shape", "scale"}, "gamma({0}, {1})"},
      {"beta", {"a", "b"}, "beta({0}, {1})"},
      {"weibull", {"shape", "scale"}, "weibull({0}, {1})"}};
  return all;
}

// PM4Py writes the same labels with other parameters.
const std::vector<Law>& pm4pyLaws() {
  static const std::vector<Law> all = {
      {"deterministic", {"value"}, "deterministic({0})"},
      {"exponential", {"rate"}, "exponential({0})"},
      {"uniform", {"low", "width"}, "uniform({0}, {0} + {1})"},
      {"normal", {"mean", "deviation"}, "normal({0}, pow({1}, 2))"}};
  return all;
}

const std::vector<Law>& tapaalLaws() {
  static const std::vector<Law> all = {
      {"constant", {"value"}, "deterministic({0})"},
      {"exponential", {"rate"}, "exponential({0})"},
      {"uniform", {"a", "b"}, "uniform({0}, {1})"},
      {"normal", {"mean", "stddev"}, "normal({0}, pow({1}, 2))"},
      {"gamma", {"shape", "scale"}, "gamma({0}, {1})"},
      {"erlang", {"shape", "scale"}, "erlang({0}, 1.0 / {1})"},
      {"log normal", {"logMean", "logStddev"}, "lognormal({0}, pow({1}, 2))"},
      {"triangular", {"a", "c", "b"}, "triangular({0}, {1}, {2})"},
      {"geometric", {"p"}, "geometric({0})"}};
  return all;
}

Code delayOf(const Law& law, const std::vector<std::string>& texts, const Origin& origin,
             Values& values, Findings& findings) {
  fmt::dynamic_format_arg_store<fmt::format_context> arguments;
  for (const std::string& text : texts) {
    arguments.push_back(grouped(values.real(origin, text)));
  }
  if (law.name == "normal") {
    findings.warn(origin,
                  "a normal delay is conditioned on not being negative, which other "
                  "tools may treat otherwise");
  }
  return fmt::vformat(law.pattern, arguments);
}

double serviceTime(pugi::xml_node transition) {
  return numberIn(firstLabel(toolData(transition, "WoPeD"), {"time"})).value_or(0);
}

// TAPAAL writes a constant delay of 1 on every transition, even in a net that has no delays.
bool isStochastic(pugi::xml_node net, const Structure& structure, ReadMarks& marks) {
  const pugi::xml_node feature = childCalled(net.parent(), "feature");
  marks.mark(feature, {"isTimed", "isColored", "isGame"});
  return takeFlag(marks, feature, "isStochastic")
      .value_or(std::ranges::any_of(structure.transitions, [](const Element& each) {
        const std::string kind = firstLabel(each.node, {"distribution"});
        return !kind.empty() &&
               (kind != "constant" || numberIn(firstLabel(each.node, {"value"})) != 1.0);
      }));
}

// Where all that are due have the weight 0, TAPAAL and PM4Py choose evenly among them.
void chooseLastIfWeightless(const Origin& origin, san::Activity& activity, Findings& findings) {
  if (numberIn(activity.weight) == 0.0) {
    activity.weight = "1";
    activity.rank = "0";
    findings.warn(origin, "its weight is 0, so it is chosen only where no other can be");
  }
}

}  // namespace

TimingReader::TimingReader(pugi::xml_node net, const Structure& structure, Tool tool,
                           Values& values, Findings& findings)
    : tool_(tool),
      values_(values),
      findings_(findings),
      stochastic_(tool == Tool::Tapaal && isStochastic(net, structure, findings.marks())),
      hasServiceTimes_(
          !net.find_node([](pugi::xml_node node) { return serviceTime(node) > 0; }).empty()) {
  const std::set<std::string> policies = {"global preselection", "race (resampling)",
                                          "race (enabling memory)", "race (age memory)"};
  const Origin annotation{toolData(net, promTool)};
  // Any other policy stays unread, and so is refused.
  if (policies.contains(lowerCase(firstLabel(annotation.node, {"executionPolicy"})))) {
    policy_ = lowerCase(take(annotation, {"executionPolicy"}));
  } else if (tool == Tool::Prom && !labelOf(annotation.node, "executionPolicy")) {
    findings.warn({net},
                  "the file names no execution policy, so a race with enabling memory was assumed, "
                  "as in ProM");
  }
  if (const std::string unit = take(annotation, {"timeUnit"}); !unit.empty()) {
    findings.add({Severity::Note, "the unit of time is the file's: " + unit});
  }
}

std::string TimingReader::take(const Origin& origin,
                               std::initializer_list<std::string_view> names) {
  return takeLabel(findings_.marks(), origin.node, names);
}

bool TimingReader::read(const Origin& origin, double probability, Transition& transition) {
  if (tool_ == Tool::Tapaal) {
    return readTapaal(origin, transition);
  }
  if (!toolData(origin.node, promTool).empty()) {
    return readProm(origin, transition);
  }
  if (!childCalled(childCalled(origin.node, "delay"), "interval").empty()) {
    return readInterval(origin, transition);
  }
  if (hasServiceTimes_ ? readWoped(origin, probability, transition)
                       : readLabels(origin, transition)) {
    return true;
  }
  if (tool_ == Tool::Pm4py) {
    transition.activity.timed = false;
    transition.activity.weight = "1";
    findings_.warn(origin,
                   "it has no distribution, so as in PM4Py it takes no time and has the weight 1");
  }
  return tool_ == Tool::Pm4py;
}

bool TimingReader::readLabels(const Origin& origin, Transition& transition) {
  const std::string kind = takeKind(origin);
  const std::string timed = take(origin, {"timed"});
  if (kind == "deterministic" && !firstLabel(origin.node, {"delay"}).empty()) {
    transition.activity.delay =
        fmt::format("deterministic({})", values_.real(origin, take(origin, {"delay"})));
    readPrecedence(origin, take(origin, {"weight"}), transition);
    if (!take(origin, {"rate"}).empty()) {
      findings_.warn(origin, "it has a fixed delay, so its rate was left out");
    }
  } else if (!kind.empty() && kind != "immediate") {
    transition.activity.delay =
        findings_.refuse(origin, "this type of transition is not supported", kind);
    findings_.marks().markWhole(origin.node);
  } else if (!timed.empty() && !truthOf(timed).has_value()) {
    transition.activity.delay = findings_.refuse(origin, "'timed' is true or false", timed);
    findings_.marks().markWhole(origin.node);
  } else if (isImmediate(origin, kind)) {
    const std::string weight = take(origin, {"weight"});
    const std::string rate = takeRate(origin);
    makeImmediate(origin, weight.empty() ? rate : weight, transition);
    readServers(origin, transition);
  } else if (const std::string rate = takeRate(origin); !rate.empty()) {
    transition.rate = values_.real(origin, rate, "rate");
    readServers(origin, transition);
    for (const std::string_view label : {"priority", "weight"}) {
      const std::string text = take(origin, {label});
      if (!text.empty() && text != "0" && numberIn(text) != 1.0 && tool_ != Tool::Sojourn) {
        findings_.warn(origin,
                       fmt::format("exponential transitions race, so its {} was left out", label));
      }
    }
  } else if (const std::string delay = take(origin, {"delay"}); !delay.empty()) {
    transition.activity.delay =
        findings_.refuse(origin, "the file does not say how this delay is distributed", delay);
  } else {
    return false;
  }
  return true;
}

// Empty for an exponential or untimed transition. Labels that disagree give no known kind.
std::string TimingReader::takeKind(const Origin& origin) {
  const std::set<std::string> usual = {"",    "and",         "discrete",   "normal",
                                       "exp", "exponential", "stochastic", "timed"};
  std::string kind;
  for (const std::string_view label : {"type", "kind", "distribution"}) {
    const std::string word = lowerCase(take(origin, {label}));
    const bool isNormalLaw = label == "distribution" && word == "normal";
    if ((!usual.contains(word) || isNormalLaw) && word != kind) {
      kind += (kind.empty() ? "" : " and ") + word;
    }
  }
  return kind;
}

std::string TimingReader::takeRate(const Origin& origin) {
  const std::string parameter = take(origin, {"rateDefinition", "parameter"});
  return values_.parameterOr(origin, parameter, take(origin, {"rate"}), "rate");
}

bool TimingReader::isImmediate(const Origin& origin, const std::string& kind) {
  const std::optional<bool> timed = truthOf(firstLabel(origin.node, {"timed"}));
  const std::optional<bool> immediate = takeFlag(findings_.marks(), origin.node, "immediate");
  if (kind == "immediate" || timed == false || immediate == true ||
      labelOf(origin.node, "immediate") == "") {
    return true;
  }
  const bool byDefault = isPipe(tool_) && !timed && !immediate &&
                         firstLabel(origin.node, {"type", "kind", "distribution", "delay"}).empty();
  if (byDefault) {
    findings_.warn(origin, "it does not say whether it is timed, so as in PIPE it is immediate");
  }
  return byDefault;
}

void TimingReader::readServers(const Origin& origin, Transition& transition) {
  const std::string servers = take(origin, {"servers"});
  if (takeFlag(findings_.marks(), origin.node, "infiniteServer") == true ||
      lowerCase(servers).starts_with("inf")) {
    transition.servers.reset();
  } else if (!servers.empty()) {
    transition.servers = values_.count(origin, servers);
  }
  if (transition.activity.timed || transition.servers == "1") {
    return;
  }
  const bool scales = tool_ == Tool::Pipe5;
  transition.servers = scales ? transition.servers : "1";
  findings_.warn(origin,
                 scales ? "as in PIPE 5, the servers of an immediate transition multiply its weight"
                        : "the servers of an immediate transition were left out");
}

void TimingReader::readPrecedence(const Origin& origin, const std::string& weight,
                                  Transition& transition) {
  const std::string priority = take(origin, {"priority"});
  transition.activity.weight = weight.empty() ? "" : values_.real(origin, weight, "rate");
  transition.activity.rank =
      priority.empty() || priority == "1" ? "" : values_.real(origin, priority);
}

void TimingReader::makeImmediate(const Origin& origin, const std::string& weight,
                                 Transition& transition) {
  transition.activity.timed = false;
  readPrecedence(origin, weight.empty() ? "1" : weight, transition);
}

bool TimingReader::readProm(const Origin& origin, Transition& transition) {
  const std::string kind = lowerCase(take(origin, {"distributionType"}));
  const std::string parameters = take(origin, {"distributionParameters"});
  const std::string weight = take(origin, {"weight"});
  san::Activity& activity = transition.activity;
  const bool known = !kind.empty() && kind != "undefined";
  if (kind == "immediate") {
    makeImmediate(origin, weight, transition);
  } else {
    activity.delay = known ? promDelay(origin, kind, parameters) : "";
    readPrecedence(origin, weight, transition);
    activity.rank = labelOf(origin.node, "priority") ? activity.rank : "0";
  }
  if (known && activity.timed && kind != "exponential") {
    activity.policy = policy_ == "race (age memory)" ? "prs" : "";
    activity.interrupt = policy_ == "race (resampling)" ? "true" : "";
  }
  if (tool_ == Tool::Pm4py) {
    activity.rank.clear();
    chooseLastIfWeightless(origin, activity, findings_);
  }
  return known;
}

Code TimingReader::promDelay(const Origin& origin, const std::string& kind,
                             const std::string& list) {
  std::vector<std::string> texts;
  for (std::size_t from = 0; from < list.size();) {
    const std::size_t end = std::min(list.find(';', from), list.size());
    texts.push_back(list.substr(from, end - from));
    from = end + 1;
  }
  const bool prom = tool_ != Tool::Pm4py;
  const Law* law = findNamed(prom ? promLaws() : pm4pyLaws(), kind);
  if (law == nullptr || law->parameters.size() != texts.size()) {
    return findings_.refuse(origin, unknownDistribution, kind + " " + list);
  }
  if (kind == "exponential" || kind == "uniform") {
    findings_.warn(origin,
                   fmt::format("ProM and PM4Py differ on what {0} means; it was read as "
                               "{1}'s {0}({2})",
                               kind, prom ? "ProM" : "PM4Py", fmt::join(law->parameters, ", ")));
  }
  return delayOf(*law, texts, origin, values_, findings_);
}

bool TimingReader::readTapaal(const Origin& origin, Transition& transition) {
  const std::string kind = take(origin, {"distribution"});
  const std::string weight = take(origin, {"weight"});
  const bool urgent = takeFlag(findings_.marks(), origin.node, "urgent") == true;
  const Law* law = findNamed(tapaalLaws(), kind);
  std::vector<std::string> texts;
  for (std::size_t i = 0; law != nullptr && i < law->parameters.size(); ++i) {
    texts.push_back(take(origin, {law->parameters[i]}));
  }
  // Its first versions kept PIPE's labels, and never read them.
  for (const char* label : {"timed", "priority", "infiniteServer"}) {
    take(origin, {label});
  }
  san::Activity& activity = transition.activity;
  if (!stochastic_) {
    if (urgent) {
      findings_.warn(origin,
                     "urgency only keeps time from passing, so in an untimed net it was left out");
    }
    return false;
  }
  if (urgent) {
    activity.delay = "deterministic(0)";  // It does not go before others that are due.
  } else if (kind.empty()) {
    activity.delay = "deterministic(1)";
    findings_.warn(origin, "it has no distribution, so as in TAPAAL it has a constant delay of 1");
  } else if (law == nullptr) {
    activity.delay = findings_.refuse(origin, unknownDistribution, kind);
    findings_.marks().markWhole(origin.node);
  } else {
    activity.delay = delayOf(*law, texts, origin, values_, findings_);
  }
  activity.rank = weight == "inf" ? "2" : "";
  activity.weight = weight.empty() || weight == "inf" ? "1" : values_.real(origin, weight);
  chooseLastIfWeightless(origin, activity, findings_);
  return true;
}

bool TimingReader::readInterval(const Origin& origin, Transition& transition) {
  const pugi::xml_node interval = childCalled(childCalled(origin.node, "delay"), "interval");
  findings_.marks().mark(interval.parent());
  findings_.marks().markWhole(interval);
  const std::vector<std::string> ends =
      transformed(interval.children(), [&](pugi::xml_node end) { return trimmedText(end); });
  const auto low = numberIn(ends.size() == 2 ? ends[0] : "");
  const auto high = numberIn(ends.size() == 2 ? ends[1] : "");
  if (low == 0.0 && !high) {
    return false;
  }
  if (!low || !high) {
    transition.activity.delay =
        findings_.refuse(origin, "a firing interval with no end has no distribution",
                         fmt::format("[{}]", fmt::join(ends, ", ")));
  } else if (*high == 0) {
    makeImmediate(origin, "1", transition);
  } else if (*low == *high) {
    transition.activity.delay = fmt::format("deterministic({})", *low);
  } else {
    transition.activity.delay = fmt::format("uniform({}, {})", *low, *high);
    findings_.warn(origin, "a firing interval leaves the time open; it was assumed to be uniform");
  }
  return true;
}

bool TimingReader::readWoped(const Origin& origin, double probability, Transition& transition) {
  constexpr auto minutes = std::to_array<double>({1.0 / 60, 1, 60, 1440});
  const double time = serviceTime(origin.node);
  const std::string unit = firstLabel(origin.node, {"timeUnit"});
  const double index = numberIn(unit).value_or(1);
  if (time <= 0) {
    makeImmediate(origin, fmt::format("{}", probability), transition);
  } else if (index < 0 || index >= minutes.size()) {
    transition.activity.delay = findings_.refuse(origin, "this unit of time is not known", unit);
  } else {
    const std::string number = fmt::format("{}", probability);
    const bool looksWhole = number.find_first_of(".e") == std::string::npos;
    transition.rate = fmt::format("{}{} / {}", number, looksWhole ? ".0" : "",
                                  time * minutes.at(static_cast<std::size_t>(index)));
    findings_.warn(origin,
                   "WoPeD's service time was taken as the mean, in minutes, of an exponential "
                   "delay with one server; resources and arrivals were left out");
  }
  return true;
}

}  // namespace sojourn::pnml
