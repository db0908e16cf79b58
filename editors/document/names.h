#pragma once

#include <QString>
#include <map>
#include <set>
#include <string>

#include "editors/document/document.h"

// Naming and renaming. A `list` is the path of an item without its name: {"globals"}, {"models"},
// {"rewards"}, {"studies"}, or {"models", MODEL, KIND} with KIND one of places, activities,
// input_gates, output_gates, groups, parts, shared and synchronized.
namespace sojourn::editors {

/// The names that a new item of the list may not have. A net's items share one set of names.
std::set<std::string> takenNames(const Project& project, const ItemPath& list);

/// `wanted` if it is free; otherwise its stem with the next free number: "P1" gives "P2".
std::string uniqueName(const std::set<std::string>& taken, const std::string& wanted);
std::string uniqueName(const Project& project, const ItemPath& list, const std::string& wanted);

/// uniqueName() for many items. The search for a free number goes on from the last one given.
class NameSupply {
 public:
  explicit NameSupply(std::set<std::string> taken) : taken_(std::move(taken)) {}

  std::string take(const std::string& wanted);

 private:
  std::set<std::string> taken_;
  std::map<std::string, std::string> latestByStem_;
};

/// Why the item cannot be given that name, as plain text; empty if it can.
QString nameProblem(const Project& project, const ItemPath& item, const std::string& name);

/// Renames the item and its every use, as one undo step. Where the name will not do, changes
/// nothing and returns the problem.
QString renameItem(Document& document, const ItemPath& item, const std::string& name);

}  // namespace sojourn::editors
