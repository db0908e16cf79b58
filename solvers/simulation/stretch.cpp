#include "solvers/simulation/stretch.h"

#include <algorithm>
#include <array>

#include "solvers/common/archive.h"
#include "solvers/common/stopwatch.h"

namespace sojourn {
namespace {

void transferReport(Archive& archive, StretchReport& report, const Agenda& agenda) {
  const auto transferChunk = [&](Chunk& chunk) {
    archive(chunk.harvest, chunk.first, chunk.size, chunk.mostEvents, chunk.errors);
  };
  archive.list(report.chunks, transferChunk, Chunk{Harvest(agenda)});
  archive(report.seconds);
}

std::uint64_t sizeWithin(std::uint64_t largest, std::uint64_t first) {
  // These sizes divide each other and the numbers of replications at which a run may end.
  constexpr auto sizes =
      std::to_array<std::uint64_t>({100'000, 50'000, 10'000, 5000, 1000, 500, 100, 20, 4, 2, 1});
  return *std::ranges::find_if(sizes, [&](std::uint64_t size) {
    return size == 1 || (size <= largest && first % size == 0);
  });
}

}  // namespace

// A chunk takes some milliseconds, and more in a long run, so that merging them is little work
// however many ranks bring them. It is then still a thousandth of the run at most.
std::uint64_t usualChunk(std::uint64_t first, std::uint64_t work) {
  constexpr std::uint64_t earlyWork = 100'000;
  constexpr std::uint64_t mostWork = 10'000'000;
  constexpr std::uint64_t thousand = 1000;
  return work == 0 ? 1
                   : sizeWithin(std::clamp(first / thousand, std::min(earlyWork / work, thousand),
                                           mostWork / work),
                                0);
}

std::uint64_t chunkAt(std::uint64_t first, std::uint64_t work) {
  return sizeWithin(usualChunk(first, work), first);
}

void Stretch::transfer(Archive& archive) { archive(first, end, work, mostEvents, abandoned); }

StretchReport runStretch(Replicator& replicator, const Stretch& stretch,
                         const std::stop_token& stop) {
  const Stopwatch stopwatch;
  StretchReport report;
  std::uint64_t eventsLeft = stretch.mostEvents;
  for (std::uint64_t first = stretch.first; first < stretch.end;) {
    Chunk& chunk = report.chunks.emplace_back(
        Chunk{Harvest(replicator.agenda()), first, chunkAt(first, stretch.work), eventsLeft});
    const std::uint64_t count = std::min(chunk.size, stretch.end - first);
    try {
      chunk.harvest = replicator.run(first, count, eventsLeft, stretch.abandoned, stop);
    } catch (const ModelError& error) {
      chunk.errors = error.diagnostics();
    }
    eventsLeft -= chunk.harvest.events;
    first = chunk.harvest.replications == count ? first + count : stretch.end;
  }
  report.seconds = stopwatch.seconds();
  return report;
}

RemoteJobRunners stretchRunners(const Instance& instance, const std::vector<Question>& questions,
                                std::uint64_t seed, std::uint64_t length) {
  const Agenda agenda(*instance.model, questions, length);
  return [plan = std::make_shared<const Plan>(instance, agenda.purpose()), agenda,
          seed]() -> RemoteJobRunner {
    return [replicator = std::make_shared<Replicator>(*plan, agenda, seed)](
               std::string_view order, const std::stop_token& stop) {
      Stretch stretch;
      unpack(order, stretch);
      StretchReport report = runStretch(*replicator, stretch, stop);
      Archive archive;
      transferReport(archive, report, replicator->agenda());
      return archive.takeBytes();
    };
  };
}

StretchReport unpackReport(std::string_view reply, const Agenda& agenda) {
  Archive archive(reply);
  StretchReport report;
  transferReport(archive, report, agenda);
  return report;
}

}  // namespace sojourn
