#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/exchange/petri/priorities.h"
#include "core/exchange/pnml/import_steps.h"
#include "core/exchange/pnml/labels.h"
#include "core/exchange/pnml/snakes.h"
#include "core/exchange/pnml/timing.h"
#include "core/formalisms/san/net.h"

namespace sojourn::pnml {
namespace {

using namespace petri;

// WoPeD stores a choice as several transitions on one spot.
void spreadPiles(std::vector<Transition>& transitions) {
  constexpr double spacing = 56;
  std::map<std::pair<double, double>, std::vector<Point*>> piles;
  for (Transition& transition : transitions) {
    if (std::optional<Point>& position = transition.activity.placement.position) {
      piles[{position->x, position->y}].push_back(&*position);
    }
  }
  for (const auto& pile : piles) {
    double shift = -spacing * static_cast<double>(pile.second.size() - 1) / 2;
    for (Point* position : pile.second) {
      position->y += shift;
      shift += spacing;
    }
  }
}

class NetReader {
 public:
  NetReader(const std::vector<pugi::xml_node>& components, const std::string& model,
            Project& project, UniqueNames& taken, Findings& findings)
      : components_(components),
        node_(components.front()),
        path_{"models", model},
        project_(project),
        taken_(taken),
        findings_(findings),
        structure_(gather(components, path_, findings)),
        tool_(toolOf(node_, structure_)),
        drawing_(structure_, toolData(node_, "Sojourn")),
        values_(toolData(node_, "Sojourn"), findings),
        timing_(node_, structure_, tool_, values_, findings) {
    names_.reserveNamesOf(project.globals);
  }

  bool read() {
    net_.initialize = structure_.refusal;
    nameNodes();
    for (const pugi::xml_node holder : {node_.parent(), node_}) {
      for (const pugi::xml_node node : holder.children()) {
        if (isCalled(node, "definition") || isCalled(node, "constant")) {
          addParameter(node);
        }
      }
    }
    for (std::size_t i = 0; i < net_.places.size(); ++i) {
      readPlace(labelledNodeOf(structure_.places[i], "initialMarking"), net_.places[i]);
    }
    readArcs(structure_, tool_, drawing_, path_, values_, findings_, net_);
    const std::vector<double> probabilities = branchProbabilities();
    for (std::size_t i = 0; i < net_.transitions.size(); ++i) {
      readTransition(labelledNodeOf(structure_.transitions[i], "distribution"), probabilities[i],
                     net_.transitions[i]);
    }
    for (const Element& element : structure_.notes) {
      if (Note note = drawing_.noteOf(element); !note.text.empty()) {
        net_.notes.push_back(std::move(note));
      }
    }
    return finish();
  }

 private:
  std::string take(pugi::xml_node node, std::initializer_list<std::string_view> names) {
    return takeLabel(findings_.marks(), node, names);
  }

  // Where a shared node's declaration has the label, the copies in the components do not count.
  pugi::xml_node labelledNodeOf(const Element& element, const char* label) {
    const std::string declared = firstLabel(element.shared, {label});
    const bool differs =
        std::ranges::any_of(element.shared.attributes(), [&](pugi::xml_attribute each) {
          return std::string_view(each.value()) != element.node.attribute(each.name()).value();
        });
    if (declared.empty() || !differs) {
      return element.node;
    }
    findings_.marks().markWhole(element.node);
    return element.shared;
  }

  // Formulas may name any place, by its id or its name, so all are named first.
  void nameNodes() {
    for (const auto* list : {&structure_.places, &structure_.transitions}) {
      for (const Element& element : *list) {
        names_.expect(nameOf(element.node));
      }
    }
    for (const Element& element : structure_.places) {
      net_.places.push_back(
          {.name = nameFor(element.node, "P"), .placement = drawing_.placementOf(element)});
    }
    for (const Element& element : structure_.transitions) {
      net_.transitions.push_back(
          {{.name = nameFor(element.node, "T"), .placement = drawing_.placementOf(element)}});
    }
    spreadPiles(net_.transitions);
    for (const char* key : {"id", "name"}) {
      for (std::size_t i = 0; i < net_.places.size(); ++i) {
        const pugi::xml_node node = structure_.places[i].node;
        const std::string text = firstLabel(node, {"capacity"});
        const std::optional<double> capacity = text.empty() ? 0 : numberIn(text);
        values_.addPlace(firstLabel(node, {key}), net_.places[i].name,
                         capacity ? fmt::format("{:.0f}", *capacity) : "");
      }
    }
  }

