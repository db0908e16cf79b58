#pragma once

#include <functional>

#include "editors/inspector/delay_formulas.h"
#include "editors/inspector/form.h"

namespace sojourn::editors {

/// Rows that show a delay's density and variance, and its mean and coefficient of variation.
/// Entering those calls `setDelay`.
void addDelayPreview(Form& form, const Ref<Code>& delay,
                     const std::function<void(const PlainDelay&)>& setDelay);

}  // namespace sojourn::editors
