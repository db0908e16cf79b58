#include "solvers/simulation/analysis/roles.h"

namespace sojourn {
namespace {

constexpr std::uint32_t mostReplicasApart = 16;
constexpr std::uint32_t longestArrayApart = 64;

std::vector<std::uint32_t> representativesOf(const Instance& instance) {
  const std::vector<ComponentInstance>& components = instance.components;
  std::vector<std::uint32_t> found(components.size());
  for (std::uint32_t i = 1; i < components.size(); ++i) {
    const ComponentInstance& self = components[i];
    const Child& child = instance.componentOf(self.parent).children[self.child];
    const bool apart = child.indexEntry && child.count <= mostReplicasApart;
    // Replicas follow each other, and all have as many instances inside them.
    const std::uint32_t first = apart ? i : i - self.replica * (self.end - i);
    found[i] = found[self.parent] + (first - self.parent);
  }
  return found;
}

void addQuantities(const Instance& instance, std::uint32_t index, Roles& roles) {
  const ComponentInstance& self = instance.components[index];
  std::vector<bool> joinsPrevious(self.endOfOwnSlots - self.firstSlot);
  for (const Variable& variable : instance.componentOf(index).variables) {
    if (variable.storage != Variable::Storage::Whole || variable.type->size <= longestArrayApart) {
      continue;
    }
    const std::uint32_t first = instance.slotOf(variable, instance.hostOf(index), 0);
    for (std::uint32_t i = 1; first >= self.firstSlot && i < variable.type->size; ++i) {
      joinsPrevious[first - self.firstSlot + i] = true;
    }
  }
  for (std::uint32_t slot = self.firstSlot; slot < self.endOfOwnSlots; ++slot) {
    if (!joinsPrevious[slot - self.firstSlot]) {
      roles.slotOfQuantity.push_back(slot);
    }
    roles.quantityOfSlot[slot] = static_cast<std::uint32_t>(roles.slotOfQuantity.size() - 1);
  }
}

}  // namespace

Roles::Roles(const Instance& instance) : quantityOfSlot(instance.initial.size(), UINT32_MAX) {
  const std::vector<std::uint32_t> standsFor = representativesOf(instance);
  std::vector<std::uint32_t> firstRoles(standsFor.size());
  for (std::uint32_t i = 0; i < standsFor.size(); ++i) {
    const ComponentInstance& self = instance.components[i];
    const auto actions = static_cast<std::uint32_t>(instance.componentOf(i).actions.size());
    if (standsFor[i] == i) {
      representatives.push_back(i);
      addQuantities(instance, i, *this);
      firstRoles[i] = static_cast<std::uint32_t>(actionOfRole.size());
      for (std::uint32_t action = 0; action < actions; ++action) {
        actionOfRole.push_back(static_cast<std::uint32_t>(roleOfAction.size()) + action);
      }
    }
    const std::uint32_t theirFirst = instance.components[standsFor[i]].firstSlot;
    for (std::uint32_t slot = self.firstSlot; slot < self.endOfOwnSlots; ++slot) {
      quantityOfSlot[slot] = quantityOfSlot[theirFirst + (slot - self.firstSlot)];
    }
    for (std::uint32_t action = 0; action < actions; ++action) {
      roleOfAction.push_back(firstRoles[standsFor[i]] + action);
    }
  }
  // What is left are the replicas' numbers. They never change, so one quantity serves for all.
  const auto numbers = static_cast<std::uint32_t>(slotOfQuantity.size());
  for (std::uint32_t slot = 0; slot < quantityOfSlot.size(); ++slot) {
    if (quantityOfSlot[slot] == UINT32_MAX) {
      quantityOfSlot[slot] = numbers;
      slotOfQuantity.resize(numbers + 1, slot);
    }
  }
}

}  // namespace sojourn
