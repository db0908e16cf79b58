#pragma once

#include <array>
#include <utility>

#include "core/project/format/field.h"
#include "core/project/toml/node.h"

// What the parts of a project file are read and written with.
namespace sojourn::file_format {

using toml_text::Node;

/// A table of the items by name, each as `write` gives it.
template <typename Items, typename Write>
Node byName(Node table, const Items& items, Write write) {
  for (const auto& item : items) {
    table.add(item.name, write(item));
  }
  return table;
}

template <typename Items, typename Write>
Node listOf(const Items& items, Write write) {
  Node list = toml_text::list();
  for (const auto& item : items) {
    list.append(write(item));
  }
  return list;
}

/// The keys that activities and synchronised actions have in common, besides `delay`.
template <typename Action>
constexpr auto executionKeys = std::to_array<std::pair<const char*, Code Action::*>>({
    {"rank", &Action::rank},
    {"weight", &Action::weight},
    {"policy", &Action::policy},
    {"effort", &Action::effort},
    {"activation", &Action::activation},
    {"reactivation", &Action::reactivation},
    {"interrupt", &Action::interrupt},
});

template <typename Action>
Action readAction(const Field& field, std::vector<std::string> otherKeys) {
  Action action{.name = field.key(), .delay = field["delay"].code()};
  otherKeys.emplace_back("delay");
  for (const auto& [key, member] : executionKeys<Action>) {
    action.*member = field[key].code();
    otherKeys.emplace_back(key);
  }
  field.allow(otherKeys);
  return action;
}

template <typename Action>
void writeExecutionKeys(Node& table, const Action& action) {
  for (const auto& [key, member] : executionKeys<Action>) {
    table.addUnlessEmpty(key, toml_text::scalar(action.*member));
  }
}

/// Calls `visit` with the delay and each of those.
template <typename Action, typename Visit>
void visitTiming(Action& action, const Visit& visit) {
  visit(action.delay);
  for (const auto& entry : executionKeys<Action>) {
    visit(action.*entry.second);
  }
}

}  // namespace sojourn::file_format
