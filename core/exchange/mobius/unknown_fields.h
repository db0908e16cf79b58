#pragma once

#include "core/exchange/mobius/conversion.h"

namespace sojourn::mobius {

/// Warns of the fields of a model, reward model or study that are not known, and of known ones
/// whose value is not read. Throws ModelError where a field's name says that it changes the model.
void reportUnknownFields(const Stored& root, Conversion& conversion);

}  // namespace sojourn::mobius
