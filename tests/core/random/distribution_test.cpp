#include "core/random/distribution.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

#include <gtest/gtest.h>

#include "core/random/samplers.h"

namespace sojourn {
namespace {

using Kind = DistributionKind;

std::vector<Distribution> ordinary() {
  return {{Kind::Exponential, {2}},
          {Kind::Deterministic, {3}},
          {Kind::Uniform, {1, 4}},
          {Kind::Erlang, {3, 2}},
          {Kind::Gamma, {2.5, 2}},
          {Kind::Gamma, {0.6, 2}},
          {Kind::Weibull, {2, 3}},
          {Kind::Weibull, {8, 3}},
          {Kind::Normal, {1, 4}},
          {Kind::Normal, {-7, 1}},
          {Kind::Lognormal, {0.5, 0.25}},
          {Kind::Triangular, {1, 2, 6}},
          {Kind::Triangular, {0, 0, 2}},
          {Kind::Triangular, {0, 2, 2}},
          {Kind::Beta, {2, 5}},
          {Kind::Beta, {0.5, 1.5}},
          {Kind::Hyperexponential, {0.5, 4, 0.3}},
          {Kind::Hypoexponential, {1, 2, 2}},
          {Kind::Pareto, {6, 2}},
          {Kind::ConditionalWeibull, {2, 3, 4}},
          {Kind::Geometric, {0.25}},
          {Kind::Binomial, {10, 0.3}},
          {Kind::Binomial, {200, 0.7}},
          {Kind::NegativeBinomial, {3, 0.4}},
          {Kind::NegativeBinomial, {20.5, 0.3}},
          {Kind::Empirical, {5, 0, 2, 5, 9, 1, 2, 3, 4, 0}}};
}

std::vector<Distribution> everyKindOfParameter() {
  std::vector<Distribution> all = {{Kind::Exponential, {1e-200}},
                                   {Kind::Uniform, {2, 2}},
                                   {Kind::Uniform, {1e9, 1e9 + 1}},
                                   {Kind::Erlang, {1e6, 1e-3}},
                                   {Kind::Gamma, {0.02, 1e30}},
                                   {Kind::Weibull, {0.05, 1}},
                                   {Kind::Weibull, {500, 1e-9}},
                                   {Kind::Normal, {-1e6, 1}},
                                   {Kind::Normal, {1e6, 1e-4}},
                                   {Kind::Lognormal, {-50, 400}},
                                   {Kind::Triangular, {1, 1, 1}},
                                   {Kind::Beta, {0.02, 0.4}},
                                   {Kind::Beta, {1e5, 3}},
                                   {Kind::Hyperexponential, {1e-9, 1e9, 0.01}},
                                   {Kind::Hyperexponential, {1, 2, 0}},
                                   {Kind::Hypoexponential, {1e-9, 1e9, 1e-9}},
                                   {Kind::Pareto, {0.1, 1e-5}},
                                   {Kind::ConditionalWeibull, {5, 1, 1e4}},
                                   {Kind::Geometric, {1e-12}},
                                   {Kind::Geometric, {1}},
                                   {Kind::Binomial, {1e7, 0.5}},
                                   {Kind::Binomial, {1e12, 1e-12}},
                                   {Kind::Binomial, {4, 1}},
                                   {Kind::NegativeBinomial, {0.05, 1e-6}},
                                   {Kind::NegativeBinomial, {1e5, 0.999}}};
  std::ranges::copy(ordinary(), std::back_inserter(all));
  return all;
}

std::string nameOf(const Distribution& d) { return describe(d.kind(), d.parameters()); }

// Kolmogorov's statistic for X given X > t, at every 20th order statistic. It exceeds 2.2 once in
// 8,000 times.
double misfit(const Distribution& d, double t, std::size_t count,
              const std::function<double()>& draw) {
  std::vector<double> sample(count);
  std::ranges::generate(sample, draw);
  std::ranges::sort(sample);
  EXPECT_GE(sample.front(), std::max(t, d.lowest()));
  EXPECT_LE(sample.back(), d.highest());
  double worst = 0;
  for (std::size_t i = 0; i < count; i += 20) {
    const double share =
        (std::ranges::upper_bound(sample, sample[i]) - sample.begin()) / double(count);
    const double expected = -std::expm1(d.cumulativeHazard(t) - d.cumulativeHazard(sample[i]));
    worst = std::max(worst, std::abs(share - expected));
  }
  return worst * std::sqrt(count);
}

TEST(Distribution, PlainSamplesFitTheCdf) {
  RandomStream random(1);
  for (const Distribution& d : everyKindOfParameter()) {
    SCOPED_TRACE(nameOf(d));
    EXPECT_LT(misfit(d, -1, 10000, [&] { return drawFrom(d.kind(), d.parameters(), random); }),
              2.2);
    EXPECT_LT(misfit(d, -1, 1000, [&] { return d.sample(random); }), 2.2);
  }
}

TEST(Distribution, ConditionedSamplesFitTheCdfFarIntoTheTail) {
  RandomStream random(2);
  for (const Distribution& d : everyKindOfParameter()) {
    const bool isBounded = std::isfinite(d.highest());
    for (const double hazard : {0.5, isBounded ? 3.0 : 30.0, 2000.0}) {
      const double t = d.timeAtHazard(hazard);
      if (t < d.highest() * (1 - 1e-12)) {
        SCOPED_TRACE(nameOf(d) + " beyond " + std::to_string(t));
        EXPECT_LT(misfit(d, t, 500, [&] { return d.sampleBeyond(t, random); }), 2.2);
      }
    }
  }
}

TEST(Distribution, QuantilesInvertBothTails) {
  for (const Distribution& d : everyKindOfParameter()) {
    SCOPED_TRACE(nameOf(d));
    for (const double p : {1e-200, 1e-12, 0.01, 0.37, 0.9}) {
      const double low = d.quantile(p);
      EXPECT_GE(d.cdf(low * (1 + 1e-12) + 1e-300), p * (1 - 1e-9));
      EXPECT_LE(d.cdf(low * (1 - 1e-12) - 1e-300), p * (1 + 1e-9));
      const double high = d.upperQuantile(p);
      EXPECT_LE(d.survival(high * (1 + 1e-12) + 1e-300), p * (1 + 1e-9));
      EXPECT_GE(d.survival(std::min(high, 1e300) * (1 - 1e-12) - 1e-300), p * (1 - 1e-9));
    }
  }
}

TEST(Distribution, DensityOrAtomsGiveTheCdfAndTheMoments) {
  for (const Distribution& d : ordinary()) {
    SCOPED_TRACE(nameOf(d));
    const double end = d.upperQuantile(1e-13);
    const double median = d.quantile(0.5);
    double below = 0;
    double mean = 0;
    double square = 0;
    const auto add = [&](double t, double mass) {
      below += t <= median ? mass : 0;
      mean += t * mass;
      square += t * t * mass;
    };
    for (double t = d.atomAfter(-1); t <= end; t = d.atomAfter(t)) {
      add(t, d.massAt(t));
    }
    constexpr int steps = 4000;
    for (int i = 0; i < steps; ++i) {
      const double u = (i + 0.5) / steps;
      for (const auto& [from, to] : {std::pair(d.lowest(), median), std::pair(median, end)}) {
        const double t = from + (to - from) * u * u;
        add(t, d.density(t) * (to - from) * 2 * u / steps);
      }
    }
    EXPECT_NEAR(below, d.cdf(median), 1e-4);
    EXPECT_NEAR(mean / d.mean(), 1, 1e-4);
    EXPECT_NEAR(square / (d.variance() + d.mean() * d.mean()), 1, 1e-4);
  }
}

TEST(Distribution, TailsBeyondTheRangeOfADoubleMatchClosedForms) {
  const auto expectHazard = [](const Distribution& d, double t, double expected) {
    EXPECT_NEAR(d.cumulativeHazard(t) / expected, 1, 1e-11) << nameOf(d) << " at " << t;
  };
  expectHazard({Kind::Erlang, {2, 1}}, 5000, 5000 - std::log(5001));
  expectHazard({Kind::Hypoexponential, {1, 1}}, 5000, 5000 - std::log(5001));
  expectHazard({Kind::Hypoexponential, {1, 2}}, 5000, 5000 - std::log(2));
  expectHazard({Kind::Hypoexponential, {1e-9, 1e9}}, 3e9, 3);
  expectHazard({Kind::Hypoexponential, {1, 2}}, 1e-30, 1e-60);
  expectHazard({Kind::Hyperexponential, {1, 2, 0.25}}, 5000, 5000 + std::log(4));
  expectHazard({Kind::Beta, {2, 3000}}, 0.5, 3000 * std::log(2) - std::log(1501));
  expectHazard({Kind::Binomial, {2000, 0.5}}, 1998, 2000 * std::log(2) - std::log(2001));
  expectHazard({Kind::NegativeBinomial, {2, 0.5}}, 2999, 3000 * std::log(2) - std::log(1501));
  expectHazard({Kind::Normal, {0, 1}}, 1e-30, 1e-30 * std::sqrt(2 / std::numbers::pi));
  expectHazard({Kind::Lognormal, {0, 1}}, std::exp(100),
               5000 + std::log(100 * std::sqrt(2 * std::numbers::pi) / (1 - 1e-4 + 3e-8)));
  expectHazard({Kind::ConditionalWeibull, {2, 1, 1e9}}, 1e-9, 2);
}

TEST(Distribution, ConditioningAtOrBeyondTheEndGivesThatTime) {
  RandomStream random;
  EXPECT_EQ(Distribution(Kind::Uniform, {1, 2}).sampleBeyond(5, random), 5);
  EXPECT_EQ(Distribution(Kind::Deterministic, {2}).sampleBeyond(2, random), 2);
  EXPECT_EQ(Distribution(Kind::Binomial, {3, 0.01}).sampleBeyond(2, random), 3);
  EXPECT_EQ(Distribution(Kind::Exponential, {0}).sampleBeyond(2, random), HUGE_VAL);
}

}  // namespace
}  // namespace sojourn
