// The part of Explainer that says who has a variable, and who changes it.
#include <algorithm>

#include "core/engine/marking_text.h"
#include "solvers/debugger/explainer.h"
#include "solvers/debugger/lookup.h"

namespace sojourn::debugger {
namespace {

void listOnce(std::vector<std::string>& names, std::string name) {
  if (std::ranges::count(names, name) == 0) {
    names.push_back(std::move(name));
  }
}

bool overlaps(const std::set<std::uint32_t>& slots, SlotRange range) {
  const auto next = slots.lower_bound(range.begin);
  return next != slots.end() && *next < range.end;
}

bool sharesSlots(const Instance& whole, const Variable& variable, Host host,
                 const std::set<std::uint32_t>& slots) {
  if (variable.storage == Variable::Storage::Whole) {
    const std::uint32_t first = whole.slotOf(variable, host, 0);
    return overlaps(slots, {first, first + variable.type->size});
  }
  for (std::uint32_t offset = 0; offset < variable.type->size; ++offset) {
    if (slots.contains(whole.slotOf(variable, host, offset))) {
      return true;
    }
  }
  return false;
}

void addRelatives(Engine& engine, std::uint32_t instance, const std::string& name,
                  const std::set<std::uint32_t>& slots, VariableReport& report) {
  constexpr std::size_t mostNamesakes = 4;
  const Instance& whole = engine.instance();
  const std::string& home = whole.componentOf(instance).name;
  std::set<std::uint32_t> listed;
  for (std::uint32_t i = 0; i < whole.components.size(); ++i) {
    const Component& other = whole.componentOf(i);
    for (const Variable& variable : other.variables) {
      if (i == instance || variable.storage == Variable::Storage::Computed) {
        continue;
      }
      const bool shared = sharesSlots(whole, variable, whole.hostOf(i), slots);
      if (other.name == home && variable.name == name) {
        (shared ? report.sharedByReplicas : report.ownInEachReplica) = true;
      } else if (shared && other.children.empty()) {
        listOnce(report.sharedWith, qualified(other.name, variable.name));
      } else if (!shared && variable.name == name && report.namesakes.size() < mostNamesakes &&
                 listed.insert(whole.slotOf(variable, whole.hostOf(i), 0)).second) {
        report.namesakes.push_back({qualified(instanceName(whole, i), name),
                                    valueText(engine, variable, whole.hostOf(i))});
      }
    }
  }
}

}  // namespace

std::vector<std::string> Explainer::writersOf(const std::set<std::uint32_t>& slots,
                                              std::uint32_t instance) {
  const Instance& whole = probe_.instance();
  if (writes_.empty()) {
    ReadFinder finder(whole);
    for (const ActionInstance& action : whole.actions) {
      std::vector<SlotRange>& ranges = writes_.emplace_back();
      for (const Case& each : action.action->cases) {
        finder.findWrites(each.effect, action.host, ranges);
      }
    }
  }
  std::vector<std::string> names;
  for (std::size_t i = 0; i < writes_.size(); ++i) {
    if (std::ranges::any_of(writes_[i], [&](SlotRange range) { return overlaps(slots, range); })) {
      const std::string& model = whole.componentOf(whole.actions[i].host.instance).name;
      listOnce(names, qualified(model == whole.componentOf(instance).name ? "" : model,
                                activityOf(*whole.actions[i].action)));
    }
  }
  return names;
}

std::optional<VariableReport> Explainer::report(const Stepper& stepper, std::uint32_t instance,
                                                const std::string& name) {
  const Instance& whole = probe_.instance();
  const Variable* variable = findNamed(whole.componentOf(instance).variables, name);
  if (variable == nullptr) {
    return {};
  }
  probe_.load(stepper.state());
  const Host host = whole.hostOf(instance);
  VariableReport made{.computed = variable->storage == Variable::Storage::Computed};
  try {
    made.value = valueText(probe_.engine(), *variable, host);
  } catch (const ModelError& error) {
    made.value = error.diagnostics().front().message;
  }
  if (made.computed) {
    return made;
  }
  std::set<std::uint32_t> slots;
  for (std::uint32_t offset = 0; offset < variable->type->size; ++offset) {
    slots.insert(whole.slotOf(*variable, host, offset));
  }
  addRelatives(probe_.engine(), instance, name, slots, made);
  made.writers = writersOf(slots, instance);
  for (std::size_t event = stepper.position(); event-- > 0 && !made.lastChange;) {
    for (const Stepper::SlotChange& change : stepper.history()[event].changes) {
      made.lastChange = slots.contains(change.slot) ? event : made.lastChange;
    }
  }
  return made;
}

}  // namespace sojourn::debugger
