#include <cmath>
#include <numbers>

#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/exchange/greatspn/steps.h"
#include "core/exchange/petri/petri_net.h"
#include "core/exchange/petri/priorities.h"
#include "core/exchange/petri/token_bound.h"
#include "core/formalisms/san/net.h"
#include "core/lowering/lower.h"

namespace sojourn::greatspn {
namespace {

using namespace petri;
using enum ValueType;

// A place is two of GreatSPN's units wide. This leaves room for our labels, which are larger.
constexpr double pixelsPerUnit = 20;

double numberOf(pugi::xml_node node, const char* attribute, double fallback = 0) {
  constexpr double farthest = 1e6;
  return std::clamp(numberIn(node.attribute(attribute).value()).value_or(fallback), -farthest,
                    farthest);
}

Point inPixels(double x, double y) {
  return {std::round(x * pixelsPerUnit), std::round(y * pixelsPerUnit)};
}

// The file gives the top left corner of the shape before it is turned.
Placement placementOf(pugi::xml_node node, double width) {
  return {.position = inPixels(numberOf(node, "x") + width / 2, numberOf(node, "y") + 1),
          .rotation = nearestRotation(numberOf(node, "rotation") * 180 / std::numbers::pi)};
}

class NetReader {
 public:
  NetReader(Page& page, const Project& parameters, UniqueNames names, Findings& findings)
      : page_(page),
        parameters_(parameters),
        names_(std::move(names)),
        findings_(findings),
        marks_(findings.marks()) {}

  ModelDefinition read(const std::function<std::string()>& assumedRate) {
    const int refusedBefore = findings_.refusals();
    const pugi::xml_node nodes = page_.node.child("nodes");
    marks_.mark(page_.node, {"name"});
    marks_.mark(nodes);
    marks_.mark(page_.node.child("edges"));
    for (const pugi::xml_node node : nodes.children()) {
      names_.expect(attributeOf(node, "name"));
    }
    for (const pugi::xml_node node : nodes.children("place")) {
      addPlace(node);
    }
    for (const pugi::xml_node node : nodes.children()) {
      addOther(node);
    }
    for (const pugi::xml_node node : page_.node.child("edges").children("arc")) {
      addArc(node);
    }
    for (std::size_t i = 0; i < net_.transitions.size(); ++i) {
      warnOfOddNumbers(net_.transitions[i], originOfTransition(i), findings_);
    }
    if (Code refusal = findings_.reportUnread(page_.node, judgeLeftover); !refusal.empty()) {
      net_.initialize = std::move(refusal);
    }
    page_.complete = page_.complete && findings_.refusals() == refusedBefore;
    findings_.add(describeSize(net_, page_.model));
    findings_.noteRenamed(names_, {"models", page_.model});
    settleGeneralServers();
    std::string description;
    if (isAllImmediate(net_) && !page_.measured) {
      const std::string rate = assumedRate();
      makeUntimed(net_, rate, {page_.node, {"models", page_.model}}, findings_);
      description = standInRemark(rate);
    }
    return {page_.model, description, toActivityNetwork(net_, names_)};
  }

 private:
  Origin originOf(pugi::xml_node node, const char* list, const std::string& name) const {
    return {node, {"models", page_.model, list, name}};
  }

  Origin originOfTransition(std::size_t index) const {
    return originOf(transitionNodes_[index], "activities", net_.transitions[index].activity.name);
  }

  Code formula(const Origin& origin, const char* attribute, const char* fallback, ValueType type) {
    marks_.mark(origin.node, {attribute});
    return page_.read(attributeOf(origin.node, attribute, fallback), type, origin, findings_).code;
  }

  void addPlace(pugi::xml_node node) {
    const std::string foreign = attributeOf(node, "name");
    san::Place place{.name = names_.add(foreign, "P"), .placement = placementOf(node, 2)};
    const Origin origin = originOf(node, "places", place.name);
    const std::string marking = attributeOf(node, "marking");
    const std::string domain = attributeOf(node, "domain");
    marks_.mark(node, {"name", "marking", "domain", "type"});
    if (!page_.places.emplace(foreign, place.name).second) {
      place.initial = findings_.refuse(origin, "two places have this name", foreign);
    } else if (!domain.empty()) {
      place.initial = findings_.refuse(origin, "coloured places are not supported",
                                       marking.empty() ? domain : domain + ": " + marking);
    } else if (attributeOf(node, "type", "DISCRETE") != "DISCRETE") {
      place.initial = findings_.refuse(origin, "continuous places are not supported", marking);
    } else {
      place.initial = formula(origin, "marking", "0", Integer);
    }
    net_.places.push_back(std::move(place));
  }

