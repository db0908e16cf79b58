#include "solvers/markov/linear/deaf_work.h"

#include <chrono>
#include <future>
#include <new>

#include <gtest/gtest.h>

namespace sojourn::markov {
namespace {

constexpr std::ptrdiff_t many = 1'000'000;

TEST(DeafWork, IsLeftBehindOnStop) {
  const std::stop_source stop;
  std::promise<void> end;
  const auto work = [stop, ended = end.get_future().share()] {
    stop.request_stop();
    ended.wait_for(std::chrono::seconds(10));
  };
  EXPECT_FALSE(runUnlessStopped(work, many, stop.get_token()));
  end.set_value();
}

TEST(DeafWork, PassesOnItsOutcome) {
  const std::stop_source stop;
  int result = 0;
  EXPECT_TRUE(runUnlessStopped([&] { result = 1; }, many, stop.get_token()));
  EXPECT_EQ(result, 1);
  EXPECT_THROW(
      static_cast<void>(runUnlessStopped([] { throw std::bad_alloc(); }, many, stop.get_token())),
      std::bad_alloc);
}

}  // namespace
}  // namespace sojourn::markov
