#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/mobius/case_arcs.h"
#include "core/exchange/mobius/cpp_text.h"
#include "core/exchange/mobius/delays.h"
#include "core/exchange/mobius/drawing.h"
#include "core/exchange/mobius/steps.h"
#include "core/lowering/component_builder.h"

namespace sojourn::mobius {
namespace {

enum class Kind { Place, InputGate, OutputGate, Activity };

struct Vertex {
  Kind kind = Kind::Place;
  std::size_t index = 0;  // Among those of its kind.
  Stored stored;
};

// Möbius has no multiplicities: an arc is drawn again.
void addArc(std::vector<san::Arc>& arcs, const std::string& place, const Stored& edge) {
  if (san::Arc* drawn = findNamed(arcs, place)) {
    drawn->multiplicity = fmt::format("{}", numberIn(drawn->multiplicity).value_or(1) + 1);
  } else {
    arcs.push_back({place, "1", bendsOf(edge)});
  }
}

void addLink(std::vector<Link>& links, const std::string& name, const Stored& edge) {
  if (findNamed(links, name) == nullptr) {
    links.push_back({name, bendsOf(edge)});
  }
}

class NetReader {
 public:
  NetReader(const Component& file, const std::string& name, UserTypes types,
            TypeDeclarations& declarations, Conversion& conversion)
      : root_(file.root),
        path_{"models", name},
        types_(userTypesIn(file.root)),
        generated_(file.generatedCode),
        declarations_(declarations),
        conversion_(conversion) {
    types_.merge(types);
  }

  san::Net read() {
    const std::vector<Stored> objects = root_.at("BasePanelClass").children();
    for (const Stored& object : objects) {
      if (object.id() == "PlacePanelObject" || object.id() == "ExtendedPlacePanelObject") {
        addPlace(object);
      }
    }
    net_.initialize = code(root_.textOr("CustomInitialization"), path_ / "initialize");
    for (const Stored& object : objects) {
      addOtherVertex(object);
    }
    for (const Stored& object : objects) {
      if (object.id() == "BaseEdgeClass") {
        addEdge(object);
      }
    }
    for (const auto& [name, vertex] : vertices_) {
      if (vertex.kind == Kind::Activity) {
        checkArcs(name, net_.activities[vertex.index]);
      }
    }
    for (san::Place& place : net_.places) {
      if (place.type.empty() &&
          (place.initial.starts_with('-') || negative_.contains(place.name))) {
        place.type = "short";
        conversion_.note("it can be negative, so it is an extended place of type short",
                         path_ / "places" / place.name);
      }
    }
    turnGates(net_);
    closeUp(net_);
    return std::move(net_);
  }

 private:
  Code code(const Code& written, const KeyPath& item) {
    const Code made = withFreeNamesReplaced(conversion_.translated(written, item), renamedPlaces_);
    negative_.merge(placesSetNegative(made));
    return made == ";" ? "" : made;
  }

  std::string enter(const Stored& object, Kind kind, std::size_t index) {
    std::string name = object.at("Name").text();
    if (!vertices_.try_emplace(name, Vertex{kind, index, object}).second) {
      object.fail(fmt::format("two items are called '{}'", name));
    }
    return name;
  }

  // Other files name the item too, so it cannot be given yet another name.
  void claim(const Stored& object, Kind kind, const std::string& name) {
    const std::string foreign = object.at("Name").text();
    if (const auto [first, isNew] = claimed_.try_emplace({kind, name}, foreign); !isNew) {
      object.fail(fmt::format("'{}' and '{}' would both be called {}; rename one", first->second,
                              foreign, name));
    }
  }

  void addPlace(const Stored& object) {
    const std::string foreign = enter(object, Kind::Place, net_.places.size());
    san::Place place{.name = conversion_.placeName(foreign),
                     .initial = object.at("InitialState").text(),
                     .placement = placementOf(object)};
    claim(object, Kind::Place, place.name);
    const KeyPath item = path_ / "places" / place.name;
    if (place.name != foreign) {
      renamedPlaces_[foreign] = place.name;
      conversion_.note(fmt::format("it was called '{}', which is taken or not a name", foreign),
                       item);
    }
    if (object.id() == "ExtendedPlacePanelObject") {
      const std::string type = object.at("type").text();
      std::vector<Code> values;
      for (const Stored& field : object.children()) {
        if (numberIn(field.id())) {
          values.push_back(field.text().empty() ? "0" : field.text());
        }
      }
      place.type = declarations_.declare(type, types_);
      const std::optional<Code> initial = initialValueOf(type, types_, values);
      if (!initial) {
        conversion_.error("its initial values could not be matched with its type", item);
      }
      // Without braces, the list stays an error until it is mended.
      place.initial = initial.value_or(fmt::format("{}", fmt::join(values, ", ")));
    }
    net_.places.push_back(std::move(place));
  }

