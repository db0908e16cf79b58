#include <algorithm>
#include <cmath>
#include <vector>

#include "solvers/markov/transient/methods.h"
#include "solvers/markov/transient/resolvent.h"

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

/// k backward Euler steps give the distribution at an Erlang time with k stages, exactly. These
/// weights, one for each k from 0, combine such distributions into the one at the fixed time of
/// `steps` step lengths. They are exact for polynomials in time of degree 2 × `halfOrder`.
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

/// The same for the integral up to that time, in step lengths.
/// The integral up to the Erlang time with k stages is the sum of the distributions 1 to k.
std::vector<double> erlangIntegralWeights(double steps, int halfOrder) {
  std::vector<double> weights = erlangWeights(steps, halfOrder);
  for (std::size_t stage = weights.size() - 1; stage-- > 1;) {
    weights[stage] += weights[stage + 1];
  }
  weights[0] = 0;
  return weights;
}

using Vector = std::vector<double>;

constexpr int halfOrder = 7;
constexpr int mostStrides = 2000;

// An oscillation shows in a stride's error from about one period to six. With more periods it
// would be smoothed away unseen, so a stride must not grow past that range at once.
constexpr double strideGrowth = 4;

void addScaled(Vector& sum, double factor, const Vector& term) {
  sum.resize(std::max(sum.size(), term.size()));
  for (std::size_t index = 0; index < term.size(); ++index) {
    sum[index] += factor * term[index];
  }
}

double weightAt(const Vector& weights, std::size_t stage) {
  return stage < weights.size() ? weights[stage] : 0;
}

// By Gershgorin's discs, what still oscillates at time t has a frequency below √(40 fastest / t).
double firstStride(const Watches& watches, double fastest) {
  double earliest = HUGE_VAL;
  for (const Watch* watch : watches) {
    earliest = std::min(earliest, watch->from > 0 ? watch->from : watch->to);
  }
  return std::min(earliest / (1 + strideGrowth), 4 * std::sqrt(earliest / fastest));
}

// One run from time 0 to the last watch.
class Run {
 public:
  Run(const Process& process, const Watches& watches, int stages, Resolvent& resolvent,
      Effort& effort)
      : process_(process),
        watches_(watches),
        stages_(stages),
        resolvent_(resolvent),
        effort_(effort),
        distribution_(process.start),
        masses_(watches.size()),
        full_(erlangWeights(stages, halfOrder)),
        rough_(erlangWeights(stages, halfOrder - 2)) {}

  /// Each watch's masses, or nothing if the effort ended.
  std::vector<Vector> march(double first, double tolerance) {
    const double horizon = horizonOf(watches_);
    double stride = first;
    for (int strides = 0; now_ < horizon; ++strides) {
      if (strides == mostStrides) {
        effort_.giveUp("the chain is too nearly periodic for implicit steps");
      }
      const double end = std::min(horizon, now_ + stride);
      fraction_ = std::log1p(now_ / first) / std::log1p(horizon / first);
      if (!strideTo(end)) {
        return {};
      }
      if (error_ > tolerance) {
        stride = (end - now_) / 2;
        continue;
      }
      accept(end);
      stride *= error_ < tolerance / 10 || strides == 0 ? strideGrowth : 1;
    }
    return std::move(masses_);
  }

 private:
  Vector weightsFor(const Watch& watch, double end) const {
    const double step = (end - now_) / stages_;
    if (watch.to <= now_ || watch.from > end) {
      return {};
    }
    if (!watch.cumulative) {
      return erlangWeights((watch.to - now_) / step, halfOrder);
    }
    const double from = std::max(watch.from, now_);
    const double length = std::min(watch.to, end) - from;
    Vector weights;
    if (length < 1e-4 * step) {  // The difference below would cancel.
      addScaled(weights, length, erlangWeights((from - now_ + length / 2) / step, halfOrder));
      return weights;
    }
    addScaled(weights, step, erlangIntegralWeights((from - now_ + length) / step, halfOrder));
    if (from > now_) {
      addScaled(weights, -step, erlangIntegralWeights((from - now_) / step, halfOrder));
    }
    return weights;
  }

