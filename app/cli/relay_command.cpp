#include <array>
#include <fstream>

#include <poll.h>
#include <unistd.h>

#include "app/cli/command.h"
#include "app/cli/interruption.h"
#include "app/cli/terminal.h"
#include "core/files/file_error.h"
#include "solvers/runner/relay.h"

namespace sojourn::cli {
namespace {

// The window closes it to ask for a stop, and so does its death.
void stopAtEndOfInput(std::stop_source& stop, const std::stop_token& finished) {
  constexpr int milliseconds = 50;
  pollfd input{STDIN_FILENO, POLLIN};
  std::array<char, 64> ignored{};
  while (!finished.stop_requested()) {
    if (poll(&input, 1, milliseconds) > 0 && read(input.fd, ignored.data(), ignored.size()) <= 0) {
      stop.request_stop();
      return;
    }
  }
}

}  // namespace

ExitStatus relay(const std::string& file, RankPool* pool) {
  std::ifstream stream(file, std::ios::binary);
  if (!stream) {
    throw FileError("rank 0 cannot read '" + file + "'; it must be on the window's computer");
  }
  const std::string assignment(std::istreambuf_iterator<char>(stream), {});
  Interruption interruption;
  const std::jthread watcher(
      [&](const std::stop_token& finished) { stopAtEndOfInput(interruption.source(), finished); });
  solveAssignment(
      assignment, pool, [](const std::string& line) { writeOutput(line); },
      interruption.source().get_token());
  return ExitStatus::Done;
}

}  // namespace sojourn::cli
