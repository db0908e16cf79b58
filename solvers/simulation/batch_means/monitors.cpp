#include "solvers/simulation/batch_means/monitors.h"

#include <algorithm>

#include "solvers/common/archive.h"
#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn {
namespace {

using Monitor = Monitors::Monitor;
using Members = std::vector<std::vector<std::uint32_t>>;

constexpr std::size_t mostMonitorsOfKind = 512;
constexpr std::size_t mostPartsOfSubject = 1024;
constexpr std::size_t mostRegularClocks = 12;
constexpr double mostRegularVariation = 0.1;

// Of many replicas, a sample is enough. An odd stride meets every member of an array of pairs.
std::size_t strideFor(std::size_t members) { return members / mostPartsOfSubject | 1; }

void addParts(const std::vector<std::uint32_t>& members, double weight, Monitor& monitor) {
  for (std::size_t i = 0; i < members.size(); i += strideFor(members.size())) {
    monitor.parts.emplace_back(members[i], weight);
  }
}

// `members` has each subject's slots or clocks. Many subjects share monitors, with unlike weights
// so that a token that moves between them still shows.
void addMonitors(const Members& members, Monitor::Kind kind, std::vector<Monitor>& monitors) {
  const auto count = static_cast<std::size_t>(
      std::ranges::count_if(members, [](const auto& each) { return !each.empty(); }));
  const std::size_t perMonitor = (count + mostMonitorsOfKind - 1) / mostMonitorsOfKind;
  std::size_t added = 0;
  for (std::uint32_t subject = 0; subject < members.size(); ++subject) {
    if (members[subject].empty()) {
      continue;
    }
    const std::size_t position = added++ % perMonitor;
    if (position == 0) {
      monitors.push_back({kind});
    }
    monitors.back().subjects.push_back(subject);
    const double weight = 1 + static_cast<double>(position) / static_cast<double>(perMonitor);
    addParts(members[subject], weight, monitors.back());
  }
}

// The means of the two sides are compared, as one may be shared and the other not.
void addDifferences(const Influence& influence, const Influence::Cone& cone, const Members& slots,
                    std::vector<Monitor>& monitors) {
  std::size_t added = 0;
  for (std::uint32_t i = 0; i < cone.differences.size(); ++i) {
    const auto [one, other] = influence.graph().differences[i];
    const bool bothAreWatched = cone.quantities[one] == Influence::Use::Any &&
                                cone.quantities[other] == Influence::Use::Any;
    if (!cone.differences[i] || bothAreWatched) {
      continue;
    }
    if (added++ < mostMonitorsOfKind) {
      monitors.push_back({Monitor::Kind::Differences});
    }
    monitors.back().subjects.push_back(i);
    for (const auto& [quantity, sign] : {std::pair(one, 1.0), std::pair(other, -1.0)}) {
      const std::size_t count = slots[quantity].size();
      const std::size_t sampled = (count + strideFor(count) - 1) / strideFor(count);
      addParts(slots[quantity], sign / static_cast<double>(sampled), monitors.back());
    }
  }
}

// Its delay at the start, if that is nearly fixed; 0 for a fixed one that is not known there.
std::optional<double> regularDelay(Engine& engine, const ActionInstance& action) {
  try {
    const DistributionKind kind = distributionOf(engine, action.action->delay.value(), action);
    const Distribution delay(kind, engine.parameters());
    if (std::isfinite(delay.mean()) &&
        std::sqrt(delay.variance()) <= mostRegularVariation * delay.mean()) {
      return delay.mean();
    }
  } catch (const ModelError&) {
    engine.rollBack();  // Its code need make no sense while it is disabled.
  }
  const bool mayBeFixed = isIn(DistributionKind::Deterministic, action.action->delayKinds);
  return mayBeFixed ? std::optional(0.0) : std::nullopt;
}

// Long delays run for most of a cycle, so they come first. Two replicas stand for all.
std::vector<Monitors::RegularClock> regularClocksOf(const Plan& plan, const Members& clocksOfRole) {
  Engine engine(plan.instance);
  runInitialCode(engine);
  std::vector<Monitors::RegularClock> found;
  for (std::uint32_t role = 0; role < clocksOfRole.size(); ++role) {
    const std::vector<std::uint32_t>& clocks = clocksOfRole[role];
    for (std::size_t i = 0; i < std::min<std::size_t>(clocks.size(), 2); ++i) {
      const std::uint32_t action = plan.subjectsOf(Watch::Clock)[clocks[i]];
      if (const auto delay = regularDelay(engine, plan.instance.actions[action])) {
        found.push_back({clocks[i], role, clocks.size(), *delay});
      }
    }
  }
  std::ranges::stable_sort(found, std::greater(), &Monitors::RegularClock::delay);
  found.resize(found.size() > 1 ? std::min(found.size(), mostRegularClocks) : 0);
  return found;
}

void mergeSeries(Snapshots::Series& series, double count, const Snapshots::Series& later,
                 double laterCount) {
  const double gap = later.mean - series.mean;
  const double share = laterCount / (count + laterCount);
  series = {series.mean + gap * share, series.squares + later.squares + gap * gap * count * share,
            series.steps + later.steps, std::min(series.least, later.least),
            std::max(series.oldest, later.oldest)};
}

// Ages enter by their roots, so that a few very long ones do not drown the others.
Snapshots::Series readMonitor(const Monitor& monitor, Trajectory& trajectory) {
  const Engine& engine = trajectory.engine();
  const Clocks& clocks = trajectory.clocks();
  Snapshots::Series now;
  for (const auto& [part, weight] : monitor.parts) {
    double value = 0;
    if (monitor.kind == Monitor::Kind::Ages) {
      const double age = clocks.ageOf(part, trajectory.now());
      value = std::sqrt(age);
      now.oldest = std::max(now.oldest, clocks.workOf(part) != nullptr ? HUGE_VAL : age);
      if (clocks.queue().contains(part)) {
        now.least = std::min(now.least, clocks.queue().dueOf(part) - trajectory.now());
      }
    } else {
      value = asDouble(engine.state()[part], engine.instance().slotTypes[part]);
      now.least = std::min(now.least, value);
      if (monitor.period && value > monitor.threshold) {
        value = monitor.threshold + std::fmod(value - monitor.threshold, *monitor.period);
      }
    }
    now.mean += std::isfinite(value) ? weight * value : 0;
  }
  return now;
}

}  // namespace

