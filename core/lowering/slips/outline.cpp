#include "core/lowering/slips/outline.h"

#include <algorithm>
#include <memory>
#include <set>
#include <utility>

#include "core/language/frames.h"

namespace sojourn::slips {
namespace {

using OpenItems = std::set<KeyPath>;

// The first one or two keys, within a model, of each piece of its code that needs an open name.
OpenItems openItemsOf(const Component& component, const NameUses& uses,
                      const NameUses::Names& open) {
  OpenItems items;
  for (auto code = uses.ofCode().lower_bound(component.path);
       code != uses.ofCode().end() && code->first.size() > 2 &&
       std::equal(component.path.begin(), component.path.end(), code->first.begin());
       ++code) {
    if (std::ranges::any_of(code->second, [&](const auto& name) { return open.contains(name); })) {
      items.insert({code->first[2]});
      if (code->first.size() > 3) {
        items.insert({code->first[2], code->first[3]});
      }
    }
  }
  return items;
}

// A few replicas are kept as they are, so that their number counts. Marks the other Reps.
Instance withFewReplicas(const Model& model, const std::vector<OpenItems>& openItems,
                         std::vector<bool>& isThinned, StepBudget& budget) {
  constexpr std::size_t largest = 2'000'000;
  constexpr std::size_t largestKept = 100;
  auto thinned = std::make_shared<Model>(Model{.components = model.components});
  std::vector<std::size_t> sizes;
  for (Component& component : thinned->components) {
    std::size_t size = 1 + component.actions.size();
    for (const Variable& variable : component.variables) {
      size += variable.type->size;
    }
    isThinned.push_back(false);
    for (Child& child : component.children) {
      if (!child.frameOffset && (child.count * sizes[child.component] > largestKept ||
                                 openItems[sizes.size()].contains({"count"}))) {
        child.count = 1;
        isThinned.back() = true;
      }
      size += child.count * sizes[child.component];
    }
    if (size > largest) {
      throw OutOfSteps{};
    }
    sizes.push_back(size);
  }
  budget.spend(sizes.back());
  return instantiate(std::move(thinned));
}

void forgetVariable(Outline& outline, const Variable& variable, Host host, bool forGood) {
  for (std::uint32_t offset = 0; offset < variable.type->size; ++offset) {
    const std::uint32_t slot = outline.instance.slotOf(variable, host, offset);
    outline.initial[slot] = ValueSet::ofType(outline.instance.slotTypes[slot]);
    outline.opaque[slot] = outline.opaque[slot] || forGood;
  }
}

bool isOpen(const OpenItems& items, const Variable& variable) {
  const KeyPath item(variable.path.begin() + 2, variable.path.end());
  return item.empty() ? !items.empty() : items.contains(item);
}

// An open global may give a place its first value, an array its length, or choose what is shared.
void forgetWhatIsOpen(Outline& outline, const std::vector<OpenItems>& openItems) {
  const Instance& instance = outline.instance;
  for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
    const ComponentInstance& self = instance.components[i];
    const OpenItems& items = openItems[self.component];
    if (items.contains({"shared"})) {
      std::fill(outline.opaque.begin(), outline.opaque.end(), true);
      return;
    }
    for (const Variable& variable : instance.componentOf(i).variables) {
      const bool isLarge = variable.type->size > Outline::largestVariable;
      if (variable.storage != Variable::Storage::Computed && (isLarge || isOpen(items, variable))) {
        forgetVariable(outline, variable, instance.hostOf(i), variable.type->isAggregate());
      }
    }
  }
}

Slots replicasOfSlots(const Instance& instance, const std::vector<bool>& isThinned) {
  Slots ofSlot(instance.initial.size());
  Slots ofInstance(instance.components.size());
  for (std::uint32_t i = 1; i < instance.components.size(); ++i) {
    const ComponentInstance& self = instance.components[i];
    ofInstance[i] =
        isThinned[instance.components[self.parent].component] ? i : ofInstance[self.parent];
    std::fill(ofSlot.begin() + self.firstSlot, ofSlot.begin() + self.endOfOwnSlots, ofInstance[i]);
  }
  return ofSlot;
}

Outline::Touched touchedBy(const Outline& outline, const ActionInstance& action,
                           StepBudget& budget) {
  Outline::Touched touched;
  outline.forEachAccess(outline.body(action.action->enabled), action.host.frame, budget,
                        [&](const Node&, std::uint32_t slot) { touched.tested.push_back(slot); });
  touched.read = touched.tested;
  for (const Case& each : action.action->cases) {
    outline.forEachAccess(outline.body(each.effect), action.host.frame, budget,
                          [&](const Node& access, std::uint32_t slot) {
                            if (access.op == Op::Store) {
                              touched.written.push_back(slot);
                            }
                            if (access.op == Op::Load || changeIn(access) != nullptr) {
                              touched.read.push_back(slot);
                            }
                          });
  }
  for (Slots* slots : {&touched.tested, &touched.read, &touched.written}) {
    std::ranges::sort(*slots);
    slots->erase(std::unique(slots->begin(), slots->end()), slots->end());
  }
  return touched;
}

const Node& withoutConversions(const Node& node) {
  return node.op == Op::Convert ? withoutConversions(node.operands[0]) : node;
}

bool isSameCode(const Node& a, const Node& b) {
  return a.op == b.op && a.space == b.space && a.index == b.index && a.value == b.value &&
         std::ranges::equal(a.operands, b.operands, isSameCode);
}

}  // namespace

