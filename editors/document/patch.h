#pragma once

#include <functional>
#include <vector>

#include "core/project/project.h"

namespace sojourn::editors {

/// The difference between two projects. It holds only the items that differ, so that a long
/// history of a large net stays small.
class Patch {
 public:
  enum class Direction { Forwards, Backwards };

  Patch(const Project& before, const Project& after);

  bool empty() const { return steps_.empty(); }

  /// The items added, removed or modified.
  const std::vector<KeyPath>& items() const { return items_; }

  /// Turns `before` into `after`, or back.
  void apply(Project& project, Direction direction) const;

 private:
  template <typename Locate>
  void compareValue(const Project& before, const Project& after, const KeyPath& path,
                    Locate locate);
  template <typename Locate>
  void compareList(const Project& before, const Project& after, const KeyPath& path, Locate locate);
  void compareModel(const Project& before, const Project& after, std::size_t index);
  void note(const KeyPath& item);

  std::vector<std::function<void(Project&, Direction)>> steps_;
  std::vector<KeyPath> items_;
};

}  // namespace sojourn::editors
