#include "app/cli/studio.h"

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <sstream>
#include <stdexcept>

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace sojourn::cli {

namespace fs = std::filesystem;

fs::path findStudio() {
  std::error_code unknown;
  const char* path = std::getenv("PATH");
  std::istringstream folders(path == nullptr ? "" : path);
  std::string folder = fs::read_symlink("/proc/self/exe", unknown).parent_path();
  do {
    fs::path program = fs::path(folder) / "sojourn-studio";
    if (!folder.empty() && access(program.c_str(), X_OK) == 0) {
      return program;
    }
  } while (std::getline(folders, folder, ':'));
  throw std::runtime_error(
      "pictures are drawn by sojourn-studio, which is not installed beside sojourn or on the PATH");
}

bool runStudio(std::vector<std::string> arguments) {
  std::string program = findStudio();
  std::vector<char*> pointers = {program.data()};
  for (std::string& argument : arguments) {
    pointers.push_back(argument.data());
  }
  pointers.push_back(nullptr);
  setenv("QT_QPA_PLATFORM", "offscreen", 1);
  setenv("QT_LOGGING_RULES", "*.warning=false", 0);
  // A run blocks Ctrl-C, which the child would inherit.
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
  pid_t child = 0;
  const int error =
      posix_spawn(&child, program.c_str(), nullptr, &attributes, pointers.data(), environ);
  posix_spawnattr_destroy(&attributes);
  if (error != 0) {
    throw std::runtime_error(fmt::format("cannot start sojourn-studio: {}", std::strerror(error)));
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (WIFSIGNALED(status)) {
    throw std::runtime_error(
        fmt::format("sojourn-studio was ended by a signal: {}", strsignal(WTERMSIG(status))));
  }
  return WEXITSTATUS(status) == 0;
}

}  // namespace sojourn::cli
