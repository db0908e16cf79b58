#include "solvers/common/workers.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <optional>
#include <thread>
#include <vector>

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include "solvers/common/thread_limits.h"

namespace sojourn {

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
