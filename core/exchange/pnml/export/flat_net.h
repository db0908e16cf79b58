#pragma once

#include <map>

#include "core/exchange/pnml/export/expressions.h"
#include "core/formalisms/san/net.h"

namespace sojourn::pnml {

/// A model as one stochastic Petri net.
struct FlatNet {
  /// Plain places, and activities with arcs alone. The `weight` of a timed one holds its rate.
  san::Net net;
  std::map<std::string, KeyPath> origins;  ///< Of each place and activity, in the project.
  std::vector<RewardDefinition> rewards;
};

/// Writes out replicas and parts, splits activities by case, and turns gates into arcs. Enters the
/// places in `symbols`. What cannot be expressed is added to `summary` as an error.
FlatNet flatten(const Project& project, const std::string& model, Symbols& symbols,
                Diagnostics& summary);

}  // namespace sojourn::pnml
