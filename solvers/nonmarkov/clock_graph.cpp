#include "solvers/nonmarkov/clock_graph.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/engine/marking_text.h"

namespace sojourn::nonmarkov {

Engine& ClockGraph::engineIn(StateId situation) const {
  space.states->read(situations[situation].marking, space.explorer->state());
  return space.explorer->engine();
}

Diagnostic ClockGraph::about(std::uint32_t clock, StateId situation, std::string message) const {
  engineIn(situation);
  return {.message = std::move(message),
          .path = instance().actions[clocks[clock]].action->path,
          .marking = describeState(space.explorer->folded())};
}

std::string ClockGraph::namesIn(StateId situation) const {
  constexpr std::size_t mostNamed = 6;
  const std::span<const AgingClock> all = agingIn(situation);
  std::vector<std::string> names =
      transformed(all.first(std::min(all.size(), mostNamed)), [&](const AgingClock& each) {
        return "'" + actionName(instance(), clocks[each.clock]) + "'";
      });
  if (all.size() > mostNamed) {
    names.push_back(fmt::format("{} more", all.size() - mostNamed));
  }
  if (names.size() < 2) {
    return names.empty() ? "" : names[0];
  }
  return fmt::format("{} and {}", fmt::join(names.begin(), names.end() - 1, ", "), names.back());
}

void ClockGraph::failOnTrap(std::uint32_t clock, StateId situation) const {
  throw ModelError(Diagnostics{
      about(clock, situation,
            fmt::format("a timeless trap: '{}' has a delay of 0 and can complete for ever, with no "
                        "way on and no time passing",
                        actionName(instance(), clocks[clock])))});
}

bool ClockGraph::hasNoChance() const {
  const auto isFixed = [](const Law& law) { return law.delay.lowest() == law.delay.highest(); };
  return moves.entries() == 0 && starts.entries() == 1 &&
         completions.entries() == completions.rows() && std::ranges::all_of(laws, isFixed);
}

}  // namespace sojourn::nonmarkov
