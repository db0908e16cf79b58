#pragma once

#include <functional>
#include <string>
#include <vector>

#include "app/cli/command.h"

namespace sojourn::cli {

/// Calls `command` with null, unless mpirun or srun has started this process as one of several.
/// Rank 0 then calls it with the pool, and the others serve until that returns. Throws
/// std::runtime_error if the ranks cannot work together.
ExitStatus runOnRanks(const std::string& version, std::vector<std::string> arguments,
                      const std::function<ExitStatus(RankPool*)>& command);

/// "solving on 4 ranks of 2 hosts, with 64 threads in all".
std::string describeRanks(const RankPool& pool, unsigned mostThreads);

}  // namespace sojourn::cli
