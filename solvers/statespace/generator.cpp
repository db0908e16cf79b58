#include "solvers/statespace/generator.h"

#include <algorithm>
#include <map>

#include "core/engine/marking_text.h"
#include "core/engine/starts.h"
#include "core/model/not_solvable.h"
#include "solvers/statespace/expander.h"
#include "solvers/statespace/size_guard.h"
#include "solvers/statespace/vanishing_resolver.h"
#include "solvers/stopwatch.h"

namespace sojourn {
namespace {

// Thrown when a chain that may stop at its first times proves large enough for that to pay.
struct WorthCuttingShort {};

class Generator {
 public:
  Generator(const Instance& instance, const GenerationOptions& options, bool stopAtArrival,
            const ProgressSink& progress, const std::stop_token& stop)
      : model_(*instance.model),
        options_(options),
        progress_(progress),
        stop_(stop),
        space_{.explorer = std::make_unique<Explorer>(instance, options.lump),
               .stoppedAtArrival = stopAtArrival},
        explorer_(*space_.explorer),
        resolver_(
            explorer_, [this](std::span<const Slot> state) { return space_.states->add(state); },
            stop),
        expander_(explorer_, options.lump, options.threads),
        guard_(options, explorer_.instance()),
        allStable_(!propertiesOf(model_).hasInstantaneous) {
    space_.chain.rewards.resize(model_.rewards.size());
  }

  std::optional<StateSpace> run() {
    try {
      addStarts();
      for (StateId next = 0; !stop_.stop_requested() && next < space_.states->size();) {
        space_.states->tidy();
        for (const Expansion& expansion :
             expander_.expandFrom(next, *space_.states, space_.stoppedAtArrival)) {
          addRow(next, expansion);
          watch(++next);
        }
      }
    } catch (const std::bad_alloc&) {
      rates_ = {};
      space_.chain = {};
      guard_.failOnMemory(space_);
    }
    if (stop_.stop_requested()) {
      return {};
    }
    space_.chain.rates = rates_.finish();
    space_.completes = expander_.completedActions();
    space_.warnings = resolver_.warnings();
    warnOfDeadlocks();
    return std::move(space_);
  }

 private:
  struct Entry {
    StateId target = 0;
    double rate = 0;
  };

  void warnOfDeadlocks() {
    const auto owner = std::ranges::find(model_.components, true, &Component::expectsProgress);
    if (const std::size_t count = space_.deadlocks.size();
        count > 0 && owner != model_.components.end()) {
      space_.warnings.push_back(
          {.severity = Severity::Warning,
           .message = "the model can deadlock: no action is possible in " +
                      (count == 1 ? "one state" : std::to_string(count) + " states"),
           .path = model_.top().path,
           .marking = markingOf(space_, space_.deadlocks[0], false)});
    }
  }

  void addStarts() {
    const std::vector<InitialState> starts = initialStates(explorer_.folded(), stop_);
    const Instance& instance = explorer_.instance();
    space_.states = std::make_unique<StateTable>(
        instance.slotTypes, starts.empty() ? instance.initial : starts[0].slots);
    std::map<StateId, double> probabilities;
    const Passages& passages = resolver_.passages();
    for (const InitialState& start : starts) {
      for (const auto& [state, passage] : resolver_.resolve(start.slots, start.probability, {})) {
        probabilities[state] += passages.probability(passage);
        for (std::size_t i = 0; i < explorer_.impulseRewards().size(); ++i) {
          if (passages.second(passage, i) != 0) {
            impulseReward(i).atStart.push_back(
                {state, state, passages.first(passage, i), passages.second(passage, i)});
          }
        }
      }
    }
    for (const auto& [state, probability] : probabilities) {
      space_.chain.starts.push_back({state, probability});
    }
  }

  ChainReward& impulseReward(std::size_t column) {
    return space_.chain.rewards[explorer_.impulseRewards()[column]];
  }

  void addRow(StateId from, const Expansion& expansion) {
    addRewards(expansion);
    if (expansion.deadlock) {
      space_.deadlocks.push_back(from);
    }
    const Moves& moves = expansion.moves;
    row_.clear();
    for (std::size_t move = 0; move < moves.size(); ++move) {
      StateId target = expansion.probes.targets[move];
      if (target == StateTable::absent && allStable_) {
        target = space_.states->addProbed(expansion.probes, move);
      }
      if (target == StateTable::absent) {
        resolveMove(from, moves, move);
        continue;
      }
      const double rate = moves[move].weight;
      const std::span<const double> impulses = moves.impulses(move);
      row_.push_back({target, rate});
      for (std::size_t i = 0; i < impulses.size(); ++i) {
        addFlow(i, {from, target, rate * impulses[i], rate * impulses[i] * impulses[i]});
      }
    }
    sortRow();
    for (std::size_t i = 0; i < row_.size(); ++i) {
      if (i + 1 < row_.size() && row_[i + 1].target == row_[i].target) {
        row_[i + 1].rate += row_[i].rate;
      } else if (row_[i].target != from) {
        rates_.add(row_[i].target, row_[i].rate);
      }
    }
    rates_.endRow();
  }

