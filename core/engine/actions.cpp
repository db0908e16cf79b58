#include "core/engine/actions.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn {

void failOnRate(Engine& engine, const ActionInstance& action, double rate) {
  engine.fail(parameterProblem(DistributionKind::Exponential, {&rate, 1}).value_or(""),
              action.action->path / "delay", action.host);
}

DistributionKind distributionOf(Engine& engine, RoutineId routine, const ActionInstance& action,
                                std::string_view key) {
  const auto kind = static_cast<DistributionKind>(engine.run(routine, action.host).integer);
  if (auto problem = parameterProblem(kind, engine.parameters())) {
    engine.fail(std::move(*problem), action.action->path / key, action.host);
  }
  return kind;
}

double rankOf(Engine& engine, std::optional<RoutineId> rank, const KeyPath& path, Host host) {
  const double value = rank ? engine.real(*rank, host) : 1;
  if (!std::isfinite(value)) {
    engine.fail(fmt::format("the rank is {}, but must be a finite number", value), path / "rank",
                host);
  }
  return value;
}

double weightOf(Engine& engine, std::optional<RoutineId> weight, const KeyPath& path, Host host) {
  const double value = weight ? engine.real(*weight, host) : 1;
  if (!std::isfinite(value) || value < 0) {
    engine.fail(fmt::format("the weight is {}, but must be finite and 0 or more", value),
                path / "weight", host);
  }
  return value;
}

void checkTotalWeight(Engine& engine, const ActionInstance& action, double total) {
  if (total == 0 || std::isinf(total)) {
    engine.fail(fmt::format("it is due together with other activities of its rank, and their "
                            "weights add up to {}, so none can be chosen",
                            total),
                action.action->path / "weight", action.host);
  }
}

void contend(Engine& engine, std::span<Contender> contenders) {
  const std::vector<ActionInstance>& actions = engine.instance().actions;
  double best = -HUGE_VAL;
  for (Contender& contender : contenders) {
    const auto& [action, host] = actions[contender.action];
    contender.probability = rankOf(engine, action->rank, action->path, host);
    best = std::max(best, contender.probability);
  }
  double total = 0;
  std::size_t tied = 0;
  Contender* last = nullptr;
  for (Contender& contender : contenders) {
    const auto& [action, host] = actions[contender.action];
    if (std::exchange(contender.probability, 0) == best) {
      contender.probability = weightOf(engine, action->weight, action->path, host);
      total += contender.probability;
      ++tied;
      last = &contender;
    }
  }
  if (tied == 1) {
    last->probability = 1;
    return;
  }
  if (last != nullptr) {
    checkTotalWeight(engine, actions[last->action], total);
  }
  for (Contender& contender : contenders) {
    contender.probability /= total;
  }
}

void caseProbabilities(Engine& engine, const std::vector<Case>& cases, const KeyPath& path,
                       Host host, std::vector<double>& probabilities) {
  // What is left of 1 after the other cases may come out a few units in the last place below 0.
  constexpr double roundingBelowZero = -1e-15;
  probabilities.clear();
  double total = 0;
  for (const Case& each : cases) {
    const double probability = each.probability ? engine.real(*each.probability, host) : 1;
    if (!(probability >= roundingBelowZero)) {
      engine.fail(fmt::format("the probability of case {} is {}, but must be from 0 to 1",
                              probabilities.size() + 1, probability),
                  path, host);
    }
    probabilities.push_back(std::max(probability, 0.0));
    total += probabilities.back();
  }
  if (!(std::abs(total - 1) <= caseSumTolerance)) {
    engine.fail(fmt::format("the case probabilities add up to {:.12g}, not 1 ({:.12g})", total,
                            fmt::join(probabilities, " + ")),
                path, host);
  }
  for (double& probability : probabilities) {
    probability /= total;
  }
}

double rewardValue(Engine& engine, RoutineId routine, const Reward& reward, Host host) {
  const double value = engine.real(routine, host);
  if (!std::isfinite(value)) {
    engine.fail(fmt::format("its value is {}, but must be a finite number", value), reward.path,
                host);
  }
  return value;
}

void runInitialCode(Engine& engine) {
  const Instance& instance = engine.instance();
  for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
    if (const auto& initialize = instance.componentOf(i).initialize) {
      engine.run(*initialize, instance.hostOf(i));
      engine.commit();
    }
  }
}

}  // namespace sojourn
