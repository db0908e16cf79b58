#pragma once

#include "core/lowering/component_builder.h"

namespace sojourn::san {

/// Where any case says `relative(w)`, all are weights, and are divided by their sum. Otherwise
/// checks that they add up to 1, as far as that is known before a run.
void settleProbabilities(std::vector<sojourn::Case>& cases, const KeyPath& path,
                         ComponentBuilder& builder);

}  // namespace sojourn::san
