#include "core/engine/marking_text.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/engine/engine.h"

namespace sojourn {
namespace {

std::vector<Slot> valueOf(const Instance& instance, std::span<const Slot> state,
                          const Variable& variable, Host host) {
  std::vector<Slot> value;
  value.reserve(variable.type->size);
  for (std::uint32_t offset = 0; offset < variable.type->size; ++offset) {
    value.push_back(state[instance.slotOf(variable, host, offset)]);
  }
  return value;
}

// Inside the focus, a shared variable is shown once, by the model that owns it.
bool isShown(const Instance& instance, const Variable& variable, std::uint32_t index,
             std::uint32_t focus) {
  if (variable.storage == Variable::Storage::Computed) {
    return false;
  }
  return index == focus || variable.storage == Variable::Storage::Scattered ||
         instance.slotOf(variable, instance.hostOf(index), 0) >=
             instance.components[index].firstSlot;
}

}  // namespace

std::string valueText(Engine& engine, const Variable& variable, Host host) {
  const Instance& instance = engine.instance();
  if (variable.storage != Variable::Storage::Computed) {
    return formatValue(*variable.type, valueOf(instance, engine.state(), variable, host));
  }
  const Slot value =
      engine.run(variable.getter, {instance.frames[host.frame + variable.entry], host.instance});
  return formatValue(*variable.type, {&value, 1});
}

std::string describeMarking(const Instance& instance, std::span<const Slot> state,
                            std::uint32_t focus) {
  constexpr std::size_t mostVariables = 32;
  constexpr std::size_t mostElements = 16;
  std::vector<std::pair<std::uint32_t, const Variable*>> shown;
  for (std::uint32_t i = focus; i < instance.components[focus].end; ++i) {
    for (const Variable& variable : instance.componentOf(i).variables) {
      if (isShown(instance, variable, i, focus)) {
        shown.emplace_back(i, &variable);
      }
    }
  }
  const bool many = shown.size() > mostVariables;
  std::vector<std::string> entries;
  for (const auto& [index, variable] : shown) {
    const std::vector<Slot> value = valueOf(instance, state, *variable, instance.hostOf(index));
    if (many && std::ranges::all_of(value, [](Slot slot) { return slot.integer == 0; })) {
      continue;
    }
    if (entries.size() == mostVariables) {
      return fmt::format("{}, ...", fmt::join(entries, ", "));
    }
    const std::string prefix = index == focus ? "" : instanceName(instance, index) + ".";
    entries.push_back(fmt::format("{}{} = {}", prefix, variable->name,
                                  formatValue(*variable->type, value, mostElements)));
  }
  if (many) {
    entries.emplace_back(entries.empty() ? "all 0" : "all others 0");
  }
  return fmt::format("{}", fmt::join(entries, ", "));
}

}  // namespace sojourn
