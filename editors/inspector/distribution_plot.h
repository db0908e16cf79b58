#pragma once

#include <QList>
#include <QPointF>
#include <QWidget>

namespace sojourn {
class Distribution;
}

namespace sojourn::editors {

/// A small picture of a density, or of a distribution's atoms, with its mean marked.
class DistributionPlot : public QWidget {
 public:
  DistributionPlot();

  void setDistribution(const Distribution& distribution);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QList<QPointF> points_;  ///< In a unit square.
  bool stems_ = false;
  double from_ = 0;
  double to_ = 1;
  double mean_ = 0;
};

}  // namespace sojourn::editors
