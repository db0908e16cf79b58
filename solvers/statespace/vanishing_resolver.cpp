#include "solvers/statespace/vanishing_resolver.h"

#include <algorithm>
#include <map>

#include <fmt/format.h>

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
      passages_(explorer.impulseRewards().size()) {}

std::span<const VanishingResolver::Outcome> VanishingResolver::resolve(
    std::span<const Slot> state, double weight, std::span<const double> impulses) {
  outcomes_.clear();
  if (!explore(state)) {
    return {};
  }
  sortMarkings();
  for (const std::uint32_t index : order_) {
    if (stop_.stop_requested()) {
      return {};
    }
    eliminateLoopsAt(index);
  }
  if (std::ranges::any_of(markings_, &Marking::leftToChance)) {
    checkWellSpecified();
  }
  reached_.clear();
  for (std::size_t i = 0; i < markings_.size(); ++i) {
    reached_.push_back(i == 0 ? passages_.single(weight, impulses) : passages_.single(0));
  }
  for (const std::uint32_t index : order_) {
    for (const Edge& edge : edgesIn(markings_[index].onward)) {
      passages_.addProduct(reached_[edge.to], reached_[index], edge.passage);
    }
    if (markings_[index].isStable() && passages_.probability(reached_[index]) > 0) {
      outcomes_.push_back({markings_[index].stable, reached_[index]});
    }
  }
  return outcomes_;
}

bool VanishingResolver::explore(std::span<const Slot> state) {
  constexpr std::size_t mostMarkings = 5'000'000;
  constexpr std::size_t mostBytes = std::size_t{1} << 30;
  states_.clear();
  markings_.clear();
  edges_.clear();
  passages_.clear();
  states_.intern(state);
  for (std::uint32_t index = 0; index < states_.size(); ++index) {
    if (stop_.stop_requested()) {
      return false;
    }
    expand(index);
    if (states_.size() > mostMarkings || states_.bytes() + passages_.bytes() > mostBytes) {
      const ActionInstance& latest = explorer_.instance().actions[edges_.back().action];
      throw NotSolvable(
          fmt::format("instantaneous activities such as this one lead through more than {} "
                      "markings without any time passing, which may be a timeless trap",
                      states_.size() - 1),
          latest.action->path);
    }
  }
  return true;
}

void VanishingResolver::expand(std::uint32_t index) {
  std::ranges::copy(states_[index], explorer_.state().begin());
  Marking marking;
  if (!explorer_.findImmediateMoves(moves_)) {
    marking.stable = number_(explorer_.state());
  }
  marking.leftToChance = moves_.leftToChance();
  marking.moves.begin = static_cast<std::uint32_t>(edges_.size());
  for (std::size_t move = 0; move < moves_.size(); ++move) {
    successor_.assign(explorer_.state().begin(), explorer_.state().end());
    successor_ = moves_.successor(move, std::move(successor_));
    edges_.push_back({states_.intern(successor_),
                      passages_.single(moves_[move].weight, moves_.impulses(move)),
                      moves_[move].action, moves_[move].choice});
  }
  marking.moves.end = static_cast<std::uint32_t>(edges_.size());
  markings_.push_back(marking);
}

// In reverse postorder only the edges that close a loop lead backwards. Stable markings go last.
void VanishingResolver::sortMarkings() {
  constexpr std::uint32_t entered = 1;
  order_.clear();
  path_.assign(1, 0);
  for (Marking& marking : markings_) {
    marking.onward = marking.moves;
  }
  markings_[0].rank = entered;
  while (!path_.empty()) {
    Edges& left = markings_[path_.back()].onward;
    if (left.begin == left.end) {
      order_.push_back(path_.back());
      path_.pop_back();
    } else if (const std::uint32_t to = edges_[left.begin++].to; markings_[to].rank != entered) {
      markings_[to].rank = entered;
      if (!markings_[to].isStable()) {
        path_.push_back(to);
      }
    }
  }
  std::ranges::reverse(order_);
  for (std::uint32_t index = 1; index < markings_.size(); ++index) {
    if (markings_[index].isStable()) {
      order_.push_back(index);
    }
  }
  for (std::uint32_t rank = 0; rank < order_.size(); ++rank) {
    markings_[order_[rank]].rank = rank;
  }
}

