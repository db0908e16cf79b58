#pragma once

#include "core/project/project.h"

namespace sojourn::test {

/// A model "net" of `items` places and activities: a ring that winds through rows of 50, with arcs
/// across the rows. With `placed`, it has coordinates.
Project generatedNet(int items, bool placed);

}  // namespace sojourn::test
