#include "editors/results/chart_view.h"

#include <array>
#include <limits>

#include <qcustomplot.h>

#include "editors/results/chart_extent.h"
#include "editors/theme/theme.h"
#include "solvers/results/table.h"

namespace sojourn::editors {
namespace {

struct Plots {
  Q_DECLARE_TR_FUNCTIONS(Plots)
};

// Okabe and Ito's colours, which stay distinct with every common form of colour blindness.
constexpr std::array<QRgb, 6> onLight{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};
constexpr std::array<QRgb, 6> onDark{0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442, 0xd55e00};
constexpr std::array markers{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                             QCPScatterStyle::ssDiamond, QCPScatterStyle::ssTriangle,
                             QCPScatterStyle::ssTriangleInverted};
constexpr std::size_t mostMarkedPoints = 45;
constexpr std::size_t mostLegendEntries = 12;
constexpr QSize paperSize(640, 420);
constexpr double gap = std::numeric_limits<double>::quiet_NaN();

bool isLogarithmic(const QCPAxis* axis) { return axis->scaleType() == QCPAxis::stLogarithmic; }

QString readingOf(const Series& series, const ChartPoint& point, const QString& xLabel) {
  const RoundedResult rounded =
      roundToError({.value = point.y.value, .low = point.y.low, .high = point.y.high});
  return QString("%1 = %2\n%3: %4\n%5")
      .arg(xLabel, QString::number(point.x, 'g', 10), series.name,
           QString::fromStdString(rounded.value),
           Plots::tr("%1 to %2")
               .arg(QString::fromStdString(rounded.low), QString::fromStdString(rounded.high)));
}

}  // namespace

class ChartView::Plot : public QCustomPlot {
 public:
  Plot() {
    QLocale plain = QLocale::c();
    plain.setNumberOptions(QLocale::OmitGroupSeparator);
    setLocale(plain);
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    setAutoAddPlottableToLegend(false);
    axisRect()->setMinimumMargins({12, 14, 22, 12});
    marker_ = new QCPItemTracer(this);
    marker_->setStyle(QCPItemTracer::tsCircle);
    marker_->setSize(11);
    reading_ = new QCPItemText(this);
    reading_->position->setParentAnchor(marker_->position);
    reading_->setTextAlignment(Qt::AlignLeft);
    reading_->setPadding({6, 4, 6, 4});
    reading_->setClipToAxisRect(false);
    marker_->setLayer("overlay");
    reading_->setLayer("overlay");
    showReading(false);
    connect(this, &QCustomPlot::mouseWheel, this, [this] { zoomed_ = true; });
    connect(this, &QCustomPlot::mouseDoubleClick, this, [this] { fit(); });
    connect(this, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
      zoomed_ = zoomed_ || event->buttons() != Qt::NoButton;
      cursor_ = event->position();
      readAtCursor();
      layer("overlay")->replot();
    });
  }

  void setChart(const Chart& chart) {
    zoomed_ = zoomed_ && chart.title == chart_.title;
    chart_ = chart;
    drawOnScreen();
  }

  void fit() {
    zoomed_ = false;
    drawOnScreen();
  }

  void drawOnScreen() {
    build(palette().color(QPalette::Base), palette().color(QPalette::Text));
    readAtCursor();
    replot(rpQueuedReplot);
  }

  template <typename Save>
  bool saveOnPaper(Save save) {
    showReading(false);
    build(Qt::white, Qt::black);
    const bool saved = save();
    drawOnScreen();
    return saved;
  }

 protected:
  void leaveEvent(QEvent* /*event*/) override {
    cursor_.reset();
    showReading(false);
    layer("overlay")->replot();
  }

