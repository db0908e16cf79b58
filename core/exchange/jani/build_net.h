#pragma once

#include "core/exchange/jani/code_writer.h"
#include "core/exchange/jani/declarations.h"
#include "core/formalisms/san/net.h"

namespace sojourn::jani {

/// A place for each lasting variable and an activity for each transition, in their order. Arcs
/// stand for whatever they can, and gates for the rest.
san::Net buildNet(Reading& reading, CodeWriter& write);

}  // namespace sojourn::jani
