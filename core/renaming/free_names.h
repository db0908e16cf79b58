#pragma once

#include <map>
#include <set>
#include <string>

#include "core/project/project.h"

// Which names an item can have. A `list` is the path of an item without its name: {"globals"},
// {"rewards"} and so on, or {"models", MODEL, KEY} for one of a formalism's lists.
namespace sojourn {

/// The names in the list, and in the other lists of its model.
std::set<std::string> siblingNames(const Project& project, const KeyPath& list);

/// Names of other kinds that code could not tell from an item of the list.
std::set<std::string> rivalNames(const Project& project, const KeyPath& list);

/// Whether, were the item given that name, some use of it would fall under a local variable.
bool isHiddenByLocal(const Project& project, const KeyPath& item, const std::string& name);

/// The names that a new item of the list may not have: those of its siblings and its rivals.
std::set<std::string> takenNames(const Project& project, const KeyPath& list);

/// `wanted` if it is free; otherwise its stem with the next free number: "P1" gives "P2".
std::string uniqueName(const std::set<std::string>& taken, const std::string& wanted);
std::string uniqueName(const Project& project, const KeyPath& list, const std::string& wanted);

/// uniqueName() for many items. The search for a free number goes on from the last one given.
class NameSupply {
 public:
  explicit NameSupply(std::set<std::string> taken) : taken_(std::move(taken)) {}

  std::string take(const std::string& wanted);

 private:
  std::set<std::string> taken_;
  std::map<std::string, std::string> latestByStem_;
};

}  // namespace sojourn
