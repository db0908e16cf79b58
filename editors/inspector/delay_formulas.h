#pragma once

#include <optional>
#include <vector>

#include "core/random/distribution_kind.h"
#include "editors/inspector/product.h"

// The mean of a delay as a formula of its parameters, and the parameters as formulas of a mean.
namespace sojourn::editors {

/// A delay that is one distribution, with the code of each parameter.
struct PlainDelay {
  DistributionKind kind = DistributionKind::Exponential;
  std::vector<Code> arguments;

  /// Nothing for any other expression.
  static std::optional<PlainDelay> of(const Code& delay);
  Code code() const;
};

/// Nothing where it is infinite or has no formula. A normal distribution whose parameters do not
/// scale together gives its `mean`, which ignores the cut at 0.
std::optional<Product> meanOf(const PlainDelay& delay, const Project& project);

/// The delay stretched in time to that mean, so that its shape stays. A beta or a discrete
/// distribution changes its last parameter instead. Nothing if the kind cannot have that mean.
std::optional<PlainDelay> withMean(PlainDelay delay, const Product& mean, const Project& project);

}  // namespace sojourn::editors
