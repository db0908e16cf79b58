#pragma once

#include <string>
#include <vector>

#include "core/formalisms/san/net.h"
#include "core/project/project.h"

// Finds and removes items by path. Within {"models", MODEL}, the paths of a SAN are
//
//   places/P   input_gates/G   output_gates/G   activities/A   groups/G   notes/INDEX
//   activities/A/inputs/P   activities/A/inhibitors/P   activities/A/input_gates/G
//   activities/A/cases/INDEX   …/cases/INDEX/outputs/P   …/cases/INDEX/output_gates/G
//   input_gates/G/places/P   output_gates/G/places/P
//
// An activity that lists no cases has its outputs in case 0.
namespace sojourn::san {

/// Each gives null where there is no such item.
Arc* findArc(Project& project, const KeyPath& path);
Case* findCase(Project& project, const KeyPath& path);

/// Removes items with the lines drawn to them. Impulses follow the cases that remain.
void removeFromNets(Project& project, const std::vector<KeyPath>& paths);

/// Adds a case. Where that makes two, each gets probability 0.5; a later one gets 0.
void addCase(Activity& activity);

}  // namespace sojourn::san