void VanishingResolver::eliminateLoopsAt(std::uint32_t index) {
  const std::uint32_t rank = markings_[index].rank;
  const auto leadsBack = [&](const Edge& edge) { return markings_[edge.to].rank <= rank; };
  markings_[index].onward = markings_[index].moves;
  if (std::ranges::none_of(edgesIn(markings_[index].moves), leadsBack)) {
    return;
  }
  std::map<std::uint32_t, Passages::Id> row;  // By rank.
  const auto addEdges = [&](Passages::Id before, Edges edges) {
    for (const Edge& edge : edgesIn(edges)) {
      const auto [entry, isNew] = row.try_emplace(markings_[edge.to].rank);
      entry->second = isNew ? passages_.single(0) : entry->second;
      passages_.addProduct(entry->second, before, edge.passage);
    }
  };
  addEdges(passages_.single(1), markings_[index].moves);
  while (row.begin()->first < rank) {
    const auto [earlier, passage] = *row.begin();
    row.erase(row.begin());
    addEdges(passage, markings_[order_[earlier]].onward);
  }
  const Passages::Id loop = row.contains(rank) ? row.extract(rank).mapped() : passages_.single(0);
  double leaving = 0;
  for (const auto& entry : row) {
    leaving += passages_.probability(entry.second);
  }
  if (leaving == 0) {
    failOnTrap(index);
  }
  const Passages::Id rounds = passages_.repeated(loop, leaving);
  const auto begin = static_cast<std::uint32_t>(edges_.size());
  for (const auto& [later, passage] : row) {
    edges_.push_back({order_[later], passages_.single(0)});
    passages_.addProduct(edges_.back().passage, rounds, passage);
  }
  markings_[index].onward = {begin, static_cast<std::uint32_t>(edges_.size())};
}

void VanishingResolver::failOnTrap(std::uint32_t index) {
  std::set<std::uint32_t> actions;
  std::set<std::uint32_t> seen = {index};
  for (std::vector<std::uint32_t> open = {index}; !open.empty();) {
    const Edges moves = markings_[open.back()].moves;
    open.pop_back();
    for (const Edge& edge : edgesIn(moves)) {
      actions.insert(edge.action);
      if (seen.insert(edge.to).second) {
        open.push_back(edge.to);
      }
    }
  }
  std::ranges::copy(states_[index], explorer_.state().begin());
  const ActionInstance& first = explorer_.instance().actions[*actions.begin()];
  throw ModelError(Diagnostics{
      {.message = fmt::format(
           "a timeless trap: {} can complete for ever, with no way on and no time passing",
           listOf(explorer_.instance(), actions)),
       .path = first.action->path,
       .marking = describeState(explorer_.folded())}});
}

// Comparing whole distributions would take quadratic time. Each stable marking gets a random number
// instead, and choices are compared by its mean, alone and times the moments of the impulses.
void VanishingResolver::checkWellSpecified() {
  RandomStream random;
  reached_.resize(markings_.size());
  for (std::size_t rank = order_.size(); rank-- > 0;) {
    const Marking& marking = markings_[order_[rank]];
    const Passages::Id mean = passages_.single(marking.isStable() ? 1 + random.uniform() : 0);
    for (const Edge& edge : edgesIn(marking.onward)) {
      passages_.addProduct(mean, edge.passage, reached_[edge.to]);
    }
    reached_[order_[rank]] = mean;
  }
  for (std::uint32_t index = 0; index < markings_.size(); ++index) {
    if (markings_[index].leftToChance && choiceMatters(index)) {
      warnOfRace(index);
    }
  }
}

bool VanishingResolver::choiceMatters(std::uint32_t index) {
  const std::span<const Edge> moves = edgesIn(markings_[index].moves);
  for (std::size_t next = 0; next < moves.size();) {
    const Passages::Id mean = passages_.single(0);
    double probability = 0;
    for (const std::uint32_t choice = moves[next].choice;
         next < moves.size() && moves[next].choice == choice; ++next) {
      passages_.addProduct(mean, moves[next].passage, reached_[moves[next].to]);
      probability += passages_.probability(moves[next].passage);
    }
    if (!passages_.isShareOf(mean, probability, reached_[index])) {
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
  for (const Edge& edge : edgesIn(markings_[index].moves)) {
    actions.insert(edge.action);
    race.insert(instance.actions[edge.action].action);
  }
  if (warnings_.size() < mostWarnings && races_.insert(std::move(race)).second) {
    std::ranges::copy(states_[index], explorer_.state().begin());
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
