#include "solvers/common/memory.h"

#include <algorithm>
#include <fstream>
#include <optional>
#include <string>

#include <sys/resource.h>

namespace sojourn {
namespace {

// The number after `key` in a file of the kernel's, or the first one if `key` is empty.
std::optional<std::size_t> readNumber(const std::string& path, const std::string& key = "") {
  std::ifstream file(path);
  for (std::string word; !key.empty() && file >> word && word != key;) {
  }
  std::size_t number = 0;
  return file >> number ? std::optional(number) : std::nullopt;
}

std::size_t left(std::size_t limit, std::size_t used) { return limit - std::min(limit, used); }

}  // namespace

std::size_t availableMemory() {
  constexpr std::size_t kilobyte = 1024;
  constexpr std::size_t guessInKilobytes = std::size_t{4} << 20;
  std::size_t bytes =
      kilobyte * readNumber("/proc/meminfo", "MemAvailable:").value_or(guessInKilobytes);
  std::string group;
  std::getline(std::ifstream("/proc/self/cgroup"), group);
  for (group = group.starts_with("0::") ? group.substr(3) + "/" : ""; !group.empty();) {
    group.erase(std::min(group.rfind('/'), group.size() - 1));
    const std::string folder = "/sys/fs/cgroup" + group;
    if (const auto limit = readNumber(folder + "/memory.max")) {
      bytes =
          std::min(bytes, left(*limit, readNumber(folder + "/memory.stat", "anon").value_or(0)));
    }
  }
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
    bytes = std::min(
        bytes,
        left(limit.rlim_cur, kilobyte * readNumber("/proc/self/status", "VmSize:").value_or(0)));
  }
  return bytes;
}

}  // namespace sojourn