  void addOtherVertex(const Stored& object) {
    const std::string_view id = object.id();
    if (id == "InputGatePanelObject") {
      addGate(object, Kind::InputGate, net_.inputGates, "input_gates");
    } else if (id == "OutputGatePanelObject") {
      addGate(object, Kind::OutputGate, net_.outputGates, "output_gates");
    } else if (id == "TimedActivityPanelObject" || id == "InstantaneousActivityPanelObject") {
      addActivity(object);
    } else if (id == "TextBox") {
      net_.notes.push_back(noteOf(object));
    } else if (object.isClass() && id != "BaseEdgeClass" && !id.ends_with("PlacePanelObject")) {
      conversion_.warn(
          fmt::format("{}: the drawing's {} is not known, and was left out", object.place(), id),
          path_);
    }
  }

  void addGate(const Stored& object, Kind kind, std::vector<san::Gate>& gates,
               std::string_view key) {
    san::Gate gate{.name = enter(object, kind, gates.size()), .placement = placementOf(object)};
    const KeyPath item = path_ / key / gate.name;
    if (kind == Kind::InputGate) {
      gate.predicate = code(object.at("Predicate").text(), item / "predicate");
    }
    gate.function = code(object.at("Function").text(), item / "function");
    gates.push_back(std::move(gate));
  }

  void addActivity(const Stored& object) {
    san::Activity activity{.name = legalName(enter(object, Kind::Activity, net_.activities.size())),
                           .timed = object.id() == "TimedActivityPanelObject",
                           .placement = placementOf(object)};
    claim(object, Kind::Activity, activity.name);
    const KeyPath item = path_ / "activities" / activity.name;
    activity.cases = casesOf(object, item);
    if (activity.timed) {
      const Stored distribution = object.at("DistributionFunction");
      std::vector<Code> parameters = distribution.at("Parameters").texts();
      for (Code& parameter : parameters) {
        parameter = code(parameter, item / "delay");
      }
      activity.delay = delayOf(distribution.at("Name").text(), std::move(parameters),
                               item / "delay", conversion_);
      activity.activation = code(object.textOr("Activation"), item / "activation");
      activity.reactivation = code(object.textOr("Reactivation"), item / "reactivation");
    }
    net_.activities.push_back(std::move(activity));
  }

  std::vector<san::Case> casesOf(const Stored& object, const KeyPath& item) {
    constexpr std::int64_t mostCases = 1000;
    const Stored number = object.at("NumberOfCases");
    if (number.integer() < 1 || number.integer() > mostCases) {
      number.fail(fmt::format("an activity must have from 1 to {} cases", mostCases));
    }
    std::vector<san::Case> cases(static_cast<std::size_t>(number.integer()));
    std::vector<Code> weights = object.at("CaseDistributions").texts();
    if (std::ranges::any_of(weights.begin() + std::min(std::ssize(weights), std::ssize(cases)),
                            weights.end(), [](const Code& each) { return !isBlank(each); })) {
      conversion_.warn("it has more case probabilities than cases; the last were left out", item);
    }
    weights.resize(cases.size());
    if (cases.size() == 1) {
      const std::optional<LoneValue> value = loneValueOf(weights[0]);
      if (!isBlank(weights[0]) && !(value && numberIn(value->expression) == 1)) {
        conversion_.warn(
            fmt::format("its only case is certain, so the weight '{}' was left out", weights[0]),
            item);
      }
      return cases;
    }
    for (std::size_t i = 0; i < cases.size(); ++i) {
      cases[i].probability = code(weights[i], item / "cases" / std::to_string(i) / "probability");
    }
    markWeights(cases, item, conversion_);
    return cases;
  }

  const Vertex& endOf(const Stored& edge, std::string_view which) const {
    const Stored name = edge.at(which);
    const auto found = vertices_.find(name.text());
    if (found == vertices_.end()) {
      name.fail(fmt::format("an arc ends at '{}', which is not in the net", name.text()));
    }
    return found->second;
  }

