// What a trajectory must remember between two events. Checkpoints store it, so whatever follows
// from the marking is left out, and worked out again after reading.
#include "solvers/common/archive.h"
#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn {
namespace {

void transferMeter(Archive& archive, Meter& meter) {
  archive(meter.rate, meter.since, meter.earned, meter.centre, meter.squares, meter.wait,
          meter.atArrival);
  archive.each(meter.dwells, [&](Meter::Dwell& dwell) { archive(dwell.time); });
}

}  // namespace

void transfer(Archive& archive, Distribution& distribution) {
  DistributionKind kind = distribution.kind();
  std::vector<double> parameters(distribution.parameters().begin(),
                                 distribution.parameters().end());
  archive(kind, parameters);
  Archive::require(static_cast<std::size_t>(kind) < distributionSignatures().size());
  distribution.assign(kind, parameters);
}

void transfer(Archive& archive, Moment& moment) { archive(moment.high, moment.low, moment.slack); }

// The order of the entries decides how ties are drawn. Scheduling them in it gives it back.
void EventQueue::transfer(Archive& archive) {
  std::vector<Entry> entries = heap_;
  archive.list(
      entries, [&](Entry& entry) { archive(entry.clock, entry.due); }, Entry{{}, 0});
  if (archive.isReading()) {
    const std::size_t clocks = positions_.size();
    *this = EventQueue(clocks);
    for (const Entry& entry : entries) {
      Archive::require(entry.clock < clocks);
      schedule(entry.clock, entry.due);
    }
  }
}

void Work::transfer(Archive& archive) {
  for (Functions* functions : {&current_, &next_}) {
    archive(functions->delay, functions->effort);
  }
  archive(worker_.time, worker_.level, minimum_.time, minimum_.level, start_, drawn_, drawnBeyond_,
          slack_, hasOwnEffort_, keepsFunctions_, idle_);
}

void Clocks::transfer(Archive& archive) {
  archive(queue_, exposed_);
  archive.each(clocks_, [&](Clock& clock) {
    archive(clock.start, clock.running, clock.followsMarking, clock.activated, clock.exposed,
            clock.refreshed);
  });
  archive.each(work_, [&](Work& work) { archive(work); });
  for (const std::uint32_t clock : exposed_) {
    Archive::require(clock < clocks_.size());
  }
}

void Preselection::transfer(Archive& archive) {
  archive.each(choices_, [&](Choice& choice) {
    archive(choice.chosen, choice.enabled, choice.runs, choice.unsettled);
  });
}

void EnabledImmediates::transfer(Archive& archive) {
  archive(actions_);
  if (archive.isReading()) {
    std::ranges::fill(positions_, 0);
    std::uint32_t position = 0;
    for (const std::uint32_t action : actions_) {
      Archive::require(action < plan_->watcherOfAction.size() &&
                       plan_->kinds[plan_->watcherOfAction[action]] == Watch::Immediate);
      positionOf(action) = ++position;
    }
  }
}

void Trajectory::transfer(Archive& archive) {
  archive.each(engine_.state(), [&](Slot& slot) { archive(slot.integer); });
  archive.each(choices_.stream.state(), [&](std::uint64_t& word) { archive(word); });
  archive.each(run_.rewards.meters, [&](Meter& meter) { transferMeter(archive, meter); });
  archive(run_.clocks, run_.groups, run_.immediates, run_.rewards.awaitedArrivals, run_.now,
          run_.events, run_.lastAdvance, choices_.usedChance, trap_.suspects, observer_);
  if (!archive.isReading()) {
    return;
  }
  undo_.overflow();
  run_.stale = StaleWatchers(plan_);
  for (const Watch remembered : {Watch::Immediate, Watch::Clock, Watch::Member}) {
    run_.stale.drain(remembered, [](std::uint32_t, std::uint32_t) {});
  }
  refreshIfTangible();
}

}  // namespace sojourn
