#pragma once

#include <cstddef>
#include <functional>
#include <stop_token>

namespace sojourn::markov {

/// Runs a library's routine that cannot be interrupted, on a matrix of this many `entries`, and
/// passes on what it throws. False if Stop came first: the work then ends unseen on another thread,
/// so it must own all that it uses.
[[nodiscard]] bool runUnlessStopped(const std::function<void()>& work, std::ptrdiff_t entries,
                                    const std::stop_token& stop);

}  // namespace sojourn::markov
