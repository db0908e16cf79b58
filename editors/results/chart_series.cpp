#include "editors/results/chart_series.h"

#include <qcustomplot.h>

#include "editors/results/chart_extent.h"
#include "editors/theme/theme.h"

namespace sojourn::editors {
namespace {

using Style = Series::Style;
using Points = std::vector<ChartPoint>;

// Okabe and Ito's colours, which stay distinct with every common form of colour blindness.
constexpr std::array<QRgb, 7> onLight{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                      0xe69f00, 0x56b4e9, 0x333333};
constexpr std::array<QRgb, 7> onDark{0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7,
                                     0xf0e442, 0xd55e00, 0xdddddd};
constexpr std::array markers{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                             QCPScatterStyle::ssDiamond, QCPScatterStyle::ssTriangle,
                             QCPScatterStyle::ssTriangleInverted};
constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
constexpr std::size_t mostMarkedPoints = 45;
constexpr double noPoint = std::numeric_limits<double>::quiet_NaN();

/// Few digits, but enough that a probability near 1 does not read as 1.
QString barText(const Estimate& y) {
  if (std::isnan(y.value)) {
    return Plots::tr("unknown");
  }
  const bool rough = y.high - y.low > 0.01 * std::abs(y.value);
  const double nines = y.value > 0.9 && y.value < 1 ? -std::log10(1 - y.value) : 0;
  return QString::number(y.value, 'g', (rough ? 3 : 4) + std::min(static_cast<int>(nines), 9));
}

class SeriesDrawing {
 public:
  SeriesDrawing(QCustomPlot& plot, const Chart& chart, const ChartStyle& look,
                const QCPColorScale* ramp)
      : plot_(plot),
        chart_(chart),
        look_(look),
        ramp_(ramp),
        x_(axisOf(plot, chart, Qt::Horizontal)),
        y_(axisOf(plot, chart, Qt::Vertical)),
        logY_(look.logarithmic.testFlag(Qt::Vertical)) {
    for (const Series& series : chart.series) {
      pointCount_ += series.points.size();
      if (!families_.contains(series.family)) {
        families_.append(series.family);
      }
    }
  }

  void run() {
    std::map<std::pair<int, QString>, std::size_t> drawn;
    for (const Series& series : chart_.series) {
      // Each reward's curves for the values of a global take the same colours.
      std::size_t& count = drawn[{series.overlay, series.key ? series.family : QString()}];
      const bool joinsItsCurve =
          series.style == Style::Level && !series.family.isEmpty() && count > 0;
      const std::size_t index = joinsItsCurve ? count - 1 : count++;
      // A curve of another run looks like its fellow, unless it is the only one.
      const bool alone =
          series.overlay > 0 && std::ranges::count(chart_.series, 0, &Series::overlay) == 1;
      add(series, alone ? series.overlay + index : index);
    }
    markUnconverged();
  }

 private:
  QColor paletteColor(std::size_t index) const {
    const auto& colors = look_.paper.lightness() < look_.ink.lightness() ? onDark : onLight;
    return colors[index % colors.size()];
  }

  QColor colorOf(const Series& series, std::size_t index) const {
    if (ramp_ != nullptr && series.key) {
      return ramp_->gradient().color(*series.key, ramp_->dataRange(),
                                     ramp_->dataScaleType() == QCPAxis::stLogarithmic);
    }
    return series.style == Style::Guide ? blend(look_.paper, look_.ink, 0.5F) : paletteColor(index);
  }

  Points drawablePoints(const Series& series) const {
    const bool logX = look_.logarithmic.testFlag(Qt::Horizontal);
    if (series.style == Style::Level) {
      const Extent extent = extentOf(chart_, Qt::Horizontal, logX);
      return {{extent.low, series.points[0].y}, {extent.high, series.points[0].y}};
    }
    Points points = series.points;
    std::erase_if(points, [&](const ChartPoint& point) { return !isDrawable(point.x, logX); });
    std::ranges::stable_sort(points, {}, &ChartPoint::x);
    return points;
  }

  double drawable(double value) const { return isDrawable(value, logY_) ? value : noPoint; }

