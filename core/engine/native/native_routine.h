#pragma once

#include "core/language/machine.h"

namespace sojourn {

struct NativeOutcome {
  Slot value;
  std::int64_t failed;  ///< The interpreter then runs the routine again, to say what went wrong.
};

using NativeRoutine = NativeOutcome (*)(Machine* machine, const std::uint32_t* frame);

}  // namespace sojourn
