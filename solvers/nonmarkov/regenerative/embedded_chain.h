#pragma once

#include "solvers/nonmarkov/regenerative/cycles.h"

namespace sojourn::nonmarkov {

class Aggregation;

/// Weights on entries, none of them negative.
struct EntryWeights : markov::Quality {
  std::vector<Start> entries;
};

/// The linear systems of an MRGP's embedded Markov chain, at the cycles' present depth. Its matrix
/// is listed where that is sparse enough, and otherwise only ever applied to vectors. Members throw
/// Halted.
class EmbeddedChain {
 public:
  /// Iterations start from one of two very different vectors, by the parity of `attempt`.
  EmbeddedChain(Run& run, Cycles& cycles, bool needsClosedClasses, int attempt);

  /// The share of the cycles that begin in each entry of a closed class.
  EntryWeights stationary(std::size_t closedClass);

  /// The expected number of cycles that begin in each transient entry.
  EntryWeights visits(std::span<const Start> starts);

 private:
  void list();
  EntryWeights iterate(const std::vector<StateId>& entries, std::vector<Start> restart);
  EntryWeights iterate(const std::vector<StateId>& entries, std::span<const Start> restart,
                       Aggregation* aggregation, double lastWork);
  double shareLeaving() const;
  EntryWeights listedStationary(const std::vector<StateId>& entries);
  EntryWeights listedVisits(const std::vector<Start>& starts);
  bool listsAfterFailure(const EntryWeights& weights);

  Run& run_;
  Cycles& cycles_;
  int attempt_;
  double tolerance_;
  std::vector<StateId> entries_;  // Those whose cycles matter, in rising order.
  double listingWork_ = 0;        // Infinite if the matrix would not fit in memory.
  std::optional<SparseMatrix> matrix_;
  std::vector<StateId> numbers_;
};

}  // namespace sojourn::nonmarkov
