#include "editors/theme/icon.h"

#include <QImage>

#include <gtest/gtest.h>

#include "editors/theme/theme.h"

namespace sojourn::editors {
namespace {

TEST(Icon, FollowsThePalette) {
  const QIcon plus = icon("add");
  const auto centre = [&] { return plus.pixmap(48).toImage().pixelColor(24, 24); };
  applyColorScheme(ColorScheme::Dark);
  EXPECT_GT(centre().lightness(), 200);
  applyColorScheme(ColorScheme::Light);
  EXPECT_LT(centre().lightness(), 60);
  EXPECT_EQ(centre().alpha(), 255);
}

}  // namespace
}  // namespace sojourn::editors
