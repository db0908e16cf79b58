#include "solvers/common/thread_limits.h"

#include <algorithm>
#include <climits>
#include <csignal>
#include <mutex>
#include <thread>
#include <vector>

#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

namespace sojourn {
namespace {

// Each takes address space for a stack and a heap of its own, and together they may have about
// half of what `ulimit -v` allows.
unsigned threadsWithinAddressSpace() {
  constexpr rlim_t spaceForEach = rlim_t{128} << 20;
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &limit);
  return static_cast<unsigned>(std::clamp<rlim_t>(limit.rlim_cur / spaceForEach, 1, INT_MAX));
}

struct Trial {
  std::mutex* gate = nullptr;
  pthread_t thread{};
  pid_t id = 0;
};

void* waitAtGate(void* argument) {
  auto& trial = *static_cast<Trial*>(argument);
  trial.id = gettid();
  const std::lock_guard passing(*trial.gate);
  return nullptr;
}

// `ulimit -u`, a container and a batch system each set a limit of their own, which other processes
// use up too. Only trying tells. These threads are small and take no heap, unlike std::thread's.
unsigned threadsThatStart(unsigned most) {
  constexpr std::size_t stackBytes = std::size_t{256} << 10;
  std::mutex gate;
  std::vector<Trial> trials(most, {&gate});
  pthread_attr_t small;
  pthread_attr_init(&small);
  pthread_attr_setstacksize(&small, stackBytes);
  unsigned started = 0;
  gate.lock();
  while (started < most &&
         pthread_create(&trials[started].thread, &small, waitAtGate, &trials[started]) == 0) {
    ++started;
  }
  gate.unlock();
  pthread_attr_destroy(&small);
  trials.resize(started);
  for (const Trial& trial : trials) {
    pthread_join(trial.thread, nullptr);
    // The kernel counts a thread until a moment after it was joined.
    while (tgkill(getpid(), trial.id, 0) == 0) {
      std::this_thread::yield();
    }
  }
  return started;
}

}  // namespace

unsigned threadsToBeHad(unsigned wanted) {
  // For the process's other threads, such as the one that saves a window's work.
  constexpr unsigned spare = 3;
  // A memo, as oneTBB keeps the threads that it has once started, and a second trial misses those.
  static std::mutex mutex;
  static unsigned proven = 1;

  wanted = std::min(wanted, threadsWithinAddressSpace());
  const std::lock_guard lock(mutex);
  if (wanted > proven) {
    proven = std::max(proven + spare, 1 + threadsThatStart(wanted - 1 + spare)) - spare;
  }
  return std::min(wanted, proven);
}

}  // namespace sojourn
