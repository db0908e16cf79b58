#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/random/special_functions.h"

// The formulas behind Distribution, which asks them only about points inside the support. `hazard`
// is the cumulative one; `timeAt` is its inverse, where that has a closed form.
// `extremeLogHazard` is asked where the hazard is out of a double's range, or nearly.
namespace sojourn::laws {

inline double squared(double x) { return x * x; }

struct FromZeroOn {
  static double lowest() { return 0; }
  static double highest() { return HUGE_VAL; }
};

struct Exponential : FromZeroOn {
  double rate;

  double hazard(double t) const { return rate * t; }
  double timeAt(double h) const { return h / rate; }
  double density(double t) const { return rate * std::exp(-rate * t); }
  double mean() const { return 1 / rate; }
  double variance() const { return squared(mean()); }
};

struct Uniform {
  double low;
  double high;

  double lowest() const { return low; }
  double highest() const { return high; }
  double hazard(double t) const { return std::log1p((t - low) / (high - t)); }
  double timeAt(double h) const { return low - (high - low) * std::expm1(-h); }
  double density(double /*t*/) const { return 1 / (high - low); }
  double mean() const { return low + (high - low) / 2; }
  double variance() const { return squared(high - low) / 12; }
};

struct Triangular {
  double low;
  double mode;
  double high;

  double lowest() const { return low; }
  double highest() const { return high; }
  double width() const { return high - low; }
  double hazard(double t) const {
    if (t < mode) {
      const double left = (t - low) / (mode - low);
      return hazardFromTails(left * (t - low) / width(),
                             (high - mode + (mode - t) * (1 + left)) / width());
    }
    const double right = (high - t) / (high - mode);
    return hazardFromTails((mode - low + (t - mode) * (1 + right)) / width(),
                           right * (high - t) / width());
  }
  double timeAt(double h) const {
    const double rising = (mode - low) / width();
    if (const double below = -std::expm1(-h); below <= rising) {
      return low + width() * std::sqrt(below * rising);
    }
    return low - width() * std::expm1((std::log1p(-rising) - h) / 2);
  }
  double density(double t) const {
    if (t == mode) {
      return 2 / width();
    }
    return 2 / width() * (t < mode ? (t - low) / (mode - low) : (high - t) / (high - mode));
  }
  double mean() const { return low + (mode - low + width()) / 3; }
  double variance() const { return (squared(width()) - (mode - low) * (high - mode)) / 18; }
};

struct Gamma : FromZeroOn {
  double shape;
  double scale;

  double hazard(double t) const { return gammaHazard(shape, t / scale); }
  std::optional<double> extremeLogHazard(double t) const {
    return t < mean() ? std::optional(-gammaLowerHazard(shape, t / scale)) : std::nullopt;
  }
  double density(double t) const { return gammaDensity(shape, t / scale) / scale; }
  double mean() const { return shape * scale; }
  double variance() const { return shape * scale * scale; }
};

/// The life that is left at an age.
struct Weibull : FromZeroOn {
  double shape;
  double scale;
  double age;

  double hazard(double t) const {
    const double total = std::pow((age + t) / scale, shape);
    const double share = age == 0 ? 1 : -std::expm1(-shape * std::log1p(t / age));
    return share == 0 ? 0 : total * share;
  }
  std::optional<double> extremeLogHazard(double t) const {
    return shape * std::log((age + t) / scale) +
           std::log(-std::expm1(-shape * std::log1p(t / age)));
  }
  double timeAt(double h) const {
    const double ratio = h / std::pow(age / scale, shape);
    return std::isinf(ratio) ? scale * std::pow(h, 1 / shape) - age
                             : age * std::expm1(std::log1p(ratio) / shape);
  }
  double density(double t) const {
    return shape / scale * std::pow((age + t) / scale, shape - 1) * std::exp(-hazard(t));
  }
  double mean() const {
    return age == 0 ? scale * std::tgamma(1 + 1 / shape)
                    : meanOverExponential([this](double h) { return timeAt(h); });
  }
  double variance() const {
    const double centre = mean();
    if (std::isinf(squared(centre))) {
      return HUGE_VAL;
    }
    // The closed form cancels where the shape is large.
    if (age == 0 && shape < 5) {
      return scale * scale * std::tgamma(1 + 2 / shape) - squared(centre);
    }
    return meanOverExponential([&](double h) { return squared(timeAt(h) - centre); });
  }
};

/// Given that it is not negative.
struct Normal : FromZeroOn {
  double centre;
  double deviation;

