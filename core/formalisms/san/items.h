#pragma once

#include <vector>

#include "core/formalisms/san/net.h"
#include "core/project/name_finder.h"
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

/// Finds items of SANs by those paths. One finder for many paths takes time
/// linear in their number. Each function gives null where there is no such item.
class ItemFinder {
 public:
  explicit ItemFinder(Project& project) : project_(project) {}

  /// The net, activity or case that the path leads into.
  Net* net(const KeyPath& path);
  Activity* activity(const KeyPath& path);
  Case* outcome(const KeyPath& path);

  /// The list that holds the arc or line.
  std::vector<Arc>* arcs(const KeyPath& path);
  std::vector<Link>* links(const KeyPath& path);

  Arc* arc(const KeyPath& path);
  Link* link(const KeyPath& path);
  Placement* placement(const KeyPath& path);

  // Positions in a path: models/MODEL/KIND/NAME/LIST/ENTRY/CASE_LIST/CASE_ENTRY.
  static constexpr std::size_t itemDepth = 4;
  static constexpr std::size_t entryDepth = 6;
  static constexpr std::size_t caseEntryDepth = 8;

 private:
  Gate* gate(const KeyPath& path);

  Project& project_;
  NameFinder finder_;
};

}  // namespace sojourn::san
