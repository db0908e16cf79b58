#include "solvers/markov/transient/multilevel.h"

#include <algorithm>
#include <numeric>

#include "solvers/markov/estimate.h"
#include "solvers/markov/transient/effort.h"

namespace sojourn::markov::transient {
namespace {

constexpr StateId none = UINT32_MAX;
constexpr double leastMass = 1e-290;  // An aggregate without mass would have no rates.
constexpr std::size_t mostSolvedDirectly = 48;
constexpr std::size_t mostLevels = 40;

PlainRows transposed(const PlainRows& rows) {
  PlainRows other{std::vector<std::size_t>(rows.size() + 2), rows.columns, rows.values};
  for (const StateId column : rows.columns) {
    ++other.starts[column + 2];
  }
  std::partial_sum(other.starts.begin(), other.starts.end(), other.starts.begin());
  for (StateId row = 0; row < rows.size(); ++row) {
    rows.forEachInRow(row, [&](StateId column, double value) {
      const std::size_t at = other.starts[column + 1]++;
      other.columns[at] = row;
      other.values[at] = value;
    });
  }
  other.starts.pop_back();
  return other;
}

// Where one of its fastest transitions leads: to a free state if there is one.
StateId partnerOf(StateId state, const PlainRows& outgoing, const std::vector<double>& exits,
                  const std::vector<StateId>& parent) {
  double fastest = 0;
  outgoing.forEachInRow(state, [&](StateId, double rate) { fastest = std::max(fastest, rate); });
  StateId partner = none;
  std::pair best(false, 0.0);
  outgoing.forEachInRow(state, [&](StateId to, double rate) {
    const std::pair merit(parent[to] == none, rate);
    if (rate >= fastest / 4 && exits[to] > 0 && merit > best) {
      best = merit;
      partner = to;
    }
  });
  return partner;
}

std::vector<std::vector<StateId>> aggregatesOf(const PlainRows& outgoing,
                                               const std::vector<double>& exits, double leak,
                                               std::vector<StateId>& parent) {
  std::vector<std::vector<StateId>> aggregates;
  parent.assign(exits.size(), none);
  const auto found = [&](StateId state) {
    parent[state] = static_cast<StateId>(aggregates.size());
    aggregates.push_back({state});
  };
  for (StateId state = 0; state < exits.size(); ++state) {
    if (parent[state] != none) {
      continue;
    }
    const StateId partner = exits[state] > leak ? partnerOf(state, outgoing, exits, parent) : none;
    if (partner == none) {
      found(state);
      continue;
    }
    if (parent[partner] == none) {
      found(partner);
    }
    parent[state] = parent[partner];
    aggregates[parent[state]].push_back(state);
  }
  return aggregates;
}

}  // namespace

void Multilevel::Level::sweep(double leak) {
  const auto relax = [&](std::size_t state) {
    double flow = b[state];
    incoming.forEachInRow(state, [&](StateId from, double rate) { flow += x[from] * rate; });
    x[state] = std::max(leastMass, flow * (1 / (exits[state] + leak)));
  };
  for (std::size_t state = 0; state < x.size(); ++state) {
    relax(state);
  }
  for (std::size_t state = x.size(); state-- > 0;) {
    relax(state);
  }
}

Multilevel::Level Multilevel::Level::coarsen(double leak) {
  const auto aggregates = aggregatesOf(transposed(incoming), exits, leak, parent);
  Level coarse;
  parentEntry.assign(incoming.columns.size(), none);
  std::vector<std::uint32_t> entryFrom(aggregates.size(), none);
  for (StateId to = 0; to < aggregates.size(); ++to) {
    for (const StateId state : aggregates[to]) {
      for (std::size_t entry = incoming.starts[state]; entry < incoming.starts[state + 1];
           ++entry) {
        const StateId from = parent[incoming.columns[entry]];
        if (from == to) {
          continue;
        }
        if (entryFrom[from] == none || entryFrom[from] < coarse.incoming.starts.back()) {
          entryFrom[from] = static_cast<std::uint32_t>(coarse.incoming.columns.size());
          coarse.incoming.add(from, 0);
        }
        parentEntry[entry] = entryFrom[from];
      }
    }
    coarse.incoming.endRow();
  }
  std::ranges::replace(parentEntry, none,
                       static_cast<std::uint32_t>(coarse.incoming.columns.size()));
  restrictTo(coarse);
  return coarse;
}

void Multilevel::Level::restrictTo(Level& coarse) {
  for (std::vector<double>* sums : {&coarse.x, &coarse.b, &coarse.exits}) {
    sums->assign(coarse.incoming.size(), 0);
  }
  for (std::size_t state = 0; state < x.size(); ++state) {
    coarse.x[parent[state]] += x[state];
    coarse.b[parent[state]] += b[state];
  }
  shares.resize(x.size());
  for (std::size_t state = 0; state < x.size(); ++state) {
    shares[state] = x[state] / coarse.x[parent[state]];
  }
  std::vector<double>& rates = coarse.incoming.values;
  rates.assign(coarse.incoming.columns.size() + 1, 0);
  for (std::size_t entry = 0; entry < parentEntry.size(); ++entry) {
    rates[parentEntry[entry]] += shares[incoming.columns[entry]] * incoming.values[entry];
  }
  rates.pop_back();
  for (std::size_t entry = 0; entry < rates.size(); ++entry) {
    coarse.exits[coarse.incoming.columns[entry]] += rates[entry];
  }
}

void Multilevel::Level::correctFrom(const Level& coarse) {
  for (std::size_t state = 0; state < x.size(); ++state) {
    x[state] = shares[state] * coarse.x[parent[state]];
  }
}

Multilevel::Multilevel(const SparseMatrix& rates) {
  levels_.push_back({transposed(PlainRows::of(rates)), rates.rowSums()});
}

void Multilevel::setLeak(double leak) {
  leak_ = leak;
  stale_ = true;
}

void Multilevel::build() {
  levels_.resize(1);
  while (levels_.back().x.size() > mostSolvedDirectly && levels_.size() < mostLevels) {
    Level coarse = levels_.back().coarsen(leak_);
    if (coarse.x.size() == levels_.back().x.size()) {
      break;
    }
    levels_.push_back(std::move(coarse));
  }
  stale_ = false;
}

bool Multilevel::solveCoarsest(Effort& effort) {
  Level& level = levels_.back();
  if (level.x.size() > mostSolvedDirectly) {  // Nothing was left to merge, so it mostly leaks.
    for (int sweep = 0; sweep < 4; ++sweep) {
      level.sweep(leak_);
    }
    return true;
  }
  std::vector<StateId> order(level.x.size());
  std::iota(order.begin(), order.end(), 0);
  const auto factors =
      Elimination::of(transposed(level.incoming), order, order.size(), leak_, effort);
  if (factors) {
    level.x = level.b;
    factors->solve(level.x);
    for (double& mass : level.x) {
      mass = std::max(mass, leastMass);
    }
  }
  return factors.has_value();
}

// It corrects before it sweeps: a guess from the last time step has the right shape already.
bool Multilevel::cycle(Effort& effort) {
  double work = 0;
  for (std::size_t level = 0; level + 1 < levels_.size(); ++level) {
    levels_[level].restrictTo(levels_[level + 1]);
    work += 4 * static_cast<double>(levels_[level].parentEntry.size());
  }
  if (!solveCoarsest(effort)) {
    return false;
  }
  for (std::size_t level = levels_.size() - 1; level-- > 0;) {
    levels_[level].correctFrom(levels_[level + 1]);
    levels_[level].sweep(leak_);
  }
  return effort.spend(work);
}

bool Multilevel::solve(const std::vector<double>& b, std::vector<double>& x, double tolerance,
                       Effort& effort) {
  constexpr int cyclesCompared = 10;
  constexpr int mostCycles = 3000;
  for (double& mass : x) {
    mass = std::max(mass, leastMass);
  }
  levels_[0].b = b;
  levels_[0].x = x;
  double earlierChange = HUGE_VAL;
  for (int cycles = 1; cycles <= mostCycles; ++cycles) {
    if (stale_ || cycles == 40 || cycles % 200 == 0) {
      build();
    }
    if (!cycle(effort)) {
      return false;
    }
    double change = 0;
    for (std::size_t state = 0; state < x.size(); ++state) {
      const double mass = levels_[0].x[state];
      change = std::max(change, std::abs(mass - x[state]) / (mass + 1e30 * leastMass));
      x[state] = mass;
    }
    if (cycles % cyclesCompared == 0) {
      const double fall = change / std::exchange(earlierChange, change);
      contraction_ = std::clamp(std::pow(fall, 1.0 / cyclesCompared), 0.6, 1.0);
    }
    // What is still to come is the rest of a geometric series.
    if (change <= std::max(tolerance * (1 - contraction_), 100 * roundoff)) {
      return true;
    }
  }
  effort.giveUp("the iteration for an implicit step did not converge");
  return false;
}

}  // namespace sojourn::markov::transient
