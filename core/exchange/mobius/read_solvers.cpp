#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/mobius/steps.h"

namespace sojourn::mobius {
namespace {

// What kind of solver a file holds.
struct Method {
  std::vector<RewardKind> answers;
  std::vector<NamedCode> options;
  bool simulates = false;
};

Method methodOf(const Stored& root) {
  using enum RewardKind;
  const auto is = [&](std::string_view word) {
    return root.fullId().find(word) != std::string_view::npos;
  };
  if (root.find("SimInfoClass")) {
    const bool terminating = root.at("TerminatingSimulation").flag();
    return {terminating ? std::vector{Instant, Interval, Average} : std::vector{SteadyState},
            {{"method", "simulation"}},
            true};
  }
  if (is("Deterministic")) {
    return {{SteadyState}};
  }
  const std::vector<NamedCode> numerical = {{"method", "numerical"}};
  if (is("SteadyState") || is("SSSolver")) {
    return {{SteadyState}, numerical};
  }
  if (is("Accumulated")) {
    return {{Interval, Average}, numerical};
  }
  if (is("Transient")) {
    return {{Instant}, numerical};
  }
  root.fail(fmt::format("the solver {} is not known", root.id()));
}

class SolverReader {
 public:
  SolverReader(const std::vector<Component>& generators, const std::vector<Study>& studies,
               const RewardModels& rewardModels, Conversion& conversion)
      : generators_(generators),
        studies_(studies),
        rewardModels_(rewardModels),
        conversion_(conversion) {}

  void read(const Component& file) {
    const Method method = methodOf(file.root);
    const Study& study = studyOf(file.root, method);
    const auto model = rewardModels_.find(study.rewardModel);
    if (model == rewardModels_.end()) {
      file.root.fail(fmt::format("its reward model '{}' is missing", study.rewardModel));
    }
    const KeyPath item = {"solvers", file.name};
    const std::vector<Variable> variables = answered(model->second, method, item);
    if (variables.empty()) {
      conversion_.warn(fmt::format("the solver '{}' was left out, as '{}' has no reward for it",
                                   file.name, study.rewardModel));
      return;
    }
    SolverDefinition solver = solverOf(file.name, &study, variables);
    solver.options = method.options;
    if (method.simulates) {
      addSimulationOptions(file.root, variables, solver);
    } else {
      addPrecision(file.root, solver);
    }
    for (const Variable& variable : variables) {
      (method.simulates ? simulated_ : computed_).insert(variable.reward.name);
    }
    solved_.insert(study.rewardModel);
    conversion_.project.solvers.push_back(std::move(solver));
  }

  void finish() {
    // Möbius's numerical solvers print a variance whether or not it is asked for.
    for (RewardDefinition& reward : conversion_.project.rewards) {
      reward.variance |= computed_.contains(reward.name) && !simulated_.contains(reward.name) &&
                         reward.interval.empty() && reward.average.empty() &&
                         reward.impulses.empty();
    }
    for (const auto& [name, variables] : rewardModels_) {
      if (!solved_.contains(name) && !variables.empty()) {
        addStandIn(name, variables);
      }
    }
  }

 private:
  const Study& studyOf(const Stored& root, const Method& method) const {
    std::string name = root.textOr("StudyName");
    if (!method.simulates) {
      const std::string generator = root.textOr("SSGName", root.textOr("SSGFileName"));
      const Component* file = findNamed(generators_, generator);
      if (file == nullptr) {
        root.fail(fmt::format("its state space generator '{}' is missing", generator));
      }
      name = file->root.at("StudyName").text();
    }
    const Study* study = findNamed(studies_, name);
    if (study == nullptr) {
      root.fail(fmt::format("its study '{}' is missing", name));
    }
    return *study;
  }

  std::vector<Variable> answered(std::vector<Variable> variables, const Method& method,
                                 const KeyPath& item) {
    std::vector<std::string> others;
    std::erase_if(variables, [&](const Variable& variable) {
      const bool other = !isIn(variable.kind, method.answers);
      if (other) {
        others.push_back(variable.reward.name);
      }
      return other;
    });
    if (!others.empty() && !variables.empty()) {
      conversion_.note(fmt::format("as in Möbius, this kind of solver passes over {}; solve "
                                   "with Automatic, and no saved solver, to get every reward",
                                   fmt::join(others, ", ")),
                       item);
    }
    return variables;
  }

