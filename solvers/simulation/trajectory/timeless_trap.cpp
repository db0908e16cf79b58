#include "solvers/simulation/trajectory/timeless_trap.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn {

void TimelessTrapGuard::watch(Engine& engine, std::uint32_t action, std::uint64_t timelessEvents) {
  constexpr std::uint64_t eventsWatched = 1000;
  constexpr std::size_t mostNamed = 8;
  const Instance& instance = engine.instance();
  const std::uint64_t limit = 5'000'000 + 10 * instance.actions.size();
  if (timelessEvents + eventsWatched < limit) {
    return;
  }
  if (timelessEvents + eventsWatched == limit) {
    suspects.clear();
  }
  if (suspects.size() < mostNamed && !isIn(action, suspects)) {
    suspects.push_back(action);
  }
  if (timelessEvents < limit) {
    return;
  }
  std::ranges::sort(suspects);
  const std::vector<std::string> names = transformed(
      suspects, [&](std::uint32_t suspect) { return "'" + actionName(instance, suspect) + "'"; });
  const ActionInstance& first = instance.actions[suspects[0]];
  engine.fail(fmt::format("a timeless trap: {} million events followed each other without any time "
                          "passing, by {}",
                          limit / 1'000'000, fmt::join(names, ", ")),
              first.action->path, first.host);
}

}  // namespace sojourn
