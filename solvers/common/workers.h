#pragma once

#include <functional>
#include <memory>

namespace sojourn {

/// The threads of one run.
class Workers {
 public:
  /// 0 takes every core.
  explicit Workers(unsigned threads);
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  unsigned count() const { return count_; }

  /// Calls `task(item, worker)` for each item below `items`, where `worker` is below count() and is
  /// busy with nothing else. If tasks throw, the exception of the lowest item is passed on.
  void forEach(std::size_t items, const std::function<void(std::size_t, unsigned)>& task);

 private:
  struct Pool;
  unsigned count_;
  std::unique_ptr<Pool> pool_;  // Started at first use: most small runs never need it.
};

}  // namespace sojourn
