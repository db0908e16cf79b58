#include "solvers/nonmarkov/discretized/grid.h"

#include <algorithm>

#include "core/engine/actions.h"
#include "solvers/nonmarkov/cascade.h"

namespace sojourn::nonmarkov {
namespace {

// One clock in a state of the grid.
struct Age {
  enum Status : std::uint8_t {
    Going,
    Late,  // It started since the last tick.
    Due,
    Undecided,  // It has just started, and its delay may be 0.
  };

  std::uint32_t work = 0;
  std::uint32_t minimum = 0;
  Status status = Going;

  static Age of(Slot slot) {
    constexpr std::int64_t mask = (1 << 30) - 1;
    return {static_cast<std::uint32_t>(slot.integer & mask),
            static_cast<std::uint32_t>(slot.integer >> 30 & mask),
            static_cast<Status>(slot.integer >> 60)};
  }
  Slot packed() const {
    return {std::int64_t{work} | std::int64_t{minimum} << 30 | std::int64_t{status} << 60};
  }

  std::uint32_t timeOf(Origin origin) const {
    return origin == Origin::Zero ? 0 : origin == Origin::Work ? work : minimum;
  }
};

// A state's key is its situation, followed by the ages of its aging clocks.
using Key = std::span<const Slot>;

StateId situationOf(Key key) { return static_cast<StateId>(key[0].integer); }

class GridBuilder {
 public:
  GridBuilder(Run& run, const GridTask& task)
      : run_(run),
        graph_(run.graph),
        task_(task),
        cascade_(graph_.moves.columns(), std::size_t{1} << 28U, run.stop) {
    grid_.step = task.step;
    grid_.starts = grid_.moves = grid_.ticks = Flows(graph_.moves.columns());
  }

  std::optional<Grid> build() {
    constexpr std::size_t usualWays = 20;
    for (const StateId end : {Grid::Arrived, Grid::Barred}) {
      keys_.intern({{Slot{-1 - std::int64_t{end}}}});
      grid_.moves.endRow();
      grid_.ticks.add({end, 0, 1});
      grid_.ticks.endRow();
    }
    addRow(graph_.starts, 0, {}, grid_.starts);
    for (StateId state = Grid::Ends; state < keys_.size(); ++state) {
      // Many clocks make many ways out of each state, which then count for more than the states.
      if (std::max(keys_.size(), ways_ / usualWays) > task_.mostStates) {
        return {};
      }
      source_.assign(keys_[state].begin(), keys_[state].end());
      grid_.situations.push_back(situationOf(source_));
      addRow(graph_.moves, situationOf(source_), source_, grid_.moves);
      isBetweenTicks_ = false;
      addTicks(0, 1);
      resolveInto(grid_.ticks);
      run_.spend(500);
    }
    return std::move(grid_);
  }

 private:
  bool isOver(StateId situation) const {
    return !task_.arrivals.empty() && task_.arrivals[situation] != Arrival::Waiting;
  }

  bool isAtRest(Key key) const {
    return isOver(situationOf(key)) || std::ranges::all_of(key.subspan(1), [](Slot age) {
             return Age::of(age).status < Age::Due;
           });
  }

  StateId numberOf(Key key) {
    if (isOver(situationOf(key))) {
      return task_.arrivals[situationOf(key)] == Arrival::Arrived ? Grid::Arrived : Grid::Barred;
    }
    return keys_.intern(key);
  }

  void add(Key key, double weight, std::span<const double> moments, Flows& flows) {
    ++ways_;
    if (isAtRest(key)) {
      flows.add({numberOf(key), 0, weight}, moments);
    } else {
      cascade_.add(key, cascade_.pathSets().withMoments(weight, moments));
    }
  }

  void addRow(const Flows& given, std::size_t row, Key from, Flows& flows) {
    isBetweenTicks_ = !from.empty();
    for (const Flows::Flow& flow : given.row(row)) {
      add(after(flow, from), flow.weight, given.earned(flow), flows);
    }
    resolveInto(flows);
  }

  Age ageIn(Key key, std::uint32_t clock) const {
    for (std::size_t i = 1; i < key.size(); ++i) {
      if (graph_.agingIn(situationOf(key))[i - 1].clock == clock) {
        return Age::of(key[i]);
      }
    }
    return {};
  }

  Key after(const Flows::Flow& flow, Key from) {
    target_.assign(1, Slot{flow.to});
    for (const AgingClock& clock : graph_.agingIn(flow.to)) {
      const ClockTag tag = graph_.tagAfter(flow, clock.clock);
      const Age before = ageIn(from, clock.clock);
      Age age{before.timeOf(tag.work), before.timeOf(tag.minimum)};
      const AgeTable& table = task_.tables[clock.law];
      if (clock.running && !tag.restarted) {
        age = before;
      } else if (clock.running && age.work >= table.cells.size()) {
        age.status = Age::Due;
      } else if (clock.running && table.atZero > 0) {
        age.status = Age::Undecided;
      } else if (tag.work == Origin::Work) {
        age.status = before.status == Age::Late ? Age::Late : Age::Going;
      } else if (clock.running) {
        age.status = freshStatus();
      }
      target_.push_back(age.packed());
    }
    return target_;
  }

  Age::Status freshStatus() const {
    return isBetweenTicks_ && task_.startsLate ? Age::Late : Age::Going;
  }

