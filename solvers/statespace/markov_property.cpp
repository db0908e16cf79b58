#include "solvers/statespace/markov_property.h"

#include <fmt/format.h>

#include "core/engine/execution_policy.h"
#include "core/engine/read_set.h"

namespace sojourn {
namespace {

class MemoryFinder {
 public:
  explicit MemoryFinder(const Instance& instance) : engine_(instance), finder_(instance) {}

  std::optional<Diagnostic> find(const ActionInstance& timed) {
    const Action& action = *timed.action;
    if (!isIn(DistributionKind::Exponential, action.delayKinds)) {
      return Diagnostic{.message = fmt::format("the delay is {}, which is not exponential",
                                               signatureOf(action.delayKinds.at(0)).name),
                        .path = action.path / "delay"};
    }
    const std::string_view reason = action.policy ? whyPolicyMatters(action, timed.host) : "";
    if (reason.empty()) {
      return {};
    }
    return Diagnostic{.message = std::string(reason), .path = action.path / "policy"};
  }

 private:
  std::string_view whyPolicyMatters(const Action& action, Host host) {
    if (readsMarking(action.policy, host)) {
      return "the policy depends on the marking";
    }
    const ExecutionPolicy policy = policyOf(engine_, {&action, host});
    if (policy.repeatsIdentically()) {
      return "under this policy even an exponential delay remembers its past";
    }
    if (policy.keepsWorkerEffort && readsMarking(action.effort, host)) {
      return "it preserves an effort whose function depends on the marking";
    }
    const bool restartsAtEveryEvent =
        alwaysHolds(action.interrupt, host) ||
        (alwaysHolds(action.activation, host) && alwaysHolds(action.reactivation, host));
    if (readsMarking(action.delay, host) && (policy.keepsFunctions || !restartsAtEveryEvent)) {
      return "with a stated policy, or with frozen rates, the delay keeps the rate that it started "
             "with, which the marking does not record; without them the rate follows the marking";
    }
    return "";
  }

  bool readsMarking(std::optional<RoutineId> routine, Host host) {
    reads_.clear();
    if (routine) {
      finder_.find(*routine, host, reads_);
    }
    return !reads_.empty();
  }

  bool alwaysHolds(std::optional<RoutineId> predicate, Host host) {
    return predicate && !readsMarking(predicate, host) && engine_.holds(*predicate, host);
  }

  Engine engine_;
  ReadFinder finder_;
  std::vector<SlotRange> reads_;
};

}  // namespace

std::optional<Diagnostic> whyNotMemoryless(const Instance& instance, const ActionInstance& action) {
  return MemoryFinder(instance).find(action);
}

std::optional<Diagnostic> whyNotMarkovian(const Instance& instance) {
  const Properties properties = propertiesOf(*instance.model);
  if (properties.allExponential && !properties.statesPolicies && !properties.hasGroups) {
    return {};
  }
  for (const Component& component : instance.model->components) {
    if (!component.groups.empty()) {
      return Diagnostic{.message = "a group's choice is not part of the marking",
                        .path = component.groups[0].path};
    }
  }
  // Every replica is looked at, because its number may decide its policy.
  MemoryFinder memory(instance);
  for (const ActionInstance& action : instance.actions) {
    if (auto reason = action.action->isInstantaneous() ? std::nullopt : memory.find(action)) {
      return reason;
    }
  }
  return {};
}

}  // namespace sojourn
