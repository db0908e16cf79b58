#include "solvers/statespace/generator.h"

#include <algorithm>
#include <map>

#include "core/engine/marking_text.h"
#include "core/engine/starts.h"
#include "core/model/not_solvable.h"
#include "solvers/common/run_aids.h"
#include "solvers/common/stopwatch.h"
#include "solvers/results/questions.h"
#include "solvers/statespace/chain_memory.h"
#include "solvers/statespace/options.h"
#include "solvers/statespace/reachability_graph.h"
#include "solvers/statespace/size_guard.h"
#include "solvers/statespace/vanishing_resolver.h"

namespace sojourn {
namespace {

// Thrown when a chain that may stop at its first times proves large enough for that to pay.
struct WorthCuttingShort {};

Chain beginningOf(const Chain& chain) {
  Chain beginning{.starts = chain.starts};
  for (const ChainReward& reward : chain.rewards) {
    beginning.rewards.push_back({.atStart = reward.atStart});
  }
  return beginning;
}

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
        allTangible_(!propertiesOf(model_).hasInstantaneous),
        builder_(space_.chain, explorer_),
        reachability_(options.memory != nullptr ? std::make_shared<ReachabilityGraph>(explorer_)
                                                : nullptr) {}

  /// After `run`. Null if there is no memory, or too little.
  std::shared_ptr<const ReachabilityGraph> reachability() const { return reachability_; }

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
      builder_.discard();
      reachability_.reset();
      guard_.failOnMemory(space_);
    }
    if (stop_.stop_requested()) {
      return {};
    }
    builder_.finish();
    space_.completes = expander_.completedActions();
    space_.warnings = resolver_.warnings();
    if (reachability_) {
      space_.states->dropIndex();
      reachability_->states = space_.states;
      reachability_->tables = explorer_.folded().tables();
      reachability_->beginning = beginningOf(space_.chain);
      reachability_->completes = space_.completes;
      reachability_->warnings = space_.warnings;
    }
    return std::move(space_);
  }

 private:
  void addStarts() {
    const std::vector<InitialState> starts = initialStates(explorer_.folded(), stop_);
    const Instance& instance = explorer_.instance();
    space_.states = std::make_shared<StateTable>(
        instance.slotTypes, starts.empty() ? instance.initial : starts[0].slots);
    std::map<StateId, double> probabilities;
    const PathSets& pathSets = resolver_.pathSets();
    for (const InitialState& start : starts) {
      for (const auto& [state, pathSet] : resolver_.resolve(start.slots, start.probability)) {
        probabilities[state] += pathSets.probability(pathSet);
        for (std::size_t i = 0; i < explorer_.impulseRewards().size(); ++i) {
          if (pathSets.second(pathSet, i) != 0) {
            impulseReward(i).atStart.push_back(
                {state, state, pathSets.first(pathSet, i), pathSets.second(pathSet, i)});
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
    const Moves& moves = expansion.moves;
    if (reachability_ &&
        (!reachability_->canHold(moves) ||
         (from % 1024 == 0 && reachability_->bytes() > options_.memory->mostBytes()))) {
      reachability_.reset();
    }
    if (reachability_) {
      reachability_->beginRow(moves);
    }
    builder_.beginRow(expansion);
    if (expansion.deadlock) {
      space_.deadlocks.push_back(from);
    }
    for (std::size_t move = 0; move < moves.size(); ++move) {
      StateId target = expansion.probes.targets[move];
      if (target == StateTable::absent && allTangible_) {
        target = space_.states->addProbed(expansion.probes, move);
      }
      if (target == StateTable::absent) {
        resolveMove(from, moves, move);
        continue;
      }
      builder_.add(target, moves[move].weight, moves.impulses(move));
      if (reachability_) {
        reachability_->add(moves[move], target);
      }
    }
    builder_.endRow();
  }

  void resolveMove(StateId from, const Moves& moves, std::size_t move) {
    successor_.resize(explorer_.state().size());
    space_.states->read(from, successor_);
    successor_ = moves.successor(move, std::move(successor_));
    const auto outcomes = resolver_.resolve(successor_, 1);
    if (reachability_) {
      reachability_->addVanishing(moves[move], outcomes.size());
    }
    for (const auto& [target, pathSet] : outcomes) {
      const double* numbers = resolver_.pathSets().numbersOf(pathSet);
      builder_.add(target, moves[move].weight, moves.impulses(move), numbers);
      if (reachability_) {
        reachability_->addWay(target, numbers);
      }
    }
  }

  void watch(std::size_t expanded) {
    constexpr std::size_t smallEnoughToFinish = 100'000;
    if (options_.mayStopAtArrival && !space_.stoppedAtArrival &&
        space_.states->size() > std::min(smallEnoughToFinish, guard_.mostStates())) {
      throw WorthCuttingShort{};
    }
    guard_.check(space_, expanded, builder_.matrixBytes());
    if (progress_ && expanded % 64 == 0 && sinceReport_.tick()) {
      constexpr std::size_t quickToRead = 100'000;
      progress_({.phase = Phase::Generating,
                 .done = space_.states->size(),
                 .growing = growingPlaces(space_, quickToRead)});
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
  bool allTangible_;
  ChainBuilder builder_;
  std::shared_ptr<ReachabilityGraph> reachability_;
  std::vector<Slot> successor_;
  Stopwatch sinceReport_;
};

// Gives nothing if the moves turn out not to be the reachability graph's, or on a stop.
std::optional<StateSpace> replay(const Instance& instance, const ReachabilityGraph& reachability,
                                 const GenerationOptions& options, bool stopAtArrival,
                                 const ProgressSink& progress, const std::stop_token& stop) {
  StateSpace space{.explorer = std::make_unique<Explorer>(instance, options.lump),
                   .states = reachability.states,
                   .chain = beginningOf(reachability.beginning),
                   .completes = reachability.completes,
                   .stoppedAtArrival = stopAtArrival,
                   .reused = true,
                   .warnings = reachability.warnings};
  space.explorer->folded().tables() = reachability.tables;
  Expander expander(*space.explorer, options.lump, options.threads, false);
  ChainBuilder builder(space.chain, *space.explorer);
  ReachabilityGraph::Reader reader(reachability);
  Stopwatch sinceReport;
  for (StateId next = 0; next < space.states->size();) {
    for (const Expansion& expansion : expander.expandFrom(next, *space.states, stopAtArrival)) {
      builder.beginRow(expansion);
      if (stop.stop_requested() || !reader.addRow(expansion.moves, builder)) {
        return {};
      }
      builder.endRow();
      if (expansion.deadlock) {
        space.deadlocks.push_back(next);
      }
      if (++next % 64 == 0 && progress && sinceReport.tick()) {
        progress({Phase::Generating, next});
      }
    }
  }
  builder.finish();
  return space;
}

void warnOfDeadlocks(StateSpace& space) {
  const Model& model = *space.explorer->instance().model;
  if (const std::size_t count = space.deadlocks.size();
      count > 0 && model.top().properties.find<ExpectsProgress>() != nullptr) {
    space.warnings.push_back(
        {.severity = Severity::Warning,
         .message = "the model can deadlock: no action is possible in " +
                    (count == 1 ? "one state" : std::to_string(count) + " states"),
         .path = model.top().path,
         .marking = markingOf(space, space.deadlocks[0], false)});
  }
}

std::optional<StateSpace> obtain(const Instance& instance, const GenerationOptions& options,
                                 bool stopAtArrival, const ProgressSink& progress,
                                 const std::stop_token& stop) {
  std::optional<StateSpace> space;
  ChainKey key;
  if (options.memory != nullptr) {
    key = chainKeyOf(instance, options.lump, stopAtArrival);
    // Under other limits, the search might have given up or been cut short.
    key.insert(key.end(), {static_cast<std::int64_t>(options.maxStates.value_or(0)),
                           options.tentative ? 1 : 0, options.mayStopAtArrival ? 1 : 0});
    if (const auto reachability = options.memory->find(key)) {
      try {
        space = replay(instance, *reachability, options, stopAtArrival, progress, stop);
      } catch (const ModelError&) {
        // The marking at fault may be out of reach now. Only a search can tell.
      }
    }
  }
  if (!space) {
    Generator generator(instance, options, stopAtArrival, progress, stop);
    space = generator.run();
    if (space && generator.reachability()) {
      options.memory->keep(std::move(key), generator.reachability());
    }
  }
  if (space) {
    warnOfDeadlocks(*space);
  }
  return space;
}

}  // namespace

GenerationOptions generationOptions(const Model& model, const SolveOptions& options) {
  return {.lump = option::lumping.of(options),
          .maxStates = option::maxStates.of(options),
          .tentative = options.isTentative(),
          .mayStopAtArrival = asksOnlyFirstTimes(model),
          .threads = options.threads,
          .memory = options.aids != nullptr ? options.aids->chains : nullptr};
}

std::string markingOf(StateSpace& space, StateId state, bool brief) {
  space.states->read(state, space.explorer->state());
  return describeState(space.explorer->folded(), brief);
}

// A small chain is generated whole even where it need not be, so that its size is the model's own.
std::optional<StateSpace> generate(const Instance& instance, const GenerationOptions& options,
                                   const ProgressSink& progress, const std::stop_token& stop) {
  try {
    return obtain(instance, options, false, progress, stop);
  } catch (const WorthCuttingShort&) {
  } catch (const ModelError&) {
    // What goes wrong only after every first time has come is no concern of these rewards.
    if (!options.mayStopAtArrival) {
      throw;
    }
  }
  return obtain(instance, options, true, progress, stop);
}

}  // namespace sojourn
