#pragma once

#include <string>
#include <vector>

#include "solvers/common/solver_option.h"

namespace sojourn {

/// The common options and those of every solver, each once.
std::vector<SolverOption> solverOptions();

/// Their keys, which a project file's saved solvers may use.
std::vector<std::string> solverOptionKeys();

/// `options` with these changes, by key. Throws ModelError, which blames the key below `path`.
SolveOptions withOptions(SolveOptions options, const std::vector<NamedCode>& changes,
                         const KeyPath& path = {});

/// The options that differ from the defaults, by key.
std::vector<NamedCode> optionsAsText(const SolveOptions& options);

}  // namespace sojourn
