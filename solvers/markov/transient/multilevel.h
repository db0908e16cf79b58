#pragma once

#include <vector>

#include "solvers/markov/transient/elimination.h"

namespace sojourn::markov::transient {

/// Solves x (leak I - Q) = b without factorising, by multilevel aggregation. States are merged
/// along their fastest transitions, level by level, so that a rate which is too slow to show in a
/// sweep is among the fastest of some level. All numbers stay positive. Unlike the stationary
/// method in markov/linear it groups by rates, not flows, since the mass moves as time passes.
class Multilevel {
 public:
  explicit Multilevel(const SparseMatrix& rates);

  void setLeak(double leak);

  /// `x` comes in as a guess. False if the effort ended, or was ended for lack of convergence.
  bool solve(const std::vector<double>& b, std::vector<double>& x, double tolerance,
             Effort& effort);

 private:
  struct Level {
    void sweep(double leak);
    /// Fills in `parent` and `parentEntry`, and gives the next level its structure.
    Level coarsen(double leak);
    void restrictTo(Level& coarse);
    void correctFrom(const Level& coarse);

    PlainRows incoming;
    std::vector<double> exits;
    std::vector<double> b;
    std::vector<double> x;
    std::vector<double> shares;  // Of each state in its aggregate.
    std::vector<StateId> parent;
    std::vector<std::uint32_t> parentEntry;  // Past the end for an entry inside an aggregate.
  };

  void build();
  bool cycle(Effort& effort);
  bool solveCoarsest(Effort& effort);

  std::vector<Level> levels_;
  double leak_ = 0;
  double contraction_ = 0.9;
  bool stale_ = true;
};

}  // namespace sojourn::markov::transient
