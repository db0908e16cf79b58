#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/language/code.h"
#include "core/random/distribution_kind.h"

namespace sojourn {

/// One way for an action to complete, or for a model to start.
struct Case {
  std::optional<RoutineId> probability;  ///< 1 if absent.
  RoutineId effect = 0;
};

constexpr double caseSumTolerance = 1e-9;

/// What a reward earns when an action completes, evaluated in the marking before it does.
struct Impulse {
  std::uint32_t reward = 0;
  std::optional<std::uint32_t> onlyCase;
  RoutineId value = 0;
};

/// An action that a synchronised one has absorbed, at any depth. Its impulses still count.
struct Member {
  std::uint32_t component = 0;
  std::string name;
  std::uint32_t frameOffset = 0;
  /// In case c of the synchronised action, the member takes its case c / caseStride % caseCount.
  std::uint32_t caseStride = 1;
  std::uint32_t caseCount = 1;
};

/// Anything that changes the state. Its routines run in the frame of the component that has it.
struct Action {
  std::string name;
  KeyPath path;
  RoutineId enabled = 0;
  std::optional<RoutineId> delay;            ///< Gives a distribution. Absent if instantaneous.
  std::vector<DistributionKind> delayKinds;  ///< All that `delay` can give.
  /// Present if the delay is always exponential. Gives the rate, or 0 where it is not enabled.
  std::optional<RoutineId> rate;
  std::vector<Case> cases;
  std::vector<Impulse> impulses;
  std::optional<RoutineId> rank;
  std::optional<RoutineId> weight;
  std::optional<RoutineId> policy;
  std::optional<RoutineId> effort;
  std::optional<RoutineId> activation;
  std::optional<RoutineId> reactivation;
  std::optional<RoutineId> interrupt;
  std::optional<std::uint32_t> group;  ///< In its component's groups.
  std::vector<Member> members;

  bool isInstantaneous() const { return !delay; }
};

/// Actions and groups of which only one may run at a time.
struct Group {
  std::string name;
  KeyPath path;
  bool variable = false;  ///< It chooses afresh whenever the set of enabled members changes.
  std::vector<std::uint32_t> actions;
  std::vector<std::uint32_t> groups;
  std::optional<std::uint32_t> parent;
  std::optional<RoutineId> rank;
  std::optional<RoutineId> weight;
};

}  // namespace sojourn
