#pragma once

#include "core/language/environment.h"
#include "core/model/model.h"

// An unordered collection is kept in ascending order. Markings that differ only in its order are
// then one marking for every solver, and an index means the same to all of them.
namespace sojourn {

/// Makes the start, and each effect that writes to an unordered collection, end by sorting it.
void keepCollectionsSorted(Component& component, const Scope& scope, Environment& environment);

/// Whether a routine writes to a variable of the scope, or of its parts, that holds one.
bool writesUnordered(const Routine& routine, const Scope& scope, const Program& program);

}  // namespace sojourn