  bool strideTo(double end) {
    std::vector<Vector> weights;
    std::size_t stages = full_.size();
    for (const Watch* watch : watches_) {
      weights.push_back(weightsFor(*watch, end));
      stages = std::max(stages, weights.back().size());
    }
    if (!resolvent_.setStep((end - now_) / stages_)) {
      return false;
    }
    gained_.assign(watches_.size(), {});
    next_.clear();
    Vector current = distribution_;
    Vector difference;
    Vector byClass;
    for (std::size_t stage = 0; stage < stages; ++stage) {
      if (stage > 0 && !(effort_.step(0, fraction_) && resolvent_.advance(current))) {
        return false;
      }
      if (weightAt(full_, stage) != 0) {
        addScaled(next_, full_[stage], current);
        addScaled(difference, full_[stage] - weightAt(rough_, stage), current);
      }
      process_.classes.gather(current, byClass, effort_.job().workers);
      for (std::size_t index = 0; index < weights.size(); ++index) {
        if (weightAt(weights[index], stage) != 0) {
          addScaled(gained_[index], weights[index][stage], byClass);
        }
      }
    }
    error_ = 0;
    for (const double change : difference) {
      error_ += std::abs(change);
    }
    return true;
  }

  void accept(double end) {
    now_ = end;
    // A negative entry is all error. As 0 it would look exact, and two runs would agree on it.
    std::ranges::transform(next_, distribution_.begin(),
                           [](double mass) { return std::abs(mass); });
    for (std::size_t index = 0; index < masses_.size(); ++index) {
      addScaled(masses_[index], 1, gained_[index]);
    }
  }

  const Process& process_;
  const Watches& watches_;
  int stages_;
  Resolvent& resolvent_;
  Effort& effort_;
  Vector distribution_;
  std::vector<Vector> masses_;
  Vector full_;
  Vector rough_;
  double now_ = 0;
  double fraction_ = 0;

  // Of the stride last tried.
  Vector next_;
  std::vector<Vector> gained_;
  double error_ = 0;
};

Occupancy compared(const Vector& fine, const Vector& coarse, double rounding, double total) {
  Occupancy occupancy{fine, fine, 1e-255 * total};
  for (std::size_t group = 0; group < fine.size(); ++group) {
    occupancy.mass[group] = std::abs(fine[group]);
    occupancy.errors[group] = 2 * std::abs(fine[group] - coarse[group]) +
                              (fine[group] < 0 ? 2 : rounding) * std::abs(fine[group]);
  }
  return occupancy;
}

}  // namespace

void stepImplicitly(const Process& process, double fastest, const Watches& watches,
                    Effort& effort) {
  Resolvent resolvent(process.rates, effort);
  Watches open = watches;
  std::vector<Vector> coarse;
  double tolerance = 1e-3;
  for (const int stages : {32, 48, 80, 160, 400}) {
    std::vector<Vector> fine =
        Run(process, open, stages, resolvent, effort).march(firstStride(open, fastest), tolerance);
    if (fine.empty()) {
      return;
    }
    tolerance = std::max(tolerance / 30, 1e-8);
    const double rounding = 1e3 * resolvent.tolerance();
    for (std::size_t index = coarse.size(); index-- > 0;) {
      Watch& watch = *open[index];
      const double error =
          watch.offer(compared(fine[index], coarse[index], rounding, watch.total()));
      if (error <= std::max(effort.job().precision, 4 * rounding)) {
        open.erase(open.begin() + static_cast<std::ptrdiff_t>(index));
        fine.erase(fine.begin() + static_cast<std::ptrdiff_t>(index));
      }
    }
    if (open.empty()) {
      return;
    }
    coarse = std::move(fine);
  }
  effort.giveUp("implicit steps did not reach the precision");
}

}  // namespace sojourn::markov::transient
