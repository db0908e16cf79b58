#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "editors/document/document.h"

namespace sojourn::editors {

/// Which items an editor or an inspector page is for.
struct PathPattern {
  std::vector<std::string> keys;                                 ///< "*" stands for any key.
  std::function<bool(const Project&, const ItemPath&)> applies;  ///< A further test, if any.

  /// The item of this kind that is `path` or holds it.
  std::optional<ItemPath> match(const Project& project, const KeyPath& path) const {
    if (path.size() < keys.size()) {
      return {};
    }
    ItemPath item;
    for (const std::string& key : keys) {
      item.push_back(path[item.size()]);
      if (key != "*" && key != item.back()) {
        return {};
      }
    }
    return !applies || applies(project, item) ? std::optional(item) : std::nullopt;
  }
};

}  // namespace sojourn::editors
