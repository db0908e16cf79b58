#include "core/lowering/global_values.h"

#include "core/lowering/model_lowering.h"

namespace sojourn {

std::vector<GlobalValue> evaluateGlobals(const Project& project,
                                         const std::vector<NamedCode>& replacements,
                                         Diagnostics& diagnostics) {
  return ModelLowering(project, replacements, diagnostics).finish()->globals;
}

}  // namespace sojourn
