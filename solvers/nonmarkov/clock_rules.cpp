#include "solvers/nonmarkov/clock_rules.h"

#include <fmt/format.h>

#include "core/engine/actions.h"
#include "core/engine/execution_policy.h"
#include "core/engine/marking_text.h"
#include "core/engine/read_set.h"
#include "core/model/not_solvable.h"
#include "solvers/statespace/markov_property.h"

namespace sojourn::nonmarkov {
namespace {

bool mayRepeat(Engine& engine, ReadFinder& finder, const ActionInstance& timed) {
  std::vector<SlotRange> reads;
  if (timed.action->policy) {
    finder.find(*timed.action->policy, timed.host, reads);
  }
  return !reads.empty() || policyOf(engine, timed).repeatsIdentically();
}

std::string nameOf(const Law& law) { return describe(law.delay.kind(), law.delay.parameters()); }

}  // namespace

ClockTag ClockTag::settled() const {
  const bool runs = has(Running);
  ClockTag tag{law, runs || work != Origin::Zero ? Origin::Work : Origin::Zero,
               runs || minimum != Origin::Zero ? Origin::Minimum : Origin::Zero, flags};
  tag.set(Activated, runs && has(Activated));
  return tag.minimum == Origin::Zero && !has(KeepsLaw) ? ClockTag{} : tag;
}

std::set<const Action*> actionsWithClocks(const Instance& instance) {
  const Instance folded = instantiate(instance.model, Replicas::StandIn);
  std::set<const Action*> found;
  for (const ActionInstance& timed : folded.actions) {
    const Action& action = *timed.action;
    if (action.delay && !found.contains(&action) &&
        (!action.rate || (action.policy && whyNotMemoryless(folded, timed)))) {
      found.insert(&action);
    }
  }
  return found;
}

ClockRules::ClockRules(FoldedState& state, std::span<const std::uint32_t> clocks,
                       std::vector<Law>& laws)
    : state_(state), engine_(state.engine()), laws_(laws) {
  ReadFinder finder(state.instance());
  for (const std::uint32_t index : clocks) {
    const ActionInstance& timed = state.instance().actions[index];
    clocks_.push_back({index, timed, mayRepeat(engine_, finder, timed)});
  }
}

void ClockRules::afterEvent(std::optional<std::uint32_t> completed, std::span<Slot> tags) {
  for (std::size_t i = 0; i < clocks_.size(); ++i) {
    ClockTag tag = completed == clocks_[i].index ? ClockTag{} : ClockTag::of(tags[i]);
    refresh(clocks_[i], tag);
    tags[i] = tag.packed();
  }
}

void ClockRules::refresh(const Clock& clock, ClockTag& tag) {
  const bool runs = tag.has(ClockTag::Running);
  const ClockChange change =
      changeOf(engine_, clock.timed,
               {runs, tag.has(ClockTag::Activated),
                runs && !clock.timed.action->policy && !laws_[tag.law].ages});
  if (change == ClockChange::None) {
    return;
  }
  const ExecutionPolicy policy = policyOf(engine_, clock.timed);
  policy.discard(tag.work, tag.minimum);
  tag.set(ClockTag::KeepsLaw, policy.keepsFunctions && tag.has(ClockTag::KeepsLaw));
  if (change == ClockChange::Stop) {
    tag.set(ClockTag::Running, false);
    return;
  }
  if (change != ClockChange::Resample) {
    tag.set(ClockTag::Activated, isActivated(engine_, clock.timed));
  }
  start(clock, tag);
}

void ClockRules::start(const Clock& clock, ClockTag& tag) {
  const std::uint32_t law = tag.has(ClockTag::KeepsLaw) ? tag.law : currentLaw(clock);
  if (tag.minimum != Origin::Zero) {
    checkKeptWork(clock, laws_[tag.law], laws_[law]);
  }
  tag.law = law;
  tag.restarted = true;
  tag.set(ClockTag::Running, true);
  tag.set(ClockTag::KeepsLaw, true);
}

std::uint32_t ClockRules::currentLaw(const Clock& clock) {
  const DistributionKind kind =
      distributionOf(engine_, clock.timed.action->delay.value(), clock.timed);
  const std::span<const double> parameters = engine_.parameters();
  const bool ages = kind != DistributionKind::Exponential || (clock.mayRepeat && parameters[0] > 0);
  key_.assign({Slot{static_cast<std::int64_t>(kind)}, Slot{ages ? 1 : 0}});
  for (const double parameter : parameters) {
    key_.push_back(Slot::ofReal(parameter));
  }
  const std::uint32_t number = lawNumbers_.intern(key_);
  if (number == laws_.size()) {
    laws_.push_back({Distribution(kind, parameters), ages, clock.index});
  }
  return number;
}

// Work is kept as a time, which is right only while one function turns time into effort.
void ClockRules::checkKeptWork(const Clock& clock, const Law& before, const Law& after) {
  std::string reason;
  if (clock.timed.action->effort) {
    reason = "it keeps work that is measured by an effort function of its own";
  } else if (&before != &after && (before.ages || after.ages)) {
    reason = fmt::format("it carries work over from {} to {}", nameOf(before), nameOf(after));
  } else if (after.delay.massAt(0) > 0 && after.delay.highest() > 0) {
    reason = fmt::format("it keeps work on a delay that may be 0, {}", nameOf(after));
  } else {
    return;
  }
  throw NotSolvable(Diagnostics{{.message = std::move(reason),
                                 .path = clock.timed.action->path / "policy",
                                 .marking = describeState(state_)}});
}

}  // namespace sojourn::nonmarkov
