#include "core/language/diagnostic.h"

#include <gtest/gtest.h>

namespace sojourn {
namespace {

TEST(Diagnostic, DescribesAPathInWords) {
  EXPECT_EQ(describe(KeyPath{"models", "m", "activities", "step", "cases", "1", "probability"}),
            "model 'm', activity 'step', case 2, probability");
}

TEST(Diagnostic, SuggestsOnlyNearNames) {
  EXPECT_EQ(didYouMean("Cuont", {"Other", "Count"}), "; did you mean 'Count'?");
  EXPECT_EQ(didYouMean("k", {"K"}), "; did you mean 'K'?");
  EXPECT_EQ(didYouMean("x", {"K", "Count"}), "");
}

TEST(Diagnostic, CountsColumnsInCharacters) {
  EXPECT_EQ(positionOf("a\nöb", 4), (TextPosition{2, 2}));
}

}  // namespace
}  // namespace sojourn
