#include "editors/canvas/provisional_layout.h"

#include "editors/canvas/auto_layout.h"

namespace sojourn::editors {

void ProvisionalLayout::complete(Diagram& diagram, const DiagramFonts& fonts) {
  std::vector<Node*> remembered;
  for (Node& node : diagram.nodes) {
    if (const auto pose = node.placed ? poses_.end() : poses_.find(node.id); pose != poses_.end()) {
      node.position = pose->second.position;
      node.rotation = node.rotation == 0 ? pose->second.rotation : node.rotation;
      node.placed = true;
      remembered.push_back(&node);
    }
  }
  layOutUnplaced(diagram, fonts);
  for (Node* node : remembered) {
    node->placed = false;
  }
  for (const Node& node : diagram.nodes) {
    if (!node.placed) {
      poses_.emplace(node.id, Pose{node.position, node.rotation});
    }
  }
  for (Edge& edge : diagram.edges) {
    const Node& from = diagram.nodes[edge.from];
    const Node& to = diagram.nodes[edge.to];
    if (!from.placed && !to.placed) {
      const ItemPath& source = edge.port ? from.ports[*edge.port].id : from.id;
      const auto& kept = bends_.try_emplace({source, to.id}, edge.bends).first->second;
      edge.bends = edge.bends.empty() ? kept : edge.bends;
    }
  }
}

void ProvisionalLayout::follow(const std::vector<Rename>& renames) {
  if (renames.empty()) {
    return;
  }
  ProvisionalLayout renamed;
  for (const auto& entry : poses_) {
    renamed.poses_.emplace(followRenames(entry.first, renames), entry.second);
  }
  for (const auto& entry : bends_) {
    renamed.bends_.emplace(std::pair(followRenames(entry.first.first, renames),
                                     followRenames(entry.first.second, renames)),
                           entry.second);
  }
  *this = std::move(renamed);
}

}  // namespace sojourn::editors
