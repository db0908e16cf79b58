#include "solvers/debugger/lookup.h"

#include <fmt/format.h>

#include "core/project/project.h"

namespace sojourn::debugger {
namespace {

// A member lies in a part, and never in a replica.
std::uint32_t instanceOfMember(const Instance& whole, Host host, const Member& member) {
  for (std::uint32_t i = host.instance + 1; i < whole.components[host.instance].end;) {
    const ComponentInstance& inner = whole.components[i];
    if (!whole.componentOf(inner.parent).children[inner.child].frameOffset) {
      i = whole.components[inner.parent].end;
    } else if (inner.component == member.component &&
               inner.frame == host.frame + member.frameOffset) {
      return i;
    } else {
      ++i;
    }
  }
  return host.instance;
}

std::optional<NamedSlot> slotAmongVariables(const Instance& whole, std::uint32_t instance,
                                            std::uint32_t slot) {
  const Host host = whole.hostOf(instance);
  for (const Variable& variable : whole.componentOf(instance).variables) {
    if (variable.storage == Variable::Storage::Whole) {
      if (const std::uint32_t offset = slot - whole.slotOf(variable, host, 0);
          offset < variable.type->size) {
        return slotIn(whole, instance, variable, offset);
      }
    }
    for (std::uint32_t offset = 0;
         variable.storage == Variable::Storage::Scattered && offset < variable.type->size;
         ++offset) {
      if (whole.slotOf(variable, host, offset) == slot) {
        return slotIn(whole, instance, variable, offset);
      }
    }
  }
  return {};
}

}  // namespace

std::vector<std::uint32_t> instancesOf(const Instance& whole, std::string_view model) {
  std::vector<std::uint32_t> found;
  for (std::uint32_t i = 0; i < whole.components.size(); ++i) {
    if (whole.componentOf(i).name == model) {
      found.push_back(i);
    }
  }
  return found;
}

std::vector<ActionInstance> participantsOf(const Instance& whole, std::size_t action) {
  const ActionInstance& own = whole.actions[action];
  std::vector<ActionInstance> all = {own};
  for (const Member& member : own.action->members) {
    all.push_back({findNamed(whole.model->components[member.component].absorbed, member.name),
                   whole.hostOf(instanceOfMember(whole, own.host, member))});
  }
  return all;
}

std::vector<OwnAction> actionsOf(const Instance& whole, std::uint32_t instance) {
  std::vector<OwnAction> found;
  for (std::size_t i = 0; i < whole.actions.size(); ++i) {
    const auto& [action, host] = whole.actions[i];
    if (host.instance == instance) {
      found.push_back({action->name, i, 1, static_cast<std::uint32_t>(action->cases.size())});
    } else if (host.instance < instance && instance < whole.components[host.instance].end) {
      for (const Member& member : action->members) {
        if (instanceOfMember(whole, host, member) == instance) {
          found.push_back({member.name, i, member.caseStride, member.caseCount});
        }
      }
    }
  }
  return found;
}

std::string activityOf(const Action& action) {
  return action.name.substr(0, action.name.find(" ("));
}

std::optional<std::uint32_t> instanceActing(const Instance& whole, std::size_t action,
                                            std::string_view model, std::string_view activity,
                                            std::optional<std::uint32_t> only) {
  for (const ActionInstance& each : participantsOf(whole, action)) {
    if (whole.componentOf(each.host.instance).name == model &&
        activityOf(*each.action) == activity &&
        only.value_or(each.host.instance) == each.host.instance) {
      return each.host.instance;
    }
  }
  return {};
}

std::string qualified(const std::string& instance, const std::string& name) {
  return instance.empty() ? name : instance + "." + name;
}

NamedSlot slotIn(const Instance& whole, std::uint32_t instance, const Variable& variable,
                 std::uint32_t offset) {
  const Leaf leaf = leafAt(*variable.type, offset);
  return {variable.name + leaf.path, whole.slotOf(variable, whole.hostOf(instance), offset),
          leaf.type};
}

NamedSlot nameSlot(const Instance& whole, std::uint32_t slot, std::uint32_t instance) {
  if (auto own = slotAmongVariables(whole, instance, slot)) {
    return std::move(*own);
  }
  for (std::uint32_t i = 0; i < whole.components.size(); ++i) {
    const ComponentInstance& placed = whole.components[i];
    if (slot < placed.firstSlot || slot >= placed.endOfOwnSlots) {
      continue;
    }
    if (auto found = slotAmongVariables(whole, i, slot)) {
      found->name = qualified(instanceName(whole, i), found->name);
      return std::move(*found);
    }
  }
  return {slotName(whole, slot), slot, scalarType(whole.slotTypes[slot]).get()};
}

std::string describeChange(const NamedSlot& slot, Slot before, Slot after) {
  return fmt::format("{}: {} → {}", slot.name, formatValue(*slot.type, {&before, 1}),
                     formatValue(*slot.type, {&after, 1}));
}

}  // namespace sojourn::debugger
