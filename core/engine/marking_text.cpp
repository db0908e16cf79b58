#include "core/engine/marking_text.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/engine/folded_state.h"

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

struct Style {
  bool sharedToo = false;  // The focus shows what it shares with the models above it.
  bool brief = false;
};

using Shown = std::vector<std::pair<std::uint32_t, const Variable*>>;

// A shared variable is shown once, by the model that owns it. Stand-ins hold nothing to show.
Shown shownVariables(const Instance& instance, std::uint32_t focus, Style style) {
  Shown shown;
  for (std::uint32_t i = focus; i < instance.components[focus].end;) {
    const ComponentInstance& placed = instance.components[i];
    if (i != focus && placed.bagSlot) {
      i = placed.end;
      continue;
    }
    for (const Variable& variable : instance.componentOf(i).variables) {
      if (variable.storage == Variable::Storage::Computed) {
        continue;
      }
      if ((i == focus && style.sharedToo) || variable.storage == Variable::Storage::Scattered ||
          instance.slotOf(variable, instance.hostOf(i), 0) >= placed.firstSlot) {
        shown.emplace_back(i, &variable);
      }
    }
    ++i;
  }
  return shown;
}

std::string listVariables(const Instance& instance, std::span<const Slot> state,
                          std::uint32_t focus, Style style) {
  constexpr std::size_t mostVariables = 32;
  constexpr std::size_t mostElements = 16;
  const Shown shown = shownVariables(instance, focus, style);
  const bool many = shown.size() > mostVariables;
  const std::size_t ownPrefix = focus == 0 ? 0 : instanceName(instance, focus).size();
  std::vector<std::string> entries;
  for (const auto& [index, variable] : shown) {
    const std::vector<Slot> value = valueOf(instance, state, *variable, instance.hostOf(index));
    if ((many || style.brief) && std::ranges::count(value, Slot{}) == std::ssize(value)) {
      continue;
    }
    if (entries.size() == mostVariables) {
      return fmt::format("{}, ...", fmt::join(entries, ", "));
    }
    const std::string path =
        (instanceName(instance, index) + "." + variable->name).substr(ownPrefix);
    entries.push_back(fmt::format("{} = {}", path.substr(path.starts_with('.') ? 1 : 0),
                                  formatValue(*variable->type, value, mostElements)));
  }
  if (many && !style.brief) {
    entries.emplace_back(entries.empty() ? "all 0" : "all others 0");
  }
  return fmt::format("{}", fmt::join(entries, ", "));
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
  return listVariables(instance, state, focus, {.sharedToo = true});
}

std::string describeState(FoldedState& state, bool brief) {
  std::vector<std::string> parts;
  state.forEachRegion([&](const Region& region, double copies) {
    const std::string text =
        listVariables(state.instance(), state.engine().state(), region.root, {.brief = brief});
    if (region.root != 0) {
      parts.push_back(fmt::format("{} × {}{}", copies, instanceName(state.instance(), region.root),
                                  text.empty() ? "" : " (" + text + ")"));
    } else if (!text.empty()) {
      parts.push_back(text);
    }
  });
  return parts.empty() ? "all 0" : fmt::format("{}", fmt::join(parts, "; "));
}

}  // namespace sojourn
