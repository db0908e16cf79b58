#include "app/cli/interruption.h"

#include <chrono>
#include <cstdlib>

#include <pthread.h>

namespace sojourn::cli {

Interruption::Interruption() {
  sigemptyset(&signals_);
  sigaddset(&signals_, SIGINT);
  sigaddset(&signals_, SIGTERM);
  pthread_sigmask(SIG_BLOCK, &signals_, nullptr);
  watcher_ = std::jthread([this](const std::stop_token& finished) { watch(finished); });
}

Interruption::~Interruption() {
  watcher_.request_stop();
  pthread_kill(watcher_.native_handle(), SIGINT);
}

void Interruption::watch(const std::stop_token& finished) {
  using Clock = std::chrono::steady_clock;
  // `timeout` signals the program and then its group, which is one request and not two.
  constexpr std::chrono::milliseconds echo(200);
  constexpr int signalledStatus = 128;
  Clock::time_point first;
  int signal = 0;
  while (sigwait(&signals_, &signal) == 0 && !finished.stop_requested()) {
    if (source_.request_stop()) {
      first = Clock::now();
    } else if (Clock::now() - first > echo) {
      std::_Exit(signalledStatus + signal);
    }
  }
}

}  // namespace sojourn::cli
