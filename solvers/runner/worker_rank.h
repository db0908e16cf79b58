#pragma once

#include <stop_token>

#include "solvers/ranks/channel.h"
#include "solvers/ranks/handshake.h"

namespace sojourn {

/// The life of a rank other than 0: it does what rank 0's RankPool orders, until that ends. It
/// reads no file and prints nothing. `stop` is passed on to rank 0, which then stops the run.
void serveRankZero(Channel& channel, Handshake self, const std::stop_token& stop = {});

}  // namespace sojourn
