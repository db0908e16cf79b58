#include "solvers/simulation/analysis/heavy_tails.h"

#include <algorithm>
#include <cmath>

#include "core/language/fault.h"
#include "core/language/interpreter.h"

namespace sojourn {
namespace {

// Nothing if it depends on the marking, or is no distribution.
std::optional<Distribution> constantDelay(const Program& program, RoutineId delay) {
  if (!isStatic(program.routines[delay].body)) {
    return {};
  }
  std::vector<double> parameters(program.mostParameters);
  Machine machine{.constants = program.constants.data(), .parameters = parameters.data()};
  try {
    const auto kind = static_cast<DistributionKind>(
        Interpreter(program, machine).run(program.routines[delay]).integer);
    parameters.resize(machine.parameterCount);
    return parameterProblem(kind, parameters) ? std::optional<Distribution>()
                                              : Distribution(kind, parameters);
  } catch (const Fault&) {
    return {};
  }
}

}  // namespace

bool mayHaveHeavyTail(DistributionKind kind) {
  using Kind = DistributionKind;
  return kind == Kind::Pareto || kind == Kind::Lognormal || kind == Kind::Weibull ||
         kind == Kind::ConditionalWeibull || kind == Kind::Gamma ||
         kind == Kind::Hyperexponential || kind == Kind::Empirical;
}

bool hasHeavyTail(const Distribution& delay) {
  constexpr double rare = 1e-3;
  constexpr double heavierThanExponential = 1.5;  // That has 1.33.
  if (!mayHaveHeavyTail(delay.kind())) {
    return false;
  }
  // A mixture may have a rare part at any level.
  if (delay.kind() == DistributionKind::Hyperexponential ||
      delay.kind() == DistributionKind::Empirical) {
    return delay.upperQuantile(1e-12) > 30 * delay.quantile(0.9);
  }
  return tailMoment(delay, rare, 2, delay.upperQuantile(rare)) > heavierThanExponential * rare;
}

std::vector<std::uint32_t> rolesWithHeavyTails(const Instance& instance, const Roles& roles) {
  std::vector<std::uint32_t> heavy;
  for (std::uint32_t role = 0; role < roles.actionOfRole.size(); ++role) {
    const Action& action = *instance.actions[roles.actionOfRole[role]].action;
    if (action.delay && std::ranges::any_of(action.delayKinds, mayHaveHeavyTail)) {
      const std::optional<Distribution> delay =
          constantDelay(instance.model->program, *action.delay);
      if (!delay || hasHeavyTail(*delay)) {
        heavy.push_back(role);
      }
    }
  }
  return heavy;
}

// The midpoint rule over the cumulative hazard, in which every tail's probability falls alike.
double tailMoment(const Distribution& delay, double probability, int power, double unit) {
  constexpr double step = 0.5;
  constexpr double rarestPart = 40;
  constexpr double lastHazard = 600;
  constexpr double negligible = 1e-5;
  const double first = -std::log(std::min(probability, 1.0));
  double sum = 0;
  for (int i = 0; first + i * step < lastHazard; ++i) {
    const double hazard = first + (i + 0.5) * step;
    const double size = power == 0 ? 0 : power * std::log(delay.timeAtHazard(hazard) / unit);
    const double term = std::exp(size - hazard) * 2 * std::sinh(step / 2);
    sum += term;
    if (hazard > rarestPart && term <= negligible * sum) {
      return sum;
    }
  }
  return HUGE_VAL;
}

// With a tail index b, observations beyond the largest one, M, add M / (b - 1) to the sum's mean.
// The interval's lean by the skewness covers about twice M.
double doubtOfObservedTail(std::vector<double> deviations, double observations) {
  constexpr double covered = 2;
  constexpr double most = 20;
  if (deviations.size() < observationsOfTail) {
    return 0;
  }
  std::ranges::partial_sort(deviations, deviations.begin() + observationsOfTail, std::greater());
  const double threshold = deviations[observationsOfTail - 1];
  double inverseIndex = threshold > 0 ? 0 : 1;
  for (std::size_t i = 0; threshold > 0 && i + 1 < observationsOfTail; ++i) {
    inverseIndex += std::log(deviations[i] / threshold) / (observationsOfTail - 1);
  }
  const double times = inverseIndex < 1 ? inverseIndex / (1 - inverseIndex) - covered : most;
  return std::clamp(times, 0.0, most) * std::max(deviations[0], 0.0) / observations;
}

}  // namespace sojourn
