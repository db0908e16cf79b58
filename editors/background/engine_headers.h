#pragma once

// These have members called `slots`, which Qt defines as a macro.
#pragma push_macro("slots")
#undef slots
#include "core/model/instance.h"
#include "core/model/model.h"
#include "solvers/statespace/chain_formats.h"
#include "solvers/statespace/survey.h"
#pragma pop_macro("slots")
