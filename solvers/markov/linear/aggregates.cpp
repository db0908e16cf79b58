#include "solvers/markov/linear/aggregates.h"

#include <algorithm>
#include <numeric>

namespace sojourn::markov {
namespace {

constexpr StateId noGroup = UINT32_MAX;

struct Link {
  double flow = -1;
  StateId other = noGroup;
};

template <typename View>
std::vector<Link> strongestLinks(View rates, const std::vector<double>& weights) {
  std::vector<Link> links(weights.size());
  for (StateId from = 0; from < weights.size(); ++from) {
    for (std::size_t entry = rates.starts[from]; entry < rates.starts[from + 1]; ++entry) {
      const StateId to = rates.columns[entry];
      const double flow = weights[from] * rates.value(entry);
      if (flow > links[from].flow) {
        links[from] = {flow, to};
      }
      if (flow > links[to].flow) {
        links[to] = {flow, from};
      }
    }
  }
  return links;
}

/// Returns the number of groups.
template <typename View>
StateId pairUp(View rates, const std::vector<double>& weights, std::vector<StateId>& groupOf) {
  const std::vector<Link> strongest = strongestLinks(rates, weights);
  groupOf.assign(weights.size(), noGroup);
  StateId groups = 0;
  for (StateId from = 0; from < weights.size(); ++from) {
    if (groupOf[from] != noGroup) {
      continue;
    }
    Link best;
    for (std::size_t entry = rates.starts[from]; entry < rates.starts[from + 1]; ++entry) {
      const StateId to = rates.columns[entry];
      const double flow = weights[from] * rates.value(entry);
      if (groupOf[to] == noGroup && flow > best.flow &&
          2 * flow >= std::min(strongest[from].flow, strongest[to].flow)) {
        best = {flow, to};
      }
    }
    if (best.other != noGroup) {
      groupOf[from] = groupOf[best.other] = groups++;
    }
  }
  // A state is left over only if the far end of its strongest link was taken.
  for (StateId state = 0; state < weights.size(); ++state) {
    if (groupOf[state] == noGroup) {
      groupOf[state] = groupOf[strongest[state].other];
    }
  }
  return groups;
}

std::vector<StateId> sortedByGroup(const std::vector<StateId>& groupOf, StateId groups) {
  std::vector<StateId> next(groups + 1);
  for (const StateId group : groupOf) {
    ++next[group + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<StateId> states(groupOf.size());
  for (StateId state = 0; state < groupOf.size(); ++state) {
    states[next[groupOf[state]]++] = state;
  }
  return states;
}

}  // namespace

template <bool Labelled>
Aggregates aggregate(SparseMatrix::View<Labelled> rates, const std::vector<double>& weights) {
  Aggregates coarse;
  const StateId groups = pairUp(rates, weights, coarse.groupOf);
  coarse.slotOf.resize(rates.starts[weights.size()]);
  coarse.columns.push_back(0);
  std::vector<std::uint32_t> latestSlot(groups);
  for (const StateId state : sortedByGroup(coarse.groupOf, groups)) {
    const StateId from = coarse.groupOf[state];
    coarse.starts.resize(from + 1, coarse.columns.size());
    for (std::size_t entry = rates.starts[state]; entry < rates.starts[state + 1]; ++entry) {
      const StateId to = coarse.groupOf[rates.columns[entry]];
      if (to == from) {
        continue;
      }
      if (latestSlot[to] < coarse.starts[from]) {
        latestSlot[to] = coarse.columns.size();
        coarse.columns.push_back(to);
      }
      coarse.slotOf[entry] = latestSlot[to];
    }
  }
  coarse.starts.push_back(coarse.columns.size());
  coarse.rates.resize(coarse.columns.size());
  return coarse;
}

template Aggregates aggregate(SparseMatrix::View<true>, const std::vector<double>&);
template Aggregates aggregate(SparseMatrix::View<false>, const std::vector<double>&);

}  // namespace sojourn::markov
