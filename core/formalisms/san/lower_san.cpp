#include "core/formalisms/san/lower_san.h"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "core/language/builtins.h"
#include "core/language/routine_builder.h"
#include "core/lowering/component_builder.h"
#include "core/lowering/model_lowering.h"
#include "core/model/enabling_conditions.h"
#include "core/model/written_properties.h"

namespace sojourn::san {
namespace {

bool isRelative(const Node& code, const Program& program) {
  return anyNode(code, [&](const Node& node) {
    if (node.op == Op::Call && !program.routines[node.index].isFunction && !node.linked) {
      return isRelative(program.routines[node.index].body, program);
    }
    return node.op == Op::Math && mathFunctions()[node.index].name == "relative";
  });
}

// A sum that is not positive leaves the weights as they are, for the run to report.
Routine shareOf(const Node& weight, const Node& sum) {
  RoutineBuilder routine;
  std::vector<Node> steps;
  const Node total = routine.keep(sum, steps);
  Node divisor =
      makeNode(Op::If, Scalar::Double, comparison(Op::Greater, Scalar::Double, total, realNode(0)),
               total, realNode(1));
  steps.push_back(makeNode(Op::Divide, Scalar::Double, weight, std::move(divisor)));
  return routine.finish(sequence(std::move(steps)));
}

// Where any case says `relative(w)`, all are weights, and are divided by their sum. Otherwise
// checks that they add up to 1, as far as that is known before a run.
void settleProbabilities(std::vector<sojourn::Case>& cases, const KeyPath& path,
                         ComponentBuilder& builder) {
  Environment& environment = builder.compiler().environment();
  const Program& program = environment.program();
  const std::vector<Node> weights = transformed(cases, [&](const sojourn::Case& each) {
    return each.probability ? program.routines[*each.probability].body : realNode(1);
  });
  if (std::ranges::none_of(weights, [&](const Node& code) { return isRelative(code, program); })) {
    builder.checkCases(cases, path);
    return;
  }
  const Node sum = fold(Op::Add, Scalar::Double, weights);
  if (const auto known = environment.staticValue(sum); known && known->real() == 0) {
    builder.compiler().report(Severity::Warning,
                              "the weights of the cases add up to 0, so none can be chosen", path);
  }
  for (std::size_t i = 0; i < cases.size(); ++i) {
    cases[i].probability = environment.addRoutine(shareOf(weights[i], sum));
  }
}

// What a name among a group's members can stand for.
struct Named {
  Action* action = nullptr;
  sojourn::Group* group = nullptr;
};

void addMember(ComponentBuilder& builder, std::uint32_t index, const std::string& name,
               const Named& member) {
  Component& component = builder.component();
  sojourn::Group& group = component.groups[index];
  Action* action = member.action;
  sojourn::Group* inner = member.group;
  const auto report = [&](std::string message) {
    builder.compiler().report(Severity::Error, std::move(message), group.path / "members");
  };
  if (action == nullptr && inner == nullptr) {
    report(fmt::format("there is no activity or group '{}'{}", name,
                       didYouMean(name, namesOf(component.actions))));
    return;
  }
  std::optional<std::uint32_t>& owner = action != nullptr ? action->group : inner->parent;
  if (owner) {
    report(fmt::format("'{}' is already a member of the group '{}', and can be in only one", name,
                       component.groups[*owner].name));
    return;
  }
  if (action != nullptr) {
    owner = index;
    return;
  }
  const auto innerIndex = static_cast<std::uint32_t>(inner - component.groups.data());
  for (std::optional above = index; above; above = component.groups[*above].parent) {
    if (above == innerIndex) {
      report(fmt::format("the group '{}' would contain itself", name));
      return;
    }
  }
  group.groups.push_back(innerIndex);
  owner = index;
}

// Adds the net's preselection groups to a component that already has its actions.
void lowerGroups(const Net& net, ComponentBuilder& builder) {
  Component& component = builder.component();
  if (net.groups.empty()) {
    return;
  }
  std::map<std::string_view, Named> named;
  for (Action& action : component.actions) {
    named.emplace(action.name, Named{&action});
  }
  for (const Group& group : net.groups) {
    const KeyPath path = component.path / "groups" / group.name;
    if (named.contains(group.name)) {
      builder.compiler().report(Severity::Error, "an activity has this name too; rename one", path);
    }
    component.groups.push_back(
        {.name = group.name,
         .path = path,
         .variable = group.selection == Selection::Variable,
         .rank = builder.routine(group.rank, path / "rank", Role::Real),
         .weight = builder.routine(group.weight, path / "weight", Role::Real)});
  }
  for (sojourn::Group& group : component.groups) {
    named[group.name].group = &group;
  }
  for (std::uint32_t index = 0; index < net.groups.size(); ++index) {
    for (const std::string& member : net.groups[index].members) {
      builder.compiler().environment().attempt(
          [&] { addMember(builder, index, member, named[member]); });
    }
  }
}

struct LoweredGate {
  std::optional<Node> predicate;
  std::optional<Node> function;
  bool used = false;
  const Gate* written = nullptr;
};

using Gates = std::map<std::string, LoweredGate>;

struct LoweredArc {
  const Binding* place = nullptr;
  Node multiplicity;
  SiteId site = 0;
  const Arc* written = nullptr;

