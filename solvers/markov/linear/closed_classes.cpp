#include "solvers/markov/linear/closed_classes.h"

#include <algorithm>
#include <numeric>

namespace sojourn::markov {
namespace {

struct Graph {
  const std::uint32_t* starts;
  const StateId* columns;
  std::size_t size;
};

bool followsEarlierStates(const Graph& graph) {
  std::vector<std::uint8_t> reached(graph.size);
  reached[0] = 1;
  for (std::size_t state = 0; state < graph.size; ++state) {
    if (reached[state] == 0) {
      return false;
    }
    const std::size_t end = graph.starts[state + 1];
    for (std::size_t entry = graph.starts[state]; entry < end; ++entry) {
      reached[graph.columns[entry]] = 1;
    }
  }
  return true;
}

/// Settles the usual case, one class numbered breadth first, in a few passes through memory in
/// order. A depth-first search jumps about and takes several times as long. False means not known.
bool isPlainlyIrreducible(const Graph& graph) {
  if (!followsEarlierStates(graph)) {
    return false;
  }
  std::vector<std::uint8_t> returns(graph.size);
  returns[0] = 1;
  std::vector<StateId> open(graph.size - 1);
  std::iota(open.begin(), open.end(), 1);
  for (int pass = 0; pass < 12 && !open.empty(); ++pass) {
    const std::size_t settled = std::erase_if(open, [&](StateId state) {
      returns[state] =
          std::any_of(graph.columns + graph.starts[state], graph.columns + graph.starts[state + 1],
                      [&](StateId to) { return returns[to] != 0; });
      return returns[state] != 0;
    });
    if (settled == 0) {
      break;
    }
    std::ranges::reverse(open);
  }
  return open.empty();
}

/// Tarjan's search for strongly connected components, on a stack of its own.
class ComponentSearch {
 public:
  ComponentSearch(const Graph& graph, const std::vector<bool>& absorbing)
      : graph_(graph), absorbing_(absorbing), marks_(graph.size, unseen) {}

  void searchFrom(StateId root) {
    if (marks_[root] == unseen) {
      enter(root);
    }
    while (!path_.empty()) {
      Visit& visit = path_.back();
      if (visit.entry == graph_.starts[visit.state + 1]) {
        leave();
        continue;
      }
      const StateId to = graph_.columns[visit.entry];
      if (marks_[to] == unseen) {
        enter(to);
        continue;
      }
      visit.leaks |= marks_[to] == finished;
      visit.lowest = std::min(visit.lowest, marks_[to]);
      ++visit.entry;
    }
  }

  Classes finish() {
    std::ranges::reverse(classes_.transient);
    return std::move(classes_);
  }

 private:
  static constexpr StateId unseen = UINT32_MAX - 1;
  static constexpr StateId finished = UINT32_MAX;

  struct Visit {
    StateId state;
    std::uint32_t entry;
    StateId lowest;  ///< The deepest place in `open_` that it is known to reach.
    bool leaks;      ///< Whether its component has a move to another.
  };

  void enter(StateId state) {
    marks_[state] = open_.size();
    open_.push_back(state);
    const bool stays = !absorbing_.empty() && absorbing_[state];
    path_.push_back({state, graph_.starts[stays ? state + 1 : state], marks_[state], false});
  }

  void leave() {
    const Visit visit = path_.back();
    path_.pop_back();
    if (visit.lowest < marks_[visit.state]) {
      path_.back().lowest = std::min(path_.back().lowest, visit.lowest);
      path_.back().leaks |= visit.leaks;
      return;
    }
    const auto first = open_.begin() + visit.lowest;
    std::sort(first, open_.end());
    std::for_each(first, open_.end(), [&](StateId state) { marks_[state] = finished; });
    if (visit.leaks) {
      std::reverse_copy(first, open_.end(), std::back_inserter(classes_.transient));
    } else {
      classes_.closed.emplace_back(first, open_.end());
    }
    open_.erase(first, open_.end());
  }

  Graph graph_;
  const std::vector<bool>& absorbing_;
  std::vector<StateId> marks_;  // The place in `open_`, while a state is there.
  std::vector<StateId> open_;
  std::vector<Visit> path_;
  Classes classes_;
};

}  // namespace

Classes closedClasses(const SparseMatrix& rates, const std::vector<Start>& starts,
                      const std::vector<bool>& absorbing) {
  const Graph graph = rates.withView([&](auto view) {
    return Graph{view.starts, view.columns, rates.size()};
  });
  if (absorbing.empty() && isPlainlyIrreducible(graph)) {
    Classes classes;
    std::vector<StateId>& all = classes.closed.emplace_back(rates.size());
    std::iota(all.begin(), all.end(), 0);
    return classes;
  }
  ComponentSearch search(graph, absorbing);
  for (const Start& start : starts) {
    if (start.probability > 0) {
      search.searchFrom(start.state);
    }
  }
  return search.finish();
}

std::vector<bool> reachableFrom(const SparseMatrix& rates, const std::vector<Start>& starts,
                                const std::vector<bool>& absorbing) {
  std::vector<bool> reached(rates.size());
  std::vector<StateId> open;
  for (const Start& start : starts) {
    if (start.probability > 0) {
      reached[start.state] = true;
      open.push_back(start.state);
    }
  }
  while (!open.empty()) {
    const StateId state = open.back();
    open.pop_back();
    rates.forEachInRow(state, [&](StateId to, double) {
      if (!reached[to] && !absorbing[state]) {
        reached[to] = true;
        open.push_back(to);
      }
    });
  }
  return reached;
}

SparseMatrix restricted(const SparseMatrix& rates, const std::vector<StateId>& states,
                        std::vector<StateId>& numbers) {
  for (StateId index = 0; index < states.size(); ++index) {
    numbers[states[index]] = index;
  }
  SparseMatrix::Builder builder;
  for (const StateId state : states) {
    rates.forEachInRow(state, [&](StateId to, double rate) { builder.add(numbers[to], rate); });
    builder.endRow();
  }
  return builder.finish();
}

}  // namespace sojourn::markov
