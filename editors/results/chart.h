#pragma once

#include <QCoreApplication>
#include <QMap>
#include <QStringList>
#include <functional>
#include <vector>

#include "editors/running/run.h"

// What a plot shows, apart from how it is drawn.
namespace sojourn::editors {

struct Series {
  enum class Style {
    Curve,
    Level,  ///< One value for every x, as a dashed line.
    Dots,
    Bars,
    Guide,  ///< A thin line to compare with.
    Star,
  };

  QString name;                    ///< Empty to stay out of the legend.
  std::vector<ChartPoint> points;  ///< In order of x.
  Style style = Style::Curve;
  std::optional<double> key;  ///< The value of Chart::keyLabel that it stands for.
  int overlay = 0;            ///< From 1 where it belongs to another run.
  bool fitted = false;        ///< Its points are not results, and get no markers.
};

/// A value for each pair of x and y, shown in colour.
struct HeatMap {
  QString label;
  std::vector<double> xs;
  std::vector<double> ys;
  std::vector<double> values;  ///< Row after row; NaN where there is none.
  bool contours = false;

  double at(std::size_t column, std::size_t row) const { return values[row * xs.size() + column]; }
};

/// Something about a plot that the user may choose.
struct Selector {
  QString name;
  QStringList options;
  int chosen = 0;
  bool operator==(const Selector&) const = default;
};

/// The option chosen for each selector, by their texts.
using Choices = QMap<QString, QString>;

struct Chart {
  QString title;
  QString xLabel;
  QString yLabel;
  std::vector<Series> series;
  QString subtitle;
  QString keyLabel;
  /// Names for x = 0, 1, …. The chart then lies on its side, with x running downwards.
  QStringList categories;
  std::optional<HeatMap> map;
  std::vector<Selector> selectors;
  QString table;   ///< The title of the table that goes with it; empty for the results.
  QString remark;  ///< What the bands and whiskers mean. It follows the subtitle.

  /// Offers the options, if there are several, and gives the index of the one chosen.
  int choose(const Choices& choices, const QString& name, const QStringList& options,
             int usual = 0);
};

/// A chart on offer, which is made only when it is wanted. It refers to its run.
struct Plot {
  QString title;
  std::function<Chart(const Choices&)> draw;
  std::function<bool(const Result&)> shows;  ///< Empty unless it plots results as they are.
};

/// Every plot that suits the run, the most telling first.
std::vector<Plot> plotsOf(const Run& run);

/// Adds the curves of another run's chart, if it has the same axes, and says whether it did.
bool overlay(Chart& chart, const Chart& other, const QString& name, int number);

/// Whether it has points, and all their values could be probabilities.
bool hasComplement(const Chart& chart);

/// 1 − y for each y, with its interval: the unavailability for an availability, and P(X > x) for
/// P(X ≤ x).
Chart complementOf(Chart chart);

struct Charts {
  Q_DECLARE_TR_FUNCTIONS(Charts)
};

struct Plots {
  Q_DECLARE_TR_FUNCTIONS(Plots)
};

}  // namespace sojourn::editors
