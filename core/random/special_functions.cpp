#include "core/random/special_functions.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <numbers>

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace sojourn::laws {
namespace {

namespace math = boost::math;
namespace policies = math::policies;

// Long doubles differ between machines, and a seed must not.
using Quiet = policies::policy<
    policies::promote_double<false>, policies::domain_error<policies::ignore_error>,
    policies::pole_error<policies::ignore_error>, policies::overflow_error<policies::ignore_error>,
    policies::evaluation_error<policies::ignore_error>,
    policies::rounding_error<policies::ignore_error>>;

// Below this a tail is taken from its continued fraction, which that far out needs few terms.
constexpr double farTail = 1e-250;
constexpr int fractionTerms = 60;
constexpr double farNormal = 5;

double logGamma(double x) { return math::lgamma(x, Quiet()); }

// log I_x(a, b) far below the mean (DLMF 8.17.22), given the logarithms of x and 1 - x.
double logFarBetaTail(double a, double b, double logX, double logRest) {
  const double x = std::exp(logX);
  double fraction = 1;
  for (int m = fractionTerms; m >= 0; --m) {
    fraction = 1 - (a + m) / (a + 2 * m) * (a + b + m) / (a + 2 * m + 1) * x / fraction;
    if (m > 0) {
      fraction = 1 + m / (a + 2 * m - 1) * (b - m) / (a + 2 * m) * x / fraction;
    }
  }
  const double small = std::min(a, b);
  const double large = std::max(a, b);
  const double ratio = math::tgamma_delta_ratio(large, small, Quiet());
  const double logRatio =
      ratio > farTail && std::isfinite(ratio) ? std::log(ratio) : logGamma(large) - logGamma(a + b);
  return a * logX + b * logRest - logGamma(small) - logRatio -
         std::log(a * std::max(fraction, DBL_EPSILON));
}

// first / (z + (first + 1) / (z + …)), the tail of Laplace's fraction for Mills's ratio.
double millsFraction(double z, int first) {
  double tail = 0;
  for (int i = fractionTerms; i >= first; --i) {
    tail = i / (z + tail);
  }
  return tail;
}

double normalTail(double z) { return std::erfc(z / std::numbers::sqrt2) / 2; }

}  // namespace

double hazardFromTails(double below, double above) {
  return below < above ? -std::log1p(-below) : -std::log(above);
}

double gammaHazard(double shape, double x) {
  if (std::isinf(x)) {
    return x;
  }
  // Boost overflows on the way to a lower tail that is 0 anyway.
  if (x < shape && shape * (1 + std::log(x / shape)) - x < -750) {
    return 0;
  }
  const double above = math::gamma_q(shape, x, Quiet());
  if (above > 0.5) {
    return -std::log1p(-math::gamma_p(shape, x, Quiet()));
  }
  if (above > farTail || x < shape + 1) {
    return -std::log(above);
  }
  double tail = 0;
  for (int i = fractionTerms; i > 0; --i) {
    tail = i * (shape - i) / (x - shape + 2 * i + 1 + tail);
  }
  return x - shape * std::log(x) + logGamma(shape) + std::log(x - shape + 1 + tail);
}

// DLMF 8.9.1.
double gammaLowerHazard(double shape, double x) {
  double fraction = 1;
  for (int m = fractionTerms; m >= 0; --m) {
    fraction = 1 - (shape + m) / (shape + 2 * m) * x / (shape + 2 * m + 1) / fraction;
    if (m > 0) {
      fraction = 1 + m / (shape + 2 * m - 1) * x / (shape + 2 * m) / fraction;
    }
  }
  return x - shape * std::log(x) + logGamma(shape + 1) + std::log(fraction);
}

double gammaDensity(double shape, double x) {
  if (x == 0 && shape < 1) {
    return HUGE_VAL;
  }
  return math::gamma_p_derivative(shape, x, Quiet());
}

double betaHazard(double a, double b, double x) {
  const double above = math::ibetac(a, b, x, Quiet());
  if (above > 0.5) {
    return -std::log1p(-math::ibeta(a, b, x, Quiet()));
  }
  return above > farTail ? -std::log(above) : -logFarBetaTail(b, a, std::log1p(-x), std::log(x));
}

double betaLowerHazard(double a, double b, double x) {
  const double below = math::ibeta(a, b, x, Quiet());
  if (below > 0.5) {
    return -std::log1p(-math::ibetac(a, b, x, Quiet()));
  }
  return below > farTail ? -std::log(below) : -logFarBetaTail(a, b, std::log(x), std::log1p(-x));
}

double betaDensity(double a, double b, double x) {
  if ((x == 0 && a < 1) || (x == 1 && b < 1)) {
    return HUGE_VAL;
  }
  return math::ibeta_derivative(a, b, x, Quiet());
}

double normalDensity(double z) {
  return std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
}

double normalHazard(double z) {
  if (z < farNormal) {
    return z < 0 ? -std::log1p(-normalTail(-z)) : -std::log(normalTail(z));
  }
  return z * z / 2 + std::log(normalHazardRate(z) / normalDensity(0));
}

double normalHazardRate(double z) {
  return z < farNormal ? normalDensity(z) / normalTail(z) : z + millsFraction(z, 1);
}

double normalExcessMean(double z) {
  return z < farNormal ? normalHazardRate(z) - z : millsFraction(z, 1);
}

double normalExcessVariance(double z) {
  const double mean = normalExcessMean(z);
  return z < farNormal ? 1 - normalHazardRate(z) * mean : mean * (millsFraction(z, 2) - mean);
}

double timeReaching(const Rising& function, double level, double guess) {
  // Bounded, so that an infinite hazard does not upset the interpolation.
  const auto excess = [&](double t) {
    const double ratio = function(t) / level;
    return std::isinf(ratio) ? 1 : (ratio - 1) / (ratio + 1);
  };
  double low = 0;
  double high = HUGE_VAL;
  double atLow = -1;
  double atHigh = 1;
  double t = std::clamp(guess, DBL_MIN, DBL_MAX);
  for (double factor = 2; high > 2 * low || std::isinf(high); factor *= factor) {
    if (const double here = excess(t); here < 0) {
      low = t;
      atLow = here;
    } else {
      high = t;
      atHigh = here;
    }
    if (high <= DBL_MIN || low == DBL_MAX) {
      return high;
    }
    const double outwards =
        low == 0 ? std::max(t / factor, DBL_MIN) : std::min(t * factor, DBL_MAX);
    t = low == 0 || std::isinf(high) ? outwards : std::sqrt(low) * std::sqrt(high);
  }
  boost::uintmax_t steps = 300;
  const auto isClose = [](double a, double b) { return b - a <= 4 * DBL_EPSILON * a; };
  return math::tools::toms748_solve(excess, low, high, atLow, atHigh, isClose, steps, Quiet())
      .second;
}

double firstCountReaching(const Rising& function, double level, double guess) {
  double low = -1;
  double high = std::ceil(guess);
  while (function(high) < level) {
    low = high;
    high = 2 * high + 1;
  }
  while (true) {
    const double middle = std::floor(low / 2 + high / 2);
    if (middle <= low || middle >= high) {
      return high;
    }
    (function(middle) < level ? low : high) = middle;
  }
}

// The trapezoidal rule in the logarithm, where the integrand dies away at both ends.
double meanOverExponential(const std::function<double(double)>& function) {
  constexpr int perUnit = 16;
  double sum = 0;
  for (int i = -45 * perUnit; i <= 13 * perUnit / 2; ++i) {
    const double x = std::exp(static_cast<double>(i) / perUnit);
    sum += function(x) * (x * std::exp(-x));
  }
  return sum / perUnit;
}

}  // namespace sojourn::laws
