#include "core/lowering/slips/unshared_places.h"

#include <algorithm>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include <fmt/format.h>

#include "core/language/slip.h"
#include "core/project/formalism.h"

namespace sojourn::slips {
namespace {

// What the code does with a slot, or with any of a variable's.
enum Use : unsigned {
  Raised = 1,
  Lowered = 2,
  Read = 4,
  Measured = 8,
  RaisedWithoutEnd = 16,
  StartsFilled = 32,
};

unsigned useIn(const Node& access) {
  if (access.op == Op::Load) {
    return Read;
  }
  if (const Node* change = changeIn(access)) {
    return change->op == Op::Add ? Raised : Lowered;
  }
  const Node& value = access.operands[0];
  if (value.op == Op::Constant) {
    return value.value.integer == 0 ? Lowered : Raised;
  }
  return Raised | Lowered;
}

class SlotUses {
 public:
  SlotUses(const Outline& outline, const Model& model, StepBudget& budget)
      : outline_(outline),
        budget_(budget),
        uses_(outline.initial.size()),
        raisers_(uses_.size()),
        takers_(uses_.size()) {
    const Instance& instance = outline.instance;
    for (std::uint32_t action = 0; action < instance.actions.size(); ++action) {
      addAction(action);
    }
    for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
      addStart(instance.componentOf(i), instance.hostOf(i));
    }
    addRewards(model);
    markEndless();
  }

  unsigned of(const Variable& variable, Host host) const {
    unsigned all = 0;
    const std::uint32_t count = std::min(variable.type->size, Outline::largestVariable);
    budget_.spend(count);
    for (std::uint32_t offset = 0; offset < count; ++offset) {
      const std::uint32_t slot = outline_.instance.slotOf(variable, host, offset);
      all |= uses_[slot] | (outline_.instance.initial[slot].integer != 0 ? StartsFilled : 0U);
    }
    return all;
  }

 private:
  void mark(std::optional<RoutineId> routine, Host host, unsigned use) {
    if (routine) {
      outline_.forEachAccess(outline_.body(*routine), host.frame, budget_,
                             [&](const Node&, std::uint32_t slot) { uses_[slot] |= use; });
    }
  }

  void addAction(std::uint32_t index) {
    const Action& action = *outline_.instance.actions[index].action;
    const Host host = outline_.instance.actions[index].host;
    for (const auto& routine :
         {std::optional(action.enabled), action.delay, action.rank, action.weight, action.policy,
          action.effort, action.activation, action.reactivation, action.interrupt}) {
      mark(routine, host, Read);
    }
    for (const Impulse& impulse : action.impulses) {
      mark(impulse.value, host, Measured);
    }
    std::map<std::uint32_t, unsigned> own;
    for (const Case& each : action.cases) {
      mark(each.probability, host, Read);
      outline_.forEachAccess(
          outline_.body(each.effect), host.frame, budget_,
          [&](const Node& access, std::uint32_t slot) { own[slot] |= useIn(access); });
    }
    Slots& raised = raised_.emplace_back();
    for (const auto& [slot, use] : own) {
      uses_[slot] |= use;
      if ((use & Raised) != 0) {
        raised.push_back(slot);
        ++raisers_[slot];
      } else if ((use & Lowered) != 0) {
        takers_[slot].push_back(index);
      }
    }
  }

  void addStart(const Component& component, Host host) {
    std::vector<RoutineId> effects;
    if (component.initialize) {
      effects.push_back(*component.initialize);
    }
    for (const Case& each : component.initialCases) {
      effects.push_back(each.effect);
    }
    for (const RoutineId effect : effects) {
      outline_.forEachAccess(outline_.body(effect), host.frame, budget_,
                             [&](const Node& access, std::uint32_t slot) {
                               uses_[slot] |= access.op == Op::Store ? StartsFilled : Read;
                             });
    }
  }

  void addRewards(const Model& model) {
    const Instance& instance = outline_.instance;
    for (const Reward& reward : model.rewards) {
      for (const auto& routine : {reward.rate, reward.firstTime, reward.whileHolds}) {
        mark(routine, {}, Measured);
      }
    }
    std::vector<std::vector<RoutineId>> terms(model.components.size());
    for (const Sum& sum : model.sums) {
      for (const Sum::Term& term : sum.terms) {
        terms[term.component].push_back(term.value);
      }
    }
    for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
      for (const RoutineId term : terms[instance.components[i].component]) {
        mark(term, instance.hostOf(i), Measured);
      }
    }
  }

  // An action comes to an end if it takes from a place whose own supply does.
  void markEndless() {
    Slots ending;
    for (std::uint32_t slot = 0; slot < uses_.size(); ++slot) {
      if (raisers_[slot] == 0) {
        ending.push_back(slot);
      }
    }
    while (!ending.empty()) {
      const std::uint32_t supply = ending.back();
      ending.pop_back();
      for (const std::uint32_t action : takers_[supply]) {
        for (const std::uint32_t slot : std::exchange(raised_[action], {})) {
          if (--raisers_[slot] == 0) {
            ending.push_back(slot);
          }
        }
      }
    }
    for (std::uint32_t slot = 0; slot < uses_.size(); ++slot) {
      uses_[slot] |= raisers_[slot] > 0 ? RaisedWithoutEnd : 0U;
    }
  }

