#pragma once

#include <QCoreApplication>
#include <QMap>
#include <QSize>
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
  QString id;                 ///< Its name in every language, by which a project relabels it.
  QString family;             ///< Its reward, where several are plotted.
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
  QString key;
  QString name;
  QStringList keys;  ///< Of the options. Keys are the same in every language.
  QStringList options;
  int chosen = 0;
};

/// The option chosen for each selector, by their keys.
using Choices = QMap<QString, QString>;

/// The keys of selectors.
namespace choice {
inline constexpr auto against = "against";
inline constexpr auto curves = "curves";
inline constexpr auto show = "show";
inline constexpr auto result = "result";
inline constexpr auto held = " =";    ///< Follows the key of what is held.
inline constexpr auto heatMap = "#";  ///< Comes before an option of `curves`.
}  // namespace choice

struct AxisLimits {
  std::optional<double> from;
  std::optional<double> to;
  AxisScale scale = AxisScale::Automatic;
  bool operator==(const AxisLimits&) const = default;
};

inline constexpr double pixelsPerMillimetre = 96 / 25.4;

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
  QString table;    ///< The title of the table that goes with it; empty for the results.
  QString remark;   ///< What the bands and whiskers mean. It follows the subtitle.
  QString caution;  ///< What a reader must know, whatever else is hidden.
  QString yUnit;
  std::vector<const Result*> results;  ///< Those of its run that it shows as they are.
  bool complemented = false;           ///< It shows 1 − y for each of them.
  AxisLimits xLimits;
  AxisLimits yLimits;
  LegendPlace legend = LegendPlace::Automatic;
  bool titled = true;
  QSize paper{640, 420};  ///< Of an exported picture, in pixels.

  /// Offers the selector, whose own choice is the usual one, and gives the index of the option
  /// chosen. Without `options`, the keys are shown.
  int choose(const Choices& choices, Selector selector);

  Choices chosen() const;
  const AxisLimits& limits(Qt::Orientation axis) const {
    return axis == Qt::Horizontal ? xLimits : yLimits;
  }
};

/// A chart on offer, which is made only when it is wanted. It refers to its run.
struct Plot {
  QString title;
  std::function<Chart(const Choices&)> draw;
  std::optional<PlotKind> kind;              ///< None if a kept run lacks what it shows.
  std::function<bool(const Result&)> shows;  ///< Empty unless it plots results as they are.
  std::vector<Result> quantities;            ///< Which tell it from the others of its kind.
};

/// Every plot that suits the run, the most telling first.
std::vector<Plot> plotsOf(const Run& run);

/// Whether the series of one could be drawn on the axes of the other.
bool shareAxes(const Chart& chart, const Chart& other);

/// Bars become dots, since they would hide each other.
void addSeriesOf(Chart& chart, const Chart& other);

/// Adds the curves of another run's chart, if it has the same axes, and says whether it did.
bool overlay(Chart& chart, Chart other, const QString& name, int number);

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