  void addOther(pugi::xml_node node) {
    const std::string_view kind = node.name();
    const Point corner = inPixels(numberOf(node, "x"), numberOf(node, "y"));
    const std::string name = attributeOf(node, "name");
    if (kind == "transition") {
      addTransition(node);
    } else if (kind == "text-box") {
      marks_.markWhole(node);
      // A large box is a frame around part of the net, which a note of its width would hide.
      constexpr double widest = 12;
      if (const std::string text = trimmedText(node); !text.empty()) {
        const double width = std::clamp(numberOf(node, "width", widest), 6.0, widest);
        net_.notes.push_back({text, corner, std::round(width * pixelsPerUnit)});
      }
    } else if (kind == "color-class" || kind == "color-var" ||
               (kind == "constant" && !attributeOf(node, "domain").empty())) {
      const std::string definition = attributeOf(node, "definition") + attributeOf(node, "value");
      net_.notes.push_back(
          {fmt::format("{} {}: {}", kind, name,
                       definition.empty() ? attributeOf(node, "domain") : definition),
           corner});
      marks_.markWhole(node);
    }
  }

  void addTransition(pugi::xml_node node) {
    const std::string foreign = attributeOf(node, "name");
    const std::string type = attributeOf(node, "type");
    Transition made{{.name = names_.add(foreign, "T"),
                     .placement = placementOf(node, type == "IMM" ? 0.3 : 0.9)}};
    san::Activity& activity = made.activity;
    const Origin origin = originOf(node, "activities", activity.name);
    const std::string delay = attributeOf(node, "delay", "1.0");
    marks_.mark(node, {"name", "type", "delay", "nservers", "priority", "weight"});
    warnOfIdleAttributes(origin, type);
    if (type == "IMM") {
      makeImmediate(made, origin);
    } else if (type == "EXP") {
      makeExponential(made, delay, origin);
    } else if (type == "GEN") {
      activity.delay = readDensity(delay, page_, parameters_, origin, findings_);
    } else if (type == "CONT") {
      activity.delay = findings_.refuse(origin, "continuous transitions are not supported", "");
    } else {
      activity.delay = findings_.refuse(origin, "this type of transition is not known", type);
    }
    if (const Code guard = formula(origin, "guard", "True", Truth); guard != "true") {
      made.guards.push_back(guard);
    }
    if (!page_.transitions.emplace(foreign, activity.name).second) {
      made.guards.push_back(findings_.refuse(origin, "two transitions have this name", foreign));
    }
    indexes_.emplace(foreign, net_.transitions.size());
    net_.transitions.push_back(std::move(made));
    transitionNodes_.push_back(node);
  }

  // GreatSPN reads each of these for some types of transition only.
  void warnOfIdleAttributes(const Origin& origin, const std::string& type) {
    const auto check = [&](const char* attribute, bool applies) {
      const std::string value = attributeOf(origin.node, attribute);
      if (!applies && !value.empty() && (type == "GEN" || numberIn(value) != 1.0)) {
        findings_.warn(origin,
                       fmt::format("'{}' has no effect on a transition of type {}, as in GreatSPN",
                                   attribute, type));
      }
    };
    check("delay", type != "IMM");
    check("nservers", type == "EXP");
    check("priority", type == "IMM");
    check("weight", type == "IMM");
  }

  // With the parameters as the file has them.
  std::optional<double> valueOf(const Code& code) const {
    if (const std::optional<double> number = numberIn(code)) {
      return number;
    }
    try {
      return evaluateConstant(parameters_, code);
    } catch (const ModelError&) {
      return {};
    }
  }

  void makeImmediate(Transition& made, const Origin& origin) {
    const Formula weight =
        page_.read(attributeOf(origin.node, "weight", "1"), Real, origin, findings_);
    const Code rank = formula(origin, "priority", "1", Integer);
    made.activity.timed = false;
    made.activity.weight = weight.code;
    made.activity.rank = rank == "1" ? "" : rank;
    // Without weight it is not enabled, and so does not hold back those of lower priority.
    const bool isWeightless = !weight.readsMarking && valueOf(weight.code) == 0.0;
    if (weight.readsMarking || isWeightless) {
      made.guards.push_back(weight.within(Precedence::Sum) + " > 0");
    }
    if (isWeightless && !numberIn(weight.code)) {
      findings_.warn(origin, "its weight comes to 0, so it never fires");
    }
  }

