#include "editors/results/chart_view.h"

#include <QBuffer>

#include <qcustomplot.h>

#include "editors/canvas/diagram_export.h"
#include "editors/results/chart_drawing.h"
#include "editors/results/chart_extent.h"
#include "editors/results/plots.h"
#include "editors/results/svg_clip.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"
#include "solvers/output/table.h"

namespace sojourn::editors {
namespace {

struct Reading {
  QPointF pixel;
  QString text;
};

QString readingOf(const Chart& chart, const Series& series, const ChartPoint& point) {
  const Estimate& y = point.y;
  const Result result{.value = y.value, .low = y.low, .high = y.high};
  const bool bounded = y.low < y.high;
  const QStringList lines{
      series.name,
      chart.categories.isEmpty() ? chart.xLabel + " = " + numberText(point.x)
                                 : chart.categories.value(static_cast<int>(point.x)),
      bounded ? QString::fromStdString(roundToError(result).value) : numberText(y.value),
      bounded ? intervalText(result) : QString(),
      point.unconverged ? Plots::tr("not converged") : QString()};
  return joinNonEmpty(lines, "\n");
}

std::size_t nearestTo(double pixel, const std::vector<double>& values, const QCPAxis& axis) {
  const auto distance = [&](double value) { return std::abs(axis.coordToPixel(value) - pixel); };
  return std::ranges::min_element(values, {}, distance) - values.begin();
}

}  // namespace

class ChartView::Surface : public QCustomPlot {
 public:
  Surface() {
    QLocale plain = QLocale::c();
    plain.setNumberOptions(QLocale::OmitGroupSeparator);
    setLocale(plain);
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    setAutoAddPlottableToLegend(false);
    reading_ = new QCPItemText(this);
    marker_ = new QCPItemTracer(this);
    marker_->setStyle(QCPItemTracer::tsCircle);
    marker_->setSize(11);
    marker_->position->setType(QCPItemPosition::ptAbsolute);
    reading_->position->setParentAnchor(marker_->position);
    reading_->setTextAlignment(Qt::AlignLeft);
    reading_->setPadding({6, 4, 6, 4});
    reading_->setClipToAxisRect(false);
    marker_->setLayer("overlay");
    reading_->setLayer("overlay");
    showReading({});
    // How many digits the ticks need depends on the range.
    auto* zoomEnded = new QTimer(this);
    zoomEnded->setSingleShot(true);
    connect(zoomEnded, &QTimer::timeout, this, [this] { drawOnScreen(); });
    connect(this, &QCustomPlot::mouseWheel, this, [this, zoomEnded] {
      zoomed_ = true;
      zoomEnded->start(100);
    });
    connect(this, &QCustomPlot::mouseDoubleClick, this,
            [this] { QTimer::singleShot(0, this, [this] { fit(); }); });
    connect(this, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
      zoomed_ = zoomed_ || event->buttons() != Qt::NoButton;
      cursor_ = event->position();
      showReading(readAtCursor());
      layer("overlay")->replot();
    });
    connect(this, &QCustomPlot::afterLayout, this, [this] { showReading(readAtCursor()); });
  }

  const Chart& chart() const { return chart_; }

  void setChart(Chart chart) {
    if (chart.title != chart_.title || chart.xLabel != chart_.xLabel ||
        chart.yLabel != chart_.yLabel || chart.xLimits != chart_.xLimits ||
        chart.yLimits != chart_.yLimits) {
      zoomed_ = false;
    }
    chart_ = std::move(chart);
    for (const Qt::Orientation axis : {Qt::Horizontal, Qt::Vertical}) {
      if (!zoomed_) {
        logarithmic_.setFlag(axis, suitsLogarithm(chart_, axis));
      }
    }
    drawOnScreen();
  }

  void fit() {
    zoomed_ = false;
    setChart(chart_);
  }

  void drawOnScreen() {
    const QColor paper = palette().color(QPalette::Base);
    const QColor ink = palette().color(QPalette::Text);
    drawChart(*this, chart_, {paper, ink, logarithmic_, zoomed_});
    marker_->setPen(QPen(ink, 1.5));
    reading_->setFont(font());
    reading_->setColor(ink);
    reading_->setBrush(paper);
    reading_->setPen(blend(paper, ink, 0.3F));
    replot(rpQueuedReplot);
  }

  /// `prepare` is called when all is ready to be painted.
  void drawOnPaper(QPaintDevice& device, double scale = 1,
                   const std::function<void()>& prepare = {}) {
    const QRect screen = viewport();
    const QFont screenFont = font();
    // In pixels, or the letters would follow the resolution of the screen.
    QFont paperFont = screenFont;
    constexpr int widestColumn = 450;
    paperFont.setPixelSize(chart_.paper.width() > widestColumn ? 13 : 11);
    paperFont.setHintingPreference(QFont::PreferNoHinting);
    setFont(paperFont);
    cursor_.reset();
    setViewport({{}, chart_.paper});
    drawChart(*this, chart_, {Qt::white, Qt::black, logarithmic_, zoomed_});
    if (prepare) {
      prepare();
    }
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    painter.scale(scale, scale);
    toPainter(&painter, chart_.paper.width(), chart_.paper.height());
    painter.end();
    setFont(screenFont);
    setViewport(screen);
    drawOnScreen();
  }

 protected:
  void leaveEvent(QEvent* /*event*/) override {
    cursor_.reset();
    showReading({});
    layer("overlay")->replot();
  }

