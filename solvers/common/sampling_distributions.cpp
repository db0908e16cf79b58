#include "solvers/common/sampling_distributions.h"

#include <cmath>

#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/students_t.hpp>

namespace sojourn {

double studentQuantile(double confidence, double freedom) {
  return quantile(complement(boost::math::students_t(freedom), (1 - confidence) / 2));
}

double fisherTail(double ratio, double numeratorFreedom, double denominatorFreedom) {
  const boost::math::fisher_f distribution(numeratorFreedom, denominatorFreedom);
  return std::isfinite(ratio) ? cdf(complement(distribution, ratio)) : 0;
}

}  // namespace sojourn
