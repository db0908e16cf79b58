#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/project/common.h"

namespace sojourn {

enum class PlotKind {
  Curves,  ///< A quantity against time or a global, or as a heat map.
  Distribution,
  Survival,
  Bars,
  Tornado,
  Effects,
  MainEffects,
  Interaction,
  Surface,
  Fit,
  Rounds,
};

enum class LegendPlace { Automatic, TopLeft, TopRight, BottomLeft, BottomRight, Beside, Hidden };

enum class AxisScale { Automatic, Linear, Logarithmic };

/// Whatever is empty is chosen to suit the results.
struct PlotAxis {
  std::string label;
  Code from;
  Code to;
  AxisScale scale = AxisScale::Automatic;
  bool operator==(const PlotAxis&) const = default;
};

/// `[plots.NAME]`: which results to draw and how, so that a figure can be made again. No solver
/// reads it. What varies is named as a global is, or in brackets, as "(time)" is.
struct PlotDefinition {
  std::string name;
  std::string solver;  ///< With `study` and `connection`, the run that it is drawn from.
  std::string study;
  std::string connection;
  PlotKind kind = PlotKind::Curves;
  std::vector<std::string> rewards;
  std::string measure;    ///< As in JSON. Empty for the first that the rewards have.
  std::string statistic;  ///< Empty for the mean, or for what the kind implies.
  std::string result;     ///< What an analysis is of: "length, steady state".
  std::string show;
  std::string against;
  std::string curves;
  bool heatMap = false;  ///< Over `curves`, in place of a curve for each of its values.
  std::vector<NamedCode> held;
  bool complement = false;
  std::string title;
  bool showsTitle = true;
  bool showsSubtitle = true;
  PlotAxis x;  ///< The horizontal one, also where bars run along it.
  PlotAxis y;
  LegendPlace legend = LegendPlace::Automatic;
  std::vector<NamedCode> labels;  ///< Of curves and bars, by their own names: "loss" or "K = 2".
  Code width;                     ///< Of the exported picture, in millimetres.
  Code height;
  Comments comments;
  bool operator==(const PlotDefinition&) const = default;
};

/// The least and the greatest `width` and `height`.
inline constexpr std::array<double, 2> plotSizeLimits{50, 500};

/// Follows the renaming of the plot, or of a global, reward, study, connection or solver. `list` is
/// the key of that item's list.
void followRenaming(PlotDefinition& plot, std::string_view list, const NewNames& names);

}  // namespace sojourn
