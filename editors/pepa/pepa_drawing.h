#pragma once

#include <string>

#include "editors/canvas/diagram.h"

namespace sojourn::editors {

class Lettering;

/// The sequential components of a model: a box for each derivative, whose id is its name, and an
/// arrow for each move.
struct PepaDrawing {
  Diagram diagram;
  std::vector<SourceRange> definitions;  ///< One for each node.
  std::size_t leftOut = 0;               ///< Derivatives for which there was no room.
};

/// Throws ModelError if the text has errors.
PepaDrawing drawPepa(const std::string& source, const Lettering& lettering);

}  // namespace sojourn::editors