  // Adds every way in which the source's clocks from `index` on can take a tick.
  void addTicks(std::size_t index, double probability) {
    const std::span<const AgingClock> aging = graph_.agingIn(situationOf(source_));
    if (index == aging.size()) {
      add(source_, probability, {}, grid_.ticks);
      return;
    }
    const Age before = Age::of(source_[1 + index]);
    const auto take = [&](double chance, Age age) {
      if (probability * chance > 0) {
        source_[1 + index] = age.packed();
        addTicks(index + 1, probability * chance);
        source_[1 + index] = before.packed();
      }
    };
    if (!aging[index].running || before.status == Age::Late) {
      take(1, {before.work, before.minimum});
      return;
    }
    const std::vector<AgeTable::Cell>& cells = task_.tables[aging[index].law].cells;
    const AgeTable::Cell& cell = cells[before.work];
    const std::uint32_t next = before.work + 1;
    if (before.work < before.minimum) {
      take(1 - cell.catchUp, before);
      take(cell.catchUp, {next, before.minimum, next == cells.size() ? Age::Due : Age::Going});
      return;
    }
    take(cell.stay, before);
    take(cell.advance, {next, next});
    take(cell.complete, {next, next, Age::Due});
  }

  void resolveInto(Flows& flows) {
    try {
      cascade_.resolve([&](Key key) { completeOne(key); },
                       [&](Key key, double weight, std::span<const double> moments) {
                         flows.add({numberOf(key), 0, weight}, moments);
                       });
    } catch (const Cascade::Trap& trap) {
      const StateId situation = situationOf(trap.state);
      const auto due = std::ranges::find_if(trap.state.begin() + 1, trap.state.end(), [](Slot age) {
        return Age::of(age).status >= Age::Due;
      });
      graph_.failOnTrap(graph_.agingIn(situation)[due - trap.state.begin() - 1].clock, situation);
    } catch (const Cascade::Flood&) {
      throw Halted{"too many activities can complete at one moment to list their orders"};
    }
    flows.endRow();
  }

  // Densities end within the step, in any order, and so before the atoms at its end.
  void completeOne(Key key) {
    if (isAtRest(key)) {
      return;
    }
    run_.spend(200);
    const std::span<const AgingClock> aging = graph_.agingIn(situationOf(key));
    due_.clear();
    for (std::size_t i = 0; i < aging.size(); ++i) {
      if (const Age::Status status = Age::of(key[1 + i]).status; status == Age::Undecided) {
        decide(key, 1 + i, task_.tables[aging[i].law]);
        return;
      }
      if (Age::of(key[1 + i]).status == Age::Due) {
        due_.push_back(aging[i]);
      }
    }
    const auto isAtom = [&](const AgingClock& clock) { return task_.tables[clock.law].hasAtoms; };
    const bool areAtoms = std::ranges::all_of(due_, isAtom);
    if (!areAtoms) {
      std::erase_if(due_, isAtom);
    }
    contenders_.clear();
    for (const AgingClock& clock : due_) {
      contenders_.push_back({graph_.clocks[clock.clock], 1 / static_cast<double>(due_.size())});
    }
    if (areAtoms && due_.size() > 1) {
      contend(graph_.engineIn(situationOf(key)), contenders_);
    }
    for (std::size_t i = 0; i < due_.size(); ++i) {
      complete(key, due_[i], contenders_[i].probability);
    }
  }

  void decide(Key key, std::size_t index, const AgeTable& table) {
    target_.assign(key.begin(), key.end());
    target_[index] = Age{0, 0, Age::Due}.packed();
    cascade_.add(target_, cascade_.pathSets().single(table.atZero));
    target_[index] = Age{0, 0, freshStatus()}.packed();
    cascade_.add(target_, cascade_.pathSets().single(table.aboveZero));
  }

  void complete(Key key, const AgingClock& clock, double probability) {
    if (probability == 0) {
      return;
    }
    PathSets& pathSets = cascade_.pathSets();
    for (const Flows::Flow& flow : graph_.completions.row(clock.completion)) {
      const PathSets::Id pathSet = pathSets.single(0);
      pathSets.addProduct(pathSet, pathSets.single(probability),
                          pathSets.withMoments(flow.weight, graph_.completions.earned(flow)));
      cascade_.add(after(flow, key), pathSet);
      ++ways_;
    }
  }

  Run& run_;
  const ClockGraph& graph_;
  const GridTask& task_;
  Grid grid_;
  SequenceTable keys_;
  Cascade cascade_;
  std::size_t ways_ = 0;
  bool isBetweenTicks_ = false;
  std::vector<Slot> source_;
  std::vector<Slot> target_;
  std::vector<AgingClock> due_;
  std::vector<Contender> contenders_;
};

}  // namespace

std::vector<double> Grid::valuesOf(const std::vector<double>& bySituation) const {
  std::vector<double> values(size());
  for (std::size_t index = 0; index < situations.size() && !bySituation.empty(); ++index) {
    values[Ends + index] = bySituation[situations[index]];
  }
  return values;
}

std::optional<Grid> buildGrid(Run& run, const GridTask& task) {
  std::optional<Grid> grid = GridBuilder(run, task).build();
  if (run.stop.stop_requested()) {
    throw Halted{markov::stoppedEarly};
  }
  return grid;
}

}  // namespace sojourn::nonmarkov
