#include "core/exchange/petri/priorities.h"

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/exchange/petri/formula.h"

namespace sojourn::petri {
namespace {

Code rankOf(const Transition& transition) {
  return transition.activity.rank.empty() ? "1" : transition.activity.rank;
}

// For each rank, whether a timed transition of it is enabled.
std::map<Code, Code> enablingByRank(const Net& net) {
  std::map<Code, Code> enabling;
  for (const Transition& transition : net.transitions) {
    if (transition.activity.timed) {
      Code& any = enabling[rankOf(transition)];
      any += (any.empty() ? "" : " || ") + grouped(enablingOf(transition, net));
    }
  }
  return enabling;
}

}  // namespace

bool guardByRank(Net& net, const Origin& origin, Findings& findings) {
  constexpr std::size_t longest = 10'000'000;
  const std::map<Code, Code> enabling = enablingByRank(net);
  std::size_t length = 0;
  for (Transition& transition : net.transitions) {
    const Code own = rankOf(transition);
    for (const auto& [rank, any] : enabling) {
      const bool areNumbers = numberIn(rank) && numberIn(own);
      if (length > longest || rank == own || (areNumbers && numberIn(rank) <= numberIn(own))) {
        continue;
      }
      transition.guards.push_back(fmt::format(
          "{}!({})", areNumbers ? "" : grouped(rank) + " <= " + grouped(own) + " || ", any));
      length += any.size();
    }
    if (transition.activity.timed) {
      transition.activity.rank.clear();
    }
  }
  if (length > longest) {
    net.initialize =
        findings.refuse(origin, "the net is too large to write its priorities as guards", "");
  }
  return length > 0;
}

bool isAllImmediate(const Net& net) {
  return !net.transitions.empty() &&
         std::ranges::none_of(net.transitions,
                              [](const Transition& each) { return each.activity.timed; });
}

void makeUntimed(Net& net, const std::string& rate, const Origin& origin, Findings& findings) {
  for (Transition& transition : net.transitions) {
    const Code weight = std::exchange(transition.activity.weight, {});
    transition.activity.timed = true;
    transition.rate =
        weight.empty() || numberIn(weight) == 1.0 ? rate : rate + " * " + grouped(weight);
  }
  const bool guarded = guardByRank(net, origin, findings);
  findings.warn(origin,
                fmt::format("every transition is immediate, so the net was read as untimed: each "
                            "got an exponential delay, whose rate is its weight times the global "
                            "{} = 1{}",
                            rate, guarded ? ", and priorities became guards" : ""));
}

std::string standInRemark(const std::string& rate) {
  return fmt::format("The rate {} is a stand-in: the imported file had none.", rate);
}

}  // namespace sojourn::petri