  const Outline& outline_;
  StepBudget& budget_;
  std::vector<unsigned> uses_;
  Slots raisers_;              // How many actions raise each slot.
  std::vector<Slots> takers_;  // The actions that only lower each slot.
  std::vector<Slots> raised_;  // The slots that each action raises.
};

// A net's place, as one part of a join has it.
struct PlaceOfPart {
  std::string_view part;
  std::string_view model;
  bool isShared = false;
  unsigned uses = 0;

  bool has(unsigned any) const { return (uses & any) != 0; }
  bool isOnlyFilled() const { return has(Raised) && (!has(Lowered) || !has(Read)); }
  bool isOnlyAwaited() const { return has(Read) && !has(Raised); }
};

// Parts that have names in common by habit, such as Up and Down, each run their own course. So a
// store that is only used up, or a count that ends or is measured, is no sign by itself.
std::string_view slipOf(const PlaceOfPart& place, const PlaceOfPart& other) {
  if (place.isOnlyAwaited()) {
    const bool isStuck = !place.has(StartsFilled) || !place.has(Lowered);
    const bool otherMoves = other.has(Raised) || (other.has(Lowered) && !place.has(Lowered));
    if ((isStuck && otherMoves) || (other.isOnlyFilled() && !other.isShared)) {
      return "only waits for";
    }
  }
  const bool pilesUp = place.isOnlyFilled() && place.has(RaisedWithoutEnd) && !place.has(Measured);
  const bool otherConsumes = other.has(Read) && other.has(Raised) && other.has(Lowered);
  return pilesUp && otherConsumes && !other.isShared ? "only fills" : "";
}

// Those of a text in a language of its own are made by the lowering, and are not the user's.
bool isGenerated(const Variable& variable) {
  return variable.path.size() == 3 && variable.path[2] == ownLanguageKey;
}

using PlacesByName = std::map<std::string_view, std::vector<PlaceOfPart>>;

PlacesByName placesOfJoin(const Outline& outline, std::uint32_t join, const SlotUses& uses) {
  const Instance& instance = outline.instance;
  PlacesByName places;
  for (std::uint32_t part = join + 1; part < instance.components[join].end;
       part = instance.components[part].end) {
    const ComponentInstance& whole = instance.components[part];
    for (std::uint32_t inner = part; inner < whole.end; ++inner) {
      const Component& component = instance.componentOf(inner);
      for (const Variable& variable : component.variables) {
        if (variable.storage == Variable::Storage::Computed || isGenerated(variable)) {
          continue;
        }
        const Host host = instance.hostOf(inner);
        const std::uint32_t slot = instance.slotOf(variable, host, 0);
        const bool isShared =
            slot < whole.firstSlot || variable.storage == Variable::Storage::Scattered;
        if (!instance.fixed[slot]) {
          places[variable.name].push_back({instance.componentOf(join).children[whole.child].name,
                                           component.name, isShared, uses.of(variable, host)});
        }
      }
    }
  }
  return places;
}

void warnOfName(std::string_view name, const std::vector<PlaceOfPart>& places, const KeyPath& join,
                Diagnostics& warnings) {
  // Two of each sort of use will do to compare with, which keeps many parts linear.
  std::map<std::pair<unsigned, bool>, std::vector<const PlaceOfPart*>> sorts;
  for (const PlaceOfPart& place : places) {
    auto& examples = sorts[{place.uses, place.isShared}];
    if (examples.empty() || (examples.size() == 1 && examples[0]->part != place.part)) {
      examples.push_back(&place);
    }
  }
  std::set<std::string_view> warned;
  for (const PlaceOfPart& place : places) {
    for (const auto& sort : sorts) {
      for (const PlaceOfPart* other : sort.second) {
        const bool isPair =
            !place.isShared && other->part != place.part && other->model != place.model;
        const std::string_view doing = isPair ? slipOf(place, *other) : "";
        if (!doing.empty() && warned.insert(place.part).second) {
          warnings.push_back(
              {.severity = Severity::Warning,
               .message = fmt::format("this part {0} its place '{1}', which is not shared with the "
                                      "'{1}' of part '{2}'; places are not shared by name alone",
                                      doing, name, other->part),
               .path = join / "parts" / place.part,
               .slip = slip::unsharedPlace,
               .about = std::string(name)});
        }
      }
    }
  }
}

bool isJoin(const Component& component) { return component.children.size() > 1; }

}  // namespace

Diagnostics findUnsharedPlaces(const Outline& outline, const Model& model, StepBudget& budget) {
  Diagnostics warnings;
  if (std::ranges::none_of(model.components, isJoin)) {
    return warnings;
  }
  const Instance& instance = outline.instance;
  const SlotUses uses(outline, model, budget);
  for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
    if (isJoin(instance.componentOf(i))) {
      for (const auto& [name, places] : placesOfJoin(outline, i, uses)) {
        warnOfName(name, places, instance.componentOf(i).path, warnings);
      }
    }
  }
  return warnings;
}

}  // namespace sojourn::slips
