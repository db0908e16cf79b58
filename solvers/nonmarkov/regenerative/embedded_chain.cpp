#include "solvers/nonmarkov/regenerative/embedded_chain.h"

#include <algorithm>

#include "solvers/markov/absorption.h"
#include "solvers/markov/long_run.h"
#include "solvers/nonmarkov/regenerative/aggregation.h"
#include "solvers/nonmarkov/regenerative/fixed_point.h"

namespace sojourn::nonmarkov {
namespace {

EntryWeights unknown() {
  return {{HUGE_VAL, 0, {}, "it depends on events too rare to be followed"}};
}

}  // namespace

// Following a sample of entries one by one, and then all at once, tells what each way costs.
EmbeddedChain::EmbeddedChain(Run& run, Cycles& cycles, bool needsClosedClasses, int attempt)
    : run_(run),
      cycles_(cycles),
      attempt_(attempt),
      tolerance_(run.precision / 30),
      entries_(cycles.classes().transient),
      numbers_(cycles.size()) {
  constexpr std::size_t samples = 16;
  constexpr double mostEntries = 2e7;
  constexpr double usualIterations = 200;
  for (const std::vector<StateId>& closed : cycles.classes().closed) {
    entries_.insert(entries_.end(), closed.begin(),
                    needsClosedClasses ? closed.end() : closed.begin());
  }
  std::ranges::sort(entries_);
  if (entries_.size() <= 2 * usualIterations) {
    list();
    return;
  }
  const std::vector<Start> all = transformed(entries_, [&](StateId entry) {
    return Start{entry, 1};
  });
  const auto workOf = [&](std::span<const Start> entries) {
    const double before = run.work();
    cycles.follow(entries);
    return run.work() - before;
  };
  const double iterating = usualIterations * workOf(all);
  const double share = static_cast<double>(all.size()) / samples;
  double length = 0;
  for (std::size_t sample = 0; sample < samples; ++sample) {
    listingWork_ += share * workOf({&all[(2 * sample + 1) * all.size() / (2 * samples)], 1});
    length += share * static_cast<double>(cycles.next().mass.states().size());
  }
  listingWork_ = length > mostEntries ? HUGE_VAL : listingWork_;
  if (listingWork_ <= std::max(iterating, 3e8)) {
    list();
  }
}

void EmbeddedChain::list() {
  SparseMatrix::Builder builder;
  std::vector<StateId> targets;
  auto entry = entries_.begin();
  for (StateId from = 0; from < cycles_.size(); ++from) {
    if (entry != entries_.end() && *entry == from) {
      run_.setFraction(static_cast<double>(entry++ - entries_.begin()) /
                       static_cast<double>(entries_.size()));
      const Start start{from, 1};
      cycles_.follow({&start, 1});
      const Amounts& next = cycles_.next().mass;
      targets.assign(next.states().begin(), next.states().end());
      std::ranges::sort(targets);
      for (const StateId to : targets) {
        if (to != from && next[to] > cycles_.depth() * 1e-3) {
          builder.add(to, next[to]);
        }
      }
    }
    builder.endRow();
  }
  run_.setFraction({});
  matrix_ = builder.finish();
}

bool EmbeddedChain::listsAfterFailure(const EntryWeights& weights) {
  if (weights.trouble.empty() || std::isinf(listingWork_)) {
    return false;
  }
  list();
  return true;
}

EntryWeights EmbeddedChain::stationary(std::size_t closedClass) {
  const std::vector<StateId>& entries = cycles_.classes().closed[closedClass];
  if (entries.size() == 1) {
    return {{}, {{entries[0], 1}}};
  }
  if (!matrix_) {
    if (EntryWeights weights = iterate(entries, {}); !listsAfterFailure(weights)) {
      return weights;
    }
  }
  return listedStationary(entries);
}

// Leaving out the rarest moves may have split the class, or made parts of it transient.
EntryWeights EmbeddedChain::listedStationary(const std::vector<StateId>& entries) {
  const SparseMatrix within = markov::restricted(matrix_.value(), entries, numbers_);
  std::vector<Start> everywhere;
  for (StateId index = 0; index < entries.size(); ++index) {
    everywhere.push_back({index, 1});
  }
  const markov::Classes classes = markov::closedClasses(within, everywhere);
  if (classes.closed.size() > 1) {
    return unknown();
  }
  const markov::Weights weights =
      markov::longRunDistribution(within, classes, everywhere, run_.linearTask(tolerance_));
  EntryWeights result{weights};
  for (std::size_t index = 0; index < entries.size(); ++index) {
    result.entries.push_back({entries[index], weights.values[index]});
  }
  return result;
}

EntryWeights EmbeddedChain::visits(std::span<const Start> starts) {
  Amounts merged(cycles_.size());
  for (const Start& start : starts) {
    if (start.probability > 0 && !cycles_.isClosedEntry(start.state)) {
      merged.add(start.state, start.probability);
    }
  }
  const std::vector<Start> inside = transformed(merged.states(), [&](StateId state) {
    return Start{state, merged[state]};
  });
  if (inside.empty()) {
    return {};
  }
  if (!matrix_) {
    if (EntryWeights weights = iterate(cycles_.classes().transient, inside);
        !listsAfterFailure(weights)) {
      return weights;
    }
  }
  return listedVisits(inside);
}

EntryWeights EmbeddedChain::listedVisits(const std::vector<Start>& starts) {
  std::vector<bool> ends(cycles_.size());
  for (StateId state = 0; state < ends.size(); ++state) {
    ends[state] = cycles_.isClosedEntry(state);
  }
  const markov::Classes classes = markov::closedClasses(matrix_.value(), starts, ends);
  if (std::ranges::any_of(classes.closed, [&](const auto& closed) { return !ends[closed[0]]; })) {
    return unknown();
  }
  const markov::Absorption absorption =
      markov::absorption(matrix_.value(), classes, starts, run_.linearTask(tolerance_));
  EntryWeights result{absorption};
  for (std::size_t index = 0; index < classes.transient.size(); ++index) {
    result.entries.push_back({classes.transient[index], absorption.times[index]});
  }
  return result;
}

// Aggregation is nearly always much the quicker, but only the plain iteration is sure to converge.
EntryWeights EmbeddedChain::iterate(const std::vector<StateId>& entries,
                                    std::vector<Start> restart) {
  const double started = sumOver(restart, &Start::probability);
  for (Start& start : restart) {
    start.probability /= started;
  }
  const double lastWork = run_.work() + listingWork_;
  Aggregation aggregation(cycles_, cycles_.classOf(entries[0]), restart);
  EntryWeights weights = iterate(entries, restart, &aggregation, lastWork);
  if (!weights.trouble.empty() && run_.work() < lastWork) {
    weights = iterate(entries, restart, nullptr, lastWork);
  }
  if (restart.empty()) {
    return weights;
  }
  const double scale = started / shareLeaving();
  for (Start& entry : weights.entries) {
    entry.probability *= scale;
  }
  weights.relativeError *= 2;
  weights.absoluteError *= scale;
  return std::isfinite(scale) ? weights : unknown();
}

double EmbeddedChain::shareLeaving() const {
  return sumOver(cycles_.next().mass.states(), [&](StateId state) {
    return cycles_.isClosedEntry(state) ? cycles_.next().mass[state] : 0;
  });
}

// What leaves the entries starts again, so the visits are a stationary vector too, and a rare exit
// is found as accurately as a quick one.
EntryWeights EmbeddedChain::iterate(const std::vector<StateId>& entries,
                                    std::span<const Start> restart, Aggregation* aggregation,
                                    double lastWork) {
  EntryWeights result;
  for (const StateId entry : entries) {
    numbers_[entry] = static_cast<StateId>(result.entries.size());
    result.entries.push_back({entry, 0});
  }
  const auto apply = [&](const std::vector<double>& weights, bool hasJumped,
                         std::vector<double>& after) {
    for (std::size_t index = 0; index < entries.size(); ++index) {
      result.entries[index].probability = weights[index];
    }
    cycles_.follow(result.entries);
    const double left = shareLeaving();
    if (aggregation != nullptr && hasJumped) {
      aggregation->regroup();
    }
    const Amounts& next = aggregation != nullptr ? aggregation->next(left) : cycles_.next().mass;
    std::ranges::transform(entries, after.begin(), [&](StateId entry) { return next[entry]; });
    if (aggregation != nullptr) {
      run_.spend(aggregation->work());
      return;
    }
    for (const Start& start : restart) {
      after[numbers_[start.state]] += left * start.probability;
    }
  };
  const FixedPointTask task{.size = entries.size(),
                            .tolerance = tolerance_,
                            .floor = cycles_.depth() * 1e7,
                            .skewed = attempt_ % 2 == 1,
                            .patience = aggregation != nullptr ? 60U : 1000U,
                            .lastWork = lastWork};
  static_cast<markov::Quality&>(result) = findFixedPoint(task, apply, run_);
  return result;
}

}  // namespace sojourn::nonmarkov
