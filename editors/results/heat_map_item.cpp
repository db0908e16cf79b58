#include "editors/results/heat_map_item.h"

#include <qcustomplot.h>

#include "editors/results/chart_extent.h"

namespace sojourn::editors {
namespace {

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

void addHeatMapItem(QCPColorScale& scale, const HeatMap& map) { new HeatMapItem(scale, map); }

}  // namespace sojourn::editors
