#include "solvers/statespace/reachability_graph.h"

#include <algorithm>

namespace sojourn {

bool ReachabilityGraph::Reader::addRow(const Moves& moves, ChainBuilder& chain) {
  if (*word_++ != moves.size()) {
    return false;
  }
  for (std::size_t move = 0; move < moves.size(); ++move) {
    if (*word_++ != reachability_.originOf(moves[move])) {
      return false;
    }
    const std::uint32_t next = *word_++;
    if (next < vanishing) {
      chain.add(next, moves[move].weight, moves.impulses(move));
      continue;
    }
    for (std::uint32_t way = vanishing; way < next; ++way) {
      chain.add(*word_++, moves[move].weight, moves.impulses(move), pathSet_);
      pathSet_ += reachability_.pathSetLength_;
    }
  }
  return true;
}

ReachabilityGraph::ReachabilityGraph(const Explorer& explorer)
    : actions_(explorer.instance().actions.size()),
      pathSetLength_(1 + 2 * explorer.impulseRewards().size()) {
  for (const ActionInstance& each : explorer.instance().actions) {
    mostCases_ = std::max<std::uint64_t>(mostCases_, each.action->cases.size());
  }
}

bool ReachabilityGraph::canHold(const Moves& moves) const {
  return moves.size() == 0 || originOf(moves[moves.size() - 1]) <= UINT32_MAX;
}

void ReachabilityGraph::add(const Moves::Move& move, StateId target) {
  words_.append(static_cast<std::uint32_t>(originOf(move)));
  words_.append(target);
}

void ReachabilityGraph::addVanishing(const Moves::Move& move, std::size_t ways) {
  add(move, vanishing + static_cast<std::uint32_t>(ways));
}

void ReachabilityGraph::addWay(StateId target, const double* pathSet) {
  words_.append(target);
  std::for_each_n(pathSet, pathSetLength_, [&](double number) { pathSets_.append(number); });
}

std::size_t ReachabilityGraph::bytes() const {
  return words_.bytes() + pathSets_.bytes() + (states ? states->bytes() : 0) +
         tables.locals.bytes() + tables.bags.bytes();
}

}  // namespace sojourn
