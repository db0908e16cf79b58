#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/project/common.h"

// What is saved under [layout]. None of it changes what a model means.
namespace sojourn {

struct Placement {
  std::optional<Point> position;     ///< The centre. Absent until the item is laid out.
  std::optional<Point> labelOffset;  ///< From the centre to the label's centre, once moved.
  int rotation = 0;                  ///< Degrees clockwise: 0, 90, 180 or 270.
  bool operator==(const Placement&) const = default;
};

/// A line to the item called `name`. Bends run in the direction of its arrow.
struct Link {
  std::string name;
  std::vector<Point> bends;
  bool operator==(const Link&) const = default;
};

struct Note {
  std::string text;
  Point position;  ///< The top left corner.
  double width = 160;
  bool operator==(const Note&) const = default;
};

}  // namespace sojourn
