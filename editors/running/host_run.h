#pragma once

#include "editors/running/hosts.h"
#include "solvers/runner/relay.h"

namespace sojourn::editors {

/// Has mpirun solve an assignment on the hosts, and passes what it prints to the reader. Blocks
/// until it has ended. Gives nothing if the run came to its end or was stopped, and otherwise why
/// not.
std::optional<Diagnostic> solveOnHosts(const std::vector<RemoteHost>& hosts,
                                       const std::string& assignment, RelayReader& reader,
                                       const std::stop_token& stop);

}  // namespace sojourn::editors
