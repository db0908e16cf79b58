#include "editors/results/chart_drawing.h"

#include <set>

#include <qcustomplot.h>

#include "editors/canvas/diagram_fonts.h"
#include "editors/results/chart_extent.h"
#include "editors/results/chart_series.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

class WholeTicker : public QCPAxisTicker {
 protected:
  double getTickStep(const QCPRange& range) override {
    const double step = QCPAxisTicker::getTickStep(range);
    return std::max(1.0, std::floor(step));
  }

  int getSubTickCount(double /*step*/) override { return 0; }
};

/// Powers of ten, and within few decades 2 and 5 times them too.
class DecadeTicker : public QCPAxisTickerLog {
 protected:
  QVector<double> createTickVector(double step, const QCPRange& range) override {
    const double decades = std::log10(range.upper / range.lower);
    fine_ = decades < 2.5;
    if (decades < 0.8) {
      // NOLINTNEXTLINE(bugprone-parent-virtual-call): within a decade, linear ticks are wanted
      return QCPAxisTicker::createTickVector(step, range);
    }
    const int stride = std::max(1, static_cast<int>(std::ceil(decades / 8)));
    fine_ = fine_ || stride > 1;
    QVector<double> ticks;
    const auto first = static_cast<int>(std::floor(std::log10(range.lower) / stride)) * stride;
    for (int power = first; power <= std::log10(range.upper) + stride; power += stride) {
      for (const double digit : decades < 2.5 ? QVector<double>{1, 2, 5} : QVector<double>{1}) {
        ticks.append(digit * std::pow(10, power));
      }
    }
    return ticks;
  }

  QVector<double> createSubTickVector(int count, const QVector<double>& ticks) override {
    return QCPAxisTicker::createSubTickVector(fine_ ? 0 : count, ticks);
  }

 private:
  bool fine_ = false;
};

/// From dark blue through green to yellow, evenly brighter, so that it also reads in grey.
QCPColorGradient rampColors(bool forLines, bool onDark) {
  const std::array<QRgb, 6> stops{0x3b1464, 0x3d4a8c, 0x287b8e, 0x25a583, 0x7ccd52, 0xf8e632};
  // A line needs contrast with the paper.
  const std::size_t first = forLines && onDark ? 1 : 0;
  const std::size_t last = forLines && !onDark ? 4 : 5;
  QCPColorGradient gradient;
  for (std::size_t i = first; i <= last; ++i) {
    gradient.setColorStopAt(static_cast<double>(i - first) / static_cast<double>(last - first),
                            stops[i]);
  }
  return gradient;
}

class ChartDrawing {
 public:
  ChartDrawing(QCustomPlot& plot, const Chart& chart, const ChartStyle& look)
      : plot_(plot), chart_(chart), look_(look) {}

  void run() {
    clear();
    plot_.setBackground(look_.paper);
    setUpAxis(Qt::Horizontal, chart_.xLabel);
    setUpAxis(Qt::Vertical, chart_.yLabel);
    const QCPColorScale* ramp = nullptr;
    if (chart_.map) {
      const HeatMap& map = *chart_.map;
      addHeatMapItem(*addScale(map.label, map.values, !map.contours && spansDecades(map.values)),
                     map);
    } else {
      ramp = addRamp();
    }
    addSeries(plot_, chart_, look_, ramp);
    placeLegend(ramp == nullptr && !chart_.map);
    addHeading(
        joinNonEmpty({chart_.caution, noteOnMissingPoints(chart_, look_.logarithmic)}, "; "),
        plot_.font(),
        look_.paper.lightness() < look_.ink.lightness() ? QColor(0xf0a050) : QColor(0xa84300));
    addHeading(joinNonEmpty({chart_.subtitle, chart_.remark}, "; "), plot_.font(),
               blend(look_.paper, look_.ink, 0.7F));
    addHeading(chart_.titled ? chart_.title : QString(), boldFont(plot_.font()), look_.ink);
  }

 private:
  void clear() {
    plot_.clearPlottables();
    for (int i = plot_.itemCount() - 1; i >= 0; --i) {
      if (plot_.item(i)->layer() != plot_.layer("overlay")) {
        plot_.removeItem(i);
      }
    }
    QCPLayoutGrid& layout = *plot_.plotLayout();
    for (QCPLayoutElement* element : layout.elements(false)) {
      if (element != nullptr && qobject_cast<QCPAxisRect*>(element) == nullptr) {
        layout.remove(element);
      }
    }
    layout.simplify();
    layout.setRowSpacing(0);
    layout.setMargins({6, 6, 0, 2});
  }

