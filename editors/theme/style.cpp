#include "editors/theme/style.h"

#include <QPainter>
#include <QStyleOption>
#include <algorithm>

#include "editors/theme/theme.h"

namespace sojourn::editors {
namespace {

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

}  // namespace

int fieldHeight(const QFontMetrics& metrics) { return metrics.height() + 11; }

int Style::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                     QStyleHintReturn* returned) const {
  const bool off = hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText;
  return off ? 0 : QProxyStyle::styleHint(hint, option, widget, returned);
}

int Style::pixelMetric(PixelMetric metric, const QStyleOption* option,
                       const QWidget* widget) const {
  return metric == PM_SplitterWidth ? 1 : QProxyStyle::pixelMetric(metric, option, widget);
}

QSize Style::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                              const QWidget* widget) const {
  QSize result = QProxyStyle::sizeFromContents(type, option, size, widget);
  if (type == CT_ItemViewItem || type == CT_HeaderSection) {
    result.rheight() += 5;
  } else if (type == CT_LineEdit || type == CT_ComboBox) {
    result.setHeight(std::max(result.height(), fieldHeight(option->fontMetrics)));
  }
  return result;
}

void Style::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                        const QWidget* widget) const {
  const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
  const auto* entry = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
  if (element == CE_Splitter) {
    painter->fillRect(option->rect, option->palette.mid());
  } else if (element == CE_ShapedFrame && frame != nullptr &&
             frame->frameShape != QFrame::NoFrame && widget != nullptr &&
             widget->inherits("QPlainTextEdit")) {
    drawFieldFrame(*painter, *option);
  } else if (element == CE_MenuItem && entry != nullptr && entry->state.testFlag(State_Selected)) {
    QStyleOptionMenuItem highlighted = *entry;
    highlighted.icon =
        entry->icon.pixmap(pixelMetric(PM_SmallIconSize, option, widget), QIcon::Selected);
    QProxyStyle::drawControl(element, &highlighted, painter, widget);
  } else {
    QProxyStyle::drawControl(element, option, painter, widget);
  }
}

void Style::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                          const QWidget* widget) const {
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

}  // namespace sojourn::editors
