#include <algorithm>
#include <unordered_map>

#include <fmt/format.h>

#include "core/engine/actions.h"
#include "core/engine/starts.h"
#include "core/model/not_solvable.h"
#include "solvers/common/stopwatch.h"
#include "solvers/nonmarkov/cascade.h"
#include "solvers/nonmarkov/clock_graph.h"
#include "solvers/statespace/size_guard.h"
#include "solvers/statespace/vanishing_resolver.h"

namespace sojourn::nonmarkov {
namespace {

// A symmetry would move a marking's parts without their clocks, so it must leave these in place.
bool symmetriesFixClocks(FoldedState& state, const std::set<const Action*>& clocked) {
  const Instance& instance = state.instance();
  const Region& top = state.regions()[0];
  for (std::uint32_t index = 0; index < instance.actions.size(); ++index) {
    const auto& [action, host] = instance.actions[index];
    if (!clocked.contains(action)) {
      continue;
    }
    const Component& owner = instance.componentOf(host.instance);
    const auto isAlike = [&](std::uint32_t other) {
      return instance.componentOf(other).name == owner.name;
    };
    if (!std::ranges::binary_search(top.actions, index) ||
        (!top.symmetries.empty() && (action->interrupt || !owner.children.empty() ||
                                     std::ranges::count_if(top.components, isAlike) > 1))) {
      return false;
    }
  }
  return true;
}

ClockGraph emptyGraph(const Instance& instance, bool lump) {
  const std::set<const Action*> clocked = actionsWithClocks(instance);
  auto explorer = std::make_unique<Explorer>(instance, lump);
  if (explorer->folded().lumps() && !symmetriesFixClocks(explorer->folded(), clocked)) {
    explorer = std::make_unique<Explorer>(instance, false);
  }
  ClockGraph graph;
  for (std::uint32_t index = 0; index < explorer->instance().actions.size(); ++index) {
    if (clocked.contains(explorer->instance().actions[index].action)) {
      graph.clocks.push_back(index);
      explorer->passOver(index);
    }
  }
  const std::vector<std::uint32_t>& withImpulses = explorer->impulseRewards();
  graph.starts = graph.moves = graph.completions = Flows(withImpulses.size());
  graph.rewards.resize(instance.model->rewards.size());
  for (std::size_t column = 0; column < withImpulses.size(); ++column) {
    graph.rewards[withImpulses[column]].column = column;
  }
  graph.space.explorer = std::move(explorer);
  return graph;
}

struct OutOfWork {};

// The states of its cascade are a marking followed by the tags.
class GraphBuilder {
 public:
  GraphBuilder(const Instance& instance, const GraphOptions& options, const ProgressSink& progress,
               const std::stop_token& stop)
      : model_(*instance.model),
        options_(options),
        progress_(progress),
        stop_(stop),
        graph_(emptyGraph(instance, options.generation.lump)),
        explorer_(*graph_.space.explorer),
        slots_(explorer_.state().size()),
        rules_(explorer_.folded(), graph_.clocks, graph_.laws),
        cascade_(graph_.moves.columns(),
                 std::size_t{options.generation.tentative ? 1U : 16U} << 26U, stop),
        checker_(
            explorer_, [](std::span<const Slot>) { return StateId{0}; }, stop),
        guard_(options.generation, explorer_.instance()) {}

  std::optional<ClockGraph> run() {
    try {
      addStarts();
      for (StateId next = 0; next < graph_.size() && !stop_.stop_requested(); ++next) {
        expand(next);
        watch(next);
      }
    } catch (const OutOfWork&) {
      return {};
    } catch (const Cascade::Flood&) {
      throw NotSolvable("instantaneous activities lead through too many markings to list",
                        model_.top().path);
    } catch (const std::bad_alloc&) {
      graph_.moves = graph_.completions = Flows();
      SizeGuard::failOnMemory(graph_.space);
    } catch (const NotSolvable&) {
      throw;
    } catch (const ModelError& error) {
      rethrow(error);
    }
    if (stop_.stop_requested()) {
      return {};
    }
    graph_.space.warnings = checker_.warnings();
    return std::move(graph_);
  }

 private:
  // Where clocks race, the graph also holds orders of events that their delays rule out.
  [[noreturn]] void rethrow(const ModelError& error) const {
    Diagnostics diagnostics = error.diagnostics();
    if (graph_.size() == 0 || graph_.agingIn(graph_.busiest).size() < 2) {
      throw ModelError(std::move(diagnostics));
    }
    diagnostics[0].message += ", if the delays can end in an order that leads here";
    throw NotSolvable(std::move(diagnostics));
  }

