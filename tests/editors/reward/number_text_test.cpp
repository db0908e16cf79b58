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

TEST(NumberText, AStudysRangesGoBothWays) {
  const StudyValues values{"2 * log(a)", NumberRange{"0", "1", "0.1"}, FactorRange{"1", "64", "2"},
                           SpacedRange{"0", "1", "11"}, SpacedRange{"1e-6", "log(9)", "7", true}};
  const std::string text =
      "2 * log(a), 0 to 1 step 0.1, 1 to 64 factor 2, 0 to 1 points 11, 1e-6 to log(9) points 7 "
      "log";
  EXPECT_EQ(formatStudyValues(values), text);
  EXPECT_EQ(parseStudyValues(text), values);
}

TEST(NumberText, PairsGoBothWays) {
  const std::vector<NumberPair> pairs{{"0", "1"}, {"-1", "T"}, {"3", ""}};
  EXPECT_EQ(formatNumberPairs(pairs), "0 to 1, -1 to T, 3");
  EXPECT_EQ(parseNumberPairs(formatNumberPairs(pairs)), pairs);
}

}  // namespace
}  // namespace sojourn::editors
