#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "core/exchange/common/names.h"
#include "core/exchange/greatspn/page.h"
#include "core/exchange/petri/petri_net.h"

// The steps of an import, each in a file of its own.
namespace sojourn::greatspn {

/// The page's net, with its drawing. Its parameters are known already, and are the globals of
/// `parameters`; its places and transitions are entered here. `names` holds those that are taken.
/// `assumedRate` gives the global that stands in for the rates of an untimed net.
ModelDefinition readNet(Page& page, const Project& parameters, UniqueNames names,
                        const std::function<std::string()>& assumedRate, petri::Findings& findings);

/// The distribution of a general transition, which GreatSPN states as a density. `parameters`
/// holds the globals, by which its area is checked.
Code readDensity(const std::string& text, const Page& page, const Project& parameters,
                 const petri::Origin& origin, petri::Findings& findings);

/// Gives a transition a clock for each of its enabled firings, as GreatSPN's simulator does. When
/// fewer are enabled than run, one that is chosen at random is dropped. The transition itself
/// becomes immediate and fires when a clock ends, so that measures still count it. A run that needs
/// more than `servers` clocks stops.
void addServers(petri::Net& net, std::size_t transition, int servers, UniqueNames& names);

/// Adds a solver for each page of measures under `root`, with its rewards and its study. A net of
/// which nothing is asked gets the standard rewards.
void readMeasures(pugi::xml_node root, const std::vector<Page>& pages, Project& project,
                  petri::Findings& findings);

/// The first value that a page of measures gives to a template of the net, or nothing.
std::string assignedValue(pugi::xml_node net, const std::string& name);

}  // namespace sojourn::greatspn