  void addStarts() {
    const std::vector<InitialState> starts = initialStates(explorer_.folded(), stop_);
    const Instance& instance = explorer_.instance();
    graph_.space.states = std::make_unique<StateTable>(
        instance.slotTypes, starts.empty() ? instance.initial : starts[0].slots);
    for (const InitialState& start : starts) {
      std::ranges::copy(start.slots, explorer_.state().begin());
      successor_ = start.slots;
      successor_.resize(slots_ + graph_.clocks.size(), ClockTag{}.packed());
      rules_.afterEvent({}, std::span(successor_).subspan(slots_));
      cascade_.add(successor_, cascade_.pathSets().single(start.probability));
    }
    resolveInto(graph_.starts);
  }

  void load(StateId situation) {
    graph_.engineIn(situation);
    explorer_.refreshSums();
    source_.assign(explorer_.state().begin(), explorer_.state().end());
    const std::span<const Slot> tags = graph_.tags[graph_.situations[situation].tags];
    appendAll(source_, tags);
  }

  void expand(StateId situation) {
    load(situation);
    if (options_.generation.mayStopAtArrival && isOver(situation)) {
      graph_.moves.endRow();
      return;
    }
    explorer_.findTimedMoves(moves_);
    addEvents(source_);
    for (std::uint32_t clock = 0; clock < graph_.clocks.size(); ++clock) {
      const ClockTag tag = ClockTag::of(source_[slots_ + clock]);
      if (tag.has(ClockTag::Running) && !graph_.laws[tag.law].ages) {
        explorer_.findCompletion(graph_.clocks[clock], graph_.laws[tag.law].delay.parameters()[0],
                                 moves_);
        addEvents(source_);
      }
    }
    resolveInto(graph_.moves);
    for (std::size_t i = 0; i < graph_.agingIn(situation).size(); ++i) {
      if (const AgingClock clock = graph_.agingIn(situation)[i]; clock.running) {
        load(situation);
        explorer_.findCompletion(graph_.clocks[clock.clock], 1, moves_);
        addEvents(source_);
        resolveInto(graph_.completions);
      }
    }
  }

  // Each move is played again as changes, because `old` in an interrupt looks behind them.
  void addEvents(std::span<const Slot> from) {
    Engine& engine = explorer_.engine();
    for (std::size_t move = 0; move < moves_.size(); ++move) {
      successor_.assign(from.begin(), from.end());
      for (const auto& [slot, value] : moves_.updates(move)) {
        engine.store(slot, value);
        successor_[slot] = value;
      }
      rules_.afterEvent(moves_[move].action, std::span(successor_).subspan(slots_));
      engine.rollBack();
      cascade_.add(successor_,
                   cascade_.pathSets().single(moves_[move].weight, moves_.impulses(move)));
      spend();
    }
  }

  void spend() {
    work_ += static_cast<double>(successor_.size() + explorer_.instance().actions.size());
    if (work_ > options_.mostWork) {
      throw OutOfWork{};
    }
  }

  void resolveInto(Flows& flows) {
    const auto followImmediates = [&](std::span<const Slot> state) {
      std::ranges::copy(state.first(slots_), explorer_.state().begin());
      if (explorer_.findImmediateMoves(moves_)) {
        if (moves_.leftToChance() && race_.empty()) {
          race_.assign(explorer_.state().begin(), explorer_.state().end());
        }
        addEvents(state);
      }
    };
    const auto take = [&](std::span<const Slot> state, double weight,
                          std::span<const double> moments) {
      const std::uint32_t effect = graph_.tags.intern(state.subspan(slots_));
      flows.add({situationOf(state), effect, weight}, moments);
      if (options_.regenerative) {
        checkRegenerates(state, latest_);
      }
    };
    try {
      cascade_.resolve(followImmediates, take);
    } catch (const Cascade::Trap& trap) {
      race_.assign(trap.state.begin(), trap.state.begin() + static_cast<std::ptrdiff_t>(slots_));
    }
    flows.endRow();
    // Traps and races between instantaneous activities are told as they are for a Markov chain.
    if (!race_.empty()) {
      checker_.resolve(race_, 1);
      race_.clear();
    }
  }

  StateId situationOf(std::span<const Slot> state) {
    tags_.clear();
    for (const Slot tag : state.subspan(slots_)) {
      tags_.push_back(ClockTag::of(tag).settled().packed());
    }
    const StateId marking = graph_.space.states->add(state.first(slots_));
    const std::uint32_t tags = graph_.tags.intern(tags_);
    const auto [entry, isNew] = numbers_.try_emplace(std::uint64_t{marking} << 32U | tags,
                                                     static_cast<StateId>(graph_.size()));
    latest_ = entry->second;
    if (isNew) {
      const auto first = static_cast<std::uint32_t>(graph_.aging.size());
      graph_.situations.push_back({marking, tags, first, first});
      addRewards();
      if (!options_.generation.mayStopAtArrival || !isOver(latest_)) {
        addAging();
      }
    }
    return latest_;
  }