  void addEdge(const Stored& edge) {
    const Vertex& from = endOf(edge, "StartVertex");
    const Vertex& to = endOf(edge, "FinishVertex");
    const auto joins = [&](Kind start, Kind finish) {
      return from.kind == start && to.kind == finish;
    };
    if (joins(Kind::Place, Kind::Activity)) {
      addArc(net_.activities[to.index].inputs, net_.places[from.index].name, edge);
    } else if (joins(Kind::Place, Kind::InputGate)) {
      addLink(net_.inputGates[to.index].places, net_.places[from.index].name, edge);
    } else if (joins(Kind::InputGate, Kind::Activity)) {
      addLink(net_.activities[to.index].inputGates, net_.inputGates[from.index].name, edge);
    } else if (joins(Kind::Activity, Kind::Place)) {
      addArc(caseOf(edge, from, to).outputs, net_.places[to.index].name, edge);
    } else if (joins(Kind::Activity, Kind::OutputGate)) {
      addLink(caseOf(edge, from, to).outputGates, net_.outputGates[to.index].name, edge);
    } else if (joins(Kind::OutputGate, Kind::Place)) {
      addLink(net_.outputGates[from.index].places, net_.places[to.index].name, edge);
    } else {
      edge.fail(fmt::format("no arc can lead from '{}' to '{}'", from.stored.at("Name").text(),
                            to.stored.at("Name").text()));
    }
  }

  san::Case& caseOf(const Stored& edge, const Vertex& from, const Vertex& to) {
    san::Activity& activity = net_.activities[from.index];
    const std::size_t count = activity.cases.size();
    if (count == 1) {
      return activity.cases[0];
    }
    const std::size_t drawn = caseDrawnAt(
        edge.at("PointList").at("0").point().y - from.stored.at("CenterPoint").point().y, count);
    const std::string name = from.stored.at("Name").text();
    const std::string target = to.stored.at("Name").text();
    const std::vector<std::size_t> compiled =
        to.kind == Kind::Place ? generated_.marking(name, count, target)
                               : generated_.running(name, count, to.stored.at("Function").text());
    if (compiled.empty() || isIn(drawn, compiled)) {
      return activity.cases[drawn];
    }
    const std::size_t nearest = std::ranges::min(compiled, {}, [drawn](std::size_t each) {
      return std::max(each, drawn) - std::min(each, drawn);
    });
    conversion_.warn(fmt::format("the arc to '{}' is drawn at case {}, but the C++ that Möbius "
                                 "generated has it at case {}, which was taken",
                                 target, drawn + 1, nearest + 1),
                     path_ / "activities" / activity.name);
    return activity.cases[nearest];
  }

  void checkArcs(const std::string& foreign, const san::Activity& activity) {
    constexpr std::size_t mostCasesSeen = 4;
    const KeyPath item = path_ / "activities" / activity.name;
    for (const san::Arc& arc : activity.inputs) {
      if (arc.multiplicity != "1") {
        conversion_.warn(fmt::format("{0} arcs from '{1}' became one that needs {0} tokens",
                                     arc.multiplicity, arc.name),
                         item);
      }
    }
    if (activity.cases.size() == 1 || generated_.knows(foreign)) {
      return;
    }
    const auto bare = std::ranges::find_if(activity.cases, [](const san::Case& each) {
      return each.outputs.empty() && each.outputGates.empty();
    });
    constexpr std::string_view why = "Möbius stores only where an arc starts, not at which case";
    if (bare != activity.cases.end()) {
      conversion_.warn(fmt::format("case {} has no arc; check that, as {}",
                                   bare - activity.cases.begin() + 1, why),
                       item);
    } else if (activity.cases.size() > mostCasesSeen) {
      conversion_.warn(fmt::format("check the arcs of its cases, as {}", why), item);
    }
  }

  Stored root_;
  KeyPath path_;
  UserTypes types_;
  GeneratedCases generated_;
  TypeDeclarations& declarations_;
  Conversion& conversion_;
  std::map<std::string, Vertex> vertices_;
  std::map<std::pair<Kind, std::string>, std::string> claimed_;
  std::map<std::string, std::string> renamedPlaces_;
  std::set<std::string> negative_;
  san::Net net_;
};

}  // namespace

san::Net readNet(const Component& file, const std::string& name, UserTypes types,
                 TypeDeclarations& declarations, Conversion& conversion) {
  return NetReader(file, name, std::move(types), declarations, conversion).read();
}

}  // namespace sojourn::mobius
