#pragma once

#include "core/exchange/petri/petri_net.h"
#include "core/exchange/pnml/drawing.h"
#include "core/exchange/pnml/structure.h"
#include "core/exchange/pnml/values.h"

namespace sojourn::pnml {

/// Adds the arcs to `net`, whose places and transitions are those of `structure`, in its order.
void readArcs(const Structure& structure, Tool tool, const Drawing& drawing, const KeyPath& model,
              Values& values, petri::Findings& findings, petri::Net& net);

/// Whether the text names a kind of arc other than the ordinary one.
bool namesSpecialArc(std::string_view text);

}  // namespace sojourn::pnml
