#include "core/files/process_setup.h"

#include <csignal>

#include <fcntl.h>
#include <unistd.h>

namespace sojourn {

void prepareForFailingWrites() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) {
      // It gets the lowest free number, and refuses writes as the closed stream did.
      open("/dev/null", O_RDONLY);
    }
  }
}

}  // namespace sojourn
