#include <atomic>
#include <chrono>
#include <cstdlib>
#include <functional>
#include <thread>

#include <gtest/gtest.h>
#include <sys/resource.h>

#include "solvers/common/workers.h"
#include "tests/solvers/markov/sample_chains.h"

namespace sojourn::test {
namespace {

/// In a fresh process, as under `ulimit -v`.
void expectHoldsWithin(rlim_t megabytes, const std::function<bool()>& claim) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  const rlimit limit{megabytes << 20, megabytes << 20};
  EXPECT_EXIT(std::_Exit(setrlimit(RLIMIT_AS, &limit) == 0 && claim() ? 0 : 1),
              testing::ExitedWithCode(0), "");
}

TEST(AddressSpace, WorkIsDoneByAsManyThreadsAsFit) {
  expectHoldsWithin(600, [] {
    constexpr std::size_t items = 500;
    std::atomic<std::size_t> sum = 0;
    Workers(250).forEach(items, [&](std::size_t item, unsigned) {
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
      sum += item;
    });
    return sum == items * (items - 1) / 2;
  });
}

TEST(AddressSpace, SparseLuIsRefusedWhereItWouldNotFit) {
  expectHoldsWithin(220, [] {
    const SparseMatrix rates = matrixOf(queueChain(100'000, 1));
    return stationaryBy(LinearMethod::Lu, rates).trouble.find("memory") != std::string::npos &&
           stationaryBy(LinearMethod::Gth, rates).trouble.empty();
  });
}

}  // namespace
}  // namespace sojourn::test
