#pragma once

#include "core/exchange/pnml/structure.h"

namespace sojourn::pnml {

/// The tools whose labels look alike but mean different things.
enum class Tool { Other, Sojourn, Pipe4, Pipe5, Tapaal, Prom, Pm4py };

constexpr const char* promTool = "StochasticPetriNet";

/// The tool that wrote the net, as far as its labels tell.
Tool toolOf(pugi::xml_node net, const Structure& structure);

inline bool isPipe(Tool tool) { return tool == Tool::Pipe4 || tool == Tool::Pipe5; }

}  // namespace sojourn::pnml
