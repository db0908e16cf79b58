#include "core/random/moment_fit.h"

#include <algorithm>
#include <cmath>

#include "core/random/distribution.h"
#include "core/random/special_functions.h"

namespace sojourn {
namespace {

using Kind = DistributionKind;

double variationOf(const Distribution& distribution) {
  return std::sqrt(distribution.variance()) / distribution.mean();
}

std::vector<double> fitWeibull(double mean, double variation) {
  const auto withInverseShape = [](double x) { return variationOf({Kind::Weibull, {1 / x, 1}}); };
  const double inverseShape = laws::timeReaching(withInverseShape, variation, 1);
  return {1 / inverseShape, mean / std::tgamma(1 + inverseShape)};
}

// The cut at 0 moves both moments. x - 1 / x runs through every cut as x rises from 0.
std::vector<double> fitNormal(double mean, double variation) {
  const auto cutAt = [](double x) { return Distribution(Kind::Normal, {1 / x - x, 1}); };
  const Distribution unit =
      cutAt(laws::timeReaching([&](double x) { return variationOf(cutAt(x)); }, variation, 1));
  const double scale = mean / unit.mean();
  return {scale * unit.parameters()[0], scale * scale};
}

// Outside a kind's reach, these are out of range or NaN.
std::vector<double> formulaFor(Kind kind, double mean, double variation) {
  const double square = variation * variation;
  switch (kind) {
    case Kind::Exponential:
      return {1 / mean};
    case Kind::Deterministic:
      return {mean};
    case Kind::Geometric:
      return {1 / (1 + mean)};
    case Kind::Uniform:
      return {mean * (1 - std::sqrt(3 * square)), mean * (1 + std::sqrt(3 * square))};
    case Kind::Triangular:
      return {mean * (1 - std::sqrt(6 * square)), mean, mean * (1 + std::sqrt(6 * square))};
    case Kind::Erlang:
      return {std::round(1 / square), std::round(1 / square) / mean};
    case Kind::Gamma:
      return {1 / square, mean * square};
    case Kind::Weibull:
      return square > 1e-16 && square < 1e12 ? fitWeibull(mean, variation) : std::vector{0.0, 0.0};
    case Kind::Normal:
      return square > 1e-200 && variation < 0.9999 ? fitNormal(mean, variation)
                                                   : std::vector{0.0, 0.0};
    case Kind::Lognormal:
      return {std::log(mean) - std::log1p(square) / 2, std::log1p(square)};
    case Kind::Beta: {
      const double a = (1 - mean) / square - mean;
      return {a, a * (1 - mean) / mean};
    }
    case Kind::Hyperexponential: {
      const double p = (1 + std::sqrt((square - 1) / (square + 1))) / 2;
      return {2 * p / mean, 2 * (1 - p) / mean, p};
    }
    case Kind::Hypoexponential: {
      const double gap = std::sqrt(2 * square - 1 + 1e-15);
      return {2 / (mean * (1 + gap)), 2 / (mean * (1 - gap))};
    }
    case Kind::Pareto: {
      const double shape = 1 + std::sqrt(1 + 1 / square);
      return {shape, mean * (shape - 1) / shape};
    }
    case Kind::NegativeBinomial:
      return {mean / (mean * square - 1), 1 / (mean * square)};
    default:
      return {};
  }
}

}  // namespace

int momentsToFit(DistributionKind kind) {
  return std::min(static_cast<int>(formulaFor(kind, 1, 0).size()), 2);
}

std::optional<std::vector<double>> fitMoments(DistributionKind kind, double mean,
                                              double variation) {
  const std::vector<double> parameters = formulaFor(kind, mean, variation);
  if (parameters.empty() || mean < 0 || variation < 0 || parameterProblem(kind, parameters)) {
    return {};
  }
  return parameters;
}

}  // namespace sojourn
