#include "core/model/symmetry/coloured_graph.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>

#if __has_include(<bliss/digraph.hh>)
#include <bliss/digraph.hh>
#else
#include <bliss/graph.hh>
#endif

namespace sojourn {
namespace {

std::unique_ptr<bliss::Digraph> forBliss(const ColouredGraph& graph) {
  auto made = std::make_unique<bliss::Digraph>();
  // With it, bliss 0.73 leaks on each graph without a symmetry, and so on most states of a chain.
  made->set_component_recursion(false);
  for (const std::uint32_t colour : graph.colours) {
    made->add_vertex(colour);
  }
  for (const auto& [from, to] : graph.edges) {
    made->add_edge(from, to);
  }
  return made;
}

}  // namespace

ColouredGraph::Group ColouredGraph::automorphisms() const {
  Group group;
  bliss::Stats statistics;
  const auto keep = [](void* generators, unsigned size, const unsigned* images) {
    static_cast<std::vector<Permutation>*>(generators)->emplace_back(images, images + size);
  };
#if !__has_include(<bliss/digraph.hh>)  // Up to bliss 0.73.
  forBliss(*this)->find_automorphisms(statistics, keep, &group.generators);
#else
  forBliss(*this)->find_automorphisms(statistics, std::bind_front(keep, &group.generators));
#endif
  group.logOrder = static_cast<double>(std::log(statistics.get_group_size_approx()));
  return group;
}

Permutation ColouredGraph::canonicalLabels() const {
  bliss::Stats statistics;
  const auto graph = forBliss(*this);
  const unsigned* labels = graph->canonical_form(statistics, nullptr, nullptr);
  return {labels, labels + colours.size()};
}

ColouredGraph ColouredGraph::renumbered(const Permutation& labels) const {
  ColouredGraph other{colours};
  for (std::size_t vertex = 0; vertex < colours.size(); ++vertex) {
    other.colours[labels[vertex]] = colours[vertex];
  }
  for (const auto& [from, to] : edges) {
    other.edges.emplace_back(labels[from], labels[to]);
  }
  std::ranges::sort(other.edges);
  return other;
}

}  // namespace sojourn
