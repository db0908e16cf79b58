#include "core/language/decimal_range.h"

#include <cmath>

#include <gtest/gtest.h>

namespace sojourn {
namespace {

TEST(DecimalRange, CountsInDecimal) {
  EXPECT_EQ(decimalRange(0.1, 0.3, 0.1), (std::vector{0.1, 0.2, 0.3}));
  EXPECT_EQ(decimalRange(0.3, -0.35, -0.3), (std::vector{0.3, 0.0, -0.3}));
  EXPECT_EQ(decimalRange(1e-9, 3e-9, 1e-9), (std::vector{1e-9, 2e-9, 3e-9}));
  EXPECT_EQ(decimalRange(5, 5, 1), std::vector{5.0});
}

TEST(DecimalRange, ReachesTheEndWithAComputedStep) {
  for (int parts = 1; parts < 50; ++parts) {
    const std::vector<double> points = decimalRange(0, 10, 10.0 / parts);
    EXPECT_EQ(points.size(), parts + 1U);
    EXPECT_EQ(points.back(), 10);
  }
}

TEST(DecimalRange, RefusesWhatCannotBeMeant) {
  EXPECT_THROW(decimalRange(0, 1, 0), std::invalid_argument);
  EXPECT_THROW(decimalRange(1, 0, 1), std::invalid_argument);
  EXPECT_THROW(decimalRange(0, 1, 1e-6), std::invalid_argument);
  EXPECT_THROW(decimalRange(0, 1e300, 1), std::invalid_argument);
  EXPECT_THROW(decimalRange(0, NAN, 1), std::invalid_argument);
}

}  // namespace
}  // namespace sojourn