void Snapshots::merge(const Snapshots& later) {
  series.resize(std::max(series.size(), later.series.size()));
  for (std::size_t i = 0; i < later.series.size(); ++i) {
    mergeSeries(series[i], static_cast<double>(count), later.series[i],
                static_cast<double>(later.count));
  }
  count += later.count;
  appendAll(starts, later.starts);
}

void Snapshots::thin(std::size_t rowLength) {
  std::vector<double> kept;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    if (i / rowLength % 2 == 0) {
      kept.push_back(starts[i]);
    }
  }
  starts = std::move(kept);
}

void Snapshots::transfer(Archive& archive) {
  archive(count, starts);
  archive.list(series, [&](Series& each) {
    archive(each.mean, each.squares, each.steps, each.least, each.oldest);
  });
}

Monitors::Monitors(const Plan& plan) {
  std::vector<std::uint32_t> rewards;
  for (std::uint32_t reward = 0; reward < plan.accumulates.size(); ++reward) {
    if (plan.accumulates[reward]) {
      rewards.push_back(reward);
    }
  }
  cone = plan.influence.coneOf(rewards);
  Members slots(cone.quantities.size());
  for (std::uint32_t slot = 0; slot < plan.instance.initial.size(); ++slot) {
    const std::uint32_t quantity = plan.roles.quantityOfSlot[slot];
    if (cone.quantities[quantity] != Influence::Use::None && !plan.instance.fixed[slot]) {
      slots[quantity].push_back(slot);
    }
  }
  Members clocks(cone.roles.size());
  const auto actions = plan.subjectsOf(Watch::Clock);
  for (std::uint32_t clock = 0; clock < actions.size(); ++clock) {
    const std::uint32_t role = plan.roles.roleOfAction[actions[clock]];
    if (cone.roles[role] && !plan.instance.actions[actions[clock]].action->rate) {
      clocks[role].push_back(clock);
    }
  }
  addMonitors(slots, Monitor::Kind::Quantities, monitors);
  for (Monitor& monitor : monitors) {
    const std::uint32_t quantity = monitor.subjects[0];
    if (monitor.subjects.size() == 1 && cone.quantities[quantity] == Influence::Use::Compared &&
        plan.influence.graph().periods[quantity] > 1) {
      monitor.period = plan.influence.graph().periods[quantity];
      monitor.threshold = std::max(plan.influence.graph().thresholds[quantity], 0.0);
    }
  }
  addDifferences(plan.influence, cone, slots, monitors);
  addMonitors(clocks, Monitor::Kind::Ages, monitors);
  regularClocks = regularClocksOf(plan, clocks);
}

void Monitors::takeSnapshot(Trajectory& trajectory, std::vector<double>& latest,
                            Snapshots& into) const {
  const bool isFirst = latest.size() != monitors.size();
  latest.resize(monitors.size());
  into.series.resize(monitors.size());
  for (std::size_t i = 0; i < monitors.size(); ++i) {
    Snapshots::Series now = readMonitor(monitors[i], trajectory);
    const double step = now.mean - std::exchange(latest[i], now.mean);
    now.steps = isFirst ? 0 : step * step;
    mergeSeries(into.series[i], static_cast<double>(into.count), now, 1);
  }
  ++into.count;
  for (const RegularClock& regular : regularClocks) {
    const double start = trajectory.clocks().latestStartOf(regular.clock).value();
    into.starts.push_back(trajectory.clocks().startOf(regular.clock) ? start : -start);
  }
}

}  // namespace sojourn