  Node marking() const { return RoutineBuilder::load(place->location, place->type->scalar, site); }
};

class NetLowering {
 public:
  NetLowering(const Net& net, ComponentBuilder& builder, bool explains)
      : net_(net),
        explains_(explains),
        builder_(builder),
        compiler_(builder.compiler()),
        path_(builder.component().path) {}

  void run() {
    inputGates_ = gates(net_.inputGates, "input_gates");
    outputGates_ = gates(net_.outputGates, "output_gates");
    std::set<std::string_view> names;
    for (const Activity& activity : net_.activities) {
      const KeyPath path = path_ / "activities" / activity.name;
      if (!names.insert(activity.name).second) {
        compiler_.report(Severity::Error, "the model has two activities of this name", path);
      }
      builder_.checkName(activity.name, path);
      builder_.component().actions.push_back(lower(activity, path));
    }
    warnOfUnused(inputGates_, "input_gates");
    warnOfUnused(outputGates_, "output_gates");
    lowerGroups(net_, builder_);
    lowerStart();
    if (explains_) {
      builder_.component().properties.set(std::move(explained_));
    }
  }

 private:
  Gates gates(const std::vector<Gate>& written, std::string_view key) {
    Gates lowered;
    for (const Gate& gate : written) {
      const KeyPath path = path_ / key / gate.name;
      LoweredGate& made = lowered[gate.name];
      made.written = &gate;
      if (!isBlank(gate.predicate)) {
        made.predicate = builder_.compile(gate.predicate, path / "predicate", Role::Predicate);
      }
      if (!isBlank(gate.function)) {
        made.function = builder_.compile(gate.function, path / "function", Role::Effect);
      }
    }
    return lowered;
  }

  void warnOfUnused(const Gates& gates, std::string_view key) {
    for (const auto& [name, gate] : gates) {
      if (!gate.used) {
        compiler_.report(Severity::Warning, "no activity uses this gate", path_ / key / name);
      }
    }
  }

  std::vector<const LoweredGate*> resolve(const std::vector<Link>& links, Gates& gates,
                                          const KeyPath& path) {
    std::vector<const LoweredGate*> found;
    for (const Link& link : links) {
      if (const auto gate = gates.find(link.name); gate != gates.end()) {
        gate->second.used = true;
        found.push_back(&gate->second);
      } else {
        compiler_.report(
            Severity::Error,
            fmt::format("there is no {} gate '{}'{}", &gates == &inputGates_ ? "input" : "output",
                        link.name, didYouMean(link.name, keysOf(gates))),
            path);
      }
    }
    return found;
  }

