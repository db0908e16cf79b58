#pragma once

namespace sojourn {

/// How many of `wanted` threads, counting the caller's, the system will let this process have: at
/// least one. oneTBB may end the process if it cannot start a thread, so it must not try.
unsigned threadsToBeHad(unsigned wanted);

}  // namespace sojourn
