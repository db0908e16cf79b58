#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/project/drawing.h"
#include "core/project/project.h"

// Finds and removes items by their paths.
namespace sojourn {

/// The index that a key stands for, if it is one below `size`.
std::optional<std::size_t> indexIn(const std::string& key, std::size_t size);

/// The note at {"models", MODEL, "notes", INDEX}, or null.
Note* findNote(Project& project, const KeyPath& path);
const Note* findNote(const Project& project, const KeyPath& path);

/// Puts paths in an order in which no removal shifts one still to come, and drops repeats.
void sortForRemoval(std::vector<KeyPath>& paths);

/// Removes globals, models, rewards, studies and so on, and the items of models whose formalism
/// removes them. Code that names them is kept, for the checker to point at.
void removeItems(Project& project, std::vector<KeyPath> paths);

}  // namespace sojourn
