#pragma once

#include <chrono>

namespace sojourn {

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

  /// The seconds so far; it then starts again.
  double lap() {
    const double elapsed = seconds();
    start_ = Clock::now();
    return elapsed;
  }

  /// True about ten times a second, which is as often as progress is worth reporting.
  bool tick() { return seconds() >= 0.1 && lap() > 0; }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

}  // namespace sojourn