  /// An interval that reaches zero runs off the foot of a logarithmic axis.
  Extent intervalOf(const Estimate& y) const {
    if (!std::isfinite(y.low) || !isDrawable(y.high, logY_)) {
      return {noPoint, noPoint};
    }
    return {isDrawable(y.low, logY_) ? y.low : y_->range().lower / 1e3, y.high};
  }

  bool hasVisibleInterval(const Points& points) const {
    const auto scaled = [this](double value) { return logY_ ? std::log(value) : value; };
    const double least = 1e-3 * (scaled(y_->range().upper) - scaled(y_->range().lower));
    return std::ranges::any_of(points, [&](const ChartPoint& point) {
      const Extent interval = intervalOf(point.y);
      return scaled(interval.high) - scaled(interval.low) > (look_.keepRanges ? 0 : least);
    });
  }

  QCPGraph* graphOf(const Points& points) const {
    QCPGraph* graph = plot_.addGraph(x_, y_);
    for (const ChartPoint& point : points) {
      graph->addData(point.x, drawable(point.y.value));
    }
    return graph;
  }

  void add(const Series& series, std::size_t index) {
    const Points points = drawablePoints(series);
    const QColor color = colorOf(series, index);
    const bool line = series.style == Style::Curve || series.style == Style::Level ||
                      series.style == Style::Guide;
    const bool intervals = hasVisibleInterval(points);
    if (series.style == Style::Bars) {
      addBars(points, color);
    } else if (intervals && line && points.size() > 1) {
      addBand(points, color);
    }
    QCPGraph* graph = graphOf(points);
    graph->setLineStyle(line ? QCPGraph::lsLine : QCPGraph::lsNone);
    graph->setPen(penOf(series, index, color));
    if (series.style == Style::Bars) {
      graph->setBrush(color);  // Without a line, it fills only its entry in the legend.
    }
    graph->setScatterStyle(markerOf(series, index, color));
    // A colour scale tells the curves of one reward apart, and the legend tells the rewards.
    const bool onRamp = ramp_ != nullptr && series.key;
    graph->setName(!onRamp ? series.name
                           : (index == 0 && series.overlay == 0 ? series.family : QString()));
    if (!graph->name().isEmpty()) {
      graph->addToLegend();
    }
    if (intervals && (!line || points.size() == 1)) {
      addWhiskers(*graph, points, series.style == Style::Bars ? look_.ink : color);
    }
  }

  QPen penOf(const Series& series, std::size_t index, const QColor& color) const {
    // Wider lines take many times as long to draw.
    const bool thin = pointCount_ > 1500 || series.style == Style::Guide;
    // Curves without markers must be told apart in grey too.
    const std::size_t pattern = series.overlay + (series.fitted ? index : 0) +
                                (series.key ? families_.indexOf(series.family) : 0);
    const Qt::PenStyle level = series.overlay > 0 ? Qt::DotLine : Qt::DashLine;
    const Qt::PenStyle dash =
        series.style == Style::Curve ? dashes[pattern % dashes.size()] : level;
    return {color, thin ? 1 : 1.8, dash, Qt::FlatCap, Qt::RoundJoin};
  }

  QCPScatterStyle markerOf(const Series& series, std::size_t index, const QColor& color) const {
    if (series.style == Style::Star) {
      QPainterPath star;
      for (int i = 0; i < 10; ++i) {
        const QPointF tip = QLineF::fromPolar(i % 2 == 0 ? 6 : 2.6, 90 + 36 * i).p2();
        i == 0 ? star.moveTo(tip) : star.lineTo(tip);
      }
      star.closeSubpath();
      return {star, QPen(Qt::black, 0.6), QBrush(Qt::white), 9};
    }
    const QColor fill = series.overlay > 0 ? look_.paper : color;
    const auto shape = markers[(series.key && (ramp_ != nullptr || families_.size() > 1)
                                    ? families_.indexOf(series.family)
                                    : index) %
                               markers.size()];
    if (series.style == Style::Dots ||
        (series.style == Style::Curve && series.points.size() == 1)) {
      return {shape, color, fill, pointCount_ > 300 ? 3.0 : 7.0};
    }
    const bool marked = series.style == Style::Curve && !series.fitted && ramp_ == nullptr &&
                        series.points.size() <= mostMarkedPoints;
    return marked ? QCPScatterStyle(shape, color, fill, 5) : QCPScatterStyle();
  }

