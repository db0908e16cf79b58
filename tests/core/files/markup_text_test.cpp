#include "core/files/markup_text.h"

#include <gtest/gtest.h>

namespace sojourn {
namespace {

TEST(MarkupText, LosesOnlyWhatXmlCannotHold) {
  const std::string fit = "a\tb\r\n<Größe> € \U0001F600 \uFFFD";
  EXPECT_EQ(fitForMarkup(fit), fit);
  EXPECT_EQ(fitForMarkup(std::string("a\0b\x01\x0B\x1F", 6)), "a b   ");
  EXPECT_EQ(fitForMarkup("\xEF\xBF\xBE|\xEF\xBF\xBF"), " | ");
  EXPECT_EQ(fitForMarkup("\xED\xA0\x80|\xC0\x80|\xE4x|\xF4\x90\x80\x80|\xE2\x82"), " | | x| |  ");
}

}  // namespace
}  // namespace sojourn
