#include "editors/canvas/canvas_colors.h"

#include <QPalette>

#include "editors/theme/theme.h"

namespace sojourn::editors {

CanvasColors CanvasColors::of(const QPalette& palette) {
  const QColor base = palette.color(QPalette::Active, QPalette::Base);
  const QColor ink = palette.color(QPalette::Active, QPalette::Text);
  const bool onDark = isDark(palette);
  return {.dark = onDark,
          .background = base,
          .text = ink,
          .muted = blend(base, ink, 0.66F),
          .line = blend(base, ink, 0.72F),
          .accent = onDark ? QColor(0x6ea8ff) : QColor(0x2f6fde),
          .lit = onDark ? QColor(0x3fcf73) : QColor(0x12a150),
          .result = onDark ? QColor(0xd2a8ff) : QColor(0x8231b8),
          .warning = onDark ? QColor(0xe3b341) : QColor(0xc98400),
          .error = statusColors(palette).error};
}

CanvasColors CanvasColors::forPaper() {
  QPalette palette(Qt::white, Qt::white);
  palette.setColor(QPalette::Base, Qt::white);
  palette.setColor(QPalette::Text, QColor(0x14181f));
  return of(palette);
}

CanvasColors::Paint CanvasColors::paint(Tone tone) const {
  const auto tinted = [this](QRgb onLight, QRgb onDark, float strength) {
    const QColor hue(dark ? onDark : onLight);
    return Paint{hue, blend(background, hue, dark ? strength + 0.06F : strength)};
  };
  switch (tone) {
    case Tone::Blue:
      return tinted(0x2a62c4, 0x7db1ff, 0.1F);
    case Tone::Orange:
      return tinted(0xd9730d, 0xf5a14b, 0.2F);
    case Tone::Red:
      return tinted(0xc93a56, 0xff8498, 0.14F);
    case Tone::Slate:
      return tinted(0x3d4a61, 0xb4c0d6, 0.5F);
    case Tone::Ink:
      return tinted(0x2b3950, 0xcdd6e6, 0.9F);
    case Tone::Yellow:
      return {blend(background, QColor(0xd9b430), 0.55F),
              blend(background, QColor(0xf5d547), 0.16F)};
    default:
      return {error, background};
  }
}

QColor translucent(QColor color, float opacity) {
  color.setAlphaF(opacity);
  return color;
}

}  // namespace sojourn::editors
