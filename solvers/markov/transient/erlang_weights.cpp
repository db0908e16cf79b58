#include "solvers/markov/transient/erlang_weights.h"

#include <algorithm>
#include <cmath>

namespace sojourn::markov::transient {
namespace {

using Reals = std::vector<long double>;

// An Erlang time's p-th moment is k (k + 1) ... (k + p - 1), which must come out as steps^p. So the
// weights need the moments of a signed law of k whose cumulants are steps, -steps, steps, ...
Reals centralMoments(double steps, int count) {
  Reals moments{1};
  for (int order = 1; order < count; ++order) {
    long double moment = 0;
    long double binomial = 1;
    for (int cumulant = 2; cumulant <= order; ++cumulant) {
      binomial = binomial * (order - cumulant + 1) / (cumulant - 1);
      moment += binomial * (cumulant % 2 == 0 ? -steps : steps) * moments[order - cumulant];
    }
    moments.push_back(moment);
  }
  return moments;
}

// Lagrange's polynomial for one node, in powers of k - steps.
Reals basisPolynomial(long node, const std::vector<long>& nodes, long double steps) {
  Reals coefficients{1};
  for (const long other : nodes) {
    if (other == node) {
      continue;
    }
    coefficients.push_back(0);
    for (std::size_t power = coefficients.size(); power-- > 0;) {
      const long double lower = power > 0 ? coefficients[power - 1] : 0;
      coefficients[power] = (lower - (other - steps) * coefficients[power]) / (node - other);
    }
  }
  return coefficients;
}

}  // namespace

std::vector<double> erlangWeights(double steps, int halfOrder) {
  // Nodes spread like the Erlang time itself keep the weights, and so the rounding, small.
  const long spacing = std::max(1L, std::lround(0.55 * std::sqrt(steps)));
  const long lowest = std::max(0L, std::lround(steps) - halfOrder * spacing);
  std::vector<long> nodes;
  for (long index = 0; index <= 2 * halfOrder; ++index) {
    nodes.push_back(lowest + index * spacing);
  }
  const Reals moments = centralMoments(steps, 2 * halfOrder + 1);
  std::vector<double> weights(nodes.back() + 1);
  for (const long node : nodes) {
    const Reals polynomial = basisPolynomial(node, nodes, steps);
    long double weight = 0;
    for (std::size_t power = 0; power < polynomial.size(); ++power) {
      weight += polynomial[power] * moments[power];
    }
    weights[node] = static_cast<double>(weight);
  }
  return weights;
}

// The integral up to the Erlang time with k stages is the sum of the distributions 1 to k.
std::vector<double> erlangIntegralWeights(double steps, int halfOrder) {
  std::vector<double> weights = erlangWeights(steps, halfOrder);
  for (std::size_t stage = weights.size() - 1; stage-- > 1;) {
    weights[stage] += weights[stage + 1];
  }
  weights[0] = 0;
  return weights;
}

}  // namespace sojourn::markov::transient
