#pragma once

#include <algorithm>
#include <memory>
#include <utility>

#include "solvers/common/archive.h"
#include "solvers/simulation/batch_means/batch_runner.h"

namespace sojourn {

/// What is known of one trajectory, wherever it runs.
struct BatchHistory {
  void transfer(Archive& archive) {
    archive(batches, closedEvents, dead, ahead);
    if (archive.format() > 1) {
      archive(snapshots, observations, marking, markedAt);
    }
    snapshots.resize(batches.size());
    observations.resize(batches.size());
  }

  /// The first eighth of the run is the warm-up, so that grows with the run.
  std::size_t warmUp() const { return batches.size() / 8; }

  bool canGoOn() const {
    return !busy && !dead && ahead.errors.empty() &&
           (ahead.batchEnds.empty() || !ahead.batchEnds.back().dead);
  }

  void take(SegmentReport report) {
    std::ranges::move(report.batchEnds, std::back_inserter(ahead.batchEnds));
    report.batchEnds = std::move(ahead.batchEnds);
    ahead = std::move(report);
    busy = false;
  }

  void close() {
    BatchEnd& batchEnd = ahead.batchEnds.front();
    closedEvents = batchEnd.events;
    dead = batchEnd.dead;
    if (dead) {
      for (const Observations& earlier : std::exchange(observations, {})) {
        batchEnd.observations.merge(earlier);
      }
      batches.clear();
      snapshots.clear();
    }
    batches.push_back(std::move(batchEnd.batch));
    snapshots.push_back(dead ? Snapshots() : std::move(batchEnd.snapshots));
    observations.push_back(std::move(batchEnd.observations));
    if (!batchEnd.marking.empty()) {
      marking = std::move(batchEnd.marking);
      markedAt = closedEvents;
    }
    ahead.batchEnds.erase(ahead.batchEnds.begin());
  }

  void mergeNeighbours(const Monitors& monitors) {
    for (std::size_t i = 0; i + 1 < batches.size(); i += 2) {
      addTo(batches[i], batches[i + 1]);
      snapshots[i].merge(snapshots[i + 1]);
      snapshots[i].thin(monitors.regularClocks.size());
      observations[i].merge(observations[i + 1]);
      std::swap(observations[i / 2], observations[i]);
      std::swap(batches[i / 2], batches[i]);
      std::swap(snapshots[i / 2], snapshots[i]);
    }
    batches.resize((batches.size() + 1) / 2);
    snapshots.resize(batches.size());
    observations.resize(batches.size());
  }

  BatchSchedule schedule;
  RandomStream stream;  // As it began.
  std::vector<Batch> batches;
  std::vector<Snapshots> snapshots;  // These two by batch.
  std::vector<Observations> observations;
  std::vector<Slot> marking;  // One from the second half of its run or later, if any is known.
  std::uint64_t markedAt = 0;
  std::uint64_t closedEvents = 0;
  bool dead = false;
  SegmentReport ahead;  // Where it stands, and the batch ends that wait for the other trajectories.
  std::unique_ptr<BatchRunner> runner;
  bool runnerIsBehind = false;  // It has last run elsewhere.
  bool busy = false;
};

}  // namespace sojourn
