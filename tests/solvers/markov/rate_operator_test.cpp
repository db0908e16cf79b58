#include "solvers/statespace/rate_operator.h"

#include <bit>
#include <cmath>

#include <gtest/gtest.h>

#include "solvers/common/workers.h"
#include "solvers/markov/linear/iteration.h"
#include "solvers/markov/transient/uniformized_walk.h"

namespace sojourn::markov {
namespace {

// A Kronecker sum that stores no move: independent units, of which a state's bits are those down.
class IndependentUnits final : public RateOperator {
 public:
  static constexpr int units = 9;
  static constexpr double failure = 1;
  static constexpr double repair = 3;

  IndependentUnits() {
    for (unsigned state = 0; state < 1U << units; ++state) {
      exits.push_back(units * failure + std::popcount(state) * (repair - failure));
    }
    fastest = exits.back();
  }

  void forEachInto(StateId state,
                   const std::function<void(StateId, double)>& visit) const override {
    for (StateId bit = 1; bit < size(); bit *= 2) {
      visit(state ^ bit, (state & bit) != 0 ? failure : repair);
    }
  }

  void multiply(std::size_t first, const double* weights, double* inflows) const override {
    for (std::size_t i = 0; i < window; ++i) {
      inflows[i] = 0;
      forEachInto(first + i,
                  [&](StateId from, double rate) { inflows[i] += weights[from] * rate; });
    }
  }

  std::size_t entriesBefore(std::size_t state) const override { return state * units; }
};

TEST(RateOperator, ASteadyStateNeedsNoStoredMatrix) {
  Workers workers(1);
  const std::stop_token never;
  const Weights found =
      solveByIteration(IndependentUnits(), {LinearMethod::Auto, 1e-9, {}, workers, never});
  ASSERT_EQ(found.trouble, "");
  for (unsigned state = 0; state < found.values.size(); ++state) {
    const int down = std::popcount(state);
    const double truth = std::pow(0.25, down) * std::pow(0.75, IndependentUnits::units - down);
    EXPECT_NEAR(found.values[state], truth, 1e-9 * truth);
  }
}

// After n steps at the rate q, a unit is down with probability (1 - (1 - 4 / q)^n) / 4.
TEST(RateOperator, UniformizationNeedsNoStoredMatrix) {
  const IndependentUnits rates;
  Workers workers(1);
  transient::UniformizedWalk walk(rates, std::vector<double>{1}, workers);
  for (int step = 0; step < 12; ++step) {
    walk.step(rates.fastest);
  }
  double firstIsDown = 0;
  for (std::size_t state = 1; state < walk.now().size(); state += 2) {
    firstIsDown += walk.now()[state];
  }
  EXPECT_NEAR(firstIsDown, (1 - std::pow(1 - 4 / rates.fastest, 12)) / 4, 1e-14);
}

}  // namespace
}  // namespace sojourn::markov