const Node* changeIn(const Node& store) {
  const Node& value = withoutConversions(store.operands[0]);
  if (value.op != Op::Add && value.op != Op::Subtract) {
    return nullptr;
  }
  const Node& old = withoutConversions(value.operands[0]);
  const bool isOwn = old.op == Op::Load && old.space == store.space && old.index == store.index &&
                     old.value == store.value && old.operands.size() + 1 == store.operands.size() &&
                     (old.operands.empty() || isSameCode(old.operands[0], store.operands[1]));
  return isOwn ? &value : nullptr;
}

Outline::Outline(const Model& model, const Program& code, const NameUses& uses,
                 const NameUses::Names& open, const std::vector<bool>& knownConstants,
                 StepBudget& budget)
    : program(code), isKnownConstant(knownConstants) {
  const std::vector<OpenItems> openItems =
      transformed(model.components,
                  [&](const Component& component) { return openItemsOf(component, uses, open); });
  std::vector<bool> isThinned;
  instance = withFewReplicas(model, openItems, isThinned, budget);
  replicaOf = replicasOfSlots(instance, isThinned);
  for (std::size_t slot = 0; slot < instance.initial.size(); ++slot) {
    initial.emplace_back(instance.initial[slot].integer);
    opaque.push_back(instance.fixed[slot] || !isFollowed(instance.slotTypes[slot]));
  }
  forgetWhatIsOpen(*this, openItems);
  for (const ActionInstance& action : instance.actions) {
    touched.push_back(touchedBy(*this, action, budget));
  }
}

void Outline::forEachAccess(const Node& code, std::uint32_t frame, StepBudget& budget,
                            const Visit& visit, int depth) const {
  budget.spend(1);
  if (code.op == Op::Call && !program.routines[code.index].isFunction) {
    if (depth == deepestCall) {
      throw OutOfSteps{};
    }
    forEachAccess(body(code.index), calleeFrame(instance.frames, code, frame), budget, visit,
                  depth + 1);
  }
  const bool ofPlace = (code.op == Op::Load || code.op == Op::Store) && isPlace(code);
  const Node* change = ofPlace && code.op == Op::Store ? changeIn(code) : nullptr;
  for (const Node& operand : code.operands) {
    const bool isChange = change != nullptr && &operand == code.operands.data();
    forEachAccess(isChange ? change->operands[1] : operand, frame, budget, visit, depth);
  }
  if (!ofPlace) {
    return;
  }
  if (code.operands.size() == (code.op == Op::Store ? 1 : 0)) {
    visit(code, slotAccessed(instance.frames, code, frame, code.value.integer));
    return;
  }
  const std::uint32_t count = std::min(code.extent, largestVariable);
  budget.spend(count);
  for (std::uint32_t offset = 0; offset < count; ++offset) {
    visit(code, slotAccessed(instance.frames, code, frame, offset));
  }
}

}  // namespace sojourn::slips
