#include "core/random/distribution.h"

#include <algorithm>
#include <cmath>

#include "core/random/continuous_laws.h"
#include "core/random/discrete_laws.h"
#include "core/random/hypoexponential_law.h"
#include "core/random/samplers.h"

namespace sojourn {
namespace {

using Kind = DistributionKind;

template <class Law>
constexpr bool isDiscrete = requires(Law law) {
  law.mass(0.0);
};

template <class Law>
double hazardOf(const Law& law, double t) {
  if (t >= law.highest()) {
    return HUGE_VAL;
  }
  if (t < law.lowest() || (t == law.lowest() && !isDiscrete<Law>)) {
    return 0;
  }
  return std::max(law.hazard(t), 0.0);
}

template <class Law>
double timeOf(const Law& law, double h) {
  if (h <= 0 || std::isinf(h)) {
    return h <= 0 ? law.lowest() : law.highest();
  }
  if constexpr (isDiscrete<Law>) {
    // A level that was computed at an atom must lead back to it, and not to the next.
    h *= 1 - 0x1p-46;
  }
  const auto hazard = [&law](double t) { return hazardOf(law, t); };
  if constexpr (requires { law.timeAt(h); }) {
    return std::clamp(law.timeAt(h), law.lowest(), law.highest());
  } else if constexpr (isDiscrete<Law>) {
    return laws::firstCountReaching(hazard, h, law.mean());
  } else {
    return std::min(laws::timeReaching(hazard, h, law.mean()), law.highest());
  }
}

// Within this of 0, a hazard's logarithm has a double for its exponential.
constexpr double ordinaryLevel = 600;

template <class Law>
double logHazardOf(const Law& law, double t) {
  const double level = std::log(hazardOf(law, t));
  if constexpr (requires { law.extremeLogHazard(t); }) {
    if (std::abs(level) > ordinaryLevel && t > law.lowest() && t < law.highest()) {
      return law.extremeLogHazard(t).value_or(level);
    }
  }
  return level;
}

}  // namespace

template <class Question>
auto Distribution::ask(Question question) const {
  const std::vector<double>& p = parameters_;
  switch (kind_) {
    case Kind::Exponential:
      return p[0] == 0 ? question(laws::Point{HUGE_VAL}) : question(laws::Exponential{{}, p[0]});
    case Kind::Deterministic:
      break;
    case Kind::Uniform:
      return p[0] == p[1] ? question(laws::Point{p[0]}) : question(laws::Uniform{p[0], p[1]});
    case Kind::Erlang:
      return question(laws::Gamma{{}, p[0], 1 / p[1]});
    case Kind::Gamma:
      return question(laws::Gamma{{}, p[0], p[1]});
    case Kind::Weibull:
      return question(laws::Weibull{{}, p[0], p[1], 0});
    case Kind::ConditionalWeibull:
      return question(laws::Weibull{{}, p[0], p[1], p[2]});
    case Kind::Normal:
      return question(laws::Normal{{}, p[0], std::sqrt(p[1])});
    case Kind::Lognormal:
      return question(laws::Lognormal{{}, p[0], std::sqrt(p[1])});
    case Kind::Triangular:
      return p[0] == p[2] ? question(laws::Point{p[0]})
                          : question(laws::Triangular{p[0], p[1], p[2]});
    case Kind::Beta:
      return question(laws::Beta{p[0], p[1]});
    case Kind::Hyperexponential:
      return p[2] == 0 || p[2] == 1 ? question(laws::Exponential{{}, p[2] == 1 ? p[0] : p[1]})
                                    : question(laws::Hyperexponential{{}, p[0], p[1], p[2]});
    case Kind::Hypoexponential:
      return question(laws::Hypoexponential{{}, p});
    case Kind::Pareto:
      return question(laws::Pareto{p[0], p[1]});
    case Kind::Geometric:
      return p[0] == 1 ? question(laws::Point{0}) : question(laws::Geometric{{}, p[0]});
    case Kind::Binomial:
      return p[0] == 0 || p[1] == 0 || p[1] == 1 ? question(laws::Point{p[0] * p[1]})
                                                 : question(laws::Binomial{{}, p[0], p[1]});
    case Kind::NegativeBinomial:
      return p[1] == 1 ? question(laws::Point{0})
                       : question(laws::NegativeBinomial{{}, p[0], p[1]});
    case Kind::Empirical:
      return question(laws::Table{atoms_});
  }
  return question(laws::Point{p.empty() ? 0 : p[0]});
}

Distribution::Distribution(DistributionKind kind, std::span<const double> parameters) {
  assign(kind, parameters);
}

bool Distribution::assign(DistributionKind kind, std::span<const double> parameters) {
  if (kind == kind_ && std::ranges::equal(parameters, parameters_)) {
    return false;
  }
  kind_ = kind;
  parameters_.assign(parameters.begin(), parameters.end());
  atoms_.clear();
  if (kind == Kind::Empirical) {
    laws::tabulate(parameters, atoms_);
  }
  return true;
}

double Distribution::cdf(double t) const { return -std::expm1(-cumulativeHazard(t)); }

double Distribution::survival(double t) const { return std::exp(-cumulativeHazard(t)); }

double Distribution::cumulativeHazard(double t) const {
  return ask([t](const auto& law) { return hazardOf(law, t); });
}

double Distribution::logHazard(double t) const {
  return ask([t](const auto& law) { return logHazardOf(law, t); });
}

bool Distribution::hasAtoms() const { return sojourn::hasAtoms(kind_, parameters_); }

double Distribution::density(double t) const {
  return ask([&]<class Law>([[maybe_unused]] const Law& law) {
    if constexpr (!isDiscrete<Law>) {
      if (t >= law.lowest() && t <= law.highest() && std::isfinite(t)) {
        const double value = law.density(t);
        // An overflowing factor times a vanishing one happens only where nothing is left.
        return std::isnan(value) ? 0.0 : value;
      }
    }
    return 0.0;
  });
}

double Distribution::massAt(double t) const {
  return ask([&]<class Law>([[maybe_unused]] const Law& law) {
    if constexpr (isDiscrete<Law>) {
      if (t >= law.lowest() && t <= law.highest()) {
        return law.mass(t);
      }
    }
    return 0.0;
  });
}

double Distribution::atomAfter(double t) const {
  return ask([&]<class Law>([[maybe_unused]] const Law& law) {
    if constexpr (isDiscrete<Law>) {
      if (t < law.highest()) {
        return t < law.lowest() ? law.lowest() : law.after(t);
      }
    }
    return HUGE_VAL;
  });
}

double Distribution::quantile(double p) const {
  return timeAtHazard(-std::log1p(-std::min(p, 1.0)));
}

double Distribution::upperQuantile(double q) const {
  return timeAtHazard(-std::log(std::max(q, 0.0)));
}

double Distribution::timeAtHazard(double h) const {
  return ask([h](const auto& law) { return timeOf(law, h); });
}

double Distribution::timeAtLogHazard(double level) const {
  if (std::abs(level) <= ordinaryLevel || std::isinf(level) || hasAtoms()) {
    return timeAtHazard(std::exp(level));
  }
  const auto ratio = [this, level](double t) { return std::exp(logHazard(t) - level); };
  return std::min(laws::timeReaching(ratio, 1, mean()), highest());
}

double Distribution::mean() const {
  return ask([](const auto& law) { return law.mean(); });
}

double Distribution::variance() const {
  return ask([](const auto& law) { return law.variance(); });
}

double Distribution::lowest() const {
  return ask([](const auto& law) { return law.lowest(); });
}

double Distribution::highest() const {
  return ask([](const auto& law) { return law.highest(); });
}

double Distribution::sample(RandomStream& random) const {
  if (kind_ == Kind::Empirical) {
    return timeAtHazard(random.exponential());
  }
  return parameters_.empty() ? 0 : drawFrom(kind_, parameters_, random);
}

// The hazard still to be met is a standard exponential, however much has been met already.
double Distribution::sampleBeyond(double t, RandomStream& random) const {
  if (t < lowest()) {
    return sample(random);
  }
  if (t >= highest()) {
    return t;
  }
  const double least = hasAtoms() ? atomAfter(t) : t;
  const double met = cumulativeHazard(t);
  return std::isinf(met) ? least : std::max(least, timeAtHazard(met + random.exponential()));
}

}  // namespace sojourn
