#pragma once

#include "core/random/distribution_kind.h"
#include "editors/inspector/form.h"

namespace sojourn::editors {

/// Rows that show a delay's density and variance, and its mean and coefficient of variation.
/// Entering those calls `setParameters`.
void addDelayPreview(
    Form& form, const Ref<Code>& delay,
    const std::function<void(DistributionKind, const std::vector<std::string>&)>& setParameters);

}  // namespace sojourn::editors
