#include "solvers/statespace/vanishing_graph.h"

#include <algorithm>
#include <map>

namespace sojourn {

void VanishingGraph::restart(std::span<const Slot> first) {
  keys_.clear();
  nodes_.clear();
  edges_.clear();
  pathSets_.clear();
  keys_.intern(first);
}

void VanishingGraph::endNode() {
  const Edges moves{nodes_.empty() ? 0 : nodes_.back().moves.end,
                    static_cast<std::uint32_t>(edges_.size())};
  nodes_.push_back({moves, moves});
}

std::optional<std::uint32_t> VanishingGraph::eliminateLoops(const std::stop_token& stop) {
  sortNodes();
  for (const std::uint32_t index : order_) {
    if (stop.stop_requested()) {
      break;
    }
    if (!eliminateLoopsAt(index)) {
      return index;
    }
  }
  return {};
}

void VanishingGraph::spread(PathSets::Id first, std::vector<PathSets::Id>& reached) {
  reached.assign(1, first);
  while (reached.size() < nodes_.size()) {
    reached.push_back(pathSets_.single(0));
  }
  for (const std::uint32_t index : order_) {
    for (const Edge& edge : onwardOf(index)) {
      pathSets_.addProduct(reached[edge.to], reached[index], edge.pathSet);
    }
  }
}

// In reverse postorder only the edges that close a loop lead backwards.
void VanishingGraph::sortNodes() {
  constexpr std::uint32_t entered = 1;
  order_.clear();
  path_.assign(1, 0);
  nodes_[0].rank = entered;
  while (!path_.empty()) {
    Edges& left = nodes_[path_.back()].onward;
    if (left.begin == left.end) {
      order_.push_back(path_.back());
      path_.pop_back();
    } else if (const std::uint32_t to = edges_[left.begin++].to; nodes_[to].rank != entered) {
      nodes_[to].rank = entered;
      if (!isEnd(to)) {
        path_.push_back(to);
      }
    }
  }
  std::ranges::reverse(order_);
  for (std::uint32_t index = 1; index < nodes_.size(); ++index) {
    if (isEnd(index)) {
      order_.push_back(index);
    }
  }
  for (std::uint32_t rank = 0; rank < order_.size(); ++rank) {
    nodes_[order_[rank]].rank = rank;
  }
}

// Gives false if the node's loops have no way out.
bool VanishingGraph::eliminateLoopsAt(std::uint32_t index) {
  const std::uint32_t rank = nodes_[index].rank;
  const auto leadsBack = [&](const Edge& edge) { return nodes_[edge.to].rank <= rank; };
  nodes_[index].onward = nodes_[index].moves;
  if (std::ranges::none_of(edgesOf(index), leadsBack)) {
    return true;
  }
  std::map<std::uint32_t, PathSets::Id> row;  // By rank.
  const auto addEdges = [&](PathSets::Id before, Edges edges) {
    for (const Edge& edge : edgesIn(edges)) {
      const auto [entry, isNew] = row.try_emplace(nodes_[edge.to].rank);
      entry->second = isNew ? pathSets_.single(0) : entry->second;
      pathSets_.addProduct(entry->second, before, edge.pathSet);
    }
  };
  addEdges(pathSets_.single(1), nodes_[index].moves);
  while (row.begin()->first < rank) {
    const auto [earlier, pathSet] = *row.begin();
    row.erase(row.begin());
    addEdges(pathSet, nodes_[order_[earlier]].onward);
  }
  const PathSets::Id loop = row.contains(rank) ? row.extract(rank).mapped() : pathSets_.single(0);
  const double leaving =
      sumOver(row, [&](const auto& entry) { return pathSets_.probability(entry.second); });
  if (leaving == 0) {
    return false;
  }
  const PathSets::Id rounds = pathSets_.repeated(loop, leaving);
  const auto begin = static_cast<std::uint32_t>(edges_.size());
  for (const auto& [later, pathSet] : row) {
    edges_.push_back({order_[later], pathSets_.single(0)});
    pathSets_.addProduct(edges_.back().pathSet, rounds, pathSet);
  }
  nodes_[index].onward = {begin, static_cast<std::uint32_t>(edges_.size())};
  return true;
}

}  // namespace sojourn
