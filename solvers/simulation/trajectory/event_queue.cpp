#include "solvers/simulation/trajectory/event_queue.h"

#include <utility>

namespace sojourn {

void EventQueue::schedule(std::uint32_t clock, const Moment& due) {
  if (!contains(clock)) {
    positions_[clock] = static_cast<std::uint32_t>(heap_.size());
    heap_.emplace_back();
  }
  place({due, clock}, positions_[clock]);
}

void EventQueue::cancel(std::uint32_t clock) {
  const std::uint32_t hole = std::exchange(positions_[clock], absent);
  if (hole == absent) {
    return;
  }
  const Entry last = heap_.back();
  heap_.pop_back();
  if (hole < heap_.size()) {
    place(last, hole);
  }
}

void EventQueue::place(const Entry& entry, std::size_t hole) {
  while (hole > 0 && entry.due - heap_[(hole - 1) / 2].due < 0) {
    put(heap_[(hole - 1) / 2], hole);
    hole = (hole - 1) / 2;
  }
  for (std::size_t child = 2 * hole + 1; child < heap_.size(); child = 2 * hole + 1) {
    child += child + 1 < heap_.size() && heap_[child + 1].due - heap_[child].due < 0 ? 1 : 0;
    if (heap_[child].due - entry.due >= 0) {
      break;
    }
    put(heap_[child], hole);
    hole = child;
  }
  put(entry, hole);
}

void EventQueue::put(const Entry& entry, std::size_t position) {
  heap_[position] = entry;
  positions_[entry.clock] = static_cast<std::uint32_t>(position);
}

}  // namespace sojourn
