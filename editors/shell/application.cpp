#include "editors/shell/application.h"

#include <QSocketNotifier>
#include <QThread>
#include <QTimer>
#include <array>
#include <cerrno>
#include <clocale>
#include <csignal>
#include <new>
#include <tuple>
#include <utility>

#include <fcntl.h>
#include <unistd.h>

namespace sojourn::editors {
namespace {

// A signal handler can be given nothing, and may do little more than write to a pipe.
int signalPipe = -1;

void passOn(int signal) {
  const int before = errno;
  const auto number = static_cast<char>(signal);
  std::ignore = write(signalPipe, &number, 1);
  errno = before;
}

}  // namespace

Application::Application(int& argc, char** argv) : QApplication(argc, argv) {
  // Qt adopts the user's locale for the C library too. There it would change how libraries read
  // numbers, and give the system's messages in another language and encoding than ours.
  std::setlocale(LC_NUMERIC, "C");
  std::setlocale(LC_MESSAGES, "C");
  setRoomAside();
}

void Application::leaveOnSignals() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) != 0) {
    return;
  }
  signalPipe = ends[1];
  connect(new QSocketNotifier(ends[0], QSocketNotifier::Read, this), &QSocketNotifier::activated,
          this, [this, from = ends[0]] {
            constexpr int signalledStatus = 128;
            if (char signal = 0; read(from, &signal, 1) == 1) {
              emit terminating();
              exit(signalledStatus + signal);
            }
          });
  for (const int signal : {SIGTERM, SIGHUP, SIGINT}) {
    if (struct sigaction action{};
        sigaction(signal, nullptr, &action) == 0 && action.sa_handler != SIG_IGN) {
      action.sa_handler = passOn;
      action.sa_flags = static_cast<int>(SA_RESTART | SA_RESETHAND);
      sigaction(signal, &action, nullptr);
    }
  }
}

bool Application::notify(QObject* receiver, QEvent* event) {
  // Saying so draws the window, which may fail again at once.
  constexpr int quietMs = 3000;
  try {
    return QApplication::notify(receiver, event);
  } catch (const std::bad_alloc&) {
    if (QThread::currentThread() != thread()) {
      throw;
    }
    if (!std::exchange(recovering_, true)) {
      room_ = std::vector<char>();
      QTimer::singleShot(0, this, &Application::ranOutOfMemory);
      QTimer::singleShot(quietMs, this, &Application::setRoomAside);
    }
    return true;
  }
}

// It is never touched, so it takes address space and no memory. It is taken only where as much
// again is left, or it would be missed for saving.
void Application::setRoomAside() {
  constexpr std::size_t bytes = std::size_t{32} << 20;
  recovering_ = false;
  try {
    std::vector<char> asMuchAgain;
    asMuchAgain.reserve(bytes);
    room_.reserve(bytes);
  } catch (const std::bad_alloc&) {
    return;
  }
}

}  // namespace sojourn::editors

#include "moc_application.cpp"
