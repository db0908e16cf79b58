#include "solvers/simulation/unseen/unseen_branches.h"

#include <algorithm>

#include <fmt/format.h>

#include "solvers/results/result_key.h"
#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn {
namespace {

// Keeps the largest of the doubts that it is shown.
class LargestDoubt {
 public:
  LargestDoubt(const Result& result, const UnseenBranches::Exposure& exposure,
               const Estimator& estimator)
      : result_(result), exposure_(exposure), bound_(estimator.unseenBound(exposure.sampleSize)) {}

  // A visit changes the rate by so much for the time `stay`, or earns so much at once.
  template <typename Describe>
  void consider(double rise, double fall, std::optional<double> stay, const Describe& describe) {
    const double scale = stay.value_or(1) / exposure_.divisor;
    Doubt doubt{rise * scale * bound_, fall * scale * bound_};
    const double change = std::max(rise, fall);
    if (result_.statistic == Statistic::Variance) {
      const double squaredScale =
          result_.measure == Measure::SteadyState ? stay.value_or(0) : scale * scale;
      doubt = {change * change * squaredScale * bound_, 0};
    }
    if (doubt.size() > largestSize_) {
      largestSize_ = doubt.size();
      largest_.cause =
          fmt::format("{}; otherwise the reward might change by {:.3g}", describe(), change);
    }
    largest_.rise = std::max(largest_.rise, doubt.rise);
    largest_.fall = std::max(largest_.fall, doubt.fall);
  }

  const Doubt& doubt() const { return largest_; }

 private:
  const Result& result_;
  const UnseenBranches::Exposure& exposure_;
  double bound_;
  Doubt largest_;
  double largestSize_ = 0;
};

// A few visits say little of how often visits come, and less of how long they last.
constexpr std::uint64_t enoughVisits = 8;

BranchRecord::Entry entryOf(std::uint32_t branch, std::span<const BranchRecord> records) {
  BranchRecord::Entry entry;
  for (std::size_t i = 0; i < records.size() && entry.taken < enoughVisits; ++i) {
    if (branch < records[i].branches.size()) {
      entry.merge(records[i].branches[branch]);
    }
  }
  return entry;
}

// Where completions are not counted, it is still known which roles have had any.
Completions completionsOf(const Plan& plan, const Observations& observations) {
  Completions completions = observations.completions;
  completions.resize(plan.roles.actionOfRole.size());
  for (std::size_t role = 0; role < completions.size(); ++role) {
    if (observations.outcomes.hasHappened(plan.outcomes.ofAction[plan.roles.actionOfRole[role]])) {
      completions[role] = std::max<std::uint64_t>(completions[role], 1);
    }
  }
  return completions;
}

}  // namespace

UnseenBranches::UnseenBranches(const Plan& plan) : plan_(plan) {
  std::optional<Trajectory> start;
  for (std::uint32_t role = 0; role < plan.roles.actionOfRole.size(); ++role) {
    const std::uint32_t index = plan.roles.actionOfRole[role];
    const auto& [action, host] = plan.instance.actions[index];
    for (const Impulse& impulse : action->impulses) {
      if (!plan.accumulates[impulse.reward]) {
        continue;
      }
      if (!start) {
        start.emplace(plan);
      }
      const bool ofCase = impulse.onlyCase && action->cases.size() > 1;
      impulses_.push_back({impulse.reward, role,
                           plan.outcomes.ofAction[index] + (ofCase ? 1 + *impulse.onlyCase : 0),
                           start->observer().branches().valuesOfImpulse(impulse.value, host)});
    }
  }
}

Doubt UnseenBranches::doubtOf(const Result& result, std::uint32_t reward, const Exposure& exposure,
                              const Observations& observations,
                              std::span<const BranchRecord> records,
                              const Estimator& estimator) const {
  if (!isMoment(result.statistic)) {
    return {};
  }
  std::optional<Completions> completions;
  // Nothing if no visit can start. Else its length: that of a stay between changes that could.
  const auto stayAfter = [&](const std::vector<std::uint32_t>& roles) -> std::optional<double> {
    completions = completions ? std::move(completions) : completionsOf(plan_, observations);
    const auto chances = static_cast<double>(plan_.influence.chancesOf(roles, *completions));
    if (chances == 0 && !exposure.allowsForMissed) {
      return {};
    }
    return exposure.longestStay ? std::min(*exposure.longestStay, observations.time / chances) : 1;
  };
  LargestDoubt largest(result, exposure, estimator);
  const Branches& branches = plan_.branches;
  for (const Branches::Subject& subject : branches.subjectsOf(reward)) {
    const bool isImpulse = subject.kind == Branches::Subject::Kind::Impulse;
    for (std::uint32_t i = subject.firstFork; i < subject.endFork; ++i) {
      const Branches::Fork& fork = branches.forks[i];
      for (std::uint32_t outcome = 0; outcome < fork.branches; ++outcome) {
        const BranchRecord::Entry entry = entryOf(fork.firstBranch + outcome, records);
        // Values like those seen come and go as those did, which the interval shows already.
        if (entry.taken >= enoughVisits || std::max(entry.rise, entry.fall) <= entry.spread ||
            (isImpulse && !exposure.longestStay)) {
          continue;
        }
        if (const std::optional<double> stay = stayAfter(fork.writers)) {
          largest.consider(entry.rise, entry.fall, isImpulse ? std::nullopt : stay, [&] {
            return Branches::describeUntaken(plan_.instance, fork, outcome, entry.taken > 0);
          });
        }
      }
    }
  }
  for (const Unearned& impulse : impulses_) {
    if (impulse.reward == reward && exposure.longestStay &&
        !observations.outcomes.hasHappened(impulse.outcome) && stayAfter({impulse.role})) {
      largest.consider(
          std::max(impulse.values[1], 0.0), std::max(-impulse.values[0], 0.0), {},
          [&] { return plan_.outcomes.all[impulse.outcome].name() + " never happened"; });
    }
  }
  return largest.doubt();
}

}  // namespace sojourn
