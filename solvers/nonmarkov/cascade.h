#pragma once

#include "solvers/statespace/vanishing_graph.h"

namespace sojourn::nonmarkov {

/// Eliminates vanishing states: follows events that take no time, from some first ones to the
/// states in which all comes to rest.
class Cascade {
 public:
  /// Thrown for a state from which no rest can be reached.
  struct Trap {
    std::vector<Slot> state;
  };
  /// Thrown when the states on the way take more than the bytes allowed.
  struct Flood {};

  Cascade(std::size_t columns, std::size_t mostBytes, std::stop_token stop)
      : graph_(columns), mostBytes_(mostBytes), stop_(std::move(stop)) {
    graph_.restart({});
  }

  PathSets& pathSets() { return graph_.pathSets(); }

  /// A first event, or within `expand` one that follows from its state.
  void add(std::span<const Slot> state, PathSets::Id pathSet) { graph_.addEdge(state, pathSet); }

  /// Calls `expand(state)` for each state reached, which is at rest if that adds nothing, and then
  /// `take(state, weight, moments)` for those. It is then ready for new first events.
  template <typename Expand, typename Take>
  void resolve(const Expand& expand, const Take& take) {
    if (graph_.size() == 1) {
      return;
    }
    graph_.endNode();
    for (std::uint32_t node = 1; node < graph_.size(); ++node) {
      state_.assign(graph_.keyOf(node).begin(), graph_.keyOf(node).end());
      if (!stop_.stop_requested()) {
        expand(std::span<const Slot>(state_));
      }
      graph_.endNode();
      if (graph_.bytes() > mostBytes_) {
        throw Flood{};
      }
    }
    if (const std::optional<std::uint32_t> trapped = graph_.eliminateLoops(stop_)) {
      throw Trap{{graph_.keyOf(*trapped).begin(), graph_.keyOf(*trapped).end()}};
    }
    graph_.spread(pathSets().single(1), reached_);
    for (std::uint32_t node = 1; node < graph_.size() && !stop_.stop_requested(); ++node) {
      if (const double weight = pathSets().probability(reached_[node]);
          weight > 0 && graph_.isEnd(node)) {
        take(graph_.keyOf(node), weight, pathSets().moments(reached_[node]));
      }
    }
    graph_.restart({});
  }

 private:
  VanishingGraph graph_;
  std::size_t mostBytes_;
  std::stop_token stop_;
  std::vector<Slot> state_;
  std::vector<PathSets::Id> reached_;
};

}  // namespace sojourn::nonmarkov