  double cut() const { return -centre / deviation; }
  double standard(double t) const { return (t - centre) / deviation; }
  double hazard(double t) const {
    const double z = cut();
    const double step = t / deviation;
    // The difference of two hazards would cancel over a short step, or far out.
    if (step * std::max(1.0, std::abs(z)) < 2e-3) {
      return step / 6 *
             (normalHazardRate(z) + 4 * normalHazardRate(z + step / 2) +
              normalHazardRate(z + step));
    }
    if (z > 0) {
      return step * (z + step / 2) + std::log(normalHazardRate(z + step) / normalHazardRate(z));
    }
    return normalHazard(standard(t)) - normalHazard(z);
  }
  std::optional<double> extremeLogHazard(double t) const {
    const double below = normalHazard(-standard(t));
    const double gap = normalHazard(-cut()) - below;
    return t < centre && gap > 0 ? std::optional(std::log(-std::expm1(-gap)) - below)
                                 : std::nullopt;
  }
  double density(double t) const {
    return normalHazardRate(standard(t)) * std::exp(-hazard(t)) / deviation;
  }
  double mean() const { return deviation * normalExcessMean(cut()); }
  double variance() const { return squared(deviation) * normalExcessVariance(cut()); }
};

struct Lognormal : FromZeroOn {
  double mu;
  double sigma;

  double hazard(double t) const { return normalHazard((std::log(t) - mu) / sigma); }
  std::optional<double> extremeLogHazard(double t) const {
    const double z = (std::log(t) - mu) / sigma;
    return z < 0 ? std::optional(-normalHazard(-z)) : std::nullopt;
  }
  double density(double t) const { return normalDensity((std::log(t) - mu) / sigma) / sigma / t; }
  double mean() const { return std::exp(mu + squared(sigma) / 2); }
  double variance() const {
    return -std::exp(2 * (mu + squared(sigma))) * std::expm1(-squared(sigma));
  }
};

struct Beta {
  double a;
  double b;

  static double lowest() { return 0; }
  static double highest() { return 1; }
  double hazard(double t) const { return betaHazard(a, b, t); }
  std::optional<double> extremeLogHazard(double t) const { return -betaLowerHazard(a, b, t); }
  double density(double t) const { return betaDensity(a, b, t); }
  double mean() const { return a / (a + b); }
  double variance() const { return mean() * (b / (a + b)) / (a + b + 1); }
};

struct Hyperexponential : FromZeroOn {
  double rate1;
  double rate2;
  double p;

  double hazard(double t) const {
    const double below = -p * std::expm1(-rate1 * t) - (1 - p) * std::expm1(-rate2 * t);
    if (below < 0.5) {
      return -std::log1p(-below);
    }
    const double slow = std::min(rate1, rate2);
    return slow * t -
           std::log(p * std::exp((slow - rate1) * t) + (1 - p) * std::exp((slow - rate2) * t));
  }
  double density(double t) const {
    return p * rate1 * std::exp(-rate1 * t) + (1 - p) * rate2 * std::exp(-rate2 * t);
  }
  double mean() const { return p / rate1 + (1 - p) / rate2; }
  double variance() const {
    return p / rate1 / rate1 + (1 - p) / rate2 / rate2 +
           p * (1 - p) * squared(1 / rate1 - 1 / rate2);
  }
};

struct Pareto {
  double shape;
  double scale;

  double lowest() const { return scale; }
  static double highest() { return HUGE_VAL; }
  double hazard(double t) const { return shape * std::log1p((t - scale) / scale); }
  double timeAt(double h) const { return scale * std::exp(h / shape); }
  double density(double t) const { return shape / t * std::exp(-hazard(t)); }
  double mean() const { return shape > 1 ? scale * shape / (shape - 1) : HUGE_VAL; }
  double variance() const { return shape > 2 ? squared(mean()) / shape / (shape - 2) : HUGE_VAL; }
};

}  // namespace sojourn::laws
