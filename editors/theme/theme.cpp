#include "editors/theme/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>
#include <algorithm>
#include <cmath>

#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

constexpr auto schemeKey = "view/colors";

void drawOutline(QPainter& painter, const QRect& rect, const QColor& color) {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(color);
  painter.setBrush(Qt::NoBrush);
  painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
  painter.restore();
}

void drawFieldFrame(QPainter& painter, const QStyleOption& option) {
  const QPalette& palette = option.palette;
  drawOutline(painter, option.rect,
              option.state.testFlag(QStyle::State_HasFocus)
                  ? palette.color(QPalette::Highlight)
                  : blend(palette.color(QPalette::Mid), palette.color(QPalette::Text), 0.1F));
}

/// Fusion, flatter and with more air: hairlines between panels, roomy rows, and one look and height
/// for every kind of field.
class Style : public QProxyStyle {
 public:
  Style() : QProxyStyle("Fusion") {}

  int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                QStyleHintReturn* returned) const override {
    const bool off = hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText;
    return off ? 0 : QProxyStyle::styleHint(hint, option, widget, returned);
  }

  int pixelMetric(PixelMetric metric, const QStyleOption* option,
                  const QWidget* widget) const override {
    return metric == PM_SplitterWidth ? 1 : QProxyStyle::pixelMetric(metric, option, widget);
  }

  QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                         const QWidget* widget) const override {
    QSize result = QProxyStyle::sizeFromContents(type, option, size, widget);
    if (type == CT_ItemViewItem || type == CT_HeaderSection) {
      result.rheight() += 5;
    } else if (type == CT_LineEdit || type == CT_ComboBox) {
      result.setHeight(std::max(result.height(), fieldHeight(option->fontMetrics)));
    }
    return result;
  }

  void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                   const QWidget* widget) const override {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    const auto* entry = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
    if (element == CE_Splitter) {
      painter->fillRect(option->rect, option->palette.mid());
    } else if (element == CE_ShapedFrame && frame != nullptr &&
               frame->frameShape != QFrame::NoFrame && widget != nullptr &&
               widget->inherits("QPlainTextEdit")) {
      drawFieldFrame(*painter, *option);
    } else if (element == CE_MenuItem && entry != nullptr &&
               entry->state.testFlag(State_Selected)) {
      QStyleOptionMenuItem highlighted = *entry;
      highlighted.icon =
          entry->icon.pixmap(pixelMetric(PM_SmallIconSize, option, widget), QIcon::Selected);
      QProxyStyle::drawControl(element, &highlighted, painter, widget);
    } else {
      QProxyStyle::drawControl(element, option, painter, widget);
    }
  }

  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
    const bool inList = widget != nullptr && widget->inherits("QTreeView");
    if (element == PE_FrameLineEdit) {
      drawFieldFrame(*painter, *option);
    } else if (element != PE_FrameFocusRect || !inList || !option->state.testFlag(State_Selected)) {
      QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
    // Fusion's own outlines are lost on a dark window.
    if ((element == PE_IndicatorCheckBox || element == PE_PanelMenu) && isDark(option->palette)) {
      const auto role = element == PE_PanelMenu ? QPalette::Mid : QPalette::PlaceholderText;
      drawOutline(*painter, option->rect, option->palette.color(role));
    }
  }
};

struct SchemeColors {
  QColor window;
  QColor base;
  QColor button;
  QColor text;
  QColor muted;
  QColor line;
  QColor accent;
  QColor link;
};

QPalette paletteOf(const SchemeColors& colors) {
  QPalette palette(colors.button, colors.window);
  palette.setColor(QPalette::Base, colors.base);
  palette.setColor(QPalette::AlternateBase, blend(colors.base, colors.text, 0.035F));
  palette.setColor(QPalette::ToolTipBase, colors.base);
  palette.setColor(QPalette::Mid, colors.line);
  palette.setColor(QPalette::Highlight, colors.accent);
  palette.setColor(QPalette::HighlightedText, Qt::white);
  palette.setColor(QPalette::Link, colors.link);
  palette.setColor(QPalette::PlaceholderText, colors.muted);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, colors.text);
    palette.setColor(QPalette::Disabled, role, blend(colors.window, colors.text, 0.4F));
  }
  palette.setColor(QPalette::Disabled, QPalette::Base, colors.window);
  palette.setColor(QPalette::Disabled, QPalette::Light, colors.window);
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
