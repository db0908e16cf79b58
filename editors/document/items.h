#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/project/project.h"

// Finds and removes items by path. Within {"models", MODEL}, the paths of a SAN are
//
//   places/P   input_gates/G   output_gates/G   activities/A   groups/G   notes/INDEX
//   activities/A/inputs/P   activities/A/inhibitors/P   activities/A/input_gates/G
//   activities/A/cases/INDEX   …/cases/INDEX/outputs/P   …/cases/INDEX/output_gates/G
//   input_gates/G/places/P   output_gates/G/places/P
//
// An activity that lists no cases has its outputs in case 0.
namespace sojourn::editors {

/// Each gives null where there is no such item.
san::Net* findNet(Project& project, const std::string& model);
const san::Net* findNet(const Project& project, const std::string& model);
san::Arc* findArc(Project& project, const KeyPath& path);
san::Case* findCase(Project& project, const KeyPath& path);
Note* findNote(Project& project, const KeyPath& path);
const Note* findNote(const Project& project, const KeyPath& path);

/// The index that a key stands for, if it is one below `size`.
std::optional<std::size_t> indexIn(const std::string& key, std::size_t size);

/// Puts paths in an order in which no removal shifts one still to come, and drops repeats.
void sortForRemoval(std::vector<KeyPath>& paths);

/// Removes globals, models, rewards, studies and items of SANs, with the lines drawn to them. Code
/// that names them is kept, for the checker to point at. Impulses follow the cases that remain.
void removeItems(Project& project, std::vector<KeyPath> paths);

/// Adds a case. Where that makes two, each gets probability 0.5; a later one gets 0.
void addCase(san::Activity& activity);

}  // namespace sojourn::editors
