#pragma once

#include <vector>

#include "core/project/study.h"
#include "solvers/study/analysis.h"
#include "solvers/study/designs.h"

namespace sojourn {

struct Observation {
  std::size_t experiment = 0;
  double value = 0;
  double error = 0;  ///< The half-width of its interval.
};

/// Response surface methodology (Box and Wilson 1951): fits a polynomial by least squares over one
/// set of coded points, for any number of results.
class SurfaceFit {
 public:
  /// A term that the points cannot tell from those before it is left out.
  SurfaceFit(designs::Matrix points, const std::vector<std::string>& factors, Surface surface);

  /// Takes an observation for each point. The intervals come from the scatter about the surface,
  /// but are no narrower than the observations' own errors make them.
  ResponseSurface fit(const std::vector<Observation>& observations, double confidence,
                      bool simulated) const;

  /// The interval in which a further observation at `coded` is expected.
  Bracketed predict(const ResponseSurface& surface, const std::vector<Observation>& observations,
                    const std::vector<double>& coded, double confidence) const;

 private:
  std::size_t freedom() const { return points_.size() - weights_.size(); }
  void analyseVariance(ResponseSurface& surface, double residualSquares, double totalSquares) const;

  designs::Matrix points_;
  std::vector<Effect> terms_;
  std::vector<std::vector<double>> weights_;  // The constant's, then each term's.
  std::vector<double> leverages_;
  std::size_t leftOut_ = 0;  // Terms that are neither fitted nor the alias of one that is.
};

/// The coded point within the factors' limits where the surface is lowest, or highest.
std::vector<double> optimumOf(const ResponseSurface& surface, const std::vector<FactorAxis>& axes,
                              Goal goal);

}  // namespace sojourn
