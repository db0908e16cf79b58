#include "solvers/common/workers.h"

#include <algorithm>
#include <atomic>
#include <climits>
#include <csignal>
#include <exception>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>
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

// How many of `wanted` threads, counting the caller's, the system will let this process have: at
// least one. oneTBB may end the process if it cannot start a thread, so it must not try.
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

}  // namespace

struct Workers::Pool {
  explicit Pool(unsigned threads) {
    const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
    const unsigned most = threadsToBeHad(std::max(threads, cores));
    if (most != cores) {
      inAllPools.emplace(tbb::global_control::max_allowed_parallelism, most);
    }
    arena.initialize(static_cast<int>(std::min(threads, most)));
  }

  template <typename Work>
  void run(unsigned workers, const Work& work) {
#ifdef __SANITIZE_THREAD__
    // The sanitizer cannot see how oneTBB's own library orders its tasks.
    std::vector<std::jthread> threads;
    for (unsigned worker = 0; worker < workers; ++worker) {
      threads.emplace_back(work, worker);
    }
#else
    arena.execute([&] {
      tbb::task_group group;
      for (unsigned worker = 1; worker < workers; ++worker) {
        group.run([&work, worker] { work(worker); });
      }
      group.run_and_wait([&] { work(0); });
    });
#endif
  }

  std::optional<tbb::global_control> inAllPools;
  tbb::task_arena arena;
};

Workers::Workers(unsigned threads)
    : count_(threads != 0 ? threads : static_cast<unsigned>(tbb::info::default_concurrency())) {}

Workers::~Workers() = default;

void Workers::forEach(std::size_t items, const std::function<void(std::size_t, unsigned)>& task) {
  if (count_ == 1 || items < 2) {
    for (std::size_t item = 0; item < items; ++item) {
      task(item, 0);
    }
    return;
  }
  if (!pool_) {
    pool_ = std::make_unique<Pool>(count_);
  }
  std::vector<std::exception_ptr> failures(items);
  std::atomic<std::size_t> next = 0;
  const auto work = [&](unsigned worker) {
    for (std::size_t item = next++; item < items; item = next++) {
      try {
        task(item, worker);
      } catch (...) {
        failures[item] = std::current_exception();
        next = items;
      }
    }
  };
  pool_->run(static_cast<unsigned>(std::min<std::size_t>(count_, items)), work);
  for (const std::exception_ptr& failure : failures) {
    if (failure) {
      std::rethrow_exception(failure);
    }
  }
}

}  // namespace sojourn
