#include "core/random/samplers.h"

#include <cmath>
#include <numeric>

#include <boost/random/normal_distribution.hpp>

#include "core/random/continuous_laws.h"

namespace sojourn {
namespace {

using Kind = DistributionKind;

// A stream as Boost.Random wants it.
struct Bits {
  using result_type = std::uint64_t;  // NOLINT(readability-identifier-naming)
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT64_MAX; }
  result_type operator()() const { return random.bits(); }

  RandomStream& random;
};

double standardNormal(RandomStream& random) {
  Bits bits{random};
  return boost::random::normal_distribution<double>()(bits);
}

// Each try succeeds at least half of the time, wherever the cut at 0 lies (Robert, 1995).
double positiveNormal(double mean, double deviation, RandomStream& random) {
  while (mean >= 0) {
    if (const double x = mean + deviation * standardNormal(random); x >= 0) {
      return x;
    }
  }
  const double cut = -mean / deviation;
  const double rate = cut / 2 + std::hypot(cut / 2, 1);
  while (true) {
    const double excess = random.exponential() / rate;
    if (laws::squared(excess - 1 / rate) / 2 <= random.exponential()) {
      return deviation * excess;
    }
  }
}

// Marsaglia and Tsang's method.
double standardGamma(double shape, RandomStream& random) {
  if (shape < 1) {
    const double larger = standardGamma(shape + 1, random);
    return larger * std::exp(-random.exponential() / shape);
  }
  const double d = shape - 1.0 / 3;
  const double c = 1 / (3 * std::sqrt(d));
  while (true) {
    const double z = standardNormal(random);
    const double w = c * z;
    if (w <= -1) {
      continue;
    }
    const double u = random.uniform();
    if (u < 1 - 0.0331 * laws::squared(z * z) ||
        std::log(u) < z * z / 2 + d * (3 * (std::log1p(w) - w) - w * w * (3 + w))) {
      return d * (1 + w) * (1 + w) * (1 + w);
    }
  }
}

double beta(double a, double b, RandomStream& random) {
  // Gammas of small shapes both underflow, so their powers of uniforms are divided as logarithms.
  const double first = standardGamma(a < 1 ? a + 1 : a, random);
  double odds = standardGamma(b < 1 ? b + 1 : b, random) / first;
  if (a < 1 || b < 1) {
    const double least = std::min(a, b);
    const double firstLoss = a < 1 ? random.exponential() * (least / a) : 0;
    const double secondLoss = b < 1 ? random.exponential() * (least / b) : 0;
    odds *= std::exp((firstLoss - secondLoss) / least);
  }
  return 1 / (1 + odds);
}

double geometric(double p, RandomStream& random) {
  return std::floor(-random.exponential() / std::log1p(-p));
}

// Large counts are split at an order statistic until few are left (Devroye, 1986, X.4).
constexpr double fewEvents = 16;

double binomial(double trials, double p, RandomStream& random) {
  if (p > 0.5) {
    return trials - binomial(trials, 1 - p, random);
  }
  if (trials * p > fewEvents) {
    const double rank = std::floor(trials * p);
    const double point = beta(rank, trials + 1 - rank, random);
    return point <= p ? rank + binomial(trials - rank, (p - point) / (1 - point), random)
                      : rank - 1 - binomial(rank - 1, (point - p) / point, random);
  }
  const double gap = -1 / std::log1p(-p);
  double successes = 0;
  double used = std::floor(random.exponential() * gap) + 1;
  while (p > 0 && used <= trials) {
    ++successes;
    used += std::floor(random.exponential() * gap) + 1;
  }
  return successes;
}

double poisson(double mean, RandomStream& random) {
  if (std::isinf(mean)) {
    return mean;
  }
  if (mean > fewEvents) {
    const double count = std::floor(mean);
    const double arrival = standardGamma(count, random);
    return arrival <= mean ? count + poisson(mean - arrival, random)
                           : count - 1 - binomial(count - 1, (arrival - mean) / arrival, random);
  }
  double count = 0;
  double arrival = random.exponential();
  while (arrival < mean) {
    ++count;
    arrival += random.exponential();
  }
  return count;
}

double triangular(double low, double mode, double high, RandomStream& random) {
  const bool rises = random.uniform() * (high - low) < mode - low;
  const double reach = std::sqrt(random.uniform());
  return rises ? low + (mode - low) * reach : high - (high - mode) * reach;
}

double fromTable(std::span<const double> values, std::span<const double> weights,
                 RandomStream& random) {
  double point = random.uniform() * std::accumulate(weights.begin(), weights.end(), 0.0);
  std::size_t chosen = 0;
  for (std::size_t i = 0; i < weights.size() && point >= 0; ++i) {
    chosen = weights[i] > 0 ? i : chosen;
    point -= weights[i];
  }
  return values[chosen];
}

}  // namespace

double drawFrom(DistributionKind kind, std::span<const double> parameters, RandomStream& random) {
  const std::span<const double> p = parameters;
  switch (kind) {
    case Kind::Exponential:
      return random.exponential() / std::abs(p[0]);
    case Kind::Deterministic:
      break;
    case Kind::Uniform:
      return p[0] + (p[1] - p[0]) * random.uniform();
    case Kind::Erlang:
      return standardGamma(p[0], random) / p[1];
    case Kind::Gamma:
      return standardGamma(p[0], random) * p[1];
    case Kind::Weibull:
      return p[1] * std::pow(random.exponential(), 1 / p[0]);
    case Kind::ConditionalWeibull:
      return std::max(laws::Weibull{{}, p[0], p[1], p[2]}.timeAt(random.exponential()), 0.0);
    case Kind::Normal:
      return positiveNormal(p[0], std::sqrt(p[1]), random);
    case Kind::Lognormal:
      return std::exp(p[0] + std::sqrt(p[1]) * standardNormal(random));
    case Kind::Triangular:
      return triangular(p[0], p[1], p[2], random);
    case Kind::Beta:
      return beta(p[0], p[1], random);
    case Kind::Hyperexponential: {
      const double rate = random.uniform() < p[2] ? p[0] : p[1];
      return random.exponential() / rate;
    }
    case Kind::Hypoexponential:
      return std::accumulate(p.begin(), p.end(), 0.0, [&random](double sum, double rate) {
        return sum + random.exponential() / rate;
      });
    case Kind::Pareto:
      return p[1] * std::exp(random.exponential() / p[0]);
    case Kind::Geometric:
      return geometric(p[0], random);
    case Kind::Binomial:
      return binomial(p[0], p[1], random);
    case Kind::NegativeBinomial:
      return poisson(standardGamma(p[0], random) * (1 - p[1]) / p[1], random);
    case Kind::Empirical:
      return fromTable(p.first(p.size() / 2), p.last(p.size() / 2), random);
  }
  return p[0];
}

}  // namespace sojourn
