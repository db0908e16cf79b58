#pragma once

#include "core/language/diagnostic.h"

namespace sojourn {

/// The model is sound, but one method cannot solve it. Another may.
class NotSolvable : public ModelError {
 public:
  using ModelError::ModelError;
};

}  // namespace sojourn
