#pragma once

#include <functional>

#include "tests/support/random_net.h"

namespace sojourn::test {

/// Solves a RandomNet by textbook formulas on dense matrices. It shares no code with the product:
/// it fires the activities itself. Its results have an absolute error of about 1e-12.
class DenseReference {
 public:
  using Vector = std::vector<double>;
  using Matrix = std::vector<Vector>;
  using Function = std::function<double(const RandomNet::Marking&)>;

  struct Moments {
    double mean = 0;
    double variance = 0;
  };

  explicit DenseReference(const RandomNet& net);

  /// If instantaneous activities can loop for ever, nothing else has a meaning.
  bool hasTimelessTrap() const { return trapped_; }
  bool hasVanishingLoop() const { return loops_; }
  std::size_t states() const { return stable_.size(); }

  /// Whether the distribution at time 256 is the same from every state.
  bool soonForgetsItsStart() const;

  double atInstant(const Function& value, double time) const;
  double inLongRun(const Function& value) const;

  /// These earn the net's reward rate and its impulses.
  double earnedPerUnitTime() const;
  Moments earnedDuring(double from, double to) const;

  /// `goal` and `barred` are predicates. The moments hold only where arrival is certain.
  double arrivedBy(const Function& goal, const Function& barred, double time) const;
  double everArrives(const Function& goal, const Function& barred) const;
  Moments untilArrival(const Function& goal, bool earning) const;

 private:
  Vector valuesOf(const Function& value) const;
  Matrix generator(const Function& stopped) const;

  Function rate_;
  bool trapped_ = false;
  bool loops_ = false;
  std::vector<RandomNet::Marking> stable_;
  // Rates, or probabilities at the start, times the 0th, 1st and 2nd moments of the impulses.
  std::array<Matrix, 3> moves_;
  std::array<Vector, 3> start_;
};

}  // namespace sojourn::test
