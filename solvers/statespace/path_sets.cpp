#include "solvers/statespace/path_sets.h"

#include <algorithm>
#include <cmath>

namespace sojourn {

PathSets::Id PathSets::single(double probability, std::span<const double> impulses) {
  const auto made = static_cast<Id>(pool_.size());
  pool_.push_back(probability);
  for (std::size_t reward = 0; reward < rewards_; ++reward) {
    const double earned = impulses.empty() ? 0 : impulses[reward];
    pool_.push_back(probability * earned);
    pool_.push_back(probability * earned * earned);
  }
  return made;
}

PathSets::Id PathSets::withMoments(double probability, std::span<const double> moments) {
  const Id made = single(probability);
  std::ranges::copy(moments, pool_.begin() + made + 1);
  return made;
}

void PathSets::addProduct(Id sum, Id first, Id second) {
  double* total = &pool_[sum];
  const double* a = &pool_[first];
  const double* b = &pool_[second];
  total[0] += a[0] * b[0];
  for (std::size_t at = 1; at < 1 + 2 * rewards_; at += 2) {
    total[at] += a[at] * b[0] + a[0] * b[at];
    total[at + 1] += a[at + 1] * b[0] + 2 * a[at] * b[at] + a[0] * b[at + 1];
  }
}

PathSets::Id PathSets::repeated(Id loop, double leaving) {
  const Id made = single(1 / leaving);
  for (std::size_t reward = 0; reward < rewards_; ++reward) {
    const double mean = first(loop, reward) / leaving;
    pool_[made + 1 + 2 * reward] = mean / leaving;
    pool_[made + 2 + 2 * reward] = (second(loop, reward) / leaving + 2 * mean * mean) / leaving;
  }
  return made;
}

bool PathSets::isShareOf(Id part, double share, Id whole) const {
  constexpr double rounding = 1e-11;
  for (std::size_t at = 0; at < 1 + 2 * rewards_; ++at) {
    // A mean may cancel to 0, so it is judged against the root of the mean square.
    const double size = at % 2 == 0 ? pool_[whole + at] : std::sqrt(pool_[whole + at + 1]);
    if (std::abs(pool_[part + at] - share * pool_[whole + at]) > rounding * share * size) {
      return false;
    }
  }
  return true;
}

}  // namespace sojourn
