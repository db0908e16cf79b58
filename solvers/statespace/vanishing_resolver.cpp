#include "solvers/statespace/vanishing_resolver.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/engine/marking_text.h"
#include "core/model/not_solvable.h"
#include "core/random/random_stream.h"

namespace sojourn {
namespace {

std::string listOf(const Instance& instance, const std::set<std::uint32_t>& actions) {
  constexpr std::size_t mostNamed = 8;
  std::vector<std::string> names;
  for (const std::uint32_t action : actions) {
    names.push_back(names.size() < mostNamed ? "'" + actionName(instance, action) + "'" : "...");
    if (names.size() > mostNamed) {
      break;
    }
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

}  // namespace

VanishingResolver::VanishingResolver(Explorer& explorer,
                                     std::function<StateId(std::span<const Slot>)> number,
                                     std::stop_token stop)
    : explorer_(explorer),
      number_(std::move(number)),
      stop_(std::move(stop)),
      graph_(explorer.impulseRewards().size()) {}

std::span<const VanishingResolver::Outcome> VanishingResolver::resolve(std::span<const Slot> state,
                                                                       double weight) {
  outcomes_.clear();
  if (!explore(state)) {
    return {};
  }
  if (const std::optional<std::uint32_t> trapped = graph_.eliminateLoops(stop_)) {
    failOnTrap(*trapped);
  }
  if (stop_.stop_requested()) {
    return {};
  }
  if (std::ranges::any_of(markings_, &Marking::leftToChance)) {
    checkWellSpecified();
  }
  graph_.spread(pathSets_.single(weight), reached_);
  for (const std::uint32_t index : graph_.order()) {
    if (graph_.isEnd(index) && pathSets_.probability(reached_[index]) > 0) {
      outcomes_.push_back({markings_[index].tangible, reached_[index]});
    }
  }
  return outcomes_;
}

bool VanishingResolver::explore(std::span<const Slot> state) {
  constexpr std::size_t mostBytes = std::size_t{1} << 30;
  markings_.clear();
  graph_.restart(state);
  for (std::uint32_t index = 0; index < graph_.size(); ++index) {
    if (stop_.stop_requested()) {
      return false;
    }
    expand(index);
    if (graph_.size() > mostMarkings_ || graph_.bytes() > mostBytes) {
      const ActionInstance& latest = explorer_.instance().actions[graph_.latestEdge().action];
      throw NotSolvable(
          fmt::format("instantaneous activities such as this one lead through more than {} "
                      "markings without any time passing, which may be a timeless trap",
                      graph_.size() - 1),
          latest.action->path);
    }
  }
  return true;
}

void VanishingResolver::expand(std::uint32_t index) {
  std::ranges::copy(graph_.keyOf(index), explorer_.state().begin());
  Marking marking;
  if (!explorer_.findImmediateMoves(moves_)) {
    marking.tangible = number_(explorer_.state());
  }
  marking.leftToChance = moves_.leftToChance();
  for (std::size_t move = 0; move < moves_.size(); ++move) {
    successor_.assign(explorer_.state().begin(), explorer_.state().end());
    successor_ = moves_.successor(move, std::move(successor_));
    graph_.addEdge(successor_, pathSets_.single(moves_[move].weight, moves_.impulses(move)),
                   moves_[move].action, moves_[move].choice);
  }
  graph_.endNode();
  markings_.push_back(marking);
}

void VanishingResolver::failOnTrap(std::uint32_t index) {
  std::set<std::uint32_t> actions;
  std::set<std::uint32_t> seen = {index};
  for (std::vector<std::uint32_t> open = {index}; !open.empty();) {
    const std::span<const Edge> moves = graph_.edgesOf(open.back());
    open.pop_back();
    for (const Edge& edge : moves) {
      actions.insert(edge.action);
      if (seen.insert(edge.to).second) {
        open.push_back(edge.to);
      }
    }
  }
  std::ranges::copy(graph_.keyOf(index), explorer_.state().begin());
  const ActionInstance& first = explorer_.instance().actions[*actions.begin()];
  throw ModelError(Diagnostics{
      {.message = fmt::format(
           "a timeless trap: {} can complete for ever, with no way on and no time passing",
           listOf(explorer_.instance(), actions)),
       .path = first.action->path,
       .marking = describeState(explorer_.folded())}});
}

// Comparing whole distributions would take quadratic time. Each tangible marking gets a random
// number instead, and choices are compared by its mean, alone and times the moments of the
// impulses.
void VanishingResolver::checkWellSpecified() {
  RandomStream random;
  reached_.resize(markings_.size());
  for (std::size_t rank = graph_.size(); rank-- > 0;) {
    const std::uint32_t index = graph_.order()[rank];
    const PathSets::Id mean = pathSets_.single(graph_.isEnd(index) ? 1 + random.uniform() : 0);
    for (const Edge& edge : graph_.onwardOf(index)) {
      pathSets_.addProduct(mean, edge.pathSet, reached_[edge.to]);
    }
    reached_[index] = mean;
  }
  for (std::uint32_t index = 0; index < markings_.size(); ++index) {
    if (markings_[index].leftToChance && choiceMatters(index)) {
      warnOfRace(index);
    }
  }
}

bool VanishingResolver::choiceMatters(std::uint32_t index) {
  const std::span<const Edge> moves = graph_.edgesOf(index);
  for (std::size_t next = 0; next < moves.size();) {
    const PathSets::Id mean = pathSets_.single(0);
    double probability = 0;
    for (const std::uint32_t choice = moves[next].choice;
         next < moves.size() && moves[next].choice == choice; ++next) {
      pathSets_.addProduct(mean, moves[next].pathSet, reached_[moves[next].to]);
      probability += pathSets_.probability(moves[next].pathSet);
    }
    if (!pathSets_.isShareOf(mean, probability, reached_[index])) {
      return true;
    }
  }
  return false;
}

void VanishingResolver::warnOfRace(std::uint32_t index) {
  constexpr std::size_t mostWarnings = 10;
  const Instance& instance = explorer_.instance();
  std::set<std::uint32_t> actions;
  std::set<const Action*> race;
  for (const Edge& edge : graph_.edgesOf(index)) {
    actions.insert(edge.action);
    race.insert(instance.actions[edge.action].action);
  }
  if (replicasAreAlike_ && race.size() == 1) {
    return;
  }
  if (warnings_.size() < mostWarnings && races_.insert(std::move(race)).second) {
    std::ranges::copy(graph_.keyOf(index), explorer_.state().begin());
    warnings_.push_back(
        {.severity = Severity::Warning,
         .message = fmt::format("the model is not well specified: {} are enabled together, and "
                                "which goes first changes the outcome. Each without a weight is "
                                "given 1; state ranks or weights",
                                listOf(instance, actions)),
         .path = instance.actions[*actions.begin()].action->path,
         .marking = describeState(explorer_.folded())});
  }
}

}  // namespace sojourn
