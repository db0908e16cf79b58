#include "app/cli/ranks.h"

#include <csignal>
#include <cstdlib>
#include <filesystem>

#include <dlfcn.h>
#include <fmt/format.h>

#include "app/cli/interruption.h"
#include "core/language/phrases.h"
#include "solvers/ranks/rank_pool.h"
#include "solvers/runner/worker_rank.h"

namespace sojourn::cli {
namespace {

// How many processes the launcher says it has started. A batch script itself has none of these.
unsigned long launchedRanks() {
  if (const char* wish = std::getenv("SOJOURN_RANKS"); wish != nullptr && *wish != '\0') {
    if (std::string_view(wish) != "never") {
      throw std::runtime_error(fmt::format("SOJOURN_RANKS is '{}', but can only be 'never'", wish));
    }
    return 1;
  }
  for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"}) {
    if (const char* size = std::getenv(name)) {
      return std::strtoul(size, nullptr, 10);
    }
  }
  return 1;
}

[[noreturn]] void refuse(unsigned long ranks, std::string_view reason) {
  throw std::runtime_error(
      fmt::format("this is one of {} processes of a launch, but {}. For a run of its own in each "
                  "process, set SOJOURN_RANKS=never",
                  ranks, reason));
}

// Beside the program in a build, and in lib/sojourn once installed.
std::filesystem::path moduleFile() {
  const std::filesystem::path folder =
      std::filesystem::read_symlink("/proc/self/exe").parent_path();
  const std::filesystem::path built = folder / "sojourn-mpi.so";
  return std::filesystem::exists(built) ? built : folder / "../lib/sojourn" / built.filename();
}

std::unique_ptr<Channel> openChannel(unsigned long ranks) {
  const std::filesystem::path file = moduleFile();
  // MPI's own plug-ins look for its symbols among the global ones.
  void* module = dlopen(file.c_str(), RTLD_NOW | RTLD_GLOBAL);
  void* entry = module != nullptr ? dlsym(module, "sojournOpenChannel1") : nullptr;
  if (entry == nullptr) {
    refuse(ranks, fmt::format("MPI cannot be loaded: {}", dlerror()));
  }
  // MPI's threads inherit this, and so leave Ctrl-C to ours.
  const sigset_t signals = stopSignals();
  sigset_t before;
  pthread_sigmask(SIG_BLOCK, &signals, &before);
  std::unique_ptr<Channel> channel(reinterpret_cast<decltype(&sojournOpenChannel1)>(entry)());
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (!channel) {
    refuse(ranks, "MPI does not start with support for threads");
  }
  if (channel->size() != ranks) {
    refuse(ranks,
           fmt::format("MPI finds {}. Use the mpirun of the MPI that Sojourn was built with, "
                       "or srun --mpi=pmix",
                       channel->size()));
  }
  return channel;
}

}  // namespace

ExitStatus runOnRanks(const std::string& version, std::vector<std::string> arguments,
                      const std::function<ExitStatus(RankPool*)>& command) {
  const unsigned long ranks = launchedRanks();
  if (ranks <= 1) {
    return command(nullptr);
  }
  const std::unique_ptr<Channel> channel = openChannel(ranks);
  const Handshake self = handshakeOfThisProcess(version, std::move(arguments));
  if (channel->rank() == 0) {
    RankPool pool(*channel, self);
    return command(&pool);
  }
  Interruption interruption;
  serveRankZero(*channel, self, interruption.source().get_token());
  return ExitStatus::Done;
}

std::string describeRanks(const RankPool& pool, unsigned mostThreads) {
  unsigned hosts = 0;
  unsigned threads = 0;
  for (const RankPool::Member& member : pool.members()) {
    hosts += member.firstOnHost ? 1 : 0;
    threads += member.threadsWithin(mostThreads);
  }
  return fmt::format("solving on {} ranks of {}, with {} threads in all", pool.members().size(),
                     counted(hosts, "host"), threads);
}

}  // namespace sojourn::cli
