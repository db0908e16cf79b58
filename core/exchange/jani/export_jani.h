#pragma once

#include "core/exchange/common/outcome.h"

namespace sojourn::jani {

/// A model with exponential delays and its rewards, as a continuous-time Markov chain; with
/// instantaneous activities, as a Markov automaton that has no nondeterminism. See Exporter::write.
Exported exportModel(const Project& project, const std::string& model,
                     const std::vector<NamedCode>& globals);

}  // namespace sojourn::jani
