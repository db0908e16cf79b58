#pragma once

#include <span>

#include "core/random/continuous_laws.h"

namespace sojourn::laws {

/// Exponential stages in a row. Their rates may be equal, close or far apart.
/// It is a phase-type distribution, whose matrix exponential is found by uniformization with
/// scaling and squaring (Moler and Van Loan, 2003).
struct Hypoexponential : FromZeroOn {
  std::span<const double> rates;

  double hazard(double t) const;
  double density(double t) const;
  double mean() const;
  double variance() const;
};

}  // namespace sojourn::laws
