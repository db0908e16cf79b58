#pragma once

#include <span>
#include <vector>

#include "solvers/statespace/chain.h"

namespace sojourn::nonmarkov {

/// Rows of ways from state to state, with the impulses that they earn. Each reward with impulses
/// has a *column*. A row may name a target several times.
class Flows {
 public:
  struct Flow {
    StateId to = 0;
    std::uint32_t effect = 0;  ///< What it does to the clocks, where that matters.
    double weight = 0;         ///< A rate or a probability.
  };

  explicit Flows(std::size_t columns = 0) : width_(2 * columns) {}

  std::size_t columns() const { return width_ / 2; }
  std::size_t rows() const { return starts_.size() - 1; }
  std::size_t entries() const { return flows_.size(); }
  std::size_t bytes() const { return entries() * (sizeof(Flow) + width_ * sizeof(double)); }

  std::span<const Flow> row(std::size_t index) const {
    return {flows_.data() + starts_[index], flows_.data() + starts_[index + 1]};
  }

  /// For each column in turn, the weight times the mean of what is earned, and of its square.
  std::span<const double> earned(const Flow& flow) const {
    return {earned_.data() + static_cast<std::size_t>(&flow - flows_.data()) * width_, width_};
  }
  double first(const Flow& flow, std::size_t column) const { return earned(flow)[2 * column]; }
  double second(const Flow& flow, std::size_t column) const { return earned(flow)[2 * column + 1]; }

  double weightOfRow(std::size_t index) const { return sumOver(row(index), &Flow::weight); }

  /// The first row, as a start distribution.
  std::vector<Start> asStarts() const {
    return transformed(row(0), [&](const Flow& flow) { return Start{flow.to, flow.weight}; });
  }

  /// It earns nothing if `moments` is empty.
  void add(const Flow& flow, std::span<const double> moments = {}) {
    flows_.push_back(flow);
    appendAll(earned_, moments);
    earned_.resize(flows_.size() * width_);
  }
  void endRow() { starts_.push_back(flows_.size()); }

 private:
  std::size_t width_;
  std::vector<std::size_t> starts_ = {0};
  std::vector<Flow> flows_;
  std::vector<double> earned_;
};

}  // namespace sojourn::nonmarkov
