#include "core/model/model.h"

namespace sojourn {

Properties propertiesOf(const Model& model) {
  Properties properties;
  for (const Component& component : model.components) {
    properties.hasGroups |= !component.groups.empty();
    for (const Action& action : component.actions) {
      properties.allExponential &= action.isInstantaneous() || action.rate;
      properties.hasInstantaneous |= action.isInstantaneous();
      properties.statesPolicies |=
          action.policy || action.effort || action.interrupt || action.reactivation;
    }
  }
  return properties;
}

}  // namespace sojourn