  void addRewards() {
    Engine& engine = graph_.engineIn(latest_);
    explorer_.refreshSums();
    for (std::size_t i = 0; i < model_.rewards.size(); ++i) {
      const Reward& reward = model_.rewards[i];
      if (reward.rate) {
        graph_.rewards[i].rates.push_back(rewardValue(engine, *reward.rate, reward));
      }
      if (reward.firstTime) {
        const bool arrived = engine.holds(*reward.firstTime);
        const bool waits = !arrived && (!reward.whileHolds || engine.holds(*reward.whileHolds));
        const Arrival end = arrived ? Arrival::Arrived : Arrival::Barred;
        graph_.rewards[i].arrivals.push_back(waits ? Arrival::Waiting : end);
      }
    }
  }

  bool isOver(StateId situation) const {
    return std::ranges::none_of(graph_.rewards, [&](const ClockGraph::Values& values) {
      return !values.arrivals.empty() && values.arrivals[situation] == Arrival::Waiting;
    });
  }

  void addAging() {
    for (std::uint32_t clock = 0; clock < tags_.size(); ++clock) {
      const ClockTag tag = ClockTag::of(tags_[clock]);
      if (tag.minimum != Origin::Zero && graph_.laws[tag.law].ages) {
        const bool running = tag.has(ClockTag::Running);
        graph_.aging.push_back({clock, tag.law, running ? completionRows_++ : 0, running});
      }
    }
    graph_.situations.back().endAging = static_cast<std::uint32_t>(graph_.aging.size());
    const std::span<const AgingClock> aging = graph_.agingIn(latest_);
    if (aging.size() > graph_.agingIn(graph_.busiest).size()) {
      graph_.busiest = latest_;
    }
    constexpr std::size_t mostWorthTrying = 6;
    constexpr std::size_t mostOnAnyGrid = 16;
    if (!options_.regenerative &&
        aging.size() > (options_.generation.tentative ? mostWorthTrying : mostOnAnyGrid)) {
      refuse(aging[0], latest_,
             fmt::format("{} have general delays at once, which needs a grid of {} dimensions",
                         graph_.namesIn(latest_), aging.size()));
    }
  }

  void checkRegenerates(std::span<const Slot> state, StateId situation) const {
    const std::span<const AgingClock> aging = graph_.agingIn(situation);
    for (const AgingClock& clock : aging) {
      const ClockTag tag = ClockTag::of(state[slots_ + clock.clock]);
      if (!clock.running || (tag.work == Origin::Zero && tag.minimum != Origin::Zero)) {
        refuse(clock, situation,
               fmt::format("'{}' is preempted, and its policy makes it remember its past",
                           actionName(explorer_.instance(), graph_.clocks[clock.clock])));
      }
    }
    if (aging.size() > 1) {
      refuse(aging[0], situation,
             graph_.namesIn(situation) + " are enabled together, and each has a general delay");
    }
  }

  [[noreturn]] void refuse(const AgingClock& clock, StateId situation, std::string reason) const {
    throw NotSolvable(Diagnostics{graph_.about(clock.clock, situation, std::move(reason))});
  }

  void watch(StateId expanded) {
    constexpr std::size_t bytesPerSituation = 150;
    markingsExpanded_ = std::max(markingsExpanded_, graph_.situations[expanded].marking + 1);
    guard_.check(
        graph_.space, markingsExpanded_,
        graph_.moves.bytes() + graph_.completions.bytes() + bytesPerSituation * graph_.size());
    const std::size_t most =
        options_.mostSituations > 0 ? options_.mostSituations : guard_.mostStates();
    if (graph_.size() > most) {
      throw NotSolvable(fmt::format("there are more than {} states (see --max-states)", most),
                        model_.top().path);
    }
    graph_.space.states->tidy();
    if (progress_ && expanded % 64 == 0 && sinceReport_.tick()) {
      progress_({Phase::Generating, graph_.size()});
    }
  }

  const Model& model_;
  const GraphOptions& options_;
  const ProgressSink& progress_;
  const std::stop_token& stop_;
  ClockGraph graph_;
  Explorer& explorer_;
  std::size_t slots_;
  ClockRules rules_;
  Cascade cascade_;
  VanishingResolver checker_;
  SizeGuard guard_;
  std::unordered_map<std::uint64_t, StateId> numbers_;
  StateId latest_ = 0;  // The situation last looked up.
  StateId markingsExpanded_ = 0;
  std::uint32_t completionRows_ = 0;
  double work_ = 0;
  Moves moves_;
  std::vector<Slot> source_;
  std::vector<Slot> successor_;
  std::vector<Slot> tags_;
  std::vector<Slot> race_;
  Stopwatch sinceReport_;
};

}  // namespace

std::optional<ClockGraph> buildClockGraph(const Instance& instance, const GraphOptions& options,
                                          const ProgressSink& progress,
                                          const std::stop_token& stop) {
  return GraphBuilder(instance, options, progress, stop).run();
}

}  // namespace sojourn::nonmarkov
