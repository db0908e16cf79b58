#pragma once

#include <memory>
#include <system_error>
#include <thread>
#include <utility>

namespace sojourn::editors {

/// Starts short work on a thread. Where the system allows no further thread, it is done before this
/// returns, and the thread is not joinable.
template <typename Work>
std::jthread startOrDo(Work work) {
  const auto shared = std::make_shared<Work>(std::move(work));
  try {
    return std::jthread([shared] { (*shared)(); });
  } catch (const std::system_error&) {
    (*shared)();
    return {};
  }
}

}  // namespace sojourn::editors
