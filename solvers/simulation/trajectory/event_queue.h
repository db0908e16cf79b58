#pragma once

#include <cstdint>
#include <vector>

#include "solvers/simulation/trajectory/moment.h"

namespace sojourn {

/// The future event list. It says when each running clock is due, in an indexed binary heap from
/// which any clock can be taken out.
class EventQueue {
 public:
  explicit EventQueue(std::size_t clocks = 0) : positions_(clocks, absent) {}

  bool empty() const { return heap_.empty(); }
  bool contains(std::uint32_t clock) const { return positions_[clock] != absent; }
  const Moment& dueOf(std::uint32_t clock) const { return heap_[positions_[clock]].due; }
  const Moment& earliest() const { return heap_.front().due; }

  void schedule(std::uint32_t clock, const Moment& due);
  void cancel(std::uint32_t clock);
  void transfer(Archive& archive);

  /// Calls `visit` with each clock that is due at the earliest moment.
  template <typename Visit>
  void forEachEarliest(const Visit& visit, std::size_t from = 0) const {
    if (from < heap_.size() && heap_[from].due.notAfter(earliest())) {
      visit(heap_[from].clock);
      forEachEarliest(visit, 2 * from + 1);
      forEachEarliest(visit, 2 * from + 2);
    }
  }

 private:
  static constexpr std::uint32_t absent = UINT32_MAX;

  struct Entry {
    Moment due;
    std::uint32_t clock = 0;
  };

  void place(const Entry& entry, std::size_t hole);
  void put(const Entry& entry, std::size_t position);

  std::vector<Entry> heap_;
  std::vector<std::uint32_t> positions_;
};

}  // namespace sojourn
