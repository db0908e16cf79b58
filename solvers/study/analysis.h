#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "solvers/results/experiment.h"
#include "solvers/results/version.h"

// What designs and sensitivity studies conclude. A number that cannot be had is NaN.
namespace sojourn {

/// A number with its confidence interval or error estimate.
struct Bracketed {
  double value = NAN;
  double low = NAN;
  double high = NAN;
};

inline Bracketed bracketOf(const Result& result) { return {result.value, result.low, result.high}; }

/// How one result depends on one global.
struct Sensitivity {
  Result result;  ///< At the point itself.
  std::string global;
  double point = 0;  ///< The global's value.
  Bracketed derivative;
  Bracketed elasticity;  ///< Per cent of the result for one per cent of the global.
  bool converged = false;
  std::string note;
};

/// A factor of a design. Its coded value runs from -1 at `low` to 1 at `high`.
struct FactorAxis {
  std::string global;
  double low = 0;
  double high = 0;
  bool logarithmic = false;
  bool whole = false;

  double coded(double value) const;
  double decoded(double code) const;
};

struct Effect {
  std::string term;                  ///< "a", "a*b" or "a^2".
  std::vector<std::size_t> factors;  ///< The one or two coded values that it multiplies.
  double coefficient = 0;
  Bracketed effect;  ///< From low to high; of a square, from the centre to either end.
  std::vector<std::string> aliases;  ///< The terms that the design cannot tell from it.
};

struct VarianceRow {
  std::string source;  ///< A term, "model", "residual", "lack of fit", "pure error" or "total".
  double sumOfSquares = 0;
  std::size_t freedom = 0;
  double f = NAN;
  double p = NAN;
};

struct FittedPoint {
  std::size_t experiment = 0;  ///< Its number.
  double observed = 0;
  double fitted = 0;
};

/// A polynomial in the coded factors, fitted to one result by least squares.
struct ResponseSurface {
  Result result;  ///< Says which one it is; holds no value.
  double constant = NAN;
  std::vector<Effect> effects;
  std::vector<VarianceRow> variance;
  std::vector<FittedPoint> points;
  double rSquared = NAN;
  double adjustedRSquared = NAN;
  double predictedRSquared = NAN;  ///< With each experiment in turn left out of the fit.
  double residualError = NAN;      ///< The standard deviation about the surface.
  bool converged = false;          ///< Whether every experiment gave the result, converged.
  std::string note;

  double at(const std::vector<double>& coded) const;
};

/// Where the surface of a design's response is best, and what solving there gave.
struct BestSetting {
  std::vector<GlobalValue> globals;
  Bracketed predicted;
  Result solved;
  bool confirmed = false;  ///< A new point met a narrow prediction, and no experiment did better.
  std::string note;
};

struct Analysis {
  std::vector<Sensitivity> sensitivities;  ///< By result, the largest elasticity first.
  std::string design;                      ///< In words.
  double confidence = NAN;                 ///< Of the effects' intervals.
  std::vector<FactorAxis> factors;
  std::vector<ResponseSurface> surfaces;  ///< One for each result.
  std::optional<BestSetting> best;

  bool empty() const { return sensitivities.empty() && surfaces.empty(); }
};

/// A run, as far as it came.
struct RunResults {
  std::vector<std::string> varied;      ///< The study's globals.
  std::vector<Experiment> experiments;  ///< By number, with those that failed or were stopped.
  std::size_t planned = 0;              ///< How many there would be, had it not been stopped.
  bool stopped = false;
  Analysis analysis;  ///< Empty if it was stopped.
  Versions versions{programVersion()};
};

}  // namespace sojourn
