#pragma once

#include <vector>

#include "core/project/name_finder.h"
#include "core/project/project.h"

namespace sojourn::editors {

/// Finds items of SANs by the paths that items.h describes. One finder for many paths takes time
/// linear in their number. Each function gives null where there is no such item.
class ItemFinder {
 public:
  explicit ItemFinder(Project& project) : project_(project) {}

  /// The net, activity or case that the path leads into.
  san::Net* net(const KeyPath& path);
  san::Activity* activity(const KeyPath& path);
  san::Case* outcome(const KeyPath& path);

  /// The list that holds the arc or line.
  std::vector<san::Arc>* arcs(const KeyPath& path);
  std::vector<Link>* links(const KeyPath& path);

  san::Arc* arc(const KeyPath& path);
  Link* link(const KeyPath& path);
  Placement* placement(const KeyPath& path);

  // Positions in a path: models/MODEL/KIND/NAME/LIST/ENTRY/CASE_LIST/CASE_ENTRY.
  static constexpr std::size_t itemDepth = 4;
  static constexpr std::size_t entryDepth = 6;
  static constexpr std::size_t caseEntryDepth = 8;

 private:
  san::Gate* gate(const KeyPath& path);

  Project& project_;
  NameFinder finder_;
};

}  // namespace sojourn::editors
