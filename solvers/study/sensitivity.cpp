#include "solvers/study/sensitivity.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "solvers/methods.h"
#include "solvers/results/result_key.h"
#include "solvers/study/constants.h"

namespace sojourn {
namespace {

double relativeStepOf(const Project& project, const SensitivityStudy& study, const KeyPath& path,
                      const Setting& fixed, double unlessGiven) {
  const double step =
      study.step.empty() ? unlessGiven : numberOf(project, study.step, path / "step", fixed);
  if (step < 1e-9 || step >= 1) {
    throw ModelError("the step is relative, and must be at least 1e-9 and below 1", path / "step");
  }
  return step;
}

Bracketed bracketed(Rough number) {
  return {number.value, number.value - number.error, number.value + number.error};
}

Rough elasticityOf(Rough derivative, double point, const Result& result) {
  const double size = std::abs(result.value);
  if (!(size > errorOf(result))) {
    return {};
  }
  const double factor = point / result.value;
  Rough elasticity{factor * derivative.value, std::abs(factor) * derivative.error};
  elasticity.error =
      (std::abs(elasticity.value) + elasticity.error) * size / (size - errorOf(result)) -
      std::abs(elasticity.value);
  return elasticity;
}

}  // namespace

StudyPlan planSensitivity(const Project& project, const SensitivityStudy& study,
                          const KeyPath& path, const Setting& fixed) {
  relativeStepOf(project, study, path, fixed, 0.1);
  StudyPlan plan{.globals = study.globals};
  for (const std::string& name : study.globals) {
    requireName(namesOf(project.globals), name, "global", path / "globals");
  }
  for (const GlobalValue& global : globalsUnder(project, fixed)) {
    const bool real = std::holds_alternative<double>(global.value);
    if (real && study.globals.empty()) {
      plan.globals.push_back(global.name);
    } else if (!real && isIn(global.name, study.globals)) {
      throw ModelError(
          fmt::format("'{}' is a whole number, so there is no derivative by it", global.name),
          path / "globals");
    }
  }
  if (plan.globals.empty()) {
    throw ModelError("there is no real global to differentiate by", path);
  }
  plan.experiments.push_back({std::vector<Code>(plan.globals.size())});
  return plan;
}

Differentiation::Differentiation(const RunPlan& plan, const Experiment& base)
    : plan_(plan),
      base_(base),
      solver_(solverNamed(base.method)),
      simulated_(base.confidence.has_value()),
      batches_(simulated_ ? 8 : 1),
      relativeStep_(relativeStepOf(plan.project, std::get<SensitivityStudy>(plan.study->body),
                                   {"studies", plan.study->name}, plan.request.setting,
                                   simulated_ ? 0.2 : 0.02)) {
  for (std::size_t global = 0; global < plan_.table.globals.size(); ++global) {
    for (int halvings = 0; halvings < rulesOf(global).window(); ++halvings) {
      round_.insert({global, halvings});
    }
  }
}

double Differentiation::pointOf(std::size_t global) const {
  return realValue(*findNamed(base_.globals, plan_.table.globals[global]));
}

// The step is a power of two, which is added without rounding even to a float.
Differences::Rules Differentiation::rulesOf(std::size_t global) const {
  const double point = pointOf(global);
  return {.point = point,
          .step = std::ldexp(1, std::ilogb(relativeStep_ * (point == 0 ? 1 : std::abs(point)))),
          .wanted =
              simulated_ ? 20 * plan_.request.options.precision.value_or(solver_.precision) : 1e-3,
          .confidence = base_.confidence};
}

SolveOptions Differentiation::optionsOf(std::size_t batch, int halvings) const {
  SolveOptions options = plan_.request.options;
  options.method = base_.method;
  options.seed = seedOfStream(options.seed, batch + 1);
  if (solver_.tuneForDerivative != nullptr) {
    solver_.tuneForDerivative(options, {base_, batch, halvings});
  } else {
    options.precision = options.precision.value_or(solver_.precision / 100);
  }
  return options;
}

// The first round begins each batch with the point itself.
std::vector<Task> Differentiation::probes() const {
  std::vector<Task> tasks;
  for (std::size_t batch = 0; batch < batches_; ++batch) {
    const auto add = [&](Setting setting, int halvings) {
      tasks.push_back(
          {solved_ + tasks.size() + 2, "probe", std::move(setting), optionsOf(batch, halvings)});
    };
    if (solved_ == 0) {
      add(plan_.request.setting, 0);
    }
    for (const auto& [global, halvings] : round_) {
      for (const double side : {1.0, -1.0}) {
        const double moved = pointOf(global) + std::ldexp(side * rulesOf(global).step, -halvings);
        add(with(plan_.request.setting, plan_.table.globals[global], codeOf(moved)), halvings);
      }
    }
  }
  return tasks;
}

// From the probe at that place in each batch.
Differences::Values Differentiation::valuesOf(std::size_t result,
                                              const std::vector<Experiment>& probes,
                                              std::size_t place) const {
  Differences::Values values;
  for (; place < probes.size(); place += probes.size() / batches_) {
    const Result* same = counterpartOf(base_, result, probes[place]);
    if (same == nullptr || !std::isfinite(same->value)) {
      values.batches.emplace_back();
    } else {
      values.batches.push_back({same->value, errorOf(*same) + 1e-15 * std::abs(same->value)});
      values.converged = values.converged && (same->converged || simulated_);
    }
  }
  return values;
}

void Differentiation::take(const std::vector<Experiment>& probes) {
  differences_.resize(base_.results.size());
  std::set<Step> wished;
  for (std::size_t result = 0; result < base_.results.size(); ++result) {
    std::vector<Differences>& byGlobal = differences_[result];
    while (byGlobal.size() < plan_.table.globals.size()) {
      Differences::Values centre = valuesOf(result, probes, 0);
      centre.converged = centre.converged && base_.results[result].converged;
      byGlobal.emplace_back(rulesOf(byGlobal.size()), std::move(centre));
    }
    std::size_t place = solved_ == 0 ? 1 : 0;
    for (const auto& [global, halvings] : round_) {
      byGlobal[global].add(halvings, valuesOf(result, probes, place),
                           valuesOf(result, probes, place + 1));
      place += 2;
    }
    for (std::size_t global = 0; global < byGlobal.size(); ++global) {
      if (const std::optional<int> halvings = byGlobal[global].nextStep()) {
        wished.insert({global, *halvings});
      }
    }
  }
  solved_ += probes.size();
  round_ = std::move(wished);
}

std::vector<Sensitivity> Differentiation::conclude() const {
  const auto weight = [](const Sensitivity& one) {
    return std::isnan(one.elasticity.value) ? 1 : -std::abs(one.elasticity.value);
  };
  std::vector<Sensitivity> all;
  for (std::size_t index = 0; index < differences_.size(); ++index) {
    const Result& result = base_.results[index];
    const auto first = static_cast<std::ptrdiff_t>(all.size());
    for (std::size_t global = 0; global < plan_.table.globals.size(); ++global) {
      const auto [slope, converged, note] = differences_[index][global].derivative();
      all.push_back({result, plan_.table.globals[global], pointOf(global), bracketed(slope),
                     bracketed(elasticityOf(slope, pointOf(global), result)), converged, note});
    }
    std::ranges::stable_sort(all.begin() + first, all.end(), {}, weight);
  }
  return all;
}

}  // namespace sojourn
