#pragma once

#include <vector>

#include "core/formalisms/san/net.h"
#include "core/project/name_finder.h"
#include "core/project/project.h"

namespace sojourn::san {

/// Finds items of SANs by the paths that items.h describes. One finder for many paths takes time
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
