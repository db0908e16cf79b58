#include "solvers/nonmarkov/jump_counts.h"

#include <algorithm>

#include <fmt/format.h>

#include "solvers/markov/transient/poisson.h"
#include "solvers/nonmarkov/quadrature.h"

namespace sojourn::nonmarkov {

void JumpCounts::extend(Run& run) {
  constexpr std::size_t mostKnown = std::size_t{1} << 26U;
  known_ = known_ == 0 ? 256 : 4 * known_;
  if (known_ > mostKnown) {
    throw Halted{fmt::format("rates of up to {:.3g} make more than {} jumps during a delay of {}",
                             rate_, mostKnown, describe(delay_.kind(), delay_.parameters()))};
  }
  // A Poisson count with a greater mean than this is never as low as `known_`.
  const double root = (39 + std::sqrt(39 * 39 + 4 * static_cast<double>(known_))) / 2;
  const double horizon = root * root / rate_;
  const double end = delay_.upperQuantile(std::max(depth_ * 1e-6, 1e-300));
  far_ = end > horizon ? tailMoments(delay_, horizon) : std::array<double, 3>{};
  exactly_.assign(known_, 0);
  forEachPoint(
      delay_, -1, std::min(horizon, end),
      [&](double time) { return 3 * std::max(1.0, std::sqrt(rate_ * time)) / rate_; },
      [&](double time, double mass) {
        const markov::transient::PoissonWeights weights(rate_ * time);
        exactly_.resize(std::max<std::size_t>(exactly_.size(), weights.last() + 1));
        for (std::uint64_t count = weights.first(); count <= weights.last(); ++count) {
          exactly_[count] += mass * weights.at(count);
        }
        run.spend(10 * static_cast<double>(weights.last() - weights.first()));
      });
  beyond_.resize(exactly_.size());
  long double above = far_[0];
  for (std::size_t count = exactly_.size(); count-- > 0;) {
    beyond_[count] = static_cast<double>(above);
    above += exactly_[count];
  }
}

JumpCounts::Excess JumpCounts::excessOver(std::size_t count) {
  const auto [entry, isNew] = excesses_.try_emplace(count);
  Excess& excess = entry->second;
  if (!isNew) {
    return excess;
  }
  for (std::size_t more = count + 2; more < exactly_.size(); ++more) {
    const auto over = static_cast<double>(more - count);
    excess.steps += exactly_[more] * (over - 1);
    excess.pairs += exactly_[more] * over * (over - 1) / 2;
  }
  const auto k = static_cast<double>(count);
  excess.steps += rate_ * far_[1] - (k + 1) * far_[0];
  excess.pairs += (rate_ * rate_ * far_[2] - 2 * k * rate_ * far_[1] + k * (k + 1) * far_[0]) / 2;
  return excess;
}

}  // namespace sojourn::nonmarkov