  void styleAxis(QCPAxis& axis, bool logarithmic) const {
    const QPen line(blend(look_.paper, look_.ink, 0.55F), 0);
    axis.setBasePen(line);
    axis.setTickPen(line);
    axis.setSubTickPen(line);
    axis.setTickLabelColor(look_.ink);
    axis.setLabelColor(look_.ink);
    axis.setTickLabelFont(plot_.font());
    axis.setLabelFont(plot_.font());
    axis.setLabelPadding(8);
    axis.setTickLength(0, 4);
    axis.setSubTickLength(0, 2);
    const QCPRange range = axis.range();
    const bool powers =
        logarithmic && range.upper > 7 * range.lower && (range.lower < 1e-4 || range.upper > 1e6);
    axis.setNumberFormat(powers ? "ebc" : "gbc");
    const double digits = std::log10(std::abs(range.center()) / range.size());
    axis.setNumberPrecision(powers ? 0 : (digits > 3 ? static_cast<int>(digits) + 4 : 6));
    axis.setTicker(
        QSharedPointer<QCPAxisTicker>(logarithmic ? new DecadeTicker : new QCPAxisTicker));
    axis.grid()->setPen(QPen(blend(look_.paper, look_.ink, 0.1F), 0));
    axis.grid()->setZeroLinePen(Qt::NoPen);
  }

  void setUpAxis(Qt::Orientation which, const QString& label) {
    QCPAxis& axis = *axisOf(plot_, chart_, which);
    const bool logarithmic = look_.logarithmic.testFlag(which);
    const bool named = which == Qt::Horizontal && !chart_.categories.isEmpty();
    axis.setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    if (!look_.keepRanges) {
      const Extent extent = rangeOf(chart_, which, logarithmic);
      // QCustomPlot ignores a range whose ratio overflows.
      axis.setRange(logarithmic ? std::max(extent.low, extent.high * 1e-300) : extent.low,
                    extent.high);
    }
    styleAxis(axis, logarithmic);
    axis.setLabel(label);
    axis.setRangeReversed(named);
    axis.grid()->setVisible(!named && !chart_.map);
    if (named) {
      const auto names = QSharedPointer<QCPAxisTickerText>::create();
      for (int i = 0; i < chart_.categories.size(); ++i) {
        names->addTick(i, elided(chart_.categories[i], 36));
      }
      axis.setTicker(names);
      axis.setNumberFormat("g");
    } else if (!chart_.categories.isEmpty()) {
      axis.grid()->setZeroLinePen(axis.basePen());
    } else if (!logarithmic && isWhole(chart_, which)) {
      axis.setTicker(QSharedPointer<WholeTicker>::create());
    }
    constexpr int roomForLabel = 90;
    if (axis.orientation() == Qt::Horizontal) {
      axis.ticker()->setTickCount(std::clamp(plot_.viewport().width() / roomForLabel, 2, 5));
    }
  }