  std::string nameFor(pugi::xml_node node, const char* fallback) {
    std::string name = names_.add(nameOf(node), legalName(node.attribute("id").value(), fallback));
    taken_.reserve(name);
    return name;
  }

  std::string addGlobal(const std::string& wanted, const Code& type, const Code& value) {
    std::string name = taken_.invent(wanted);
    names_.reserve(name);
    project_.globals.push_back({name, type, value});
    return name;
  }

  void addParameter(pugi::xml_node node) {
    findings_.marks().mark(node, {"type"});
    const std::string text = take(node, {"expression", "value"});
    const bool whole = take(node, {"defType"}) == "int" || isCalled(node, "constant");
    Formula meaning;
    try {
      meaning = values_.translate(text);
    } catch (const FormulaError& error) {
      meaning = {{findings_.refuse({node}, error.what(), text)}, ValueType::Real};
    }
    if (!meaning.readsMarking) {
      const bool integer = whole && meaning.type == ValueType::Integer;
      const bool needsPoint =
          !integer && meaning.type == ValueType::Integer && numberIn(meaning.code);
      meaning = {{addGlobal(nameOf(node), integer ? "int" : "double",
                            meaning.code + (needsPoint ? ".0" : ""))},
                 integer ? ValueType::Integer : ValueType::Real};
      if (meaning.code != nameOf(node)) {
        findings_.add({Severity::Note,
                       fmt::format("stands for the parameter '{}'", nameOf(node)),
                       {"globals", meaning.code}});
      }
    }
    for (const std::string& foreign : {nameOf(node), firstLabel(node, {"id", "name"})}) {
      values_.addParameter(foreign, meaning);
    }
  }

  std::string takeMarking(const Origin& origin) {
    const std::string parameter = take(origin.node, {"markingDefinition", "parameter"});
    const std::string count = take(origin.node, {"initialMarking", "marking"});
    const std::string dots = take(origin.node, {"hlinitialMarking"});
    return values_.parameterOr(origin, parameter, dots.empty() ? count : dots, "marking");
  }

  void readPlace(pugi::xml_node node, san::Place& place) {
    const Origin origin{node, path_ / "places" / place.name};
    if (const auto tokens = readSnakesMarking(node, findings_.marks())) {
      place.initial = values_.count(origin, *tokens);
      return;
    }
    const int refusedBefore = findings_.refusals();
    const std::string type = take(node, {"type"});
    const std::string sort = lowerCase(type);
    const std::string invariant = take(node, {"invariant"});
    const std::string marking = takeMarking(origin);
    const bool plain = sort == "dot" || sort == "discrete" || sort == "normal";
    if (sort == "continuous" || sort == "fluid") {
      place.initial = findings_.refuse(origin, "continuous places are not supported", marking);
    } else if ((labelOf(node, "type") && !plain) ||
               (labelOf(node, "hlinitialMarking") && marking.empty())) {
      place.initial = findings_.refuse(origin, "coloured places are not supported",
                                       marking.empty() ? type : type + ": " + marking);
    } else if (!invariant.empty() && !invariant.ends_with("inf")) {
      place.initial = findings_.refuse(origin, "a limit on the age of tokens is not supported",
                                       fmt::format("{} tokens, age {}", marking, invariant));
    } else if (!marking.empty()) {
      place.initial = values_.count(origin, marking, "initialMarking");
    }
    if (findings_.refusals() > refusedBefore) {
      findings_.marks().markWhole(node);
    }
    // Tools write 0 or -1 for no limit.
    const std::string capacity = take(node, {"capacity"});
    if (!capacity.empty() && numberIn(capacity).value_or(1) > 0 &&
        !lowerCase(capacity).starts_with("inf")) {
      const Code limit = values_.count(origin, capacity);
      net_.capacities[place.name] = limit;
      if (numberIn(limit) && numberIn(place.initial) > numberIn(limit)) {
        place.initial = findings_.refuse(origin, "the place starts above its capacity", marking);
      }
    }
  }

