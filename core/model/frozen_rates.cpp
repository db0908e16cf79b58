#include "core/model/frozen_rates.h"

namespace sojourn {

std::shared_ptr<const Model> withFrozenRates(const Model& model) {
  auto frozen = std::make_shared<Model>(model);
  std::vector<Routine>& routines = frozen->program.routines;
  const auto prd = static_cast<RoutineId>(routines.size());
  routines.push_back({.body = integerNode(0), .stackCost = 1, .fuelCost = 1});
  for (Component& component : frozen->components) {
    for (Action& action : component.actions) {
      if (action.delay && !action.policy && !isStatic(routines[*action.delay].body) &&
          isIn(DistributionKind::Exponential, action.delayKinds)) {
        action.policy = prd;
      }
    }
  }
  return frozen;
}

}  // namespace sojourn
