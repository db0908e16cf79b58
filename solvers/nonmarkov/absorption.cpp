#include "solvers/nonmarkov/absorption.h"

#include <algorithm>
#include <set>
#include <vector>

#include "solvers/markov/linear/closed_classes.h"

namespace sojourn::nonmarkov {
namespace {

// Whether a rival with a shorter delay stops or restarts the clock, whenever that completes.
bool isForestalled(const ClockGraph& graph, StateId situation, const AgingClock& clock) {
  const Distribution& delay = graph.laws[clock.law].delay;
  const auto letsItAge = [&](const Flows::Flow& flow) {
    return graph.tagAfter(flow, clock.clock).work != Origin::Zero &&
           std::ranges::count(graph.agingIn(flow.to), clock.clock, &AgingClock::clock) > 0;
  };
  return std::ranges::any_of(graph.agingIn(situation), [&](const AgingClock& rival) {
    const Distribution& shorter = graph.laws[rival.law].delay;
    const bool mayTie = delay.hasAtoms() && shorter.hasAtoms();
    return rival.running &&
           (mayTie ? shorter.highest() < delay.lowest() : shorter.highest() <= delay.lowest()) &&
           std::ranges::none_of(graph.completions.row(rival.completion), letsItAge);
  });
}

SparseMatrix successorsIn(const ClockGraph& graph) {
  SparseMatrix::Builder successors;
  for (StateId from = 0; from < graph.size(); ++from) {
    std::set<StateId> targets;
    for (const Flows::Flow& flow : graph.moves.row(from)) {
      targets.insert(flow.to);
    }
    for (const AgingClock& clock : graph.agingIn(from)) {
      if (clock.running && !isForestalled(graph, from, clock)) {
        for (const Flows::Flow& flow : graph.completions.row(clock.completion)) {
          targets.insert(flow.to);
        }
      }
    }
    targets.erase(from);
    for (const StateId to : targets) {
      successors.add(to, 1);
    }
    successors.endRow();
  }
  return successors.finish();
}

}  // namespace

bool isAlwaysAbsorbed(const ClockGraph& graph) {
  const markov::Classes classes =
      markov::closedClasses(successorsIn(graph), graph.starts.asStarts());
  const auto hasOneMarking = [&](const std::vector<StateId>& situations) {
    return std::ranges::all_of(situations, [&](StateId situation) {
      return graph.situations[situation].marking == graph.situations[situations[0]].marking;
    });
  };
  return (!classes.transient.empty() || classes.closed.size() > 1) &&
         std::ranges::all_of(classes.closed, hasOneMarking);
}

}  // namespace sojourn::nonmarkov
