#pragma once

namespace sojourn {

/// Student's t: how many standard errors a two-sided interval reaches.
double studentQuantile(double confidence, double freedom);

/// The probability that a variable with Fisher's F distribution exceeds `ratio`. It is 0 unless
/// that is finite.
double fisherTail(double ratio, double numeratorFreedom, double denominatorFreedom);

}  // namespace sojourn
