#include "app/cli/terminal.h"

#include <cerrno>
#include <cstdio>
#include <system_error>

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include "core/files/file_error.h"

namespace sojourn::cli {
namespace {

[[noreturn]] void failToWrite() {
  throw FileError("cannot write to standard output: " + std::generic_category().message(errno));
}

}  // namespace

bool writeOutput(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0) {
    return true;
  }
  if (errno != EPIPE) {
    failToWrite();
  }
  return false;
}

bool outputReaderIsGone() {
  pollfd output{.fd = STDOUT_FILENO};
  return poll(&output, 1, 0) > 0 && (output.revents & (POLLERR | POLLHUP)) != 0;
}

void checkOutputWritable() {
  if (write(STDOUT_FILENO, "", 0) < 0 && errno != EPIPE) {
    failToWrite();
  }
}

void writeError(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

void tell(std::string_view severity, std::string_view message) {
  writeError(printable(fmt::format("sojourn: {}: {}\n", severity, message)));
}

std::string printable(std::string_view text) {
  std::string shown(text);
  for (char& c : shown) {
    if (c != '\n' && (static_cast<unsigned char>(c) < 0x20 || c == 0x7F)) {
      c = c == '\t' ? ' ' : '?';
    }
  }
  return shown;
}

}  // namespace sojourn::cli
