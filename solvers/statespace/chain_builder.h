#pragma once

#include <span>
#include <vector>

#include "solvers/statespace/chain.h"
#include "solvers/statespace/expander.h"

namespace sojourn {

/// Fills in a chain's rates and rewards, state after state.
class ChainBuilder {
 public:
  ChainBuilder(Chain& chain, const Explorer& explorer);

  void beginRow(const Expansion& expansion);

  /// A move that leads straight to a tangible marking.
  void add(StateId target, double rate, std::span<const double> impulses) {
    row_.push_back({target, rate});
    for (std::size_t i = 0; i < impulses.size(); ++i) {
      if (impulses[i] != 0) {
        addFlow(i, {from(), target, rate * impulses[i], rate * impulses[i] * impulses[i]});
      }
    }
  }

  /// One that goes on through vanishing markings. `pathSet` holds the probability of that way, then
  /// the two moments of each impulse on it.
  void add(StateId target, double rate, std::span<const double> impulses, const double* pathSet);

  void endRow();
  void finish() { chain_.rates = rates_.finish(); }
  void discard();
  std::size_t matrixBytes() const { return rates_.soFar().bytes(); }

 private:
  struct Entry {
    StateId target = 0;
    double rate = 0;
  };

  StateId from() const { return static_cast<StateId>(rates_.soFar().size()); }
  void addFlow(std::size_t column, const ImpulseFlow& flow);
  void sortRow();

  Chain& chain_;
  const std::vector<Reward>& rewards_;
  const std::vector<std::uint32_t>& impulseRewards_;
  SparseMatrix::Builder rates_;
  std::vector<Entry> row_;
  std::vector<Entry> sorted_;
};

}  // namespace sojourn
