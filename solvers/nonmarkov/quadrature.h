#pragma once

#include <array>
#include <functional>

#include "core/random/distribution.h"

namespace sojourn::nonmarkov {

/// Adaptive Gauss quadrature. Calls `visit(time, probability)` for points that stand for a delay's
/// values in (from, to]: its atoms, or Gauss points that close in on singularities and kinks of its
/// density. They integrate a function to about 1e-11 if it is smooth over `widest(time)`. Both ends
/// must be finite.
void forEachPoint(const Distribution& delay, double from, double to,
                  const std::function<double(double)>& widest,
                  const std::function<void(double, double)>& visit);

/// The means of 1, X and X² over the values X above `from` alone. They may be infinite.
std::array<double, 3> tailMoments(const Distribution& delay, double from);

}  // namespace sojourn::nonmarkov
