#pragma once

#include <span>
#include <vector>

#include "core/random/distribution_kind.h"
#include "core/random/random_stream.h"

namespace sojourn {

/// The distribution of a delay X. It is continuous or made of atoms, never a mixture. Its
/// parameters must have passed `parameterProblem`; then no member throws or gives a NaN, and
/// probabilities keep their relative accuracy in both tails. exponential(0) is one atom at
/// infinity.
class Distribution {
 public:
  /// A value that X takes, and the cumulative hazard there.
  struct Atom {
    double value = 0;
    double mass = 0;
    double hazard = 0;
  };

  Distribution() = default;  ///< deterministic(0).
  Distribution(DistributionKind kind, std::span<const double> parameters);
  Distribution(DistributionKind kind, std::initializer_list<double> parameters)
      : Distribution(kind, std::span(parameters.begin(), parameters.size())) {}

  /// Becomes another distribution in the memory that it has. False if that is what it was.
  bool assign(DistributionKind kind, std::span<const double> parameters);

  DistributionKind kind() const { return kind_; }
  std::span<const double> parameters() const { return parameters_; }
  bool operator==(const Distribution& other) const {
    return kind_ == other.kind_ && parameters_ == other.parameters_;
  }

  double cdf(double t) const;       ///< P(X <= t).
  double survival(double t) const;  ///< P(X > t).
  /// -log P(X > t), which goes on where the probability itself is too small for a double.
  double cumulativeHazard(double t) const;
  /// The logarithm of that, which goes on where P(X <= t) is too small.
  double logHazard(double t) const;

  bool hasAtoms() const;
  double density(double t) const;  ///< 0 if it has atoms.
  double massAt(double t) const;   ///< P(X = t).
  /// The first atom above t; infinite if there is none. Start from -1 to list them all.
  double atomAfter(double t) const;

  double quantile(double p) const;       ///< The least value of X with cdf >= p.
  double upperQuantile(double q) const;  ///< The least with survival <= q.
  double timeAtHazard(double h) const;   ///< The least with cumulativeHazard >= h.
  double timeAtLogHazard(double level) const;

  /// Each of these may be infinite.
  double mean() const;
  double variance() const;
  double lowest() const;
  double highest() const;

  double sample(RandomStream& random) const;
  /// Draws X given X > t. Where there is no mass above t, gives t.
  double sampleBeyond(double t, RandomStream& random) const;

 private:
  template <class Question>
  auto ask(Question question) const;

  DistributionKind kind_ = DistributionKind::Deterministic;
  std::vector<double> parameters_;
  std::vector<Atom> atoms_;  // Of an empirical table, in order.
};

}  // namespace sojourn
