#pragma once

#include <cstddef>

#include "core/exchange/common/names.h"
#include "core/exchange/petri/petri_net.h"

namespace sojourn::greatspn {

/// Gives a transition a clock for each of its enabled firings, as GreatSPN's simulator does. When
/// fewer are enabled than run, one that is chosen at random is dropped. The transition itself
/// becomes immediate and fires when a clock ends, so that measures still count it. A run that needs
/// more than `servers` clocks stops.
void addServers(petri::Net& net, std::size_t transition, int servers, UniqueNames& names);

}  // namespace sojourn::greatspn
