#include "solvers/statespace/bounds.h"

#include <algorithm>
#include <map>
#include <set>

namespace sojourn {

Bounds::Bounds(Explorer& explorer) : state_(explorer.folded()) {
  const Instance& instance = explorer.instance();
  std::map<std::string, std::size_t> known;
  std::set<std::pair<std::uint32_t, std::size_t>> listed;
  readings_.resize(instance.components.size());
  for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
    const Component& component = instance.componentOf(i);
    for (const Variable& variable : component.variables) {
      // A composed model's variables are its parts', which symmetry may exchange.
      if (variable.storage == Variable::Storage::Computed || !component.children.empty()) {
        continue;
      }
      const std::string name = i == 0 ? variable.name : component.name + "." + variable.name;
      const auto [entry, isNew] = known.try_emplace(name, places_.size());
      if (isNew) {
        places_.push_back({name});
      }
      // Replicas that share a large array would otherwise each list all of it.
      const std::uint32_t first = instance.slotOf(variable, instance.hostOf(i), 0);
      const bool repeats = variable.storage == Variable::Storage::Whole &&
                           !listed.emplace(first, entry->second).second;
      for (std::uint32_t offset = 0; offset < variable.type->size && !repeats; ++offset) {
        readings_[i].push_back(
            {instance.slotOf(variable, instance.hostOf(i), offset), entry->second});
      }
    }
  }
}

void Bounds::observe() {
  const std::span<const Slot> slots = state_.engine().state();
  const std::vector<Scalar>& types = state_.instance().slotTypes;
  state_.forEachRegion([&](const Region& region, double) {
    for (const std::uint32_t component : region.components) {
      for (const auto& [slot, place] : readings_[component]) {
        const double value = asDouble(slots[slot], types[slot]);
        places_[place].lowest = std::min(places_[place].lowest, value);
        places_[place].highest = std::max(places_[place].highest, value);
      }
    }
  });
}

}  // namespace sojourn
