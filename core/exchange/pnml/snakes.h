#pragma once

#include <optional>
#include <string>

#include "core/exchange/common/unread.h"

// The SNAKES library writes an arc's kind and its tokens as elements inside the inscription, and a
// marking as a multiset. Only its black tokens are read: any other part stays unmarked.
namespace sojourn::pnml {

struct SnakesArc {
  std::string type;  ///< "inhibitor", "test", "flush", or empty for an ordinary arc.
  int tokens = 1;
};

/// Nothing if the inscription is not of that form.
std::optional<SnakesArc> readSnakesArc(pugi::xml_node arc, ReadMarks& marks);

/// The tokens of a place that has no type of its own and holds black tokens only, or else nothing.
std::optional<std::string> readSnakesMarking(pugi::xml_node place, ReadMarks& marks);

}  // namespace sojourn::pnml
