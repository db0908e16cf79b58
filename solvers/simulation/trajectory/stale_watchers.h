#pragma once

#include <array>
#include <vector>

#include "solvers/simulation/plan/plan.h"

namespace sojourn {

/// The watchers that have yet to look at the marking, by kind. At first, all have.
class StaleWatchers {
 public:
  explicit StaleWatchers(const Plan& plan)
      : plan_(&plan), lists_(plan.subjects.size() + watchKinds), listed_(plan.subjects.size()) {
    for (std::size_t kind = 0; kind < watchKinds; ++kind) {
      ends_[kind] = beginOf(kind);
    }
    for (std::uint32_t watcher = 0; watcher < listed_.size(); ++watcher) {
      add(watcher);
    }
  }

  // Each list has one spare place, so this needs no branch.
  void add(std::uint32_t watcher) {
    std::uint32_t& end = ends_[static_cast<std::size_t>(plan_->kinds[watcher])];
    lists_[end] = watcher;
    end += 1 - listed_[watcher];
    listed_[watcher] = 1;
  }

  void addWatchersOf(std::uint32_t slot) {
    plan_->dependencies.forEachWatcher(slot, [this](std::uint32_t watcher) { add(watcher); });
  }

  /// Calls `refresh(number among its kind, subject)` for each, which may add those of other kinds.
  template <typename Refresh>
  void drain(Watch watch, const Refresh& refresh) {
    const auto kind = static_cast<std::size_t>(watch);
    const std::uint32_t begin = beginOf(kind);
    for (std::uint32_t i = begin; i < ends_[kind]; ++i) {
      const std::uint32_t watcher = lists_[i];
      listed_[watcher] = 0;
      refresh(watcher - plan_->starts[kind], plan_->subjects[watcher]);
    }
    ends_[kind] = begin;
  }

 private:
  std::uint32_t beginOf(std::size_t kind) const {
    return plan_->starts[kind] + static_cast<std::uint32_t>(kind);
  }

  const Plan* plan_;
  std::vector<std::uint32_t> lists_;
  std::vector<std::uint32_t> listed_;
  std::array<std::uint32_t, watchKinds> ends_{};
};

}  // namespace sojourn