  std::vector<double> branchProbabilities() const {
    std::vector<double> products(net_.transitions.size(), 1);
    for (const Element& arc : structure_.arcs) {
      const double given =
          numberIn(firstLabel(toolData(arc.node, "WoPeD"), {"probability"})).value_or(0);
      for (const char* end : {"source", "target"}) {
        const auto target = structure_.find(arc.component, arc.node.attribute(end).value());
        if (given > 0 && target && !target->isPlace) {
          products[target->index] *= given;
        }
      }
    }
    return products;
  }

  void readTransition(pugi::xml_node node, double probability, Transition& transition) {
    const Origin origin{node, path_ / "activities" / transition.activity.name};
    const pugi::xml_node python = childCalled(node, "guard").child("expression");
    findings_.marks().markWhole(python);
    const std::string guard = take(node, {"condition", "guard"}) + trimmedText(python);
    if (truthOf(guard) != true && (!guard.empty() || !childCalled(node, "condition").empty())) {
      transition.guards.push_back(
          findings_.refuse(origin, "a guard on colours or data is not supported", guard));
      findings_.marks().markWhole(node);
    }
    if (!timing_.read(origin, probability, transition)) {
      transition.rate = assumedRate();
      findings_.warn(origin, fmt::format("the file gives no timing, so an exponential delay was "
                                         "assumed, whose rate is the global {} = 1",
                                         assumedRate_));
    }
    warnOfOddNumbers(transition, origin, findings_);
  }

  const std::string& assumedRate() {
    if (assumedRate_.empty()) {
      assumedRate_ = addGlobal("assumed_rate", "double", "1.0");
    }
    return assumedRate_;
  }

  // The transitions of which one is chosen by weight, and then runs alone.
  std::vector<std::string> settleConflicts() {
    const Origin origin{node_, path_};
    if (isAllImmediate(net_) && tool_ != Tool::Sojourn) {
      makeUntimed(net_, assumedRate(), origin, findings_);
      return {};
    }
    if (tool_ == Tool::Prom && guardByRank(net_, origin, findings_)) {
      findings_.warn(origin,
                     "as in ProM, an enabled timed transition holds back all of a lower priority; "
                     "guards were added for that");
    }
    if (tool_ == Tool::Pm4py) {
      findings_.warn(origin,
                     "as in PM4Py's simulators, transitions do not race: one of all that are "
                     "enabled is chosen by weight, whatever its priority, and runs alone");
    }
    std::vector<std::string> members;
    for (const Transition& transition : net_.transitions) {
      if (tool_ == Tool::Pm4py || (timing_.preselects() && transition.activity.timed)) {
        members.push_back(transition.activity.name);
      }
    }
    return members;
  }

  bool finish() {
    findings_.add(describeSize(net_, path_[1]));
    findings_.noteRenamed(names_, path_);
    std::vector<std::string> preselected = settleConflicts();
    const auto judge = [&](const Unread& unread) {
      return judgeLeftover(unread, !assumedRate_.empty());
    };
    for (const pugi::xml_node component : components_) {
      if (Code refusal = findings_.reportUnread(component, judge); !refusal.empty()) {
        net_.initialize = std::move(refusal);
      }
    }
    san::Net made = toActivityNetwork(net_, names_);
    if (!preselected.empty()) {
      made.groups.push_back({names_.invent("preselection"), std::move(preselected)});
    }
    const bool isTimed =
        assumedRate_.empty() && std::ranges::any_of(made.activities, &san::Activity::timed);
    project_.models.push_back(
        {path_[1], assumedRate_.empty() ? "" : standInRemark(assumedRate_), std::move(made)});
    return isTimed;
  }

  const std::vector<pugi::xml_node>& components_;
  pugi::xml_node node_;
  KeyPath path_;
  Project& project_;
  UniqueNames& taken_;
  Findings& findings_;
  Structure structure_;
  Tool tool_;
  Drawing drawing_;
  Values values_;
  TimingReader timing_;
  UniqueNames names_ = namesForCode();
  Net net_;
  std::string assumedRate_;
};

}  // namespace

bool readNet(const std::vector<pugi::xml_node>& components, const std::string& model,
             Project& project, UniqueNames& taken, Findings& findings) {
  return NetReader(components, model, project, taken, findings).read();
}

}  // namespace sojourn::pnml
