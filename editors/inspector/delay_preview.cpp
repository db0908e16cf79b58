#include "editors/inspector/delay_preview.h"

#include <QLabel>
#include <QList>
#include <QPainter>
#include <QPointF>
#include <QWidget>
#include <algorithm>
#include <cmath>
#include <memory>
#include <tuple>
#include <utility>

#include "core/lowering/lower.h"
#include "core/random/distribution.h"
#include "editors/inspector/moment_rows.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

constexpr int bins = 120;

// The next number up that has two digits, for the end of the axis.
double roundedUp(double x) {
  const double unit = std::pow(10, std::floor(std::log10(x)) - 1);
  return std::ceil(x / unit) * unit;
}

/// A small picture of a density, or of a distribution's atoms, with its mean marked.
class DistributionPlot : public QWidget {
 public:
  DistributionPlot() {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFixedHeight(fontMetrics().height() * 5);
  }

  void setDistribution(const Distribution& distribution) {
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

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(font(), 0.85));
    const QRectF plot = QRectF(rect()).adjusted(3, 4, -3, -painter.fontMetrics().height() - 1.5);
    const QColor accent =
        palette().color(QPalette::Highlight).lighter(isDark(palette()) ? 135 : 100);
    const QColor quiet = palette().color(QPalette::PlaceholderText);
    QPolygonF curve;
    for (const QPointF& point : points_) {
      curve.append(QPointF(plot.left() + point.x() * plot.width(),
                           plot.bottom() - point.y() * plot.height()));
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

 private:
  QList<QPointF> points_;  ///< In a unit square.
  bool stems_ = false;
  double from_ = 0;
  double to_ = 1;
  double mean_ = 0;
};

struct Preview {
  std::optional<Distribution> distribution;
  QString problem;
};

Preview previewOf(const Project& project, const Code& delay) {
  try {
    return {constantDistribution(project, delay)};
  } catch (const ModelError& error) {
    return {.problem = QString::fromStdString(error.diagnostics().at(0).message)};
  }
}

}  // namespace

void addDelayPreview(Form& form, const Ref<Code>& delay,
                     const std::function<void(const PlainDelay&)>& setDelay) {
  const auto preview = std::make_shared<Preview>();
  auto* plot = new DistributionPlot;
  plot->setAccessibleName(Form::tr("Density"));
  QLabel* summary = hintLabel();
  summary->setAccessibleName(Form::tr("Moments"));
  QLabel* problem = errorLabel();
  for (QWidget* part : std::initializer_list<QWidget*>{plot, summary, problem}) {
    form.addWideRow({}, part);
  }
  auto shown = std::optional<std::tuple<Code, Code, decltype(Project::globals)>>();
  form.onRefresh([=, &form]() mutable {
    const auto inputs =
        std::tuple(delay.get(), form.project().declarations, form.project().globals);
    if (std::exchange(shown, inputs) == inputs) {
      return;
    }
    *preview = previewOf(form.project(), delay.get());
    plot->setVisible(preview->distribution.has_value());
    setTextOrHide(*problem, preview->problem);
    summary->setVisible(preview->problem.isEmpty());
    summary->setText(
        Form::tr("The density is shown where the delay is made of numbers and globals."));
    if (preview->distribution) {
      plot->setDistribution(*preview->distribution);
      summary->setText(Form::tr("Mean %1, variance %2")
                           .arg(momentText(preview->distribution->mean()),
                                momentText(preview->distribution->variance())));
    }
  });
  addMomentRows(
      form, delay, [preview]() -> const auto& { return preview->distribution; }, setDelay);
}

}  // namespace sojourn::editors