  void addBand(const Points& points, QColor color) const {
    QCPGraph* low = plot_.addGraph(x_, y_);
    QCPGraph* high = plot_.addGraph(x_, y_);
    for (const ChartPoint& point : points) {
      low->addData(point.x, intervalOf(point.y).low);
      high->addData(point.x, intervalOf(point.y).high);
    }
    color.setAlphaF(0.22F);
    low->setPen(Qt::NoPen);
    high->setPen(Qt::NoPen);
    high->setBrush(color);
    high->setChannelFillGraph(low);
  }

  void addWhiskers(QCPGraph& graph, const Points& points, const QColor& color) const {
    auto* bars = new QCPErrorBars(x_, y_);
    bars->setDataPlottable(&graph);
    for (const ChartPoint& point : points) {
      const Extent interval = intervalOf(point.y);
      bars->addData(point.y.value - interval.low, interval.high - point.y.value);
    }
    bars->setPen(QPen(color, 1.1));
    bars->setSymbolGap(0);
    bars->setWhiskerWidth(8);
  }

  /// How far a bar, its whisker and other runs' dots in its row go, so that its label clears them.
  double reachOf(const ChartPoint& bar, bool negative) const {
    double reach = bar.y.value;
    for (const Series& series : chart_.series) {
      for (const ChartPoint& point : series.points) {
        if (const double end = negative ? point.y.low : point.y.high;
            point.x == bar.x && std::isfinite(end)) {
          reach = negative ? std::min(reach, end) : std::max(reach, end);
        }
      }
    }
    return reach;
  }

  void addBars(const Points& points, const QColor& color) const {
    for (const ChartPoint& point : points) {
      const double value = point.y.value;
      const bool drawn = isDrawable(value, logY_);
      const bool negative = drawn && value < 0;
      const double base =
          logY_ ? y_->range().lower : std::clamp(0.0, y_->range().lower, y_->range().upper);
      if (drawn) {
        auto* bar = new QCPItemRect(&plot_);
        bar->setLayer("grid");
        bar->topLeft->setCoords(base, point.x - 0.32);
        bar->bottomRight->setCoords(value, point.x + 0.32);
        bar->setPen(Qt::NoPen);
        bar->setBrush(blend(look_.paper, negative ? paletteColor(1) : color, 0.8F));
      }
      const double end = reachOf(point, negative);
      auto* label = new QCPItemText(&plot_);
      label->position->setCoords(!drawn ? base : (end), point.x);
      label->setPositionAlignment(Qt::AlignVCenter | (negative ? Qt::AlignRight : Qt::AlignLeft));
      label->setPadding({6, 0, 6, 0});
      label->setText(barText(point.y));
      label->setFont(plot_.font());
      label->setColor(look_.ink);
    }
  }

  void markUnconverged() const {
    Points unconverged;
    for (const Series& series : chart_.series) {
      std::ranges::copy_if(drawablePoints(series), std::back_inserter(unconverged),
                           &ChartPoint::unconverged);
    }
    if (!unconverged.empty()) {
      QCPGraph* marks = graphOf(unconverged);
      marks->setLineStyle(QCPGraph::lsNone);
      marks->setScatterStyle({QCPScatterStyle::ssCross, QPen(look_.ink, 1.3), Qt::NoBrush, 9});
      marks->setName(Plots::tr("not converged"));
      marks->addToLegend();
    }
  }

  QCustomPlot& plot_;
  const Chart& chart_;
  const ChartStyle& look_;
  const QCPColorScale* ramp_;
  QCPAxis* x_;
  QCPAxis* y_;
  bool logY_;
  std::size_t pointCount_ = 0;
  QStringList families_;
};

bool isLogarithmic(const QCPAxis& axis) { return axis.scaleType() == QCPAxis::stLogarithmic; }

/// NaN for what has no place on the axis.
std::vector<double> pixelsOf(std::vector<double> values, const QCPAxis& axis) {
  for (double& value : values) {
    value = isDrawable(value, isLogarithmic(axis)) ? axis.coordToPixel(value) : NAN;
  }
  return values;
}

class HeatMapItem : public QCPAbstractItem {
 public:
  HeatMapItem(QCPColorScale& scale, HeatMap map)
      : QCPAbstractItem(scale.parentPlot()),
        map_(std::move(map)),
        gradient_(scale.gradient()),
        range_(scale.dataRange()),
        logarithmic_(isLogarithmic(*scale.axis())) {
    setLayer("grid");
  }