 private:
  void build(const QColor& paper, const QColor& ink) {
    setBackground(paper);
    for (QCPAxis* axis : {xAxis, yAxis}) {
      styleAxis(*axis, paper, ink);
      if (!zoomed_) {
        const Extent extent = extentOf(chart_, axis->orientation(), isLogarithmic(axis));
        axis->setRange(extent.low, extent.high);
      }
    }
    xAxis->setLabel(chart_.xLabel);
    yAxis->setLabel(chart_.yLabel);
    marker_->setPen(QPen(ink, 1.5));
    reading_->setFont(font());
    reading_->setColor(ink);
    reading_->setBrush(paper);
    reading_->setPen(blend(paper, ink, 0.3F));
    clearPlottables();
    const auto& colors = paper.lightness() < ink.lightness() ? onDark : onLight;
    for (std::size_t i = 0; i < chart_.series.size(); ++i) {
      addSeries(chart_.series[i], colors[i % colors.size()], markers[i % markers.size()]);
    }
    styleLegend(paper, ink);
  }

  void styleAxis(QCPAxis& axis, const QColor& paper, const QColor& ink) const {
    const QPen line(blend(paper, ink, 0.55F), 0);
    axis.setBasePen(line);
    axis.setTickPen(line);
    axis.setSubTickPen(line);
    axis.setTickLabelColor(ink);
    axis.setLabelColor(ink);
    axis.setTickLabelFont(font());
    axis.setLabelFont(font());
    axis.setLabelPadding(8);
    axis.setNumberFormat("gbc");
    axis.setNumberPrecision(6);
    axis.grid()->setPen(QPen(blend(paper, ink, 0.1F), 0));
    axis.grid()->setZeroLinePen(Qt::NoPen);
  }

  void styleLegend(const QColor& paper, const QColor& ink) {
    const std::vector<Series>& series = chart_.series;
    legend->setVisible(series.size() > 1 && series.size() <= mostLegendEntries);
    legend->setBrush(paper);
    legend->setBorderPen(blend(paper, ink, 0.2F));
    legend->setTextColor(ink);
    legend->setFont(font());
    // The corner that the first curve does not run into.
    const bool rises = !series.empty() && !series[0].points.empty() &&
                       series[0].points.back().y.value > series[0].points.front().y.value;
    axisRect()->insetLayout()->setInsetAlignment(
        0, Qt::AlignRight | (rises ? Qt::AlignBottom : Qt::AlignTop));
  }

  std::vector<ChartPoint> drawablePoints(const Series& series) const {
    if (series.level) {
      const Extent extent = extentOf(chart_, Qt::Horizontal, isLogarithmic(xAxis));
      return {{extent.low, series.points[0].y}, {extent.high, series.points[0].y}};
    }
    std::vector<ChartPoint> points = series.points;
    std::erase_if(points,
                  [&](const ChartPoint& p) { return !isDrawable(p.x, isLogarithmic(xAxis)); });
    return points;
  }

  void addSeries(const Series& series, const QColor& color, QCPScatterStyle::ScatterShape marker) {
    const std::vector<ChartPoint> points = drawablePoints(series);
    const bool logarithmic = isLogarithmic(yAxis);
    QCPGraph* low = addGraph();
    QCPGraph* high = addGraph();
    QCPGraph* curve = addGraph();
    for (const auto& [x, y] : points) {
      curve->addData(x, isDrawable(y.value, logarithmic) ? y.value : gap);
      const bool bounded = std::isfinite(y.low) && isDrawable(y.high, logarithmic);
      // An interval that reaches zero runs off the foot of a logarithmic axis.
      const double foot = isDrawable(y.low, logarithmic) ? y.low : yAxis->range().lower / 1e3;
      low->addData(x, bounded ? foot : gap);
      high->addData(x, bounded ? y.high : gap);
    }
    QColor band = color;
    band.setAlphaF(0.22F);
    low->setPen(Qt::NoPen);
    high->setPen(Qt::NoPen);
    high->setBrush(band);
    high->setChannelFillGraph(low);
    curve->setPen(QPen(color, 1.8, series.level ? Qt::DashLine : Qt::SolidLine));
    curve->setName(series.name);
    curve->addToLegend();
    if (!series.level && points.size() <= mostMarkedPoints) {
      curve->setScatterStyle(QCPScatterStyle(marker, color, color, points.size() == 1 ? 9 : 5));
    }
    if (points.size() == 1 && std::isfinite(points[0].y.high - points[0].y.low)) {
      auto* bar = new QCPErrorBars(xAxis, yAxis);
      bar->setDataPlottable(curve);
      bar->addData(points[0].y.value - low->dataMainValue(0), points[0].y.high - points[0].y.value);
      bar->setPen(QPen(color, 1.8));
      bar->setWhiskerWidth(18);
    }
  }

