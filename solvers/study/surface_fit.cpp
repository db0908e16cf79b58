#include "solvers/study/surface_fit.h"

#include <functional>
#include <map>

#include <fmt/format.h>

#include "core/random/random_stream.h"
#include "solvers/common/sampling_distributions.h"
#include "solvers/results/result_key.h"
#include "solvers/study/statistics.h"

namespace sojourn {
namespace {

double termAt(const Effect& term, const std::vector<double>& coded) {
  return coded[term.factors[0]] * (term.factors.size() == 2 ? coded[term.factors[1]] : 1);
}

bool isSquare(const Effect& term) {
  return term.factors.size() == 2 && term.factors[0] == term.factors[1];
}

// Interactions are always listed, since a main effect may be the alias of one.
std::vector<Effect> candidates(const std::vector<std::string>& names, Surface surface) {
  std::vector<Effect> terms;
  for (std::size_t a = 0; a < names.size(); ++a) {
    terms.push_back({names[a], {a}});
  }
  for (std::size_t a = 0; a < names.size(); ++a) {
    for (std::size_t b = a + 1; b < names.size(); ++b) {
      terms.push_back({names[a] + "*" + names[b], {a, b}});
    }
  }
  for (std::size_t a = 0; a < names.size() && surface == Surface::Quadratic; ++a) {
    terms.push_back({names[a] + "^2", {a, a}});
  }
  return terms;
}

// The squares of repeated points about their own means, and their degrees of freedom.
VarianceRow pureError(const designs::Matrix& points, const std::vector<FittedPoint>& fitted) {
  std::map<std::vector<double>, std::vector<double>> repeats;
  for (std::size_t i = 0; i < points.size(); ++i) {
    repeats[points[i]].push_back(fitted[i].observed);
  }
  VarianceRow row{"pure error", 0, points.size() - repeats.size()};
  for (const auto& repeat : repeats) {
    const std::vector<double>& values = repeat.second;
    const double offset = sumOver(values, [&](double value) {
      return (value - values[0]) / static_cast<double>(values.size());
    });
    for (const double value : values) {
      row.sumOfSquares += std::pow(value - values[0] - offset, 2);
    }
  }
  return row;
}

VarianceRow testedAgainst(VarianceRow row, const VarianceRow& noise) {
  if (row.freedom > 0 && noise.freedom > 0 && noise.sumOfSquares > 0) {
    row.f = row.sumOfSquares / static_cast<double>(row.freedom) /
            (noise.sumOfSquares / static_cast<double>(noise.freedom));
    row.p = std::isnan(row.f) ? NAN : fisherTail(std::max(row.f, 0.0), row.freedom, noise.freedom);
  }
  return row;
}

double propagated(const std::vector<double>& weights, const std::vector<Observation>& observations,
                  bool independent) {
  double sum = 0;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const double part = std::abs(weights[i]) * observations[i].error;
    sum += independent ? part * part : part;
  }
  return independent ? std::sqrt(sum) : sum;
}

// The best value of one factor, the others held. Along it the surface is a parabola.
double bestAlong(const std::function<double(const std::vector<double>&)>& cost,
                 std::vector<double> point, std::size_t factor, const FactorAxis& axis) {
  const auto at = [&](double code) {
    point[factor] = code;
    return cost(point);
  };
  std::vector<double> options{-1, 1};
  if (const double curvature = at(1) + at(-1) - 2 * at(0); curvature > 0) {
    const double vertex = std::clamp((at(-1) - at(1)) / (2 * curvature), -1.0, 1.0);
    options.push_back(axis.whole ? axis.coded(std::floor(axis.decoded(vertex))) : vertex);
    options.push_back(axis.whole ? axis.coded(std::ceil(axis.decoded(vertex))) : vertex);
  }
  return *std::ranges::min_element(options, {}, at);
}

}  // namespace

double ResponseSurface::at(const std::vector<double>& coded) const {
  double value = constant;
  for (const Effect& effect : effects) {
    value += effect.coefficient * termAt(effect, coded);
  }
  return value;
}

SurfaceFit::SurfaceFit(designs::Matrix points, const std::vector<std::string>& factors,
                       Surface surface)
    : points_(std::move(points)) {
  LeastSquares squares;
  squares.offer(std::vector<double>(points_.size(), 1));
  std::vector<std::vector<double>> columns;
  for (Effect& term : candidates(factors, surface)) {
    std::vector<double> column =
        transformed(points_, [&](const auto& point) { return termAt(term, point); });
    const bool wanted = surface != Surface::Linear || term.factors.size() == 1;
    if (wanted && squares.offer(column)) {
      terms_.push_back(std::move(term));
      columns.push_back(std::move(column));
      continue;
    }
    const auto twin = std::ranges::find_if(columns, [&](const auto& other) {
      return std::pow(dot(column, other), 2) > (1 - 1e-9) * dot(column, column) * dot(other, other);
    });
    if (twin != columns.end()) {
      terms_[twin - columns.begin()].aliases.push_back((dot(column, *twin) < 0 ? "-" : "") +
                                                       term.term);
    } else if (wanted) {
      ++leftOut_;
    }
  }
  weights_ = squares.weights();
  leverages_ = squares.leverages();
}

