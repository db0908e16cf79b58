#include "editors/theme/theme.h"

#include <QApplication>
#include <QPalette>
#include <QSettings>
#include <QToolTip>
#include <algorithm>
#include <cmath>

#include "editors/theme/style.h"

namespace sojourn::editors {
namespace {

constexpr auto schemeKey = "view/colors";

struct Shades {
  QColor window;
  QColor base;
  QColor button;
  QColor text;
  QColor muted;
  QColor line;
  QColor accent;
  QColor link;
};

QPalette paletteOf(const Shades& shades) {
  QPalette palette(shades.button, shades.window);
  palette.setColor(QPalette::Base, shades.base);
  palette.setColor(QPalette::AlternateBase, blend(shades.base, shades.text, 0.035F));
  palette.setColor(QPalette::ToolTipBase, shades.base);
  palette.setColor(QPalette::Mid, shades.line);
  palette.setColor(QPalette::Highlight, shades.accent);
  palette.setColor(QPalette::HighlightedText, Qt::white);
  palette.setColor(QPalette::Link, shades.link);
  palette.setColor(QPalette::PlaceholderText, shades.muted);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, shades.text);
    palette.setColor(QPalette::Disabled, role, blend(shades.window, shades.text, 0.4F));
  }
  palette.setColor(QPalette::Disabled, QPalette::Base, shades.window);
  palette.setColor(QPalette::Disabled, QPalette::Light, shades.window);
  // Fusion has no use for this role, so labels take the colour of errors from it.
  palette.setColor(QPalette::BrightText, statusColors(palette).error);
  return palette;
}

QPalette lightPalette() {
  return paletteOf(
      {0xf3f4f6, 0xffffff, 0xf8f9fb, 0x1f2430, 0x667085, 0xd0d5dd, 0x2f6fde, 0x1d5bc7});
}

QPalette darkPalette() {
  return paletteOf(
      {0x2a2d34, 0x1e2026, 0x383c45, 0xe4e7ec, 0x98a2b3, 0x464b56, 0x3b78e0, 0x7db1ff});
}

/// Qt forgets the desktop's palette once ours is set, so the first answer is kept.
bool desktopIsDark() {
  static const bool dark = isDark(QApplication::palette());
  return dark;
}

}  // namespace

void applyColorScheme(ColorScheme scheme) {
  const bool systemIsDark = desktopIsDark();
  const bool dark = scheme == ColorScheme::System ? systemIsDark : scheme == ColorScheme::Dark;
  const QPalette palette = dark ? darkPalette() : lightPalette();
  if (dynamic_cast<Style*>(QApplication::style()) == nullptr) {
    QApplication::setStyle(new Style);
  }
  QApplication::setPalette(palette);
  QToolTip::setPalette(palette);
}

void chooseColorScheme(ColorScheme scheme) {
  QSettings().setValue(schemeKey, static_cast<int>(scheme));
  applyColorScheme(scheme);
}

ColorScheme chosenColorScheme() {
  return static_cast<ColorScheme>(std::clamp(QSettings().value(schemeKey).toInt(), 0, 2));
}

bool isDark(const QPalette& palette) {
  return palette.color(QPalette::Window).lightness() <
         palette.color(QPalette::WindowText).lightness();
}

StatusColors statusColors(const QPalette& palette) {
  return isDark(palette) ? StatusColors{0xff7b72, 0xe3b341} : StatusColors{0xcf222e, 0x9a6700};
}

QColor blend(const QColor& from, const QColor& to, float fraction) {
  return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), fraction),
                          std::lerp(from.greenF(), to.greenF(), fraction),
                          std::lerp(from.blueF(), to.blueF(), fraction));
}

}  // namespace sojourn::editors
