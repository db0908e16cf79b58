#include <fmt/format.h>

#include "core/exchange/greatspn/steps.h"
#include "core/formalisms/san/net.h"

namespace sojourn::greatspn {

using namespace petri;

void addServers(Net& net, std::size_t transition, int servers, UniqueNames& names) {
  // Above the net's own priorities, since a vanishing marking can start and drop clocks too.
  const std::size_t rank = 1'000'000 + 2 * transition;
  const Transition original = net.transitions[transition];
  const auto named = [&](const std::string& suffix) {
    return names.invent(original.activity.name + "_" + suffix);
  };
  const auto newPlace = [&](const std::string& suffix) {
    return net.places.emplace_back(san::Place{named(suffix)}).name;
  };
  const auto immediate = [&](const std::string& suffix) {
    return san::Activity{
        .name = named(suffix), .timed = false, .rank = std::to_string(rank), .weight = "1"};
  };
  const Code wanted =
      fmt::format("({} ? {} : 0)", enablingOf(original, net), enablingDegreeOf(original, net));
  const std::string running = newPlace("running");
  const std::string due = newPlace("due");
  Transition start{.activity = immediate("start"),
                   .guards = {running + " < " + wanted},
                   .function = fmt::format("assert({} < {});  // The clocks that were imported\n",
                                           running, servers),
                   .arcs = {{ArcKind::Output, running}}};
  for (int number = 1; number <= servers; ++number) {
    const std::string busy = newPlace(fmt::format("server_{}", number));
    start.function += fmt::format("if ({0} == 0) {{ {0} = 1; return; }}\n", busy);
    net.transitions.push_back({.activity = {.name = named(fmt::format("clock_{}", number)),
                                            .delay = original.activity.delay},
                               .arcs = {{ArcKind::Input, busy}, {ArcKind::Output, due}}});
    net.transitions.push_back({.activity = immediate(fmt::format("drop_{}", number)),
                               .guards = {fmt::format("{} > {}", running, wanted)},
                               .arcs = {{ArcKind::Input, busy}, {ArcKind::Input, running}}});
  }
  net.transitions.push_back(std::move(start));
  Transition& firing = net.transitions[transition];
  firing.activity.timed = false;
  firing.activity.delay.clear();
  firing.activity.rank = std::to_string(rank + 1);
  firing.arcs.push_back({ArcKind::Input, due});
  firing.arcs.push_back({ArcKind::Input, running});
}

}  // namespace sojourn::greatspn
