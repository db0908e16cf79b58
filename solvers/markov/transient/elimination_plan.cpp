#include <Eigen/OrderingMethods>

#include "solvers/markov/transient/elimination.h"

namespace sojourn::markov::transient {
namespace {

using Pattern = Eigen::SparseMatrix<float, Eigen::ColMajor, std::int64_t>;

Pattern symmetricPattern(const PlainRows& rates) {
  const auto size = static_cast<std::int64_t>(rates.size());
  std::vector<Eigen::Triplet<float, std::int64_t>> entries;
  for (std::int64_t from = 0; from < size; ++from) {
    entries.emplace_back(from, from, 1);
    rates.forEachInRow(from, [&](StateId to, double) {
      entries.emplace_back(from, to, 1);
      entries.emplace_back(to, from, 1);
    });
  }
  Pattern pattern(size, size);
  pattern.setFromTriplets(entries.begin(), entries.end());
  return pattern;
}

}  // namespace

// The fill of a row is what lies on the paths from its entries up the elimination tree.
EliminationPlan::EliminationPlan(const PlainRows& rates) : order(rates.size()) {
  const Pattern pattern = symmetricPattern(rates);
  Eigen::AMDOrdering<std::int64_t>::PermutationType permutation;
  Eigen::AMDOrdering<std::int64_t>()(pattern.selfadjointView<Eigen::Lower>(), permutation);
  std::vector<StateId> position(order.size());
  for (StateId index = 0; index < order.size(); ++index) {
    order[index] = static_cast<StateId>(permutation.indices()[index]);
    position[order[index]] = index;
  }
  constexpr StateId none = UINT32_MAX;
  std::vector<StateId> parent(order.size(), none);
  std::vector<StateId> seenBy(order.size(), none);
  std::vector<double> filled(order.size());
  for (StateId row = 0; row < order.size() && entries <= mostFactorEntries; ++row) {
    for (Pattern::InnerIterator entry(pattern, order[row]); entry; ++entry) {
      for (StateId at = position[entry.row()]; at < row && seenBy[at] != row; at = parent[at]) {
        seenBy[at] = row;
        parent[at] = std::min(parent[at], row);
        entries += 2;
        work += 2 * ++filled[at];
      }
    }
  }
}

}  // namespace sojourn::markov::transient
