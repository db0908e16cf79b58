#include "core/random/random_stream.h"

#include <cmath>
#include <vector>

#include <gtest/gtest.h>

namespace sojourn {
namespace {

TEST(RandomStream, ExponentialsFitTheirDistributionIntoTheTail) {
  constexpr int draws = 2'000'000;
  constexpr int bins = 40;
  constexpr double width = 0.25;
  std::vector<double> counts(bins + 1);
  RandomStream random(7);
  for (int i = 0; i < draws; ++i) {
    ++counts[std::min(static_cast<int>(random.exponential() / width), bins)];
  }
  double chiSquare = 0;
  for (int bin = 0; bin <= bins; ++bin) {
    const double beyond = bin == bins ? 0 : std::exp(-(bin + 1) * width);
    const double expected = draws * (std::exp(-bin * width) - beyond);
    chiSquare += (counts[bin] - expected) * (counts[bin] - expected) / expected;
  }
  EXPECT_LT(chiSquare, 73.4);  // The 99.9 % point for 40 degrees of freedom.
}

TEST(RandomStream, NeighbouringStreamsAndSeedsAreUncorrelated) {
  constexpr int pairs = 20'000;
  double acrossStreams = 0;
  double acrossSeeds = 0;
  for (int i = 0; i < pairs; ++i) {
    const double first = RandomStream(1, i).uniform() - 0.5;
    acrossStreams += 12 * first * (RandomStream(1, i + 1).uniform() - 0.5);
    acrossSeeds += 12 * first * (RandomStream(2, i).uniform() - 0.5);
  }
  EXPECT_LT(std::abs(acrossStreams), 4 * std::sqrt(pairs));
  EXPECT_LT(std::abs(acrossSeeds), 4 * std::sqrt(pairs));
}

}  // namespace
}  // namespace sojourn