  void showReading(bool visible) {
    marker_->setVisible(visible);
    reading_->setVisible(visible);
  }

  void readAtCursor() {
    showReading(false);
    if (!cursor_) {
      return;
    }
    const QPointF cursor = *cursor_;
    double nearest = std::numeric_limits<double>::infinity();
    for (const Series& series : chart_.series) {
      for (const ChartPoint& point : series.points) {
        const QPointF pixel(xAxis->coordToPixel(point.x), yAxis->coordToPixel(point.y.value));
        const double distance = std::hypot(pixel.x() - cursor.x(), (pixel.y() - cursor.y()) / 4);
        if (!series.level && distance < nearest && QRectF(axisRect()->rect()).contains(pixel)) {
          nearest = distance;
          placeReading(pixel, point, readingOf(series, point, chart_.xLabel));
        }
      }
    }
  }

  void placeReading(const QPointF& pixel, const ChartPoint& point, const QString& text) {
    const bool right = pixel.x() > axisRect()->center().x();
    const bool lower = pixel.y() > axisRect()->center().y();
    marker_->position->setCoords(point.x, point.y.value);
    reading_->setText(text);
    reading_->position->setCoords(right ? -10 : 10, lower ? -10 : 10);
    reading_->setPositionAlignment((right ? Qt::AlignRight : Qt::AlignLeft) |
                                   (lower ? Qt::AlignBottom : Qt::AlignTop));
    showReading(true);
  }

  Chart chart_;
  bool zoomed_ = false;
  std::optional<QPointF> cursor_;
  QCPItemTracer* marker_;
  QCPItemText* reading_;
};

ChartView::ChartView() : plot_(std::make_unique<Plot>()) {
  setAccessibleName(Plots::tr("Plot"));
  setMinimumSize(240, 160);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(plot_.get());
  plot_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

ChartView::~ChartView() = default;

void ChartView::setChart(const Chart& chart) {
  setAccessibleDescription(chart.title);
  plot_->setChart(chart);
}

void ChartView::setLogarithmic(Qt::Orientation axis, bool logarithmic) {
  QCPAxis* scale = axis == Qt::Horizontal ? plot_->xAxis : plot_->yAxis;
  scale->setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
  scale->setTicker(
      QSharedPointer<QCPAxisTicker>(logarithmic ? new QCPAxisTickerLog : new QCPAxisTicker));
  fit();
}

void ChartView::fit() { plot_->fit(); }

bool ChartView::savePng(const QString& file) {
  return plot_->saveOnPaper(
      [&] { return plot_->savePng(file, paperSize.width(), paperSize.height(), 3, -1, 288); });
}

bool ChartView::savePdf(const QString& file) {
  return plot_->saveOnPaper([&] {
    return plot_->savePdf(file, paperSize.width(), paperSize.height(), QCP::epNoCosmetic, "Sojourn",
                          accessibleDescription());
  });
}

void ChartView::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) {
    // The plot's own palette changes after this widget's.
    QTimer::singleShot(0, this, [this] { plot_->drawOnScreen(); });
  }
  QWidget::changeEvent(event);
}

}  // namespace sojourn::editors
