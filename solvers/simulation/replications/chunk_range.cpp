#include "solvers/simulation/replications/chunk_range.h"

#include <algorithm>
#include <array>

#include "solvers/common/archive.h"
#include "solvers/common/stopwatch.h"

namespace sojourn {
namespace {

void transferReport(Archive& archive, RangeReport& report, const ObservationTimes& times) {
  const auto transferChunk = [&](Chunk& chunk) {
    archive(chunk.replicates, chunk.first, chunk.size, chunk.mostEvents, chunk.errors);
  };
  archive.list(report.chunks, transferChunk, Chunk{Replicates(times)});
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

void ChunkRange::transfer(Archive& archive) { archive(first, end, work, mostEvents, abandoned); }

RangeReport runRange(Replicator& replicator, const ChunkRange& range, const std::stop_token& stop) {
  const Stopwatch stopwatch;
  RangeReport report;
  std::uint64_t eventsLeft = range.mostEvents;
  for (std::uint64_t first = range.first; first < range.end;) {
    Chunk& chunk = report.chunks.emplace_back(
        Chunk{Replicates(replicator.times()), first, chunkAt(first, range.work), eventsLeft});
    const std::uint64_t count = std::min(chunk.size, range.end - first);
    try {
      chunk.replicates = replicator.run(first, count, eventsLeft, range.abandoned, stop);
    } catch (const ModelError& error) {
      chunk.errors = error.diagnostics();
    }
    eventsLeft -= chunk.replicates.events;
    first = chunk.replicates.replications == count ? first + count : range.end;
  }
  report.seconds = stopwatch.seconds();
  return report;
}

RemoteJobRunners rangeRunners(const Instance& instance, const std::vector<Question>& questions,
                              std::uint64_t seed, std::uint64_t length) {
  const ObservationTimes times(*instance.model, questions, length);
  return [plan = std::make_shared<const Plan>(instance, times.purpose()), times,
          seed]() -> RemoteJobRunner {
    return [replicator = std::make_shared<Replicator>(*plan, times, seed)](
               std::string_view order, const std::stop_token& stop) {
      ChunkRange range;
      unpack(order, range);
      RangeReport report = runRange(*replicator, range, stop);
      Archive archive;
      transferReport(archive, report, replicator->times());
      return archive.takeBytes();
    };
  };
}

RangeReport unpackReport(std::string_view reply, const ObservationTimes& times) {
  Archive archive(reply);
  RangeReport report;
  transferReport(archive, report, times);
  return report;
}

}  // namespace sojourn