  void makeExponential(Transition& made, const std::string& delay, const Origin& origin) {
    const int refusedBefore = findings_.refusals();
    const Formula rate = page_.read(delay, Real, origin, findings_);
    const std::string servers = attributeOf(origin.node, "nservers", "Infinite");
    const auto parameter = page_.parameters.find(delay);
    made.rate = rate.code;
    if (numberIn(delay) || (parameter != page_.parameters.end() && rate.type == Real)) {
      if (numberIn(servers) == 0.0) {
        findings_.warn(origin, "0 servers are infinitely many, as in GreatSPN's solvers");
      }
      made.servers = servers == "Infinite" || numberIn(servers) == 0.0
                         ? std::nullopt
                         : std::optional(formula(origin, "nservers", "", Integer));
    } else if (servers != "1" && findings_.refusals() == refusedBefore) {
      findings_.warn(origin,
                     "a rate that is a formula is the whole rate, as in GreatSPN's solvers, which "
                     "ignore its number of servers");
    }
  }

  // Its simulator gives a general transition infinitely many servers, and its other solvers one.
  void settleGeneralServers() {
    std::vector<std::size_t> general;
    for (std::size_t i = 0; i < net_.transitions.size() && page_.complete; ++i) {
      if (attributeOf(transitionNodes_[i], "type") == "GEN" && hasInput(net_.transitions[i])) {
        general.push_back(i);
      }
    }
    if (general.empty()) {
      return;
    }
    TokenCounts fixed;
    TokenCounts present;
    for (const san::Place& place : net_.places) {
      fixed[place.name] = numberIn(place.initial).value_or(HUGE_VAL);
      present[place.name] = valueOf(place.initial).value_or(HUGE_VAL);
    }
    const Net written = net_;
    for (const std::size_t i : general) {
      const Transition& transition = written.transitions[i];
      const Origin origin = originOfTransition(i);
      const double most = boundOnEnablingDegree(transition, written, fixed);
      if (most > 1 && page_.simulated) {
        giveServers(origin, i, most, boundOnEnablingDegree(transition, written, present));
      } else if (most > 1) {
        findings_.warn(origin,
                       "a general transition has one server, as in GreatSPN's numerical solver; "
                       "its simulator would give it infinitely many");
      }
    }
  }

  // `most` bounds its enabled firings with any parameters, and `mostNow` with the file's.
  void giveServers(const Origin& origin, std::size_t transition, double most, double mostNow) {
    constexpr double ifUnbounded = 50;
    constexpr double mostServers = 200;
    const double wanted = std::isfinite(most)
                              ? most
                              : std::max(ifUnbounded, std::isfinite(mostNow) ? 2 * mostNow : 0);
    const auto servers = static_cast<int>(std::min(wanted, mostServers));
    addServers(net_, transition, servers, names_);
    findings_.warn(origin,
                   fmt::format("the measures ask for GreatSPN's simulator, which gives a general "
                               "transition infinitely many servers, so it got {} clocks{}",
                               servers, servers < most ? "; a run that needs more stops" : ""));
  }

  void addArc(pugi::xml_node node) {
    // The first versions called the kind a type, and spelt the multiplicity out.
    const std::string kind = attributeOf(node, node.attribute("kind").empty() ? "type" : "kind");
    const char* count = node.attribute("mult").empty() ? "multiplicity" : "mult";
    marks_.mark(node, {node.attribute("kind").empty() ? "type" : "kind", count, "tail", "head"});
    const std::string tail = attributeOf(node, "tail");
    const std::string head = attributeOf(node, "head");
    const auto place = page_.places.find(kind == "OUTPUT" ? head : tail);
    const auto index = indexes_.find(kind == "OUTPUT" ? tail : head);
    const bool known = kind == "INPUT" || kind == "OUTPUT" || kind == "INHIBITOR";
    if (!known || place == page_.places.end() || index == indexes_.end()) {
      net_.initialize = findings_.refuse({node, {"models", page_.model}},
                                         "an arc does not join a place and a transition",
                                         fmt::format("{} from {} to {}", kind, tail, head));
      marks_.markWhole(node);
      return;
    }
    Transition& transition = net_.transitions[index->second];
    Arc arc{kind == "INPUT" ? ArcKind::Input : ArcKind::Output, place->second,
            formula(originOf(node, "activities", transition.activity.name), count, "1", Integer)};
    if (kind == "INHIBITOR") {
      arc.kind = ArcKind::Inhibitor;
    }
    for (const pugi::xml_node point : node.children("point")) {
      marks_.mark(point);
      arc.bends.push_back(inPixels(numberOf(point, "x"), numberOf(point, "y")));
    }
    transition.arcs.push_back(std::move(arc));
  }

  Page& page_;
  const Project& parameters_;
  UniqueNames names_;
  Findings& findings_;
  ReadMarks& marks_;
  Net net_;
  std::map<std::string, std::size_t> indexes_;
  std::vector<pugi::xml_node> transitionNodes_;
};

}  // namespace

ModelDefinition readNet(Page& page, const Project& parameters, UniqueNames names,
                        const std::function<std::string()>& assumedRate, Findings& findings) {
  return NetReader(page, parameters, std::move(names), findings).read(assumedRate);
}

}  // namespace sojourn::greatspn
