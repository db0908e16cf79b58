#include "app/cli/interruption.h"

#include <chrono>
#include <cstdlib>
#include <system_error>

#include <pthread.h>

#include "app/cli/terminal.h"

namespace sojourn::cli {

sigset_t stopSignals() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGINT);
  sigaddset(&signals, SIGTERM);
  if (struct sigaction now{}; sigaction(SIGHUP, nullptr, &now) == 0 && now.sa_handler != SIG_IGN) {
    sigaddset(&signals, SIGHUP);
  }
  return signals;
}

Interruption::Interruption() {
  pthread_sigmask(SIG_BLOCK, &signals_, nullptr);
  try {
    watcher_ = std::jthread([this](const std::stop_token& finished) { watch(finished); });
  } catch (const std::system_error&) {
    pthread_sigmask(SIG_UNBLOCK, &signals_, nullptr);
    tell("warning",
         "a limit on processes or memory allows no second thread, so Ctrl-C will end the program "
         "without writing results");
  }
}

Interruption::~Interruption() {
  if (watcher_.joinable()) {
    watcher_.request_stop();
    pthread_kill(watcher_.native_handle(), SIGINT);
  }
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
    } else if (signal != SIGHUP && Clock::now() - first > echo) {
      std::_Exit(signalledStatus + signal);
    }
  }
}

}  // namespace sojourn::cli
