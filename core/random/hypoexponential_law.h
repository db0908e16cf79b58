#pragma once

#include <span>

#include "core/random/continuous_laws.h"

namespace sojourn::laws {

/// Exponential stages in a row. Their rates may be equal, close or far apart.
struct Hypoexponential : FromZeroOn {
  std::span<const double> rates;

  double hazard(double t) const;
  double density(double t) const;
  double mean() const;
  double variance() const;
};

}  // namespace sojourn::laws
