#pragma once

#include <functional>
#include <optional>

#include "core/random/distribution.h"
#include "editors/inspector/delay_formulas.h"
#include "editors/inspector/form.h"

namespace sojourn::editors {

/// Rows in which a delay's mean and coefficient of variation are shown and entered. `value` is the
/// delay's distribution, if it is constant. Before a number takes the place of a global, they ask.
void addMomentRows(Form& form, const Ref<Code>& delay,
                   const std::function<const std::optional<Distribution>&()>& value,
                   const std::function<void(const PlainDelay&)>& setDelay);

/// Six digits, or "∞".
QString momentText(double value);

}  // namespace sojourn::editors