  std::optional<std::string> arcProblem(const std::string& name, bool writes) const {
    const auto& variables = builder_.scope().variables;
    const auto place = variables.find(name);
    if (place == variables.end()) {
      return fmt::format("there is no place '{}'{}", name, didYouMean(name, keysOf(variables)));
    }
    const auto& [type, location] = place->second;
    if (type && !type->isInteger()) {
      return fmt::format("an arc moves tokens, but '{}' has the type {}; use a gate", name,
                         describe(*type));
    }
    if (writes && !location.readOnlyBecause.empty()) {
      return fmt::format("'{}' cannot be changed: {}", name, location.readOnlyBecause);
    }
    return {};
  }

  std::vector<LoweredArc> resolve(const std::vector<Arc>& arcs, const KeyPath& owner, bool writes) {
    std::vector<LoweredArc> found;
    for (const Arc& arc : arcs) {
      const KeyPath path = owner / arc.name;
      Node multiplicity = builder_.compile(arc.multiplicity, path, Role::Count);
      if (auto problem = arcProblem(arc.name, writes)) {
        compiler_.report(Severity::Error, std::move(*problem), path);
        continue;
      }
      if (isLiteral(multiplicity)) {
        Environment& environment = compiler_.environment();
        environment.attempt([&] { environment.run({.body = multiplicity}); });
      }
      if (const Binding& place = builder_.scope().variables.at(arc.name); place.type) {
        found.push_back({&place, std::move(multiplicity),
                         compiler_.environment().addSite(path, {}, arc.name), &arc});
      }
    }
    return found;
  }

  EnablingConditions::Way conditionsOf(const std::vector<LoweredArc>& inputs,
                                       const std::vector<LoweredArc>& inhibitors,
                                       const std::vector<const LoweredGate*>& gates,
                                       const KeyPath& path) const {
    using Kind = EnablingCondition::Kind;
    EnablingConditions::Way way;
    const auto addArcs = [&](const std::vector<LoweredArc>& arcs, Kind kind, const char* key,
                             Op test) {
      for (const LoweredArc& arc : arcs) {
        way.push_back({kind, arc.written->name, path / key / arc.written->name,
                       comparison(test, Scalar::Long, arc.marking(), arc.multiplicity),
                       arc.multiplicity, arc.written->multiplicity});
      }
    };
    addArcs(inputs, Kind::InputArc, "inputs", Op::GreaterOrEqual);
    addArcs(inhibitors, Kind::InhibitorArc, "inhibitors", Op::Less);
    for (const LoweredGate* gate : gates) {
      if (gate->predicate) {
        way.push_back({.subject = gate->written->name,
                       .path = path_ / "input_gates" / gate->written->name / "predicate",
                       .holds = *gate->predicate,
                       .code = gate->written->predicate});
      }
    }
    return way;
  }

  Action lower(const Activity& activity, const KeyPath& path) {
    const auto inputs = resolve(activity.inputs, path / "inputs", true);
    const auto gates = resolve(activity.inputGates, inputGates_, path / "input_gates");
    EnablingConditions::Way way =
        conditionsOf(inputs, resolve(activity.inhibitors, path / "inhibitors", false), gates, path);
    if (explains_) {
      explained_.byAction[activity.name] = {way};
    }
    std::vector<Node> conditions;
    conditions.reserve(way.size());
    for (EnablingCondition& condition : way) {
      conditions.push_back(std::move(condition.holds));
    }
    Action action = builder_.action(activity.name, path, allOf(std::move(conditions)),
                                    timingOf(activity, activity.timed));
    for (std::size_t i = 0; i < activity.cases.size(); ++i) {
      const Case& written = activity.cases[i];
      const KeyPath at = activity.listsCases() ? path / "cases" / std::to_string(i) : path;
      action.cases.push_back(
          {probability(written.probability, at, activity.cases.size()),
           effect(gates, inputs, resolve(written.outputGates, outputGates_, at / "output_gates"),
                  resolve(written.outputs, at / "outputs", true))});
    }
    settleProbabilities(action.cases, path, builder_);
    return action;
  }

