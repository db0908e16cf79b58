#pragma once

#include "solvers/nonmarkov/jump_counts.h"
#include "solvers/nonmarkov/tally.h"

namespace sojourn::nonmarkov {

/// The subordinated CTMC of an MRGP, which runs while a delay lasts. It is solved by uniformisation
/// (German 2000).
class SubordinatedChain {
 public:
  /// `inner` are the moves that let the delay go on, and `exits` the total rates of all moves, so
  /// the rest cuts it short. `inner` must outlive this.
  SubordinatedChain(const Flows& inner, std::vector<double> exits, Run& run);

  double exitOf(StateId state) const { return exits_[state]; }

  /// Where the next delay starts. `walk` empties it.
  Tally& start() { return now_; }

  /// Adds one delay to `stay`. The counts' rate must be at least the exit of every state reached.
  /// A share of the start below the counts' depth may be misplaced. Throws Halted.
  void walk(JumpCounts& counts, const Earning* earning, Stay& stay);

  /// The most jumps that a walk has taken, with which its rounding errors grow.
  std::size_t longestWalk() const { return longestWalk_; }

 private:
  void jump(double rate, const Earning* earning);
  bool hasSettled(double negligible) const;
  void addSettledRest(JumpCounts& counts, std::size_t count, double negligible, Stay& stay);

  const Flows& inner_;
  std::vector<double> exits_;
  Run& run_;
  Tally now_;
  Tally next_;
  std::size_t longestWalk_ = 0;
};

}  // namespace sojourn::nonmarkov