  static SolverDefinition solverOf(const std::string& name, const Study* study,
                                   const std::vector<Variable>& variables) {
    SolverDefinition solver{.name = name,
                            .study = study != nullptr && study->definition ? study->name : ""};
    for (const Variable& variable : variables) {
      solver.rewards.push_back(variable.reward);
    }
    return solver;
  }

  // One level and one width serve all rewards here, so the strictest are taken.
  void addSimulationOptions(const Stored& root, const std::vector<Variable>& variables,
                            SolverDefinition& solver) {
    const KeyPath item = {"solvers", solver.name};
    const auto add = [&](const std::string& key, auto value) {
      solver.options.push_back({key, fmt::format("{}", value)});
    };
    const double confidence = std::ranges::max(variables, {}, &Variable::confidence).confidence;
    const double halfWidth = std::ranges::min(variables, {}, &Variable::halfWidth).halfWidth;
    const double precision = halfWidth > 0 && halfWidth < 1 ? halfWidth : 0.1;
    if (std::ranges::any_of(variables, [&](const Variable& each) {
          return !each.relative || each.confidence != confidence || each.halfWidth != precision;
        })) {
      conversion_.warn(fmt::format("all its rewards now get a relative half-width of {} at a "
                                   "confidence of {}",
                                   precision, confidence),
                       item);
    }
    add("precision", precision);
    add("confidence", confidence);
    if (variables[0].kind == RewardKind::SteadyState) {
      conversion_.note(
          "the warm-up and the batches are chosen during the run, in place of the "
          "author's",
          item);
    } else {
      const std::int64_t most = std::max<std::int64_t>(root.at("MaximumBatches").integer(), 1);
      add("min_replications",
          std::clamp<std::int64_t>(root.at("MinimumBatches").integer(), 1, most));
      add("replications", most);
    }
    add("seed", static_cast<std::uint32_t>(root.at("RandomNumberSeed").integer()));
    add("frozen_rates", true);
  }

  // Möbius's digits are absolute and ours relative, which asks for more where values are small.
  static void addPrecision(const Stored& root, SolverDefinition& solver) {
    constexpr double defaultDigits = 6;
    constexpr double mostDigits = 9;
    const double digits =
        numberIn(root.textOr("Accuracy", root.textOr("StoppingCriterion"))).value_or(0);
    if (digits > defaultDigits && !solver.options.empty()) {
      solver.options.push_back(
          {"precision", fmt::format("1e-{:.0f}", std::min(digits, mostDigits))});
    }
  }

  void addStandIn(const std::string& rewardModel, const std::vector<Variable>& variables) {
    std::string name = rewardModel;
    while (findNamed(conversion_.project.solvers, name) != nullptr) {
      name += "_rewards";
    }
    const auto* study = findBy(studies_, rewardModel, &Study::rewardModel);
    conversion_.project.solvers.push_back(
        solverOf(name, study == nullptr ? nullptr : study, variables));
    conversion_.note("its reward model had no solver, so this one was added", {"solvers", name});
  }

  const std::vector<Component>& generators_;
  const std::vector<Study>& studies_;
  const RewardModels& rewardModels_;
  Conversion& conversion_;
  std::set<std::string> solved_;  // Reward models.
  std::set<std::string> simulated_;
  std::set<std::string> computed_;
};

}  // namespace

void readSolvers(const std::vector<Component>& solvers, const std::vector<Component>& generators,
                 const std::vector<Study>& studies, const RewardModels& rewardModels,
                 Conversion& conversion) {
  SolverReader reader(generators, studies, rewardModels, conversion);
  for (const Component& file : solvers) {
    conversion.attempt(fmt::format("the solver '{}'", file.name), [&] { reader.read(file); });
  }
  reader.finish();
}

}  // namespace sojourn::mobius
