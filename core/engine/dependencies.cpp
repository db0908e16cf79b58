#include "core/engine/dependencies.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace sojourn {

void Dependencies::Builder::add(std::initializer_list<std::optional<RoutineId>> routines,
                                Host host) {
  found_.clear();
  for (const std::optional<RoutineId>& routine : routines) {
    if (routine) {
      finder_.find(*routine, host, found_);
    }
  }
  std::ranges::sort(found_);
  const std::size_t first = reads_.size();
  for (const SlotRange& range : found_) {
    if (reads_.size() > first && range.begin <= reads_.back().first.end) {
      reads_.back().first.end = std::max(reads_.back().first.end, range.end);
    } else {
      reads_.emplace_back(range, watchers_);
    }
  }
  ++watchers_;
}

Dependencies Dependencies::Builder::finish() const {
  constexpr std::uint32_t widest = 32;
  auto lists = static_cast<std::uint32_t>(instance_.initial.size() + instance_.model->sums.size());
  std::vector<std::pair<std::uint32_t, std::uint32_t>> listed;
  const auto addToSlots = [&](SlotRange range, std::uint32_t entry) {
    for (std::uint32_t slot = range.begin; slot < range.end; ++slot) {
      listed.emplace_back(slot, entry);
    }
  };
  std::map<SlotRange, std::uint32_t> wideLists;
  for (const auto& [range, watcher] : reads_) {
    if (range.end - range.begin <= widest) {
      addToSlots(range, watcher);
      continue;
    }
    const auto [wide, isNew] = wideLists.try_emplace(range, lists);
    if (isNew) {
      addToSlots(range, watchers_ + lists++);
    }
    listed.emplace_back(wide->second, watcher);
  }

  Dependencies made;
  made.watchers_ = watchers_;
  made.starts_.resize(lists + 2);
  for (const auto& entry : listed) {
    ++made.starts_[entry.first + 2];
  }
  std::partial_sum(made.starts_.begin(), made.starts_.end(), made.starts_.begin());
  made.entries_.resize(listed.size());
  for (const auto& [list, entry] : listed) {
    made.entries_[made.starts_[list + 1]++] = entry;
  }
  return made;
}

}  // namespace sojourn
