#include "solvers/simulation/trajectory/event_queue.h"

#include <map>
#include <random>
#include <set>

#include <gtest/gtest.h>

namespace sojourn {
namespace {

TEST(EventQueue, AgreesWithASearchOfAllClocks) {
  std::mt19937 random(5);
  EventQueue queue(30);
  std::map<std::uint32_t, double> due;
  for (int i = 0; i < 3000; ++i) {
    const auto clock = static_cast<std::uint32_t>(random() % 30);
    if (random() % 3 == 0) {
      queue.cancel(clock);
      due.erase(clock);
    } else {
      due[clock] = static_cast<double>(random() % 12);
      queue.schedule(clock, Moment::at(due[clock]));
    }
    std::map<double, std::set<std::uint32_t>> byTime;
    for (const auto& [each, time] : due) {
      byTime[time].insert(each);
    }
    std::set<std::uint32_t> earliest;
    queue.forEachEarliest([&](std::uint32_t each) { earliest.insert(each); });
    ASSERT_EQ(earliest, due.empty() ? std::set<std::uint32_t>() : byTime.begin()->second);
  }
}

}  // namespace
}  // namespace sojourn
