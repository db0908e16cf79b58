#include "solvers/statespace/survey.h"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/model/not_solvable.h"
#include "solvers/statespace/markov_property.h"
#include "solvers/statespace/vanishing_resolver.h"

namespace sojourn {
namespace {

// By model, because under lumping one instance completes for all that are like it.
std::vector<std::string> neverCompleting(const StateSpace& space) {
  const Instance& instance = space.explorer->instance();
  std::vector<std::string> names;
  std::map<std::string, bool> completes;
  for (std::uint32_t i = 0; i < instance.actions.size(); ++i) {
    const auto& [action, host] = instance.actions[i];
    const std::string name = host.instance == 0
                                 ? action->name
                                 : instance.componentOf(host.instance).name + "." + action->name;
    const auto [entry, isNew] = completes.try_emplace(name);
    entry->second |= space.completes[i];
    if (isNew) {
      names.push_back(name);
    }
  }
  std::erase_if(names, [&](const std::string& name) { return completes[name]; });
  return names;
}

}  // namespace

std::optional<StateSpace> generateChecked(const Instance& instance,
                                          const GenerationOptions& options,
                                          const ProgressSink& progress,
                                          const std::stop_token& stop) {
  if (auto reason = whyNotMarkovian(instance)) {
    reason->message += ", so the model has no Markov chain";
    throw NotSolvable(Diagnostics{std::move(*reason)});
  }
  return generate(instance, options, progress, stop);
}

Survey survey(StateSpace& space, const std::stop_token& stop) {
  constexpr std::size_t mostDeadlocks = 5;
  Explorer& explorer = *space.explorer;
  Survey found{.states = space.chain.size(),
               .transitions = space.chain.rates.entries(),
               .lumped = explorer.folded().lumps(),
               .deadlockCount = space.deadlocks.size(),
               .neverComplete = neverCompleting(space),
               .warnings = space.warnings};
  Bounds bounds(explorer);
  for (StateId state = 0; state < found.states && !stop.stop_requested(); ++state) {
    space.states->read(state, explorer.state());
    bounds.observe();
  }
  found.bounds = bounds.places();
  for (std::size_t i = 0; i < std::min(found.deadlockCount, mostDeadlocks); ++i) {
    found.deadlocks.push_back({markingOf(space, space.deadlocks[i], false),
                               shortestPathTo(space, space.deadlocks[i], stop)});
  }
  return found;
}

ChainPicture pictureOf(StateSpace& space) {
  Explorer& explorer = *space.explorer;
  VanishingResolver resolver(
      explorer, [&](std::span<const Slot> state) { return space.states->find(state); }, {});
  ChainPicture picture;
  Moves moves;
  for (StateId from = 0; from < space.chain.size(); ++from) {
    picture.states.push_back({markingOf(space, from, true)});
    const std::vector<Slot> state(explorer.state().begin(), explorer.state().end());
    explorer.refreshSums();
    explorer.findTimedMoves(moves);
    picture.states.back().deadlock = moves.size() == 0;
    std::map<StateId, std::set<std::string>> names;
    for (std::size_t move = 0; move < moves.size(); ++move) {
      for (const auto& outcome : resolver.resolve(moves.successor(move, state), 1)) {
        names[outcome.state].insert(moveName(explorer.instance(), moves[move]));
      }
    }
    space.chain.rates.forEachInRow(from, [&](StateId to, double rate) {
      picture.transitions.push_back(
          {from, to, rate, fmt::format("{}", fmt::join(names[to], ", "))});
    });
  }
  for (const Start& start : space.chain.starts) {
    picture.states[start.state].startProbability = start.probability;
  }
  return picture;
}

}  // namespace sojourn
