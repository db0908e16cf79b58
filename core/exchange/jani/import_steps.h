#pragma once

#include "core/exchange/jani/code_writer.h"
#include "core/exchange/jani/declarations.h"
#include "core/formalisms/san/net.h"
#include "core/project/reward.h"

// The steps of an import after its declarations, each in a file of its own.
namespace sojourn::jani {

/// Gives the variables without an initial value theirs from "restrict-initial", or lists the
/// network's starts where there are several. Throws ModelError if there is none, or too many.
void findInitialStates(Reading& reading);

/// Reads the edges and composes them. One that cannot be read is an error in the summary, and
/// becomes a transition that keeps its text. Throws ModelError if the model is nondeterministic.
void readTransitions(Reading& reading, bool allowsImmediate);

/// Where two assignments of one step give one thing different values.
Expr collision(const Assignment& a, const Assignment& b);

/// A place for each lasting variable and an activity for each transition, in their order. Arcs
/// stand for whatever they can, and gates for the rest.
san::Net buildNet(Reading& reading, CodeWriter& write);

/// A reward for each property that one can express, whose description says which of its results is
/// the property's value. The summary says so too, and lists the other properties with the reason.
std::vector<RewardDefinition> readProperties(Reading& reading, CodeWriter& write);

}  // namespace sojourn::jani