  // Counting what goes before each entry has no branch to mispredict, which wins on short rows.
  void sortRow() {
    constexpr std::size_t longestCounted = 20;
    if (row_.size() > longestCounted) {
      std::ranges::stable_sort(row_, {}, &Entry::target);
      return;
    }
    sorted_.resize(row_.size());
    for (std::size_t i = 0; i < row_.size(); ++i) {
      std::size_t before = 0;
      for (std::size_t j = 0; j < row_.size(); ++j) {
        before += row_[j].target < row_[i].target + (j < i ? 1 : 0) ? 1 : 0;
      }
      sorted_[before] = row_[i];
    }
    row_.swap(sorted_);
  }

  void addRewards(const Expansion& expansion) {
    for (std::size_t i = 0; i < model_.rewards.size(); ++i) {
      const Reward& reward = model_.rewards[i];
      ChainReward& values = space_.chain.rewards[i];
      if (reward.rate) {
        values.rates.push_back(expansion.rewards[i].rate);
      }
      if (reward.hasImpulses) {
        values.impulseRates.push_back(0);
      }
      if (reward.firstTime) {
        values.arrivals.push_back(expansion.rewards[i].arrival);
      }
    }
  }

  void resolveMove(StateId from, const Moves& moves, std::size_t move) {
    successor_.resize(explorer_.state().size());
    space_.states->read(from, successor_);
    successor_ = moves.successor(move, std::move(successor_));
    const Passages& passages = resolver_.passages();
    for (const auto& [target, passage] :
         resolver_.resolve(successor_, moves[move].weight, moves.impulses(move))) {
      row_.push_back({target, passages.probability(passage)});
      for (std::size_t i = 0; i < explorer_.impulseRewards().size(); ++i) {
        addFlow(i, {from, target, passages.first(passage, i), passages.second(passage, i)});
      }
    }
  }

  void addFlow(std::size_t column, const ImpulseFlow& flow) {
    if (flow.first == 0 && flow.second == 0) {
      return;
    }
    ChainReward& reward = impulseReward(column);
    reward.impulseRates.back() += flow.first;
    if (model_.rewards[explorer_.impulseRewards()[column]].variance) {
      reward.flows.push_back(flow);
    }
  }

  void watch(std::size_t expanded) {
    constexpr std::size_t smallEnoughToFinish = 100'000;
    if (options_.mayStopAtArrival && !space_.stoppedAtArrival &&
        space_.states->size() > std::min(smallEnoughToFinish, guard_.mostStates())) {
      throw WorthCuttingShort{};
    }
    guard_.check(space_, expanded, rates_.soFar().bytes());
    if (progress_ && expanded % 64 == 0 && sinceReport_.tick()) {
      progress_({Phase::Generating, space_.states->size()});
    }
  }

  const Model& model_;
  const GenerationOptions& options_;
  const ProgressSink& progress_;
  const std::stop_token& stop_;
  StateSpace space_;
  Explorer& explorer_;
  VanishingResolver resolver_;
  Expander expander_;
  SizeGuard guard_;
  bool allStable_;
  SparseMatrix::Builder rates_;
  std::vector<Entry> row_;
  std::vector<Entry> sorted_;
  std::vector<Slot> successor_;
  Stopwatch sinceReport_;
};

}  // namespace

std::string markingOf(StateSpace& space, StateId state, bool brief) {
  space.states->read(state, space.explorer->state());
  return describeState(space.explorer->folded(), brief);
}

// A small chain is generated whole even where it need not be, so that its size is the model's own.
std::optional<StateSpace> generate(const Instance& instance, const GenerationOptions& options,
                                   const ProgressSink& progress, const std::stop_token& stop) {
  try {
    return Generator(instance, options, false, progress, stop).run();
  } catch (const WorthCuttingShort&) {
  } catch (const ModelError&) {
    // What goes wrong only after every first time has come is no concern of these rewards.
    if (!options.mayStopAtArrival) {
      throw;
    }
  }
  return Generator(instance, options, true, progress, stop).run();
}

}  // namespace sojourn
