#include "solvers/simulation/rate_tree.h"

namespace sojourn {

RateTree::RateTree(std::size_t count) : topCount_(count) {
  for (; topCount_ > widestTop; ++depth_) {
    topCount_ = (topCount_ + fanOut - 1) / fanOut;
    starts_[depth_ + 1] = starts_[depth_] + topCount_ * fanOut;
  }
  topCount_ = (topCount_ + 3) / 4 * 4;
  values_.resize(starts_[depth_] + topCount_ + 1);
}

std::size_t RateTree::pickChild(std::size_t level, std::size_t index, double& point) const {
  point = below(point, values_[starts_[level] + index]);
  const double* children = &values_[starts_[level - 1] + index * fanOut];
  std::array<double, fanOut + 1> running{};
  addUp(children, fanOut, running.data());
  return index * fanOut + locate(running.data(), fanOut, point);
}

}  // namespace sojourn
