#include "editors/canvas/diagram_fonts.h"

#include <QFontMetricsF>

namespace sojourn::editors {
namespace {

QFont fontOf(int pixels, QFont::Weight weight) {
  QFont font;
  font.setPixelSize(pixels);
  font.setWeight(weight);
  // Hinted text does not scale evenly, so labels would outgrow their room when zoomed.
  font.setHintingPreference(QFont::PreferNoHinting);
  return font;
}

}  // namespace

DiagramFonts::DiagramFonts()
    : fonts_{fontOf(13, QFont::Normal), fontOf(11, QFont::Normal), fontOf(13, QFont::DemiBold)} {}

QSizeF DiagramFonts::size(const QString& text, Style style) const {
  if (text.isEmpty()) {
    return {0, 0};
  }
  double& width = widths_.at(static_cast<std::size_t>(style))[text];
  if (width == 0) {
    width = QFontMetricsF(font(style)).horizontalAdvance(text);
  }
  return {width, font(style).pixelSize() + 3.0};
}

double DiagramFonts::wrappedHeight(const QString& text, double width) const {
  return QFontMetricsF(font(Style::Label))
      .boundingRect(QRectF(0, 0, width, 0), wrapFlags, text.isEmpty() ? " " : text)
      .height();
}

QString elided(const QString& text, int length) {
  const QString line = text.simplified();
  return line.size() <= length ? line : line.left(length - 1).trimmed() + u'…';
}

}  // namespace sojourn::editors
