#pragma once

#include <QColor>

class QPalette;

namespace sojourn::editors {

enum class ColorScheme { System, Light, Dark };

/// Styles the whole application. Widgets hear of it as a QEvent::PaletteChange.
void applyColorScheme(ColorScheme scheme);

/// Applies the scheme, and remembers it for the next start.
void chooseColorScheme(ColorScheme scheme);
ColorScheme chosenColorScheme();

bool isDark(const QPalette& palette);

/// Colours with a meaning, readable on the palette's window and base colours.
struct StatusColors {
  QColor error;
  QColor warning;
};

StatusColors statusColors(const QPalette& palette);

/// `from`, moved by `fraction` of the way towards `to`.
QColor blend(const QColor& from, const QColor& to, float fraction);

}  // namespace sojourn::editors
