#include "editors/code/numbered_code_edit.h"

#include <QPainter>
#include <QTextBlock>
#include <algorithm>

namespace sojourn::editors {
namespace {

constexpr int padding = 8;

}  // namespace

NumberedCodeEdit::NumberedCodeEdit() : CodeEdit(Shape::Page), margin_(new QWidget(this)) {
  setFrameShape(QFrame::NoFrame);
  margin_->installEventFilter(this);
  connect(this, &QPlainTextEdit::blockCountChanged, this, &NumberedCodeEdit::placeMargin);
  connect(this, &QPlainTextEdit::updateRequest, margin_, qOverload<>(&QWidget::update));
}

bool NumberedCodeEdit::eventFilter(QObject* watched, QEvent* event) {
  if (watched == margin_ && event->type() == QEvent::Paint) {
    paintMargin();
    return true;
  }
  return CodeEdit::eventFilter(watched, event);
}

void NumberedCodeEdit::resizeEvent(QResizeEvent* event) {
  CodeEdit::resizeEvent(event);
  placeMargin();
}

void NumberedCodeEdit::placeMargin() {
  const QString widest = QString::number(std::max(blockCount(), 99));
  const int width = fontMetrics().horizontalAdvance(widest) + 2 * padding;
  setViewportMargins(width, 0, 0, 0);
  margin_->setGeometry(0, 0, width, height());
}

void NumberedCodeEdit::paintMargin() {
  QPainter painter(margin_);
  painter.fillRect(margin_->rect(), palette().alternateBase());
  painter.setPen(palette().color(QPalette::PlaceholderText));
  for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
    const qreal top = blockBoundingGeometry(block).translated(contentOffset()).top();
    if (top > height()) {
      break;
    }
    painter.drawText(QRectF(0, top, margin_->width() - padding, fontMetrics().height()),
                     Qt::AlignRight, QString::number(block.blockNumber() + 1));
  }
}

}  // namespace sojourn::editors
