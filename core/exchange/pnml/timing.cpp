#include "core/exchange/pnml/timing.h"

#include <array>
#include <set>

#include <fmt/args.h>
#include <fmt/format.h>

#include "core/exchange/numbers.h"
#include "core/exchange/pnml/labels.h"
#include "core/exchange/pnml/structure.h"

namespace sojourn::pnml {
namespace {

using namespace petri;

constexpr const char* promTool = "StochasticPetriNet";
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

}  // namespace

TimingReader::TimingReader(pugi::xml_node net, Values& values, Findings& findings)
    : values_(values),
      findings_(findings),
      policy_(firstLabel(toolData(net, promTool), {"executionPolicy"})),
      annotatedByProm_(!toolData(net, promTool).empty()),
      timedArcs_(isTimedArcNet(net)),
      hasServiceTimes_(
          !net.find_node([](pugi::xml_node node) { return serviceTime(node) > 0; }).empty()) {}

bool TimingReader::read(const Origin& origin, double probability, Transition& transition) {
  if (timedArcs_) {
    return readTapaal(origin, transition);
  }
  if (!toolData(origin.node, promTool).empty()) {
    return readProm(origin, transition);
  }
  if (!childCalled(childCalled(origin.node, "delay"), "interval").empty()) {
    return readInterval(origin, transition);
  }
  return hasServiceTimes_ ? readWoped(origin, probability, transition)
                          : readLabels(origin, transition);
}

bool TimingReader::readLabels(const Origin& origin, Transition& transition) {
  const std::set<std::string> markovian = {
      "", "and", "discrete", "immediate", "normal", "exp", "exponential", "stochastic", "timed"};
  const pugi::xml_node node = origin.node;
  const std::string kind = inSmallLetters(firstLabel(node, {"type", "kind", "distribution"}));
  const std::string timed = firstLabel(node, {"timed"});
  const std::string delay = firstLabel(node, {"delay"});
  std::string rate = firstLabel(node, {"rateDefinition"});
  if (!values_.hasParameter(rate)) {
    rate = firstLabel(node, {"rate"});
  }
  if (kind == "deterministic" && !delay.empty()) {
    transition.activity.delay = fmt::format("deterministic({})", values_.real(origin, delay));
  } else if (!markovian.contains(kind)) {
    transition.activity.delay =
        findings_.refuse(origin, "this type of transition is not supported", kind);
  } else if (!timed.empty() && !truthOf(timed).has_value()) {
    transition.activity.delay = findings_.refuse(origin, "'timed' is true or false", timed);
  } else if (kind == "immediate" || truthOf(timed) == false ||
             truthOf(firstLabel(node, {"immediate"})) == true) {
    const std::string weight = firstLabel(node, {"weight"});
    makeImmediate(origin, weight.empty() ? rate : weight, transition);
  } else if (!rate.empty()) {
    transition.rate = values_.real(origin, rate, "rate");
    const std::string servers = firstLabel(node, {"servers"});
    if (truthOf(firstLabel(node, {"infiniteServer"})) == true ||
        inSmallLetters(servers).starts_with("inf")) {
      transition.servers.reset();
    } else if (!servers.empty()) {
      transition.servers = values_.count(origin, servers);
    }
  } else if (!delay.empty()) {
    transition.activity.delay =
        findings_.refuse(origin, "the file does not say how this delay is distributed", delay);
  } else {
    return false;
  }
  return true;
}

void TimingReader::makeImmediate(const Origin& origin, const std::string& weight,
                                 Transition& transition) {
  const std::string priority = firstLabel(origin.node, {"priority"});
  transition.activity.timed = false;
  transition.activity.weight = values_.real(origin, weight.empty() ? "1" : weight, "rate");
  transition.activity.rank =
      priority.empty() || priority == "1" ? "" : values_.real(origin, priority);
}

bool TimingReader::readProm(const Origin& origin, Transition& transition) {
  const std::string kind = inSmallLetters(firstLabel(origin.node, {"distributionType"}));
  const std::string weight = firstLabel(origin.node, {"weight"});
  san::Activity& activity = transition.activity;
  if (kind.empty() || kind == "undefined") {
    return false;
  }
  if (kind == "immediate") {
    makeImmediate(origin, weight, transition);
    return true;
  }
  activity.delay = promDelay(origin, kind);
  activity.weight = weight.empty() ? "" : values_.real(origin, weight);
  if (kind != "exponential") {
    activity.policy = policy_ == "race (age memory)" ? "prs" : "";
    activity.interrupt = policy_ == "race (resampling)" ? "true" : "";
  }
  return true;
}

Code TimingReader::promDelay(const Origin& origin, const std::string& kind) {
  const std::string list = firstLabel(origin.node, {"distributionParameters"});
  std::vector<std::string> texts;
  for (std::size_t from = 0; from < list.size();) {
    const std::size_t end = std::min(list.find(';', from), list.size());
    texts.push_back(list.substr(from, end - from));
    from = end + 1;
  }
  // Since version 0.2 ProM annotates the net as well, and PM4Py does not.
  const std::string_view version = toolData(origin.node, promTool).attribute("version").value();
  const bool prom = version == "0.1" || annotatedByProm_;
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
  const std::string kind = firstLabel(origin.node, {"distribution"});
  const std::string weight = firstLabel(origin.node, {"weight"});
  san::Activity& activity = transition.activity;
  const Law* law = findNamed(tapaalLaws(), kind);
  if (truthOf(firstLabel(origin.node, {"urgent"})) == true) {
    // In a stochastic net it does not go before others that are due.
    activity.timed = !kind.empty();
    activity.delay = activity.timed ? "deterministic(0)" : "";
  } else if (kind.empty()) {
    return false;
  } else if (law == nullptr) {
    activity.delay = findings_.refuse(origin, unknownDistribution, kind);
  } else {
    std::vector<std::string> texts;
    for (const std::string_view parameter : law->parameters) {
      texts.push_back(firstLabel(origin.node, {parameter}));
    }
    activity.delay = delayOf(*law, texts, origin, values_, findings_);
  }
  activity.rank = weight == "inf" ? "2" : "";
  activity.weight = weight.empty() || weight == "inf" ? "1" : values_.real(origin, weight);
  return true;
}

bool TimingReader::readInterval(const Origin& origin, Transition& transition) {
  std::vector<std::string> ends;
  for (const pugi::xml_node end :
       childCalled(childCalled(origin.node, "delay"), "interval").children()) {
    ends.push_back(trimmedText(end));
  }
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
    transition.rate =
        fmt::format("{:#} / {}", probability, time * minutes.at(static_cast<std::size_t>(index)));
    findings_.warn(origin,
                   "WoPeD's service time was taken as the mean, in minutes, of an exponential "
                   "delay with one server; resources and arrivals were left out");
  }
  return true;
}

}  // namespace sojourn::pnml
