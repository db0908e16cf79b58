#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/project/project.h"

// Finds and changes the parts of composed models. Within {"models", MODEL}, the paths are
//
//   model   parts/P   shared/V   synchronized/A   notes/INDEX
//   shared/V/members/INDEX   synchronized/A/members/INDEX
//
// The first two are slots, which hold a model: a Rep's only one, and a Join's.
namespace sojourn::editors {

bool isComposed(const Project& project, const std::string& model);
bool isGraph(const Project& project, const std::string& model);
bool isSlot(const KeyPath& path);

/// The model in a slot, or the one that {"models", MODEL} is. Empty for any other item.
std::string modelIn(const Project& project, const KeyPath& item);

/// A tree shows the items of inner models too, under ids that chain the slots leading to them, as
/// in models/top/parts/farm/model. Gives the item's own path.
KeyPath ownPath(const Project& project, const KeyPath& id);

/// `inner` and the models that it lies in, at any depth.
std::set<std::string> containersOf(const Project& project, const std::string& inner);

/// The models that can be a part of `owner` without containing it.
std::vector<std::string> possibleParts(const Project& project, const std::string& owner);

/// Whether the model is a Join, or a Rep that has no model yet.
bool takesPart(const Project& project, const std::string& owner);

/// Gives the new slot. The owner must take a part.
KeyPath addPart(Project& project, const std::string& owner, const std::string& model);
KeyPath addSynchronized(Project& project, const std::string& join);
void setModelIn(Project& project, const KeyPath& slot, const std::string& model);

enum class Wrapper { Rep, Join };

/// Puts a new model round the one in a slot, or round a whole model, and gives its name. What the
/// slot's owner shared stays shared.
std::string wrap(Project& project, const KeyPath& item, Wrapper wrapper);

/// Removes items of compositions. A part takes its memberships with it, and its model stays.
void removeFromCompositions(Project& project, std::vector<KeyPath> items);

/// "farm.Load[2]" is of the part "farm", and names its "Load[2]".
std::string partOf(const std::string& member);
std::string withinPart(const std::string& member);

}  // namespace sojourn::editors
