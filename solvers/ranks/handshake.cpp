#include "solvers/ranks/handshake.h"

#include <algorithm>
#include <array>
#include <fstream>
#include <map>
#include <stdexcept>

#include <fmt/format.h>
#include <sched.h>
#include <unistd.h>

#include "solvers/common/archive.h"

namespace sojourn {
namespace {

std::size_t hashOfThisProgram() {
  std::ifstream file("/proc/self/exe", std::ios::binary);
  std::string block(std::size_t{1} << 16, '\0');
  std::size_t hash = 0;
  while (file.read(block.data(), std::ssize(block)).gcount() > 0) {
    hash = 31 * hash + std::hash<std::string_view>()(std::string_view(block.data(), file.gcount()));
  }
  return hash;
}

}  // namespace

void Handshake::transfer(Archive& archive) { archive(program, arguments, host, cores); }

Handshake handshakeOfThisProcess(const std::string& version, std::vector<std::string> arguments) {
  std::array<char, 256> host{};
  gethostname(host.data(), host.size() - 1);
  Handshake self{fmt::format("{} (build {:016x})", version, hashOfThisProgram()),
                 std::move(arguments), host.data()};
  cpu_set_t allowed;
  CPU_ZERO(&allowed);
  sched_getaffinity(0, sizeof allowed, &allowed);
  for (unsigned core = 0; core < CPU_SETSIZE; ++core) {
    if (CPU_ISSET(core, &allowed)) {
      self.cores.push_back(core);
    }
  }
  return self;
}

void requireAlike(const std::vector<Handshake>& ranks) {
  for (std::size_t rank = 1; rank < ranks.size(); ++rank) {
    const Handshake& other = ranks[rank];
    if (other.program != ranks[0].program) {
      throw std::runtime_error(fmt::format(
          "rank {} on {} runs Sojourn {}, but rank 0 runs {}. Install the same files on "
          "every host",
          rank, other.host, other.program, ranks[0].program));
    }
    if (other.arguments != ranks[0].arguments) {
      throw std::runtime_error(
          fmt::format("rank {} was given other arguments than rank 0, but all ranks share one run. "
                      "For a run of its own in each process, set SOJOURN_RANKS=never",
                      rank));
    }
  }
}

std::vector<unsigned> dealCores(const std::vector<Handshake>& ranks) {
  std::map<std::pair<std::string, unsigned>, std::vector<std::size_t>> claims;
  for (std::size_t rank = 0; rank < ranks.size(); ++rank) {
    for (const unsigned core : ranks[rank].cores) {
      claims[{ranks[rank].host, core}].push_back(rank);
    }
  }
  std::vector<unsigned> threads(ranks.size());
  for (const auto& claim : claims) {
    ++threads[std::ranges::min(claim.second, {}, [&](std::size_t rank) { return threads[rank]; })];
  }
  std::ranges::replace(threads, 0U, 1U);
  return threads;
}

}  // namespace sojourn
