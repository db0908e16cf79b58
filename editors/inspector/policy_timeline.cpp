#include "editors/inspector/policy_timeline.h"

#include <QPainter>

#include "core/language/builtins.h"
#include "editors/inspector/form.h"
#include "editors/theme/theme.h"

namespace sojourn::editors {

PolicyTimeline::PolicyTimeline() {
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  setFixedHeight(fontMetrics().height() * 3);
}

void PolicyTimeline::setPolicy(int policy) {
  policy_ = policy;
  update();
}

void PolicyTimeline::paintEvent(QPaintEvent* /*event*/) {
  constexpr double pause = 0.24;
  constexpr double resume = 0.42;
  const bool resumes = (policy_ & KeepsWorkerEffort) != 0;
  const bool sameTask = (policy_ & KeepsMinimumEffort) != 0;
  const double end = resumes ? 0.74 : (sameTask ? 0.98 : 0.88);

  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  QFont small = font();
  small.setPointSizeF(small.pointSizeF() * 0.85);
  painter.setFont(small);
  const QColor accent = palette().color(QPalette::Highlight).lighter(isDark(palette()) ? 135 : 100);
  const QColor quiet = palette().color(QPalette::PlaceholderText);
  const double line = painter.fontMetrics().height();
  const double axis = height() - line - 2.5;
  const auto span = [&](double from, double to) {
    return QRectF(QPointF(1 + from * (width() - 2), 3), QPointF(1 + to * (width() - 2), axis - 3));
  };
  const auto drawBar = [&](const QRectF& bar, bool counts, const QString& text) {
    painter.setPen(counts ? QPen(accent) : QPen(quiet, 1, Qt::DashLine));
    painter.setBrush(blend(palette().color(QPalette::Window), accent, counts ? 0.3F : 0));
    painter.drawRoundedRect(bar, 3, 3);
    painter.setPen(counts ? palette().color(QPalette::WindowText) : quiet);
    painter.drawText(
        bar, Qt::AlignCenter,
        painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(bar.width())));
  };
  drawBar(span(0, pause), resumes, resumes ? Form::tr("kept") : Form::tr("lost"));
  drawBar(span(resume, end), true,
          resumes ? Form::tr("the rest")
                  : (sameTask ? Form::tr("the same task again") : Form::tr("a new task")));

  painter.setPen(quiet);
  painter.drawLine(QPointF(0, axis), QPointF(width(), axis));
  const auto drawLabel = [&](double from, double to, Qt::Alignment side, const QString& text) {
    painter.drawText(QRectF(span(from, to).left(), axis + 2, span(from, to).width(), line),
                     static_cast<int>(side) | Qt::TextDontClip, text);
  };
  drawLabel(0, pause, Qt::AlignLeft, Form::tr("start"));
  drawLabel(pause, resume, Qt::AlignHCenter, Form::tr("paused"));
  drawLabel(resume, end, Qt::AlignRight, Form::tr("done"));
}

}  // namespace sojourn::editors
