#include "solvers/statespace/markov_property.h"

#include <algorithm>

#include <fmt/core.h>

#include "core/engine/engine.h"
#include "core/engine/read_set.h"
#include "core/language/builtins.h"

namespace sojourn {
namespace {

bool readsMarking(const Instance& instance, RoutineId routine, Host host) {
  std::vector<SlotRange> reads;
  ReadFinder(instance).find(routine, host, reads);
  return !reads.empty();
}

std::optional<Diagnostic> whyPolicyMatters(const Instance& instance, const ActionInstance& timed) {
  const Action& action = *timed.action;
  const auto because = [&](std::string_view key, std::string reason) {
    return Diagnostic{.message = std::move(reason), .path = action.path / key};
  };
  if (!action.policy) {
    return {};
  }
  if (readsMarking(instance, *action.policy, timed.host)) {
    return because("policy", "the policy depends on the marking");
  }
  if (readsMarking(instance, action.delay.value(), timed.host)) {
    return because("policy",
                   "with a stated policy the delay keeps the rate that it started with, which the "
                   "marking does not record; leave the policy out to let the rate follow the marking");
  }
  const std::int64_t policy = Engine(instance).run(*action.policy, timed.host).integer;
  if ((policy & KeepsMinimumEffort) != 0 && (policy & KeepsWorkerEffort) == 0) {
    return because("policy", "under this policy even an exponential delay remembers its past");
  }
  return {};
}

}  // namespace

std::optional<Diagnostic> whyNotMemoryless(const Instance& instance, const ActionInstance& action) {
  const std::vector<DistributionKind>& kinds = action.action->delayKinds;
  if (std::ranges::count(kinds, DistributionKind::Exponential) == 0) {
    return Diagnostic{.message = fmt::format("the delay is {}, which is not exponential",
                                             signatureOf(kinds.at(0)).name),
                      .path = action.action->path / "delay"};
  }
  return whyPolicyMatters(instance, action);
}

std::optional<Diagnostic> whyNotMarkovian(const Instance& instance) {
  for (const Component& component : instance.model->components) {
    if (!component.groups.empty()) {
      return Diagnostic{.message = "a group's choice is not part of the marking",
                        .path = component.groups[0].path};
    }
  }
  std::vector<bool> seen(instance.model->program.routines.size());
  for (const ActionInstance& action : instance.actions) {
    if (action.action->isInstantaneous() || seen[action.action->enabled]) {
      continue;
    }
    seen[action.action->enabled] = true;
    if (auto reason = whyNotMemoryless(instance, action)) {
      return reason;
    }
  }
  return {};
}

}  // namespace sojourn