  QCPColorScale* addScale(const QString& label, std::vector<double> values, bool logarithmic) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    const auto [least, most] =
        std::ranges::minmax(values.empty() ? std::vector<double>{0} : values);
    const double room =
        most - least > 1e-9 * std::abs(most) ? 0 : (most == 0 ? 1 : std::abs(most) / 2);
    auto* scale = new QCPColorScale(&plot_);
    plot_.plotLayout()->addElement(0, 1, scale);
    scale->setGradient(rampColors(!chart_.map, look_.paper.lightness() < look_.ink.lightness()));
    scale->setDataScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    scale->setDataRange({least - room, most + room});
    scale->setRangeDrag(false);
    scale->setRangeZoom(false);
    scale->setBarWidth(14);
    scale->setMinimumMargins({0, 0, 8, 0});
    for (QCPAxis* side : scale->axis()->axisRect()->axes()) {
      styleAxis(*side, logarithmic);
      side->setTicks(side == scale->axis());
    }
    scale->setLabel(label);
    auto* level = new QCPMarginGroup(&plot_);
    level->setParent(scale);
    plot_.axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, level);
    scale->setMarginGroup(QCP::msTop | QCP::msBottom, level);
    return scale;
  }

  /// Where there are more curves than colours that can be told apart.
  QCPColorScale* addRamp() {
    constexpr std::size_t mostColors = 7;
    std::set<double> keys;
    for (const Series& series : chart_.series) {
      if (series.key) {
        keys.insert(*series.key);
      }
    }
    const std::vector<double> values(keys.begin(), keys.end());
    return keys.size() > mostColors ? addScale(chart_.keyLabel, values, growsByFactors(values))
                                    : nullptr;
  }

  /// The share of an axis below the value.
  double shareOf(Qt::Orientation which, double value) const {
    const QCPRange range = axisOf(plot_, chart_, which)->range();
    return look_.logarithmic.testFlag(which)
               ? std::log(value / range.lower) / std::log(range.upper / range.lower)
               : (value - range.lower) / range.size();
  }

  bool isCovered(const QRectF& area) const {
    for (const Series& series : chart_.series) {
      std::optional<QPointF> before;
      for (const ChartPoint& point : series.points) {
        QPointF here(shareOf(Qt::Horizontal, point.x), shareOf(Qt::Vertical, point.y.value));
        if (series.style == Series::Style::Level) {
          here.setX(1);
          before = QPointF(0, here.y());
        }
        for (int step = 0; step <= 8 && std::isfinite(here.x() + here.y()); ++step) {
          if (area.contains(here + (before.value_or(here) - here) * step / 8)) {
            return true;
          }
        }
        const bool joined = series.style == Series::Style::Curve && std::isfinite(here.y());
        before = joined ? std::optional(here) : std::nullopt;
      }
    }
    return false;
  }

  std::optional<Qt::Alignment> freeCorner(QSizeF size) const {
    const QSizeF share((size.width() + 24) / std::max(plot_.viewport().width() - 90, 1),
                       (size.height() + 24) / std::max(plot_.viewport().height() - 110, 1));
    for (const auto& [right, top] : {std::pair(1, 1), {0, 1}, {1, 0}, {0, 0}}) {
      const QPointF corner(right * (1 - share.width()), top * (1 - share.height()));
      if (share.height() < 1 && chart_.categories.isEmpty() && !isCovered({corner, share})) {
        return (right == 1 ? Qt::AlignRight : Qt::AlignLeft) |
               (top == 1 ? Qt::AlignTop : Qt::AlignBottom);
      }
    }
    return {};
  }

  std::optional<Qt::Alignment> cornerFor(QSizeF size) const {
    switch (chart_.legend) {
      case LegendPlace::TopLeft:
        return Qt::AlignTop | Qt::AlignLeft;
      case LegendPlace::TopRight:
        return Qt::AlignTop | Qt::AlignRight;
      case LegendPlace::BottomLeft:
        return Qt::AlignBottom | Qt::AlignLeft;
      case LegendPlace::BottomRight:
        return Qt::AlignBottom | Qt::AlignRight;
      case LegendPlace::Automatic:
        return freeCorner(size);
      default:
        return {};
    }
  }

  /// Where the user wants it, or in a corner that no curve runs into, or else outside.
  void placeLegend(bool mayStandOutside) {
    constexpr int mostEntries = 21;
    QCPLegend& legend = *plot_.legend;
    const bool oneCurve =
        chart_.series.size() == 1 && !chart_.map && !chart_.series[0].name.isEmpty();
    const bool placed = chart_.legend != LegendPlace::Automatic;
    legend.setVisible(placed ? chart_.legend != LegendPlace::Hidden && legend.itemCount() > 0
                             : legend.itemCount() > (oneCurve ? 1 : 0) &&
                                   legend.itemCount() <= mostEntries);
    legend.setBrush(look_.paper);
    legend.setTextColor(look_.ink);
    legend.setFont(plot_.font());
    legend.setIconSize(26, 14);
    legend.setRowSpacing(0);
    // An entry is clipped to the height of its font, below which some fonts put the underscore.
    for (int i = 0; i < legend.itemCount(); ++i) {
      legend.item(i)->setMargins({0, 0, 2, 2});
    }
    const QSize size = legend.minimumOuterSizeHint();
    const std::optional<Qt::Alignment> corner = legend.visible() ? cornerFor(size) : std::nullopt;
    const bool outside = legend.visible() && !corner && mayStandOutside;
    legend.setBorderPen(outside ? QPen(Qt::NoPen) : QPen(blend(look_.paper, look_.ink, 0.2F)));
    QCPLayoutInset& inset = *plot_.axisRect()->insetLayout();
    // In a narrow picture, a legend at the side would leave no room for the plot.
    const bool above = outside && !placed && size.width() > plot_.viewport().width() / 3 &&
                       size.height() < plot_.viewport().height() / 4;
    const int right = outside && !above ? size.width() + 6 : 0;
    const int top = above ? size.height() : 0;
    inset.setInsetAlignment(
        0, corner.value_or((above ? Qt::AlignHCenter : Qt::AlignRight) | Qt::AlignTop));
    inset.setAutoMargins(QCP::msNone);
    inset.setMargins(outside ? QMargins(0, -top, -right, 0) : QMargins(12, 12, 12, 12));
    plot_.axisRect()->setMinimumMargins({12, std::max(top, 10), std::max(right + 6, 22), 12});
  }

  void addHeading(const QString& text, const QFont& font, const QColor& color) {
    if (text.isEmpty()) {
      return;
    }
    const int room = plot_.viewport().width() - (plot_.plotLayout()->columnCount() > 1 ? 120 : 24);
    auto* heading = new QCPTextElement(&plot_, wrapped(text, QFontMetrics(font), room), font);
    heading->setTextColor(color);
    plot_.plotLayout()->insertRow(0);
    plot_.plotLayout()->addElement(0, 0, heading);
  }

  static QString wrapped(const QString& text, const QFontMetrics& metrics, int width) {
    QStringList lines;
    for (const QString& word : text.split(' ')) {
      if (lines.isEmpty() || metrics.horizontalAdvance(lines.last() + ' ' + word) > width) {
        lines.append(word);
      } else {
        lines.last() += ' ' + word;
      }
    }
    return lines.join('\n');
  }

  QCustomPlot& plot_;
  const Chart& chart_;
  const ChartStyle& look_;
};

}  // namespace

void drawChart(QCustomPlot& plot, const Chart& chart, const ChartStyle& look) {
  ChartDrawing(plot, chart, look).run();
}

QCPAxis* axisOf(const QCustomPlot& plot, const Chart& chart, Qt::Orientation axis) {
  return (axis == Qt::Horizontal) == chart.categories.isEmpty() ? plot.xAxis : plot.yAxis;
}

}  // namespace sojourn::editors
