#pragma once

#include "editors/inspector/form.h"

namespace sojourn::editors {

/// Rows that edit a delay: a choice of distribution with a field for each of its parameters, or
/// one field for any expression whose value is a distribution. Below them is its preview.
void addDelayRows(Form& form, const Ref<Code>& delay);

}  // namespace sojourn::editors
