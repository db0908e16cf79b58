#pragma once

#include <optional>
#include <span>
#include <stop_token>
#include <vector>

#include "core/model/sequence_table.h"
#include "solvers/statespace/path_sets.h"

namespace sojourn {

/// The ways from one node through others that take no time, to the ends, which have no edges. Loops
/// are solved exactly, by eliminating their nodes without a subtraction, as in GTH (Grassmann,
/// Taksar and Heyman 1985).
class VanishingGraph {
 public:
  struct Edge {
    std::uint32_t to = 0;
    PathSets::Id pathSet = 0;
    std::uint32_t action = 0;
    std::uint32_t choice = 0;
  };

  explicit VanishingGraph(std::size_t rewards) : pathSets_(rewards) {}

  PathSets& pathSets() { return pathSets_; }
  std::size_t size() const { return keys_.size(); }
  std::size_t bytes() const { return keys_.bytes() + pathSets_.bytes(); }

  /// Forgets all, and makes `first` node 0. Nodes then get their edges in the order of their
  /// numbers, each followed by `endNode`.
  void restart(std::span<const Slot> first);
  void addEdge(std::span<const Slot> to, PathSets::Id pathSet, std::uint32_t action = 0,
               std::uint32_t choice = 0) {
    edges_.push_back({keys_.intern(to), pathSet, action, choice});
  }
  void endNode();

  /// Valid until the next edge is added.
  std::span<const Slot> keyOf(std::uint32_t node) const { return keys_[node]; }
  const Edge& latestEdge() const { return edges_.back(); }
  std::span<const Edge> edgesOf(std::uint32_t node) const { return edgesIn(nodes_[node].moves); }
  bool isEnd(std::uint32_t node) const { return edgesOf(node).empty(); }

  /// Gives a node from which no end can be reached, if there is one. What follows needs this done.
  [[nodiscard]] std::optional<std::uint32_t> eliminateLoops(const std::stop_token& stop);

  /// All nodes, the ends last.
  std::span<const std::uint32_t> order() const { return order_; }
  /// A node's edges with loops eliminated: each leads to a later node in order().
  std::span<const Edge> onwardOf(std::uint32_t node) const { return edgesIn(nodes_[node].onward); }

  /// Sets `reached` to the ways to each node, if `first` is the way to node 0.
  void spread(PathSets::Id first, std::vector<PathSets::Id>& reached);

 private:
  struct Edges {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
  };

  struct Node {
    Edges moves;
    Edges onward;
    std::uint32_t rank = 0;  // Its place in `order_`.
  };

  std::span<const Edge> edgesIn(Edges range) const {
    return {edges_.data() + range.begin, edges_.data() + range.end};
  }
  void sortNodes();
  bool eliminateLoopsAt(std::uint32_t index);

  SequenceTable keys_;
  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
  std::vector<std::uint32_t> order_;
  std::vector<std::uint32_t> path_;
  PathSets pathSets_;
};

}  // namespace sojourn
