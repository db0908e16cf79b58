#include "core/exchange/pnml/net_reader.h"

#include <fmt/core.h>

#include "core/exchange/numbers.h"
#include "core/exchange/pnml/arcs.h"
#include "core/exchange/pnml/labels.h"
#include "core/exchange/pnml/timing.h"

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
      : node_(components.front()),
        path_{"models", model},
        project_(project),
        taken_(taken),
        findings_(findings),
        structure_(gather(components, path_, findings)),
        drawing_(structure_, toolData(node_, "Sojourn")),
        values_(toolData(node_, "Sojourn"), findings),
        timing_(node_, values_, findings) {
    for (const Global& global : project.globals) {
      names_.reserve(global.name);
    }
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
      readPlace(structure_.places[i].node, net_.places[i]);
    }
    readArcs(structure_, drawing_, path_, values_, findings_, net_);
    const std::vector<double> probabilities = branchProbabilities();
    for (std::size_t i = 0; i < net_.transitions.size(); ++i) {
      readTransition(structure_.transitions[i].node, probabilities[i], net_.transitions[i]);
    }
    for (const Element& element : structure_.notes) {
      if (Note note = drawing_.noteOf(element); !note.text.empty()) {
        net_.notes.push_back(std::move(note));
      }
    }
    return finish();
  }

 private:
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
        const double capacity = numberIn(firstLabel(node, {"capacity"})).value_or(0);
        values_.addPlace(firstLabel(node, {key}), net_.places[i].name,
                         fmt::format("{:.0f}", capacity));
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
    const std::string text = firstLabel(node, {"expression", "value"});
    const bool whole = firstLabel(node, {"defType"}) == "int" || isCalled(node, "constant");
    Formula meaning;
    try {
      meaning = values_.translate(text);
    } catch (const FormulaError& error) {
      meaning = {findings_.refuse({node}, error.what(), text), ValueType::Real};
    }
    if (!meaning.readsMarking) {
      const bool integer = whole && meaning.type == ValueType::Integer;
      const bool needsPoint =
          !integer && meaning.type == ValueType::Integer && numberIn(meaning.code);
      meaning = {addGlobal(nameOf(node), integer ? "int" : "double",
                           meaning.code + (needsPoint ? ".0" : "")),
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

  void readPlace(pugi::xml_node node, san::Place& place) {
    const Origin origin{node, path_ / "places" / place.name};
    const std::string type = firstLabel(node, {"type"});
    const std::string sort = inSmallLetters(type);
    const std::string invariant = firstLabel(node, {"invariant"});
    std::string marking = firstLabel(node, {"markingDefinition"});
    if (!values_.hasParameter(marking)) {
      marking = firstLabel(node, {"initialMarking", "hlinitialMarking", "marking"});
    }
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
    // Tools write 0 or -1 for no limit.
    const std::string capacity = firstLabel(node, {"capacity"});
    if (!capacity.empty() && numberIn(capacity).value_or(1) > 0 &&
        !inSmallLetters(capacity).starts_with("inf")) {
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
    const std::string guard = firstLabel(node, {"condition", "guard"});
    if (truthOf(guard) != true && (!guard.empty() || !childCalled(node, "condition").empty())) {
      transition.guards.push_back(
          findings_.refuse(origin, "a guard on colours or data is not supported", guard));
    }
    if (!timing_.read(origin, probability, transition)) {
      if (assumedRate_.empty()) {
        assumedRate_ = addGlobal("assumed_rate", "double", "1.0");
      }
      transition.rate = assumedRate_;
      findings_.warn(origin, fmt::format("the file gives no timing, so an exponential delay was "
                                         "assumed, whose rate is the global {} = 1",
                                         assumedRate_));
    }
    if (!transition.servers &&
        std::ranges::count(transition.arcs, ArcKind::Input, &Arc::kind) == 0) {
      findings_.warn(origin, "infinitely many servers with no input arc were taken to be one");
    }
  }

  bool finish() {
    findings_.add(describeSize(net_, path_[1]));
    if (auto renamed = names_.note(path_)) {
      findings_.add(std::move(*renamed));
    }
    san::Net made = toActivityNetwork(net_, names_);
    san::Group timed{names_.invent("preselection")};
    for (const san::Activity& activity : made.activities) {
      if (activity.timed) {
        timed.members.push_back(activity.name);
      }
    }
    const bool passesTime = !timed.members.empty();
    if (!passesTime && !made.activities.empty()) {
      findings_.warn({node_, path_},
                     "every transition is immediate, so no time passes; give delays "
                     "to those that take time");
    } else if (timing_.preselects()) {
      made.groups.push_back(std::move(timed));
    }
    project_.models.push_back(
        {path_[1],
         assumedRate_.empty()
             ? ""
             : fmt::format("The rate {} is a stand-in: the imported file had none.", assumedRate_),
         std::move(made)});
    return passesTime && assumedRate_.empty();
  }

  pugi::xml_node node_;
  KeyPath path_;
  Project& project_;
  UniqueNames& taken_;
  Findings& findings_;
  Structure structure_;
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
