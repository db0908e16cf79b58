#include "solvers/markov/linear/multilevel.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <vector>

namespace sojourn::markov {
namespace {

/// A chain whose states are groups of a finer chain's states.
struct Aggregates {
  std::vector<StateId> groupOf;       ///< By finer state.
  std::vector<std::uint32_t> slotOf;  ///< By finer entry. Moves within a group go to spare slot 0.
  std::vector<std::uint32_t> starts;
  std::vector<StateId> columns;
  std::vector<double> rates;

  std::size_t size() const { return starts.size() - 1; }
  SparseMatrix::View<false> view() const {
    return {starts.data(), columns.data(), nullptr, rates.data()};
  }
};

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

/// Groups states, mostly in pairs, along the transitions that carry most of their flow under
/// `weights`. So no group spans a bottleneck, whether small rates or improbable states make it,
/// until one side has shrunk to a single state. The rates are left at 0.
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

struct Level {
  Aggregates chain;
  unsigned visits = 1;  ///< For each visit to the level above.
  std::vector<double> holdingTimes;
  std::vector<double> weights;
};

/// Sets the level's weights and rates, and leaves in `finer` each state's share of its group.
template <typename View>
void gather(View rates, std::vector<double>& finer, Level& level) {
  Aggregates& chain = level.chain;
  level.weights.assign(chain.size(), 0);
  for (std::size_t state = 0; state < finer.size(); ++state) {
    level.weights[chain.groupOf[state]] += finer[state];
  }
  std::ranges::fill(chain.rates, 0);
  for (std::size_t state = 0; state < finer.size(); ++state) {
    const double share = finer[state] /= level.weights[chain.groupOf[state]];
    for (std::size_t entry = rates.starts[state]; entry < rates.starts[state + 1]; ++entry) {
      chain.rates[chain.slotOf[entry]] += share * rates.value(entry);
    }
  }
  level.holdingTimes.resize(chain.size());
  for (std::size_t group = 0; group < chain.size(); ++group) {
    double leaving = 0;
    for (std::size_t entry = chain.starts[group]; entry < chain.starts[group + 1]; ++entry) {
      leaving += chain.rates[entry];
    }
    level.holdingTimes[group] = 1 / std::max(leaving, leastWeight);
  }
}

void spread(const Level& level, std::vector<double>& shares) {
  for (std::size_t state = 0; state < shares.size(); ++state) {
    shares[state] *= level.weights[level.chain.groupOf[state]];
  }
}

class Multilevel final : public Stepper {
 public:
  Multilevel(const SparseMatrix& rates, const std::vector<double>& holdingTimes)
      : rates_(rates), holdingTimes_(holdingTimes), inflows_(rates.size()) {}

  /// The groups follow the flows, which are only known as well as the weights are.
  void restart(std::vector<double>& /*weights*/, double /*change*/) override { levels_.clear(); }

  void step(std::vector<double>& weights, unsigned iterations) override {
    for (unsigned done = 0; done < iterations; ++done) {
      rates_.withView([&](auto view) { cycle(view, holdingTimes_, weights, 0); });
    }
  }

 private:
  template <typename View>
  void cycle(View rates, const std::vector<double>& holdingTimes, std::vector<double>& weights,
             std::size_t depth) {
    smooth(rates, holdingTimes, weights);
    // Sweeps solve two states exactly, and weights that have overflowed cannot be grouped.
    if (weights.size() <= 2 || !std::ranges::all_of(weights, [](double w) { return w <= 2; })) {
      return;
    }
    if (depth == levels_.size()) {
      addLevel(aggregate(rates, weights));
    }
    Level& level = levels_[depth];
    gather(rates, weights, level);
    for (unsigned visit = 0; visit < level.visits && level.weights.size() > 1; ++visit) {
      cycle(level.chain.view(), level.holdingTimes, level.weights, depth + 1);
    }
    spread(level, weights);
    smooth(rates, holdingTimes, weights);
  }

  template <typename View>
  void smooth(View rates, const std::vector<double>& holdingTimes, std::vector<double>& weights) {
    std::fill_n(inflows_.begin(), weights.size(), 0);
    for (const double relaxation : {0.0, 1.0, 0.75}) {
      sweep(rates, holdingTimes, relaxation, weights, inflows_);
    }
    normalize(weights);
  }

  /// Visits double as often as they can while the work still falls from level to level.
  void addLevel(Aggregates chain) {
    if (levels_.empty()) {
      entriesAtDoubling_ = rates_.entries();
    }
    const bool doubles = 3 * chain.columns.size() <= entriesAtDoubling_;
    if (doubles) {
      entriesAtDoubling_ = chain.columns.size();
    }
    levels_.push_back({std::move(chain), doubles ? 2U : 1U, {}, {}});
  }

  const SparseMatrix& rates_;
  const std::vector<double>& holdingTimes_;
  std::vector<double> inflows_;
  std::deque<Level> levels_;  // Grows while finer levels are in use.
  std::size_t entriesAtDoubling_ = 0;
};

}  // namespace

std::unique_ptr<Stepper> multilevel(const SparseMatrix& rates,
                                    const std::vector<double>& holdingTimes) {
  return std::make_unique<Multilevel>(rates, holdingTimes);
}

}  // namespace sojourn::markov
