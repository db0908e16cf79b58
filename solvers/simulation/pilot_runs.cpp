#include "solvers/simulation/pilot_runs.h"

#include <algorithm>
#include <map>
#include <set>

#include "solvers/results/absorption_note.h"
#include "solvers/simulation/trajectory/trajectory.h"
#include "solvers/statespace/options.h"
#include "solvers/statespace/vanishing_resolver.h"

namespace sojourn {
namespace {

constexpr std::uint64_t pilotRuns = 64;
constexpr std::uint64_t leastPilotEvents = 20'000;
constexpr std::uint64_t mostPilotEvents = 1'000'000;
constexpr std::uint64_t shareOfEvents = 32;

// Asks the state space's own check about markings in which instantaneous actions compete.
class RaceCheck {
 public:
  RaceCheck(const Instance& instance, bool lumping, const std::stop_token& stop)
      : instance_(instance),
        explorer_(instance, false),
        resolver_(
            explorer_, [](std::span<const Slot>) { return StateId{0}; }, stop) {
    constexpr std::size_t workPerCheck = 400'000;
    for (std::uint32_t action = 0; action < instance.actions.size(); ++action) {
      if (!instance.actions[action].action->isInstantaneous()) {
        explorer_.passOver(action);
      }
    }
    resolver_.limitTo(std::clamp<std::size_t>(
        workPerCheck / (instance.actions.size() + instance.initial.size()), 8, 2000));
    if (lumping && std::ranges::none_of(instance.fixed, std::identity())) {
      resolver_.takeReplicasAsAlike();
    }
  }

  void check(Trajectory& trajectory) {
    constexpr int checksOfOneRace = 8;
    constexpr std::size_t mostRaces = 32;
    std::set<const Action*> race;
    for (const std::uint32_t action : trajectory.immediates()) {
      race.insert(instance_.actions[action].action);
    }
    const bool allWeighted = std::ranges::all_of(race, [](auto* each) { return !!each->weight; });
    if (allWeighted || (checks_.size() >= mostRaces && !checks_.contains(race)) ||
        ++checks_[race] > checksOfOneRace) {
      return;
    }
    try {
      resolver_.resolve(trajectory.engine().state(), 1);
    } catch (const ModelError&) {
      explorer_.engine().rollBack();  // Too many markings, or a fault that no run has met.
      checks_[race] = checksOfOneRace;
    }
  }

  const Diagnostics& warnings() const { return resolver_.warnings(); }

 private:
  const Instance& instance_;
  Explorer explorer_;
  VanishingResolver resolver_;
  std::map<std::set<const Action*>, int> checks_;
};

}  // namespace

void addPilotRunNotes(const Instance& instance, const SolveOptions& options,
                      const std::stop_token& stop, Experiment& experiment) {
  const bool mayRace =
      std::ranges::any_of(instance.actions,
                          [](const ActionInstance& each) {
                            return each.action->isInstantaneous() && !each.action->weight;
                          }) &&
      !propertiesOf(*instance.model).hasGroups;
  bool allDie = std::ranges::any_of(experiment.results, takesAbsorptionNote);
  if (!mayRace && !allDie) {
    return;
  }
  std::optional<RaceCheck> races;
  std::uint64_t eventsLeft =
      std::clamp(experiment.events.value_or(0) / shareOfEvents, leastPilotEvents, mostPilotEvents);
  try {
    const Plan plan(instance, Purpose::Pilot);
    Trajectory trajectory(plan);
    const std::uint64_t longest = eventsLeft / 4;
    std::uint64_t run = 0;
    for (; run < pilotRuns && eventsLeft > 0 && (allDie || mayRace); ++run) {
      trajectory.restart(RandomStream(options.seed, run));
      do {
        if (mayRace && trajectory.immediates().size() > 1) {
          (races ? *races : races.emplace(instance, option::lumping.of(options), stop))
              .check(trajectory);
        }
      } while (trajectory.events() < longest && !stop.stop_requested() &&
               trajectory.step(Moment::at(HUGE_VAL)));
      allDie &= trajectory.isDead() && trajectory.now().value() > 0;
      eventsLeft -= std::min(eventsLeft, trajectory.events());
    }
    allDie &= run >= pilotRuns / 4;
  } catch (const ModelError&) {
    allDie = false;  // It went on past the times that were asked about.
  }
  if (races) {
    appendAll(experiment.warnings, races->warnings());
  }
  if (allDie) {
    noteAbsorption(experiment.results, false);
  }
}

}  // namespace sojourn
