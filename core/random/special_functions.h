#pragma once

#include <functional>

// The mathematics under the distributions. Nothing here throws. A *hazard* is minus the logarithm
// of an upper tail, with full relative accuracy from 1e-300 to beyond the end of a double's range.
// Far tails come from the continued fractions of the incomplete gamma and beta functions (DLMF 8.9
// and 8.17).
namespace sojourn::laws {

/// The hazard from both tails, of which only the smaller is trusted.
double hazardFromTails(double below, double above);

double gammaHazard(double shape, double x);
double gammaLowerHazard(double shape, double x);  ///< Of the tail below x, far below the mean.
double gammaDensity(double shape, double x);

double betaHazard(double a, double b, double x);
double betaLowerHazard(double a, double b, double x);  ///< Of the tail below x.
double betaDensity(double a, double b, double x);

double normalHazard(double z);
double normalDensity(double z);
double normalHazardRate(double z);
/// The mean and variance of Z - z given Z > z.
double normalExcessMean(double z);
double normalExcessVariance(double z);

using Rising = std::function<double(double)>;

/// Where a continuous function that rises from 0 at 0 reaches a level above 0, by Algorithm 748
/// (Alefeld, Potra and Shi, 1995).
double timeReaching(const Rising& function, double level, double guess);
/// The first of 0, 1, 2… at which a rising function reaches a level.
double firstCountReaching(const Rising& function, double level, double guess);

/// The mean of a smooth function of a standard exponential, by the trapezoidal rule in log x.
double meanOverExponential(const std::function<double(double)>& function);

}  // namespace sojourn::laws