ResponseSurface SurfaceFit::fit(const std::vector<Observation>& observations, double confidence,
                                bool simulated) const {
  double mean = sumOver(observations, [&](const Observation& observation) {
    return (observation.value - observations[0].value) / static_cast<double>(observations.size());
  });
  mean += observations[0].value;
  // Centred, so that an availability of 0.999999 loses no digits of its effects.
  const std::vector<double> centred = transformed(
      observations, [&](const Observation& observation) { return observation.value - mean; });
  ResponseSurface surface{.constant = dot(weights_[0], centred), .effects = terms_};
  for (std::size_t term = 0; term < terms_.size(); ++term) {
    surface.effects[term].coefficient = dot(weights_[term + 1], centred);
  }
  double residualSquares = 0;
  double leftOutSquares = 0;
  for (std::size_t i = 0; i < points_.size(); ++i) {
    const double residual = centred[i] - surface.at(points_[i]);
    surface.points.push_back(
        {observations[i].experiment, observations[i].value, observations[i].value - residual});
    residualSquares += freedom() > 0 ? residual * residual : 0;
    leftOutSquares += leverages_[i] < 1 - 1e-9 ? std::pow(residual / (1 - leverages_[i]), 2) : NAN;
  }
  surface.constant += mean;
  const double totalSquares = dot(centred, centred);
  double reach = 0;
  if (freedom() > 0) {
    surface.residualError = std::sqrt(residualSquares / static_cast<double>(freedom()));
    reach = studentQuantile(confidence, freedom()) * surface.residualError;
  }
  if (freedom() > 0 && totalSquares > 0) {
    surface.rSquared = 1 - residualSquares / totalSquares;
    surface.adjustedRSquared = 1 - std::pow(surface.residualError, 2) *
                                       static_cast<double>(points_.size() - 1) / totalSquares;
    surface.predictedRSquared = 1 - leftOutSquares / totalSquares;
  }
  for (std::size_t term = 0; term < terms_.size(); ++term) {
    const std::vector<double>& weights = weights_[term + 1];
    const double span = isSquare(terms_[term]) ? 1 : 2;
    const double error = span * std::max(propagated(weights, observations, simulated),
                                         reach * std::sqrt(dot(weights, weights)));
    const double effect = span * surface.effects[term].coefficient;
    surface.effects[term].effect = {effect, effect - error, effect + error};
  }
  analyseVariance(surface, residualSquares, totalSquares);
  if (freedom() == 0) {
    addNote(surface.note,
            "with as many terms as experiments the fit cannot be judged, and the intervals hold "
            "the solver's error alone");
  }
  if (leftOut_ > 0) {
    addNote(surface.note, fmt::format("the design cannot give {} of the terms", leftOut_));
  }
  return surface;
}

void SurfaceFit::analyseVariance(ResponseSurface& surface, double residualSquares,
                                 double totalSquares) const {
  const VarianceRow residual{"residual", residualSquares, freedom()};
  std::vector<VarianceRow>& rows = surface.variance;
  rows.push_back(testedAgainst(
      {"model", std::max(totalSquares - residualSquares, 0.0), terms_.size()}, residual));
  for (std::size_t term = 0; term < terms_.size(); ++term) {
    const double squares = std::pow(surface.effects[term].coefficient, 2) /
                           dot(weights_[term + 1], weights_[term + 1]);
    rows.push_back(testedAgainst({terms_[term].term, squares, 1}, residual));
  }
  rows.push_back(residual);
  if (const VarianceRow pure = pureError(points_, surface.points);
      pure.freedom > 0 && pure.freedom < freedom()) {
    rows.push_back(testedAgainst({"lack of fit", std::max(residualSquares - pure.sumOfSquares, 0.0),
                                  freedom() - pure.freedom},
                                 pure));
    rows.push_back(pure);
  }
  rows.push_back({"total", totalSquares, points_.size() - 1});
}

Bracketed SurfaceFit::predict(const ResponseSurface& surface,
                              const std::vector<Observation>& observations,
                              const std::vector<double>& coded, double confidence) const {
  std::vector<double> weights = weights_[0];
  for (std::size_t term = 0; term < terms_.size(); ++term) {
    for (std::size_t i = 0; i < weights.size(); ++i) {
      weights[i] += termAt(terms_[term], coded) * weights_[term + 1][i];
    }
  }
  const double scatter = freedom() == 0
                             ? 0
                             : studentQuantile(confidence, freedom()) * surface.residualError *
                                   std::sqrt(1 + dot(weights, weights));
  const double value = surface.at(coded);
  const double error =
      std::max(scatter, propagated(weights, observations, false)) + 1e-12 * std::abs(value);
  return {value, value - error, value + error};
}

// One factor at a time, from many starts, as a saddle has several corners that look best.
std::vector<double> optimumOf(const ResponseSurface& surface, const std::vector<FactorAxis>& axes,
                              Goal goal) {
  constexpr int starts = 64;
  constexpr int mostSweeps = 2000;
  const ResponseSurface shape{.constant = 0, .effects = surface.effects};
  const auto cost = [&](const std::vector<double>& point) {
    return goal == Goal::Maximize ? -shape.at(point) : shape.at(point);
  };
  RandomStream random;
  std::vector<double> best;
  for (int start = 0; start < starts; ++start) {
    std::vector<double> point(axes.size());
    std::ranges::generate(point, [&] { return 2 * random.uniform() - 1; });
    double moved = 1;
    for (int sweep = 0; sweep < mostSweeps && moved > 1e-12; ++sweep) {
      moved = 0;
      for (std::size_t factor = 0; factor < axes.size(); ++factor) {
        const double next = bestAlong(cost, point, factor, axes[factor]);
        moved = std::max(moved, std::abs(next - point[factor]));
        point[factor] = next;
      }
    }
    if (best.empty() || cost(point) < cost(best)) {
      best = point;
    }
  }
  return best;
}

}  // namespace sojourn
