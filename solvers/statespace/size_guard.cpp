#include "solvers/statespace/size_guard.h"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/model/not_solvable.h"
#include "solvers/common/memory.h"
#include "solvers/statespace/bounds.h"

namespace sojourn {
namespace {

constexpr std::size_t defaultCap = 30'000'000;
constexpr std::size_t tentativeCap = 15'000'000;
constexpr std::size_t hardCap = UINT32_MAX / 2;

}  // namespace

// Breadth first, a place that is bounded has reached its bound long before the end.
std::vector<GrowingPlace> growingPlaces(StateSpace& space, std::size_t mostSlotsRead) {
  constexpr std::size_t mostNamed = 6;
  const std::size_t count = space.states ? space.states->size() : 0;
  const std::size_t stride = 1 + count * space.explorer->state().size() / mostSlotsRead;
  const std::vector<Slot> beingExpanded(space.explorer->state().begin(),
                                        space.explorer->state().end());
  Bounds bounds(*space.explorer);
  std::vector<PlaceBounds> early;
  for (std::size_t state = 0; state < count; state += stride) {
    if (early.empty() && state > count / 4) {
      early = bounds.places();
    }
    space.states->read(static_cast<StateId>(state), space.explorer->state());
    bounds.observe();
  }
  std::ranges::copy(beingExpanded, space.explorer->state().begin());
  std::vector<GrowingPlace> growing;
  for (std::size_t i = 0; i < early.size() && growing.size() < mostNamed; ++i) {
    const PlaceBounds& late = bounds.places()[i];
    // With a stride, a bound may be met late by chance; then it is not passed by much.
    const double margin = stride == 1 ? 0 : 0.1 * (early[i].highest - early[i].lowest);
    if (late.highest > early[i].highest + margin) {
      growing.push_back({late.name, late.highest, true});
    } else if (late.lowest < early[i].lowest - margin) {
      growing.push_back({late.name, late.lowest, false});
    }
  }
  return growing;
}

std::string describeGrowth(const std::vector<GrowingPlace>& places) {
  std::vector<std::string> names;
  names.reserve(places.size());
  for (const GrowingPlace& place : places) {
    names.push_back(
        fmt::format("'{}' ({} to {})", place.name, place.rises ? "up" : "down", place.reached));
  }
  return names.empty() ? "" : fmt::format("; still growing: {}", fmt::join(names, ", "));
}

namespace {

[[noreturn]] void fail(StateSpace& space, const std::string& reason) {
  constexpr std::size_t mostSlotsRead = 50'000'000;
  if (space.states) {
    space.states->dropIndex();
  }
  throw NotSolvable(reason + describeGrowth(growingPlaces(space, mostSlotsRead)),
                    space.explorer->instance().model->top().path);
}

bool onlyRaises(std::span<const Update> updates, std::span<const Slot> state,
                const Instance& instance) {
  return !updates.empty() && std::ranges::all_of(updates, [&](const Update& update) {
    return instance.slotTypes[update.slot] == Scalar::Count &&
           update.value.integer > state[update.slot].integer;
  });
}

// Whether some activity only adds tokens, and would still do so after a billion. That is no proof
// of an unbounded net, but it is reason enough to simulate.
bool hasEndlessSource(StateSpace& space) {
  constexpr Slot billion{1'000'000'000};
  Explorer& explorer = *space.explorer;
  std::vector<Slot> latest(explorer.state().size());
  space.states->read(static_cast<StateId>(space.states->size() - 1), latest);
  const auto movesOf = [&](const std::vector<Slot>& state) {
    Moves moves;
    std::ranges::copy(state, explorer.state().begin());
    if (explorer.findImmediateMoves(moves)) {
      return Moves();
    }
    explorer.refreshSums();
    explorer.findTimedMoves(moves);
    return moves;
  };
  try {
    const Moves near = movesOf(latest);
    for (std::size_t move = 0; move < near.size(); ++move) {
      if (!onlyRaises(near.updates(move), latest, explorer.instance())) {
        continue;
      }
      std::vector<Slot> flooded = latest;
      for (const Update& update : near.updates(move)) {
        flooded[update.slot] = billion;
      }
      const Moves far = movesOf(flooded);
      for (std::size_t same = 0; same < far.size(); ++same) {
        if (far[same].action == near[move].action &&
            onlyRaises(far.updates(same), flooded, explorer.instance())) {
          return true;
        }
      }
    }
  } catch (const ModelError&) {
    explorer.engine().commit();  // The marking was made up, so its error means nothing.
  }
  return false;
}

std::size_t bytesOf(const StateSpace& space) {
  std::size_t bytes = space.states->bytes() + space.explorer->folded().bytes();
  for (const ChainReward& reward : space.chain.rewards) {
    bytes += sizeof(double) * (reward.rates.size() + reward.impulseRates.size()) +
             sizeof(ImpulseFlow) * reward.flows.size();
  }
  return bytes;
}

}  // namespace

SizeGuard::SizeGuard(const GenerationOptions& options, const Instance& instance)
    : impatient_(options.tentative && !options.maxStates),
      mostStates_(std::min<std::size_t>(
          options.maxStates.value_or(options.tentative ? tentativeCap : defaultCap), hardCap)),
      workPerState_(instance.actions.size() + instance.initial.size()) {}

void SizeGuard::look(StateSpace& space, std::size_t expanded, std::size_t matrixBytes) {
  constexpr std::size_t alwaysAvailable = std::size_t{16} << 20;
  constexpr std::size_t solverBytesPerState = 40;
  const std::size_t found = space.states->size();
  nextLook_ = expanded + 1 + std::min(expanded / 2, 4096 / (workPerState_ + 1));
  if (found > mostStates_) {
    fail(space, fmt::format("the chain has more than {} states (see --max-states)", mostStates_));
  }
  if (impatient_ && looksEndless(space, expanded)) {
    fail(space, fmt::format("the chain shows no sign of ending at {} states", found));
  }
  // A solver needs the matrix a second time, transposed, and some vectors.
  const std::size_t needed = bytesOf(space) + 2 * matrixBytes + solverBytesPerState * found;
  if (needed > alwaysAvailable && mostBytes_ == 0) {
    mostBytes_ = availableMemory() / 4 * 3;
  }
  if (needed > alwaysAvailable && needed > mostBytes_) {
    failOnMemory(space);
  }
}

void SizeGuard::failOnMemory(StateSpace& space) {
  fail(space, fmt::format("the chain does not fit in memory: it has more than {} states",
                          space.states ? space.states->size() : 0));
}

bool SizeGuard::looksEndless(StateSpace& space, std::size_t expanded) {
  constexpr std::size_t quickToList = 100'000;
  const std::size_t found = space.states->size();
  constexpr double mostWork = 2e9;
  if (expanded < 2 * expandedAtMark_) {
    return false;
  }
  const bool measured = expandedAtMark_ > 0;
  const double newPerState =
      static_cast<double>(found - std::exchange(foundAtMark_, found)) /
      static_cast<double>(expanded - std::exchange(expandedAtMark_, expanded));
  const double nextLevel = measured ? static_cast<double>(found - expanded) * newPerState : 0;
  return nextLevel > static_cast<double>(mostStates_) ||
         static_cast<double>(found) * static_cast<double>(workPerState_) > mostWork ||
         (found > quickToList && space.explorer->folded().regions().size() == 1 &&
          hasEndlessSource(space));
}

}  // namespace sojourn
