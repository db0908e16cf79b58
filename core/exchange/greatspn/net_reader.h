#pragma once

#include <functional>

#include "core/exchange/greatspn/page.h"

namespace sojourn::greatspn {

/// The page's net, with its drawing. Its parameters are known already, and are the globals of
/// `parameters`; its places and transitions are entered here. `names` holds those that are taken.
/// `assumedRate` gives the global that stands in for the rates of an untimed net.
ModelDefinition readNet(Page& page, const Project& parameters, UniqueNames names,
                        const std::function<std::string()>& assumedRate, petri::Findings& findings);

}  // namespace sojourn::greatspn
