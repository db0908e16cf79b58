#pragma once

#include <array>
#include <utility>

#include "core/project/format/field.h"
#include "core/project/project.h"
#include "core/project/toml/node.h"

// The parts of a project file. Each is read and written side by side in one source file.
namespace sojourn::file_format {

using toml_text::Node;

Project readProject(const Field& root);
Node writeProject(const Project& project);

/// These add to, and read from, the table of a model.
san::Net readNet(const Field& model);
void writeBody(Node& model, const san::Net& net);
composition::Rep readRep(const Field& model);
void writeBody(Node& model, const composition::Rep& rep);
composition::Join readJoin(const Field& model);
void writeBody(Node& model, const composition::Join& join);

RewardDefinition readReward(const Field& field);
Node writeReward(const RewardDefinition& reward);
StudyDefinition readStudy(const Field& field);
Node writeStudy(const StudyDefinition& study);
ConnectionDefinition readConnection(const Field& field);
Node writeConnection(const ConnectionDefinition& connection);
SolverDefinition readSolver(const Field& field);
Node writeSolver(const SolverDefinition& solver);
std::vector<AcceptedSlip> readAccepted(const Field& table);
Node writeAccepted(const std::vector<AcceptedSlip>& accepted);

/// Entries for items that no longer exist are passed over.
void readLayout(const Field& layout, Project& project);
Node writeLayout(const Project& project);

/// Between comments by whole path, as in the file, and comments kept with their items.
void giveCommentsToItems(const Comments& comments, Project& project);
Comments gatherComments(const Project& project);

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

}  // namespace sojourn::file_format
