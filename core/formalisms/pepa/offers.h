#pragma once

#include "core/formalisms/pepa/variables.h"
#include "core/model/enabling_conditions.h"

namespace sojourn::pepa {

/// A move of one sequential part, as code.
struct Offer {
  const Term* prefix = nullptr;
  std::string label;  ///< "Wait → Think".
  Node present;       ///< Whether a component is in the derivative that makes it.
  Node enabled;
  Node weight;  ///< Above 0 where it is enabled: the rate, or the weight of a passive one.
  std::optional<Node> sent;
  Node effect;  ///< May read `passedValue` if the prefix receives.
  /// Its derivative. Those of one component exclude each other.
  std::vector<std::size_t> from;
  std::vector<std::pair<SourceRange, Node>> guards;  ///< Where each is written, and its code.
};

/// By action type.
using Offers = std::map<std::string, std::vector<Offer>>;

/// Throws ModelError.
Offers offersOf(const Storage& storage, const Derivatives& derivatives, Values& values);

/// Fewer offers that do the same: like moves of different derivatives of one component are joined.
std::vector<Offer> joinExclusive(const std::vector<Offer>& offers);

/// What an offer needs in order to be enabled. `source` is the model's text.
std::vector<EnablingCondition> conditionsOf(const Offer& offer, const Source& source);

std::string mixedRatesProblem(const std::string& action);

}  // namespace sojourn::pepa
