#include "solvers/simulation/rate_tree.h"

namespace sojourn {

RateTree::RateTree(std::size_t count) : topCount_(count) {
  for (; topCount_ > widestTop; ++depth_) {
    topCount_ = (topCount_ + fanOut - 1) / fanOut;
    starts_[depth_ + 1] = starts_[depth_] + topCount_ * fanOut;
  }
  values_.resize(starts_[depth_] + topCount_ + 1);
}

std::size_t RateTree::pickChild(std::size_t level, std::size_t index, double& point) const {
  point = below(point, values_[starts_[level] + index]);
  const double* children = &values_[starts_[level - 1] + index * fanOut];
  std::array<double, fanOut> running{};
  std::size_t child = 0;
  for (std::size_t i = 1; i < fanOut; ++i) {
    running[i] = running[i - 1] + children[i - 1];
    child += running[i] <= point ? 1 : 0;
  }
  point -= running[child];
  return index * fanOut + child;
}

}  // namespace sojourn
