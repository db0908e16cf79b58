#include "editors/inspector/distribution_plot.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

#include "core/random/distribution.h"
#include "editors/theme/theme.h"

namespace sojourn::editors {
namespace {

constexpr int bins = 120;

// The next number up that has two digits, for the end of the axis.
double roundedUp(double x) {
  const double unit = std::pow(10, std::floor(std::log10(x)) - 1);
  return std::ceil(x / unit) * unit;
}

}  // namespace

DistributionPlot::DistributionPlot() {
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  setFixedHeight(fontMetrics().height() * 5);
}

void DistributionPlot::setDistribution(const Distribution& distribution) {
  const bool isShort = distribution.highest() <= 2 * distribution.quantile(0.99);
  const double low = distribution.quantile(1e-4);
  const double high = isShort ? distribution.highest() : distribution.quantile(0.99);
  const bool isNarrow = low > 0.8 * high && low < high && std::isfinite(high);
  from_ = isNarrow ? low - (high - low) / 8 : 0;
  to_ = isNarrow ? high + (high - low) / 4 : roundedUp(std::clamp(1.1 * high, 1e-300, 1e300));
  to_ = high == 0 || std::isinf(high) ? 1 : to_;
  mean_ = distribution.mean();
  stems_ = distribution.hasAtoms();
  points_.clear();
  // The mass in each bin stands for both, and stays finite where a density does not.
  double below = from_ > 0 ? distribution.cdf(from_) : 0;
  double tallest = 0;
  for (int bin = 0; bin < bins; ++bin) {
    const double start = from_ + (to_ - from_) * bin / bins;
    const double upTo = distribution.cdf(from_ + (to_ - from_) * (bin + 1) / bins);
    const double atom = distribution.atomAfter(bin == 0 && from_ == 0 ? -1 : start);
    if (!stems_ || upTo > below) {
      points_.append(
          QPointF(stems_ ? (atom - from_) / (to_ - from_) : bin / (bins - 1.0), upTo - below));
    }
    tallest = std::max(tallest, upTo - below);
    below = upTo;
  }
  for (QPointF& point : points_) {
    point.ry() /= std::max(tallest, 1e-300);
  }
  update();
}

void DistributionPlot::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  QFont small = font();
  small.setPointSizeF(small.pointSizeF() * 0.85);
  painter.setFont(small);
  const QRectF plot = QRectF(rect()).adjusted(3, 4, -3, -painter.fontMetrics().height() - 1.5);
  const QColor accent = palette().color(QPalette::Highlight).lighter(isDark(palette()) ? 135 : 100);
  const QColor quiet = palette().color(QPalette::PlaceholderText);
  QPolygonF curve;
  for (const QPointF& point : points_) {
    curve.append(
        QPointF(plot.left() + point.x() * plot.width(), plot.bottom() - point.y() * plot.height()));
  }
  painter.setPen(QPen(accent, 1.5));
  if (stems_) {
    painter.setBrush(accent);
    for (const QPointF& top : curve) {
      painter.drawLine(top, QPointF(top.x(), plot.bottom()));
      painter.drawEllipse(top, 1.5, 1.5);
    }
  } else {
    painter.setPen(Qt::NoPen);
    painter.setBrush(blend(palette().color(QPalette::Window), accent, 0.25F));
    painter.drawPolygon(QPolygonF(curve) << plot.bottomRight() << plot.bottomLeft());
    painter.setPen(QPen(accent, 1.5));
    painter.drawPolyline(curve);
  }
  painter.setPen(quiet);
  painter.drawLine(plot.bottomLeft(), plot.bottomRight());
  const QRectF labels(plot.bottomLeft() + QPointF(0, 1), QPointF(plot.right(), height()));
  const int digits = std::clamp(3 + static_cast<int>(std::log10(to_ / (to_ - from_))), 3, 12);
  painter.drawText(labels, Qt::AlignLeft, QString::number(from_, 'g', digits + 1));
  painter.drawText(labels, Qt::AlignRight, QString::number(to_, 'g', digits + 1));
  if (mean_ >= from_ && mean_ <= to_) {
    const double x = plot.left() + (mean_ - from_) / (to_ - from_) * plot.width();
    painter.setPen(QPen(quiet, 1, Qt::DashLine));
    painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
  }
}

}  // namespace sojourn::editors