  std::optional<RoutineId> probability(const Code& code, const KeyPath& path, std::size_t cases) {
    if (cases == 1 && isBlank(code)) {
      return {};
    }
    return compiler_.addRoutine(builder_.compile(code, path / "probability", Role::Real));
  }

  RoutineId effect(const std::vector<const LoweredGate*>& inputGates,
                   std::vector<LoweredArc> inputs,
                   const std::vector<const LoweredGate*>& outputGates,
                   std::vector<LoweredArc> outputs) {
    RoutineBuilder routine;
    std::vector<Node> steps;
    // Multiplicities are those of the marking before anything has changed, even where this is a
    // later member of a synchronised action.
    for (auto* arcs : {&inputs, &outputs}) {
      for (LoweredArc& arc : *arcs) {
        Node count = std::move(arc.multiplicity);
        const Scalar type = count.type;
        const bool fixed = isStatic(count);
        arc.multiplicity = routine.keep(
            fixed ? std::move(count) : makeNode(Op::Old, type, std::move(count)), steps);
      }
    }
    const auto apply = [&](const auto& gates, const std::vector<LoweredArc>& arcs, Op move) {
      for (const LoweredGate* gate : gates) {
        if (gate->function) {
          steps.push_back(*gate->function);
        }
      }
      for (const LoweredArc& arc : arcs) {
        Node moved = makeNode(move, Scalar::Long, arc.marking(), arc.multiplicity);
        moved.site = arc.site;
        steps.push_back(routine.store(arc.place->location, arc.place->type->scalar,
                                      std::move(moved), arc.site));
      }
    };
    apply(inputGates, inputs, Op::Subtract);
    apply(outputGates, outputs, Op::Add);
    return compiler_.environment().addRoutine(routine.finish(sequence(std::move(steps))));
  }

  void lowerStart() {
    Component& component = builder_.component();
    component.initialize = builder_.routine(net_.initialize, path_ / "initialize", Role::Effect);
    for (std::size_t i = 0; i < net_.initialCases.size(); ++i) {
      const InitialCase& written = net_.initialCases[i];
      const KeyPath at = path_ / "initial_cases" / std::to_string(i);
      component.initialCases.push_back(
          {probability(written.probability, at, net_.initialCases.size()),
           compiler_.addRoutine(
               builder_.compile(written.function, at / "function", Role::Effect))});
    }
    settleProbabilities(component.initialCases, path_ / "initial_cases", builder_);
  }

  const Net& net_;
  bool explains_;
  ComponentBuilder& builder_;
  Compiler& compiler_;
  KeyPath path_;
  Gates inputGates_;
  Gates outputGates_;
  EnablingConditions explained_;
};

void declarePlaces(const Net& net, ComponentBuilder& builder) {
  Compiler& compiler = builder.compiler();
  InitialValueCode written;
  for (const Place& place : net.places) {
    const KeyPath path = builder.component().path / "places" / place.name;
    const bool plain = place.type.empty();
    const TypePtr type =
        plain ? scalarType(Scalar::Count) : compiler.compileType({place.type, path / "type"});
    compiler.environment().countNumbers(type ? type->size : 0, path);
    std::vector<Slot> initial(type ? type->size : 0);
    if (type && place.initial != "0" && !isBlank(place.initial)) {
      written.byVariable.emplace(place.name, place.initial);
      initial = compiler.evaluate({place.initial, plain ? path : path / "initial"}, type)
                    .value_or(std::move(initial));
    }
    builder.addVariable(place.name, type, std::move(initial), path);
  }
  builder.component().properties.set(std::move(written));
}

}  // namespace

void lowerNet(const Net& net, ModelLowering& lowering, ComponentBuilder& builder) {
  declarePlaces(net, builder);
  NetLowering(net, builder, lowering.explains()).run();
}

}  // namespace sojourn::san
