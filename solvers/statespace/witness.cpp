#include "solvers/statespace/witness.h"

#include <algorithm>
#include <set>

#include "core/engine/starts.h"
#include "core/model/not_solvable.h"

namespace sojourn {
namespace {

// States are numbered breadth first, so a state's first predecessor is a nearest one.
std::vector<StateId> statesOnTheWay(const Chain& chain, StateId target) {
  constexpr StateId none = UINT32_MAX;
  std::vector<StateId> before(std::size_t{target} + 1, none);
  for (const Start& start : chain.starts) {
    if (start.state <= target) {
      before[start.state] = start.state;
    }
  }
  for (StateId from = 0; from < target && before[target] == none; ++from) {
    chain.rates.forEachInRow(from, [&](StateId to, double) {
      if (to <= target && before[to] == none) {
        before[to] = from;
      }
    });
  }
  std::vector<StateId> way = {target};
  while (before[way.back()] != way.back()) {
    way.push_back(before[way.back()]);
  }
  std::ranges::reverse(way);
  return way;
}

// Follows a way through the lumped chain in the whole model, where each replica has its own name.
class Tracer {
 public:
  Tracer(StateSpace& space, std::stop_token stop)
      : space_(space), whole_(space.explorer->folded().whole(), false), stop_(std::move(stop)) {}

  std::optional<Witness> trace(const std::vector<StateId>& way) {
    if (!begin(way[0])) {
      return {};
    }
    for (std::size_t i = 1; i < way.size(); ++i) {
      if (!advance(way[i])) {
        return {};
      }
    }
    return std::move(witness_);
  }

 private:
  struct Visit {
    std::uint32_t from = 0;
    Moves::Move move;
  };

  bool begin(StateId first) {
    const std::vector<InitialState> starts = initialStates(whole_.folded(), stop_);
    for (const InitialState& start : starts) {
      if (search(start.slots, first)) {
        witness_.start = starts.size() > 1 ? start.slots : std::vector<Slot>();
        return true;
      }
    }
    return false;
  }

  bool advance(StateId next) {
    const std::vector<Slot> from = marking_;
    std::ranges::copy(from, whole_.state().begin());
    Moves moves;
    whole_.refreshSums();
    whole_.findTimedMoves(moves);
    // Replicas in the same state lead to the same place, so one move of each kind is tried first.
    std::set<std::pair<const Action*, std::uint32_t>> kinds;
    std::vector<std::size_t> firsts;
    std::vector<std::size_t> others;
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const Action* action = whole_.instance().actions[moves[i].action].action;
      (kinds.emplace(action, moves[i].chosenCase).second ? firsts : others).push_back(i);
    }
    appendAll(firsts, others);
    for (const std::size_t move : firsts) {
      witness_.steps.push_back(stepOf(moves[move]));
      if (search(moves.successor(move, from), next)) {
        return true;
      }
      witness_.steps.pop_back();
    }
    return false;
  }

  // Looks through the vanishing markings after `from` for a tangible one that is `target`.
  bool search(const std::vector<Slot>& from, StateId target) {
    constexpr std::size_t mostBytes = std::size_t{1} << 28;
    SequenceTable seen;
    seen.intern(from);
    std::vector<Visit> visits(1);
    Moves moves;
    for (std::vector<std::uint32_t> open = {0};
         !open.empty() && seen.bytes() < mostBytes && !stop_.stop_requested();) {
      const std::uint32_t at = open.back();
      open.pop_back();
      marking_.assign(seen[at].begin(), seen[at].end());
      std::ranges::copy(marking_, whole_.state().begin());
      if (!whole_.findImmediateMoves(moves) &&
          space_.states->find(foldMarking(space_.explorer->folded(), marking_)) == target) {
        addSteps(visits, at);
        return true;
      }
      for (std::size_t move = moves.size(); move-- > 0;) {
        if (const std::uint32_t to = seen.intern(moves.successor(move, marking_));
            to == visits.size()) {
          visits.push_back({at, moves[move]});
          open.push_back(to);
        }
      }
    }
    return false;
  }

  void addSteps(const std::vector<Visit>& visits, std::uint32_t last) {
    const std::ptrdiff_t before = std::ssize(witness_.steps);
    for (; last != 0; last = visits[last].from) {
      witness_.steps.push_back(stepOf(visits[last].move));
    }
    std::reverse(witness_.steps.begin() + before, witness_.steps.end());
  }

  Witness::Step stepOf(const Moves::Move& move) const {
    return {move.action, move.chosenCase, moveName(whole_.instance(), move)};
  }

  StateSpace& space_;
  Explorer whole_;
  std::stop_token stop_;
  Witness witness_;
  std::vector<Slot> marking_;
};

}  // namespace

std::optional<Witness> shortestPathTo(StateSpace& space, StateId target,
                                      const std::stop_token& stop) {
  constexpr std::size_t mostWork = 20'000'000;
  constexpr std::size_t mostSteps = 10'000;
  const std::vector<StateId> way = statesOnTheWay(space.chain, target);
  if (way.size() > mostSteps ||
      way.size() * space.explorer->folded().whole().actions.size() > mostWork) {
    return {};
  }
  try {
    return Tracer(space, stop).trace(way);
  } catch (const NotSolvable&) {
    return {};  // Without lumping, the initial markings are too many.
  }
}

}  // namespace sojourn