  double selectTest(const QPointF& /*position*/, bool /*onlySelectable*/,
                    QVariant* /*details*/) const override {
    return -1;
  }

 protected:
  void draw(QCPPainter* painter) override {
    const QCPAxis& x = *parentPlot()->xAxis;
    const QCPAxis& y = *parentPlot()->yAxis;
    painter->setRenderHint(QPainter::Antialiasing, false);
    drawCells(*painter, pixelsOf(cellEdges(map_.xs, isLogarithmic(x)), x),
              pixelsOf(cellEdges(map_.ys, isLogarithmic(y)), y));
    if (map_.contours) {
      painter->setRenderHint(QPainter::Antialiasing);
      drawContours(*painter, pixelsOf(map_.xs, x), pixelsOf(map_.ys, y));
    }
  }

 private:
  void drawCells(QPainter& painter, const std::vector<double>& xs, const std::vector<double>& ys) {
    for (std::size_t row = 0; row < map_.ys.size(); ++row) {
      for (std::size_t column = 0; column < map_.xs.size(); ++column) {
        const double value = map_.at(column, row);
        // Cells overlap a little, or viewers would show seams between them.
        const QRectF cell(QPointF(xs[column], ys[row + 1] - 0.9),
                          QPointF(xs[column + 1] + 0.9, ys[row]));
        if (std::isfinite(value + cell.width() + cell.height())) {
          painter.fillRect(cell, QColor(gradient_.color(value, range_, logarithmic_)));
        }
      }
    }
  }

  void drawContours(QPainter& painter, const std::vector<double>& xs,
                    const std::vector<double>& ys) const {
    QCPAxisTicker ticker;
    ticker.setTickCount(10);
    QVector<double> levels;
    ticker.generate(range_, QLocale::c(), 'g', 6, levels, nullptr, nullptr);
    QVector<QLineF> lines;
    for (const double level : levels) {
      for (std::size_t row = 0; row + 1 < ys.size(); ++row) {
        for (std::size_t column = 0; column + 1 < xs.size(); ++column) {
          const auto corner = [&](std::size_t right, std::size_t up) {
            return Corner{{xs[column + right], ys[row + up]},
                          map_.at(column + right, row + up) - level};
          };
          addCrossings(lines, {corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)});
        }
      }
    }
    painter.setPen(QPen(QColor(255, 255, 255, 190), 0.9, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
  }

  struct Corner {
    QPointF pixel;
    double height = 0;
  };

  static void addCrossings(QVector<QLineF>& lines, const std::array<Corner, 4>& square) {
    std::optional<QPointF> entry;
    for (std::size_t i = 0; i < square.size(); ++i) {
      const Corner& from = square[i];
      const Corner& to = square[(i + 1) % square.size()];
      if ((from.height < 0) == (to.height < 0)) {
        continue;
      }
      const QPointF crossing =
          from.pixel + (to.pixel - from.pixel) * (from.height / (from.height - to.height));
      if (entry && std::isfinite(QLineF(*entry, crossing).length())) {
        lines.append({*entry, crossing});
      }
      entry = entry ? std::nullopt : std::optional(crossing);
    }
  }

  HeatMap map_;
  QCPColorGradient gradient_;
  QCPRange range_;
  bool logarithmic_;
};

}  // namespace

void addSeries(QCustomPlot& plot, const Chart& chart, const ChartStyle& look,
               const QCPColorScale* ramp) {
  SeriesDrawing(plot, chart, look, ramp).run();
}

void addHeatMapItem(QCPColorScale& scale, const HeatMap& map) { new HeatMapItem(scale, map); }

}  // namespace sojourn::editors
