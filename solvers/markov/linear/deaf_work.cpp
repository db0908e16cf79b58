#include "solvers/markov/linear/deaf_work.h"

#include <chrono>
#include <future>
#include <memory>
#include <system_error>
#include <thread>

#include "solvers/common/memory.h"

namespace sojourn::markov {

bool runUnlessStopped(const std::function<void()>& work, std::ptrdiff_t entries,
                      const std::stop_token& stop) {
  constexpr std::ptrdiff_t overInAMoment = 5000;
  // A thread's own heap takes address space that the work may need more.
  constexpr std::size_t roomForAThread = std::size_t{1} << 30;
  constexpr std::chrono::milliseconds betweenLooks(20);
  if (entries < overInAMoment || !stop.stop_possible() || availableMemory() < roomForAThread) {
    work();
    return true;
  }
  if (stop.stop_requested()) {
    return false;
  }
  const auto task = std::make_shared<std::packaged_task<void()>>(work);
  std::future<void> outcome = task->get_future();
  try {
    std::thread([task] { (*task)(); }).detach();
  } catch (const std::system_error&) {
    (*task)();
  }
  while (outcome.wait_for(betweenLooks) != std::future_status::ready) {
    if (stop.stop_requested()) {
      return false;
    }
  }
  outcome.get();
  return true;
}

}  // namespace sojourn::markov
