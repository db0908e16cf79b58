#pragma once

#include "core/exchange/petri/findings.h"
#include "core/exchange/petri/petri_net.h"

namespace sojourn::petri {

/// Guards each transition against the timed ones of a higher rank, as a rank by itself only breaks
/// ties, and clears the ranks of the timed ones. Says whether any guard was needed.
bool guardByRank(Net& net, const Origin& origin, Findings& findings);

bool isAllImmediate(const Net& net);

/// Makes an untimed net of one whose transitions are all immediate, and warns of it. Each gets the
/// global `rate` times its weight, so the markings follow each other with the same probabilities.
void makeUntimed(Net& net, const std::string& rate, const Origin& origin, Findings& findings);

/// For the description of a model that has such a rate.
std::string standInRemark(const std::string& rate);

}  // namespace sojourn::petri
