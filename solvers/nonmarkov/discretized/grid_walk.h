#pragma once

#include <functional>

#include "solvers/nonmarkov/discretized/grid.h"
#include "solvers/nonmarkov/subordinated_chain.h"

namespace sojourn::nonmarkov {

/// A distribution on a grid that moves on from tick to tick. Members throw Halted.
class GridWalk {
 public:
  /// Starts at time 0. `depth` is the share of the probability that `ticks` steps may misplace.
  GridWalk(Run& run, const Grid& grid, std::size_t ticks, double depth);

  /// Goes back to time 0. If an earning is given, its impulses at that time are kept.
  void restart(const Earning* earning = nullptr);

  /// Just after the latest tick.
  Tally& now() { return chain_.start(); }

  /// Moves on to just after the next tick. Gives what was earned on the way, and follows that into
  /// the states, as a variance needs.
  Earning::Totals advance(const Earning& earning);

  /// Likewise without earnings. Gives each probe's value for the step.
  std::span<const Earning::Totals> advance();

  /// A number that is linear in a step's stay.
  using Probe = std::function<Earning::Totals(const Stay&)>;

  /// Must come before the first step. Where it pays, one step from each state is then listed.
  void watch(std::vector<Probe> probes, bool mayList);

  /// Of all that it gives.
  double relativeError() const;

 private:
  void walk(const Earning* earning);
  void walkFrom(StateId state);
  bool listingPays();
  void advanceListed();
  void countTick();

  Run& run_;
  const Grid& grid_;
  SubordinatedChain chain_;
  std::optional<JumpCounts> counts_;
  Stay stay_;
  double ticks_;
  double depth_;
  std::size_t done_ = 0;
  double workAtStart_ = 0;
  std::vector<Probe> probes_;
  std::vector<Earning::Totals> probed_;
  Flows steps_;                          // Empty unless they are listed.
  std::vector<Earning::Totals> yields_;  // Of each probe for each listed step.
};

/// A time as a weighted sum of ticks: one, or four between which results are smooth.
struct Stencil {
  struct Point {
    std::size_t tick = 0;
    double weight = 1;
  };

  /// `lean` takes the four that many ticks later, as far as they can be.
  Stencil(double time, const Spacing& spacing, double step, int lean);

  std::vector<Point> points;
};

}  // namespace sojourn::nonmarkov
