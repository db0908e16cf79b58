#include "solvers/simulation/plan/rate_tree.h"

#include <utility>

namespace sojourn {
namespace {

// The sums of the first 0 to 8 values. They never fall, and a value of 0 repeats the sum before it.
std::array<double, 9> runningSums(const double* eight) {
  const double two = eight[0] + eight[1];
  const double four = two + (eight[2] + eight[3]);
  const double nextTwo = eight[4] + eight[5];
  return {0,
          eight[0],
          two,
          two + eight[2],
          four,
          four + eight[4],
          four + nextTwo,
          four + (nextTwo + eight[6]),
          four + (nextTwo + (eight[6] + eight[7]))};
}

}  // namespace

RateTree::RateTree(std::size_t count) : topCount_(count) {
  for (; topCount_ > widestTop; ++depth_) {
    topCount_ = (topCount_ + fanOut - 1) / fanOut;
    starts_[depth_ + 1] = starts_[depth_] + topCount_ * fanOut;
  }
  topCount_ = (topCount_ + 3) / 4 * 4;
  values_.resize(starts_[depth_] + topCount_ + 1);
}

void RateTree::noteChange(std::size_t group) {
  constexpr std::size_t mostNoted = 64;
  if (changed_.size() == mostNoted) {
    addUpChanges();
  }
  changed_.push_back(group);
}

// Level by level, so that neighbours share the work on their ancestors.
void RateTree::addUpChanges() {
  std::size_t count = changed_.size();
  for (std::size_t level = 0; level < depth_; ++level) {
    const double* children = &values_[starts_[level]];
    double* sums = &values_[starts_[level + 1]];
    std::size_t above = 0;
    std::size_t latest = SIZE_MAX;
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t group = changed_[i];
      sums[group] = runningSums(children + group * fanOut).back();
      changed_[above] = group / fanOut;
      above += std::exchange(latest, group / fanOut) != group / fanOut ? 1 : 0;
    }
    count = above;
  }
  changed_.clear();
}

std::size_t RateTree::pickChild(std::size_t level, std::size_t index, double& point) const {
  const double within = below(point, values_[starts_[level] + index]);
  const auto running = runningSums(&values_[starts_[level - 1] + index * fanOut]);
  std::size_t child = 0;
#pragma GCC unroll 7
  for (std::size_t i = 1; i < fanOut; ++i) {
    child += running[i] <= within ? 1 : 0;
  }
  point = within - running[child];
  return index * fanOut + child;
}

}  // namespace sojourn
