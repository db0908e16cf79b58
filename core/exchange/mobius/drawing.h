#pragma once

#include "core/exchange/mobius/stored.h"
#include "core/formalisms/san/net.h"

// Möbius's canvas in our coordinates, which are twice as large, as our shapes are.
namespace sojourn::mobius {

Point centreOf(const Stored& vertex);
Placement placementOf(const Stored& vertex);
std::vector<Point> bendsOf(const Stored& edge);
Note noteOf(const Stored& textBox);

/// Möbius's gates point one way whatever they join. Ours point along the flow.
void turnGates(san::Net& net);

/// A net that was drawn with much room goes back towards Möbius's size, so that more of it shows.
void closeUp(san::Net& net);

}  // namespace sojourn::mobius
