#pragma once

namespace sojourn {

/// When a reward is observed.
enum class Measure { Instant, Interval, Average, SteadyState, FirstTime };

/// What is asked about the observed value. `Never` and `Ever` are a first time's probabilities.
enum class Statistic { Mean, Variance, Cdf, Between, Never, Ever };

}  // namespace sojourn
