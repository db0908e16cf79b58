#include "core/model/symmetry/symmetry.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>
#include <set>

namespace sojourn {
namespace {

// Generators that move only `points`, which no other generators move. They act on positions in it.
struct Factor {
  std::vector<std::uint32_t> points;
  std::vector<Permutation> generators;
};

Permutation identity(std::size_t size) {
  Permutation same(size);
  std::iota(same.begin(), same.end(), 0);
  return same;
}

std::vector<Factor> factorsOf(const std::vector<Permutation>& generators, std::size_t slots) {
  Permutation leader = identity(slots);
  const auto leaderOf = [&](std::uint32_t point) {
    while (leader[point] != point) {
      point = leader[point] = leader[leader[point]];
    }
    return point;
  };
  std::set<std::uint32_t> moved;
  std::vector<std::pair<const Permutation*, std::uint32_t>> firstMoved;
  for (const Permutation& generator : generators) {
    for (std::uint32_t point = 0; point < slots; ++point) {
      if (generator[point] == point) {
        continue;
      }
      if (firstMoved.empty() || firstMoved.back().first != &generator) {
        firstMoved.emplace_back(&generator, point);
      }
      moved.insert(point);
      leader[leaderOf(point)] = leaderOf(firstMoved.back().second);
    }
  }
  std::map<std::uint32_t, Factor> byLeader;
  Permutation position(slots);
  for (const std::uint32_t point : moved) {
    std::vector<std::uint32_t>& points = byLeader[leaderOf(point)].points;
    position[point] = static_cast<std::uint32_t>(points.size());
    points.push_back(point);
  }
  for (const auto& [generator, first] : firstMoved) {
    Factor& factor = byLeader[leaderOf(first)];
    factor.generators.emplace_back();
    for (const std::uint32_t point : factor.points) {
      factor.generators.back().push_back(position[(*generator)[point]]);
    }
  }
  return transformed(byLeader, [&](auto& entry) { return std::move(entry.second); });
}

// All images of a list of points, unless they are more than `most`.
std::optional<std::vector<Permutation>> orbitOf(const Factor& factor, const Permutation& points,
                                                std::size_t most) {
  std::vector<Permutation> orbit = {points};
  std::set<Permutation> seen = {points};
  for (std::size_t next = 0; next < orbit.size(); ++next) {
    for (const Permutation& generator : factor.generators) {
      Permutation image = orbit[next];
      std::ranges::transform(image, image.begin(),
                             [&](std::uint32_t point) { return generator[point]; });
      if (seen.insert(image).second) {
        orbit.push_back(std::move(image));
      }
      if (orbit.size() > most) {
        return {};
      }
    }
  }
  return orbit;
}

// Equal blocks that the group moves whole, each point keeping its place in its block.
std::optional<std::vector<Permutation>> rigidBlocks(const Factor& factor) {
  const std::size_t count = orbitOf(factor, {0}, SIZE_MAX).value().size();
  Permutation first;
  std::vector<bool> covered(factor.points.size());
  for (std::uint32_t point = 0; point < covered.size(); ++point) {
    const auto pairs = covered[point] ? std::nullopt : orbitOf(factor, {0, point}, count);
    if (!pairs) {
      continue;
    }
    first.push_back(point);
    for (const Permutation& pair : *pairs) {
      covered[pair[1]] = true;
    }
  }
  const bool partition = first.size() * count == covered.size() && !isIn(false, covered);
  return partition ? orbitOf(factor, first, count) : std::nullopt;
}

// The graph with every slot outside the factor held in place.
ColouredGraph confinedTo(const Factor& factor, ColouredGraph graph, std::size_t slots) {
  std::uint32_t colour = *std::ranges::max_element(graph.colours);
  for (std::uint32_t slot = 0; slot < slots; ++slot) {
    if (!std::ranges::binary_search(factor.points, slot)) {
      graph.colours[slot] = ++colour;
    }
  }
  return graph;
}

// Whether the group gives the blocks every order. Automorphisms that move no slot do not count.
bool isFullySymmetric(const ColouredGraph& confined, std::size_t slots, std::size_t blocks) {
  double logFactorial = 0;
  for (std::size_t i = 2; i <= blocks; ++i) {
    logFactorial += std::log(static_cast<double>(i));
  }
  const double logOrder =
      confined.automorphisms().logOrder - confinedTo({}, confined, slots).automorphisms().logOrder;
  return std::abs(logOrder - logFactorial) < 0.1;
}

// A group that is small enough to list. Element g puts value g[i] at position i.
Symmetry listedGroup(std::vector<std::uint32_t> slots,
                     std::vector<std::vector<std::uint32_t>> elements) {
  auto takeLeast = [group = std::move(elements),
                    given = std::vector<Slot>()](std::span<Slot> least) mutable {
    given.assign(least.begin(), least.end());
    for (const std::vector<std::uint32_t>& element : group) {
      std::size_t i = 0;
      while (i < least.size() && given[element[i]] == least[i]) {
        ++i;
      }
      if (i < least.size() && given[element[i]].integer < least[i].integer) {
        for (; i < least.size(); ++i) {
          least[i] = given[element[i]];
        }
      }
    }
  };
  return {std::move(slots), std::move(takeLeast)};
}

// Colouring the slots by their values and labelling canonically gives a graph that all equivalent
// states share. Labelling that again without the values maps it back onto the model's own graph.
Symmetry byCanonicalLabels(std::vector<std::uint32_t> slots, Permutation points,
                           ColouredGraph graph) {
  Permutation position(graph.colours.size());
  const Permutation ownLabels = graph.canonicalLabels();
  for (std::uint32_t i = 0; i < points.size(); ++i) {
    position[ownLabels[points[i]]] = i;
  }
  auto canonicalize = [graph = std::move(graph), points = std::move(points),
                       position = std::move(position)](std::span<Slot> values) {
    std::map<std::pair<std::uint32_t, std::int64_t>, std::uint32_t> colours;
    for (std::size_t i = 0; i < points.size(); ++i) {
      colours[{graph.colours[points[i]], values[i].integer}];
    }
    std::uint32_t next = *std::ranges::max_element(graph.colours);
    for (auto& entry : colours) {
      entry.second = ++next;
    }
    ColouredGraph marked = graph;
    for (std::size_t i = 0; i < points.size(); ++i) {
      marked.colours[points[i]] = colours[{graph.colours[points[i]], values[i].integer}];
    }
    const Permutation shared = marked.canonicalLabels();
    const Permutation back = graph.renumbered(shared).canonicalLabels();
    const std::vector<Slot> given(values.begin(), values.end());
    for (std::size_t i = 0; i < points.size(); ++i) {
      values[position[back[shared[points[i]]]]] = given[i];
    }
  };
  return {std::move(slots), std::move(canonicalize)};
}

Symmetry symmetryOf(const Factor& factor, const ColouredGraph& graph,
                    const std::vector<std::uint32_t>& slots) {
  constexpr std::size_t mostListed = 20'000;
  constexpr std::size_t mostListedPoints = 20'000'000;
  const auto slotsAt = [&](const std::vector<Permutation>& blocks) {
    std::vector<std::uint32_t> found;
    for (const Permutation& block : blocks) {
      for (const std::uint32_t point : block) {
        found.push_back(slots[factor.points[point]]);
      }
    }
    return found;
  };
  ColouredGraph confined = confinedTo(factor, graph, slots.size());
  if (const auto blocks = rigidBlocks(factor);
      blocks && isFullySymmetric(confined, slots.size(), blocks->size())) {
    return interchangeableBlocks(slotsAt(*blocks), blocks->front().size());
  }
  const Permutation all = identity(factor.points.size());
  if (auto elements = orbitOf(factor, all, std::min(mostListed, mostListedPoints / all.size()))) {
    return listedGroup(slotsAt({all}), std::move(*elements));
  }
  return byCanonicalLabels(slotsAt({all}), factor.points, std::move(confined));
}

}  // namespace

// An insertion sort, because a move leaves nearly all blocks in order.
Symmetry interchangeableBlocks(std::vector<std::uint32_t> slots, std::size_t blockLength) {
  const auto sortBlocks = [blockLength](std::span<Slot> values) {
    for (std::size_t next = blockLength; next < values.size(); next += blockLength) {
      for (std::size_t at = next; at > 0; at -= blockLength) {
        const auto earlier = values.subspan(at - blockLength, blockLength);
        const auto later = values.subspan(at, blockLength);
        if (!std::ranges::lexicographical_compare(later, earlier, {}, &Slot::integer,
                                                  &Slot::integer)) {
          break;
        }
        std::ranges::swap_ranges(earlier, later);
      }
    }
  };
  return {std::move(slots), sortBlocks};
}

std::vector<Symmetry> symmetriesOf(const ColouredGraph& graph,
                                   const std::vector<std::uint32_t>& slots) {
  return transformed(factorsOf(graph.automorphisms().generators, slots.size()),
                     [&](const Factor& factor) { return symmetryOf(factor, graph, slots); });
}

}  // namespace sojourn
