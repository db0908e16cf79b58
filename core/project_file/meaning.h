#pragma once

#include <string>
#include <vector>

#include "core/project/project.h"

namespace sojourn {

/// Sixteen hexadecimal digits that ignore the layout, titles, descriptions, units, plots, comments,
/// accepted warnings and the spacing of code. Kept runs store it, so a project must have the same
/// one in every version.
std::string hashOfMeaning(Project project);

/// An item of a project or one of an item's keys, in brief.
struct OutlineEntry {
  KeyPath path;
  std::string hash;  ///< Of its meaning, with all that it holds.
  std::string text;  ///< As it is written, if that is short and it has no entries of its own.
  bool operator==(const OutlineEntry&) const = default;
};

/// What hashOfMeaning() is made of, for telling later what has changed. An entry comes before those
/// within it. Those within a very large item are left out. Kept runs store it.
std::vector<OutlineEntry> outlineOfMeaning(Project project);

}  // namespace sojourn
