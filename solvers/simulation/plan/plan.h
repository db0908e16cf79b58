#pragma once

#include <array>
#include <vector>

#include "core/engine/dependencies.h"
#include "core/model/instance.h"
#include "solvers/simulation/analysis/branches.h"
#include "solvers/simulation/plan/event_tables.h"
#include "solvers/simulation/plan/group_forest.h"
#include "solvers/simulation/plan/outcomes.h"

namespace sojourn {

/// What must look again when slots change. Watchers are numbered kind after kind.
enum class Watch : std::uint8_t {
  Exponential,  ///< An exponential action that follows the marking, so it needs no clock.
  Immediate,    ///< An instantaneous action.
  Clock,        ///< Any other timed action.
  Term,         ///< One instance's share of a sum.
  Rate,         ///< A rate reward that is being accumulated.
  Arrival,      ///< A first time.
  Member,       ///< Whether an action in a group is enabled.
};

constexpr std::size_t watchKinds = 7;

/// What a simulation is run for, which decides the rewards that it follows.
enum class Purpose { Trace, Pilot, Transient, SteadyState };

struct TermInstance {
  std::uint32_t sum = 0;
  RoutineId value = 0;
  Host host;
};

/// What the innermost loop needs of an exponential action, side by side.
struct alignas(32) Exponential {
  /// A slot that its rate reads, and that its effect is therefore likely to change.
  struct Read {
    std::uint32_t slot = 0;
    std::uint32_t list = 0;  ///< See Dependencies::placeOfList.
  };

  Host host;
  RoutineId rate = 0;
  RoutineId effect : 31 = 0;  ///< Of its first case.
  bool plain : 1 = false;     ///< It has no other case, and no impulse.
  std::array<Read, 2> reads{};
};

/// The tables that all trajectories of one run share, and never change.
struct Plan {
  Plan(const Instance& planned, Purpose runFor);
  Plan(const Plan&) = delete;
  Plan& operator=(const Plan&) = delete;

  /// Each watcher's action, term or reward.
  std::span<const std::uint32_t> subjectsOf(Watch kind) const {
    const auto index = static_cast<std::size_t>(kind);
    return std::span(subjects).subspan(starts[index], starts[index + 1] - starts[index]);
  }
  std::uint32_t firstOf(Watch kind) const { return starts[static_cast<std::size_t>(kind)]; }

  const Instance& instance;
  const Model& model;
  Purpose purpose;
  std::vector<std::uint32_t> subjects;
  std::vector<Watch> kinds;
  std::array<std::uint32_t, watchKinds + 1> starts{};
  std::vector<std::uint32_t> watcherOfAction;
  std::vector<TermInstance> terms;          ///< Sum after sum.
  std::vector<bool> accumulates;            ///< For each reward.
  std::vector<std::uint32_t> randomStarts;  ///< The instances that have initial cases.
  std::vector<Exponential> exponentials;
  bool onlyExponentials = false;  ///< No action is of another kind, or in a group.
  bool watchesRewards = false;    ///< There is a rate or a first time to follow.
  GroupForest groups;
  Outcomes outcomes;
  Roles roles;
  Influence influence;
  Branches branches;
  std::vector<std::uint32_t> heavyRoles;  ///< Those whose delays may have heavy tails.
  bool countsCompletions = false;         ///< Only branches, tails and phases are tested by them.
  Dependencies dependencies;
  EventTables tables;  ///< Only if there are only exponential actions.
};

}  // namespace sojourn
