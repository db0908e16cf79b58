#include "editors/reward/number_text.h"

#include <gtest/gtest.h>

namespace sojourn::editors {
namespace {

TEST(NumberText, ListsMixNumbersExpressionsAndRanges) {
  const NumberList list{"1", "max(2, T)", NumberRange{"0", "2 * T", "T / 4"}};
  EXPECT_EQ(parseNumberList(" 1,max(2, T) , 0 to 2 * T step T / 4,"), list);
  EXPECT_EQ(parseNumberList(formatNumberList(list)), list);
  EXPECT_EQ(parseNumberList("1 to 5"), NumberList{(NumberRange{"1", "5", "1"})});
}

TEST(NumberText, GlobalsMayBeCalledToAndStep) {
  EXPECT_EQ(parseNumberList("2 * step to to step step"),
            NumberList{(NumberRange{"2 * step", "to", "step"})});
}

TEST(NumberText, ADecimalCommaDoesNotMakeTwoNumbers) {
  EXPECT_EQ(parseNumberList("1,5, 2"), (NumberList{"1,5", "2"}));
}

TEST(NumberText, PairsGoBothWays) {
  const std::vector<NumberPair> pairs{{"0", "1"}, {"-1", "T"}, {"3", ""}};
  EXPECT_EQ(formatNumberPairs(pairs), "0 to 1, -1 to T, 3");
  EXPECT_EQ(parseNumberPairs(formatNumberPairs(pairs)), pairs);
}

}  // namespace
}  // namespace sojourn::editors
