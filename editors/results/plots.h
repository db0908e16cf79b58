#pragma once

#include "editors/results/chart.h"

// The families of plots that plotsOf() gathers, and the words that they share.
namespace sojourn::editors {

/// Of one experiment: curves against time, distributions, and the values that lie on no curve.
void addExperimentPlots(std::vector<Plot>& plots, const Run& run);

/// Each quantity against time or any global, in curves or as a heat map.
void addSweepPlots(std::vector<Plot>& plots, const Run& run);

/// Tornado charts, effects, response surfaces and their fit.
void addAnalysisPlots(std::vector<Plot>& plots, const Run& run);

/// The solver's error as it worked, and the rounds of connected models.
void addConvergencePlots(std::vector<Plot>& plots, const Run& run);

/// How the rounds of connected models drew together.
Chart roundsChart(const Experiment& experiment, const Choices& choices);

/// Whether they differ in their time and argument at most.
bool isSameQuantity(const Result& a, const Result& b);

ChartPoint pointOf(double x, const Result& result, const Run& run);
double numberOf(const GlobalValue& global);

/// "mean" or "P(X ≤ 2)".
QString statisticText(const Result& result);

/// "length, steady state" or "down, at 2, P(X ≤ 0.5)".
QString resultText(const Result& result);

/// "length" or "total down".
QString quantityText(const Result& result);

/// "Mean of length".
QString valueText(const Result& result);

/// "± 3e-09" if it is wanted as an error or is too narrow for its ends to tell anything, and
/// otherwise "0.61 to 0.63".
QString intervalText(const Result& result, bool asError = false, int mostDigits = 12);

/// "mu (1/h)", or the label alone without a unit.
QString withUnit(const QString& label, const QString& unit);

/// In up to ten digits, in every locale alike.
QString numberText(double value);

}  // namespace sojourn::editors
