#pragma once

#include <algorithm>
#include <memory>
#include <utility>

#include "solvers/common/archive.h"
#include "solvers/simulation/lane.h"

namespace sojourn {

/// What is known of one trajectory, wherever it runs.
struct Track {
  void transfer(Archive& archive) {
    archive(batches, closedEvents, dead, ahead);
    if (archive.format() > 1) {
      archive(snapshots, experiences, marking, markedAt);
    }
    snapshots.resize(batches.size());
    experiences.resize(batches.size());
  }

  /// The first eighth of the run is the warm-up, so that grows with the run.
  std::size_t warmUp() const { return batches.size() / 8; }

  bool canGoOn() const {
    return !busy && !dead && ahead.errors.empty() &&
           (ahead.closings.empty() || !ahead.closings.back().dead);
  }

  void take(LegReport report) {
    std::ranges::move(report.closings, std::back_inserter(ahead.closings));
    report.closings = std::move(ahead.closings);
    ahead = std::move(report);
    busy = false;
  }

  void close() {
    Closing& closing = ahead.closings.front();
    closedEvents = closing.events;
    dead = closing.dead;
    if (dead) {
      for (const Experience& earlier : std::exchange(experiences, {})) {
        closing.experience.merge(earlier);
      }
      batches.clear();
      snapshots.clear();
    }
    batches.push_back(std::move(closing.batch));
    snapshots.push_back(dead ? Snapshots() : std::move(closing.snapshots));
    experiences.push_back(std::move(closing.experience));
    if (!closing.marking.empty()) {
      marking = std::move(closing.marking);
      markedAt = closedEvents;
    }
    ahead.closings.erase(ahead.closings.begin());
  }

  void mergeNeighbours(const Gauges& gauges) {
    for (std::size_t i = 0; i + 1 < batches.size(); i += 2) {
      addTo(batches[i], batches[i + 1]);
      snapshots[i].merge(snapshots[i + 1]);
      snapshots[i].thin(gauges.regularClocks.size());
      experiences[i].merge(experiences[i + 1]);
      std::swap(experiences[i / 2], experiences[i]);
      std::swap(batches[i / 2], batches[i]);
      std::swap(snapshots[i / 2], snapshots[i]);
    }
    batches.resize((batches.size() + 1) / 2);
    snapshots.resize(batches.size());
    experiences.resize(batches.size());
  }

  BatchSchedule schedule;
  RandomStream stream;  // As it began.
  std::vector<Batch> batches;
  std::vector<Snapshots> snapshots;  // These two by batch.
  std::vector<Experience> experiences;
  std::vector<Slot> marking;  // One from the second half of its run or later, if any is known.
  std::uint64_t markedAt = 0;
  std::uint64_t closedEvents = 0;
  bool dead = false;
  LegReport ahead;  // Where it stands, and the closings that wait for the other trajectories.
  std::unique_ptr<Lane> lane;
  bool laneIsBehind = false;  // It has last run elsewhere.
  bool busy = false;
};

}  // namespace sojourn
