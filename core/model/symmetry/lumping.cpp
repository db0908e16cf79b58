#include "core/model/symmetry/lumping.h"

#include <set>

#include "core/model/symmetry/structure_graph.h"

namespace sojourn {
namespace {

void addStatedSymmetries(const Instance& instance, std::uint32_t index,
                         const std::vector<std::uint32_t>& regionOfSlot,
                         std::vector<Region>& regions) {
  const Component& component = instance.componentOf(index);
  for (const Interchangeable& stated : component.interchangeable) {
    std::vector<std::uint32_t> slots = transformed(stated.slots, [&](const VariableSlot& member) {
      return instance.slotOf(component.variables[member.variable], instance.hostOf(index),
                             member.offset);
    });
    // What is shared from above is put in order once, by the model that owns it.
    if (slots[0] >= instance.components[index].firstSlot) {
      Region& owner = regions[regionOfSlot[slots[0]]];
      owner.symmetries.push_back(interchangeableBlocks(std::move(slots), stated.blockLength));
    }
  }
}

// Only a join can put two instances of one model where they may change places.
bool mayHaveAutomorphisms(const Instance& instance, const Region& region) {
  std::set<std::string_view> models;
  std::size_t parts = 0;
  for (const std::uint32_t index : region.components) {
    for (const Child& child : instance.componentOf(index).children) {
      if (child.frameOffset) {
        models.insert(instance.model->components[child.component].name);
        ++parts;
      }
    }
  }
  return models.size() < parts;
}

void addAutomorphisms(const Instance& instance, std::vector<Region>& regions, std::uint32_t index) {
  Region& region = regions[index];
  const auto graph = mayHaveAutomorphisms(instance, region)
                         ? structureGraph(instance, regions, index)
                         : std::nullopt;
  if (graph) {
    for (Symmetry& symmetry : symmetriesOf(*graph, region.slots)) {
      region.symmetries.push_back(std::move(symmetry));
    }
  }
}

}  // namespace

std::vector<Region> regionsOf(const Instance& instance, bool symmetric) {
  std::vector<Region> regions(1);
  std::vector<std::uint32_t> regionOfComponent(instance.components.size());
  std::vector<std::uint32_t> regionOfSlot(instance.initial.size());
  for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
    const ComponentInstance& placed = instance.components[i];
    std::uint32_t region = regionOfComponent[placed.parent];
    if (placed.bagSlot) {
      regions[region].inner.push_back(static_cast<std::uint32_t>(regions.size()));
      region = static_cast<std::uint32_t>(regions.size());
      regions.push_back({i, *placed.bagSlot});
      std::fill(regionOfSlot.begin() + placed.firstSlot, regionOfSlot.begin() + placed.endSlot,
                region);
    }
    regionOfComponent[i] = region;
    regions[region].components.push_back(i);
  }
  for (std::uint32_t slot = 0; slot < regionOfSlot.size(); ++slot) {
    regions[regionOfSlot[slot]].slots.push_back(slot);
  }
  for (std::uint32_t action = 0; action < instance.actions.size(); ++action) {
    regions[regionOfComponent[instance.actions[action].host.instance]].actions.push_back(action);
  }
  for (std::uint32_t i = 0; symmetric && i < instance.components.size(); ++i) {
    addStatedSymmetries(instance, i, regionOfSlot, regions);
  }
  for (std::uint32_t i = 0; symmetric && i < regions.size(); ++i) {
    addAutomorphisms(instance, regions, i);
  }
  return regions;
}

}  // namespace sojourn
