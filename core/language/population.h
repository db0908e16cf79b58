#pragma once

#include "core/language/context.h"
#include "core/language/environment.h"

namespace sojourn {

/// A call, in the frame of the population's model, of what `query` asks: `count(P)` is the number
/// of members, and `sum(P, e)` adds `e` up over them. Throws ModelError.
Node totalOver(const Population& population, const syntax::Expression& query, const Source& source,
               const Scope* top, Environment& environment, Divisions& divisions);

/// Whether the call has the form of one of those two.
bool isPopulationQuery(const syntax::Expression& call);

}  // namespace sojourn
