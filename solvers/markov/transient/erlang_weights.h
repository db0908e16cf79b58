#pragma once

#include <vector>

namespace sojourn::markov::transient {

/// k backward Euler steps give the distribution at an Erlang time with k stages, exactly. These
/// weights, one for each k from 0, combine such distributions into the one at the fixed time of
/// `steps` step lengths. They are exact for polynomials in time of degree 2 × `halfOrder`.
std::vector<double> erlangWeights(double steps, int halfOrder);

/// The same for the integral up to that time, in step lengths.
std::vector<double> erlangIntegralWeights(double steps, int halfOrder);

}  // namespace sojourn::markov::transient