  void resizeEvent(QResizeEvent* event) override {
    QCustomPlot::resizeEvent(event);
    drawOnScreen();
  }

 private:
  std::optional<Reading> readAtCursor() const {
    if (!cursor_ || !axisRect()->rect().contains(cursor_->toPoint())) {
      return {};
    }
    return chart_.map ? readMap(*chart_.map, *cursor_) : readSeries(*cursor_);
  }

  Reading readMap(const HeatMap& map, QPointF cursor) const {
    const std::size_t column = nearestTo(cursor.x(), map.xs, *xAxis);
    const std::size_t row = nearestTo(cursor.y(), map.ys, *yAxis);
    const double value = map.at(column, row);
    return {{xAxis->coordToPixel(map.xs[column]), yAxis->coordToPixel(map.ys[row])},
            QString("%1 = %2\n%3 = %4\n%5")
                .arg(chart_.xLabel, QString::number(map.xs[column]), chart_.yLabel,
                     QString::number(map.ys[row]),
                     std::isnan(value) ? Plots::tr("no result") : QString::number(value))};
  }

  std::optional<Reading> readSeries(QPointF cursor) const {
    const QCPAxis& x = *axisOf(*this, chart_, Qt::Horizontal);
    const QCPAxis& y = *axisOf(*this, chart_, Qt::Vertical);
    const bool upright = chart_.categories.isEmpty();
    const QRectF area = axisRect()->rect();
    double nearest = HUGE_VAL;
    std::optional<Reading> reading;
    std::pair<const Series*, const ChartPoint*> found;
    for (const Series& series : chart_.series) {
      for (const ChartPoint& point : series.points) {
        const QPointF along(x.coordToPixel(point.x), y.coordToPixel(point.y.value));
        const QPointF pixel = upright ? along : along.transposed();
        const QPointF away = along - (upright ? cursor : cursor.transposed());
        const double distance = std::hypot(away.x(), away.y() / 4);
        if (series.style != Series::Style::Level && series.style != Series::Style::Guide &&
            distance < nearest && area.contains(pixel)) {
          nearest = distance;
          reading = Reading{pixel};
          found = {&series, &point};
        }
      }
    }
    if (reading) {
      reading->text = readingOf(chart_, *found.first, *found.second);
    }
    return reading;
  }

  void showReading(const std::optional<Reading>& reading) {
    marker_->setVisible(reading.has_value());
    reading_->setVisible(reading.has_value());
    if (!reading) {
      return;
    }
    const bool right = reading->pixel.x() > axisRect()->center().x();
    const bool lower = reading->pixel.y() > axisRect()->center().y();
    marker_->position->setCoords(reading->pixel);
    reading_->setText(reading->text);
    reading_->position->setCoords(right ? -10 : 10, lower ? -10 : 10);
    reading_->setPositionAlignment((right ? Qt::AlignRight : Qt::AlignLeft) |
                                   (lower ? Qt::AlignBottom : Qt::AlignTop));
  }

  Chart chart_;
  Qt::Orientations logarithmic_;
  bool zoomed_ = false;
  std::optional<QPointF> cursor_;
  QCPItemTracer* marker_;
  QCPItemText* reading_;
};

ChartView::ChartView() : surface_(std::make_unique<Surface>()) {
  setAccessibleName(Plots::tr("Plot"));
  setMinimumSize(240, 160);
  verticalLayout(this, {surface_.get()});
  surface_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

ChartView::~ChartView() = default;

void ChartView::setChart(Chart chart) {
  setAccessibleDescription(chart.title);
  surface_->setChart(std::move(chart));
}

const Chart& ChartView::chart() const { return surface_->chart(); }

bool ChartView::hasScale(Qt::Orientation axis) const {
  return axis == Qt::Horizontal || chart().categories.isEmpty();
}

bool ChartView::isLogarithmic(Qt::Orientation axis) const {
  const QCPAxis* scale = axis == Qt::Horizontal ? surface_->xAxis : surface_->yAxis;
  return scale->scaleType() == QCPAxis::stLogarithmic;
}

void ChartView::fit() { surface_->fit(); }

QByteArray ChartView::toPng() {
  constexpr int scale = 3;
  QImage image(chart().paper * scale, QImage::Format_ARGB32_Premultiplied);
  image.fill(Qt::white);
  surface_->drawOnPaper(image, scale);
  const int perMetre = qRound(scale * pixelsPerInch / 0.0254);
  image.setDotsPerMeterX(perMetre);
  image.setDotsPerMeterY(perMetre);
  QBuffer bytes;
  if (!image.save(&bytes, "PNG")) {
    throw std::bad_alloc();
  }
  return bytes.data();
}

QByteArray ChartView::toPdf() {
  const QPageSize page(chart().paper * 72 / pixelsPerInch, {}, QPageSize::ExactMatch);
  return renderPdf(page, chart().title, [&](QPaintDevice& pdf) { surface_->drawOnPaper(pdf); });
}

QByteArray ChartView::toSvg() {
  std::optional<SvgClip> clip;
  const QByteArray bytes = renderSvg(chart().paper, [&](QPaintDevice& svg) {
    surface_->drawOnPaper(svg, 1, [&] { clip.emplace(*surface_); });
  });
  return clip.value().apply(bytes);
}

void ChartView::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) {
    // The plot's own palette changes after this widget's.
    QTimer::singleShot(0, this, [this] { surface_->drawOnScreen(); });
  }
  QWidget::changeEvent(event);
}

}  // namespace sojourn::editors
