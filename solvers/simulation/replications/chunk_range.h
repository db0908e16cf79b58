#pragma once

#include "solvers/simulation/jobs/jobs.h"
#include "solvers/simulation/replications/replicator.h"

namespace sojourn {

/// The size of the chunks around the replication `first`, if each replication takes about `work`
/// events; 0 if that is not known yet.
std::uint64_t usualChunk(std::uint64_t first, std::uint64_t work);

/// The size of the chunk that begins there. It is smaller until it reaches a multiple of that.
std::uint64_t chunkAt(std::uint64_t first, std::uint64_t work);

/// Consecutive chunks of replications to run.
struct ChunkRange {
  std::uint64_t first = 0;
  std::uint64_t end = 0;
  std::uint64_t work = 0;
  std::uint64_t mostEvents = 0;
  Abandoned abandoned;

  void transfer(Archive& archive);
};

struct Chunk {
  Replicates replicates;
  std::uint64_t first = 0;
  std::uint64_t size = 0;  ///< As chunkAt() gives it; a cap may leave fewer replicates.
  std::uint64_t mostEvents = 0;
  Diagnostics errors;  ///< Why the model failed.
};

struct RangeReport {
  std::vector<Chunk> chunks;  ///< They end with the first that fails or is cut off.
  double seconds = 0;
};

RangeReport runRange(Replicator& replicator, const ChunkRange& range, const std::stop_token& stop);

/// For remote jobs whose order is a ChunkRange, and whose reply is for unpackReport().
RemoteJobRunners rangeRunners(const Instance& instance, const std::vector<Question>& questions,
                              std::uint64_t seed, std::uint64_t length);
RangeReport unpackReport(std::string_view reply, const ObservationTimes& times);

}  // namespace sojourn
