#include "core/exchange/pnml/export/gate_arcs.h"

#include <cmath>

#include <fmt/format.h>

#include "core/engine/net_form.h"
#include "core/language/code_tokens.h"
#include "core/language/parser.h"

namespace sojourn::pnml {
namespace {

constexpr const char* neverHolds = "its predicate never holds, which no arc can say";

[[noreturn]] void refuseGate(const san::Gate& gate, const Code& code) {
  const CodeTokens tokens(code);
  const Code text = textAt(code, tokens.range(1, tokens.end() - 1));
  throw Inexpressible(
      fmt::format("no arc does what '{}' does in the gate '{}': a gate may only compare places "
                  "with constants, joined by &&, and set or step them by constants",
                  text.substr(0, text.find('\n')), gate.name));
}

Code whole(double count) { return fmt::format("{:.0f}", count + 0.0); }

void setArc(std::vector<san::Arc>& arcs, const std::string& place, const Code& multiplicity) {
  if (multiplicity == "0") {
    std::erase_if(arcs, [&](const san::Arc& arc) { return arc.name == place; });
  } else if (san::Arc* arc = findNamed(arcs, place)) {
    arc->multiplicity = multiplicity;
  } else {
    arcs.push_back({place, multiplicity});
  }
}

}  // namespace

GateArcs::GateArcs(const Project& project, const std::string& model, const Instance& instance,
                   const FlatNames& names, Symbols& symbols)
    : instance_(instance),
      names_(names),
      symbols_(symbols),
      lowering_(project, {}, reportedBefore_) {
  lowering_.lower(*findNamed(project.models, model));
}

bool GateArcs::addTo(san::Activity& activity, const Gates& gates) {
  uses_.clear();
  for (const san::Gate* gate : gates.inputs) {
    addPredicate(*gate, gates.part);
    addFunction(*gate, gates.part, false);
  }
  for (const san::Gate* gate : gates.outputs) {
    addFunction(*gate, gates.part, true);
  }
  bool waitsForMore = false;
  for (const auto& [place, use] : uses_) {
    waitsForMore |= rewriteArcs(activity, place, use);
  }
  return waitsForMore;
}

const Routine& GateArcs::lowered(const Code& code, Role role, std::uint32_t part) {
  symbols_.fixConstantsIn(names_.rewrite(code, part));
  const std::uint32_t component = instance_.components[part].component;
  const auto [known, isNew] = routines_.try_emplace({component, role, code});
  if (isNew) {
    known->second.body =
        lowering_.compiler().compile({code}, role, {&lowering_.scopeOf(component)});
  }
  return known->second;
}

GateArcs::Use& GateArcs::useOf(std::uint32_t slot) {
  const Use none{.isPlain = instance_.slotTypes[slot] == Scalar::Count};
  return uses_.try_emplace(names_.placeAt(slot), none).first->second;
}

void GateArcs::addPredicate(const san::Gate& gate, std::uint32_t part) {
  if (!isSaid(gate.predicate)) {
    return;
  }
  const auto guard =
      tokenGuardOf(instance_, lowering_.compiler().environment().program(),
                   lowered(gate.predicate, Role::Predicate, part), instance_.hostOf(part));
  if (!guard) {
    refuseGate(gate, gate.predicate);
  }
  if (guard->neverHolds) {
    throw Inexpressible(neverHolds);
  }
  for (const auto& [slot, op, value] : guard->comparisons) {
    Use& use = useOf(slot);
    if (op == Op::NotEqual && value != 0) {
      refuseGate(gate, gate.predicate);
    }
    if (op == Op::Greater || op == Op::NotEqual) {
      use.least = std::max(use.least, std::floor(value) + 1);
    }
    if (op == Op::GreaterOrEqual || op == Op::Equal) {
      use.least = std::max(use.least, std::ceil(value));
    }
    if (op == Op::Less || op == Op::LessOrEqual || op == Op::Equal) {
      const double below = op == Op::Less ? std::ceil(value) : std::floor(value) + 1;
      use.below = std::min(use.below.value_or(below), below);
    }
  }
}

void GateArcs::addFunction(const san::Gate& gate, std::uint32_t part, bool afterInputs) {
  if (!isSaid(gate.function)) {
    return;
  }
  const auto shifts =
      tokenShiftsOf(instance_, lowering_.compiler().environment().program(),
                    lowered(gate.function, Role::Effect, part), instance_.hostOf(part));
  if (!shifts) {
    refuseGate(gate, gate.function);
  }
  for (const Shift& shift : *shifts) {
    Use& use = useOf(shift.safe.slot);
    if (shift.kept == 0) {
      use.set = static_cast<double>(shift.added);
      use.setAfterInputs = afterInputs;
      use.change = 0;
    } else {
      use.change += static_cast<double>(shift.added);
    }
  }
}

double GateArcs::countOf(const std::vector<san::Arc>& arcs, const std::string& place) {
  const san::Arc* arc = findNamed(arcs, place);
  if (arc != nullptr && symbols_.readsMarking(parseInitializer(arc->multiplicity))) {
    throw Inexpressible(fmt::format("'{}' has both a gate and an arc of varying weight", place));
  }
  return arc == nullptr ? 0 : symbols_.fix(arc->multiplicity);
}

bool GateArcs::rewriteArcs(san::Activity& activity, const std::string& place, Use use) {
  std::vector<san::Arc>& outputs = activity.cases[0].outputs;
  const double input = countOf(activity.inputs, place);
  if (findNamed(activity.inhibitors, place) != nullptr) {
    use.below = std::min(use.below.value_or(HUGE_VAL), countOf(activity.inhibitors, place));
  }
  if (use.below && *use.below < 1) {
    throw Inexpressible(neverHolds);
  }
  const double least = std::max(use.least, input);
  const double change = use.change + countOf(outputs, place) - (use.setAfterInputs ? 0 : input);
  // A plain place that would go negative is an error in any case; another would simply do so.
  if (use.set.value_or(least) + change < 0 && (use.set || !use.isPlain)) {
    throw Inexpressible(fmt::format("it may make '{}' negative", place));
  }
  const double taken = use.set ? least : std::max(least, -change);
  Code takes = whole(taken);
  if (use.set && use.below != least + 1) {
    takes = least == 0 ? place : fmt::format("max({}, {})", place, takes);
  }
  setArc(activity.inputs, place, takes);
  setArc(outputs, place, whole(use.set.value_or(taken) + change));
  if (use.below) {
    setArc(activity.inhibitors, place, whole(*use.below));
  }
  return taken > least;
}

}  // namespace sojourn::pnml
