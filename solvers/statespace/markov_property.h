#pragma once

#include <optional>

#include "core/model/instance.h"

namespace sojourn {

/// Why the model is not a Markov chain over its markings, if that can be seen without running it.
std::optional<Diagnostic> whyNotMarkovian(const Instance& instance);

/// Likewise for one timed action of the instance.
std::optional<Diagnostic> whyNotMemoryless(const Instance& instance, const ActionInstance& action);

}  // namespace sojourn
