#include "core/exchange/jani/export_jani.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/engine/execution_policy.h"
#include "core/exchange/jani/built_in_globals.h"
#include "core/exchange/jani/queries.h"

namespace sojourn::jani {
namespace {

Expr orZero(const Expr& test, const Expr& value) { return choose(test, value, integer(0)); }

/// An instantaneous activity, or the choice among a model's initial cases.
struct Contender {
  Expr enabled;
  Expr rank = integer(1);
  Expr weight = integer(1);
  std::vector<Destination> destinations;
};

// Of those that are enabled the highest rank goes first, and weight decides between equal ranks.
std::vector<Destination> contest(const std::vector<Contender>& contenders) {
  std::vector<Expr> wins;
  std::vector<Expr> weights;
  for (const Contender& own : contenders) {
    std::vector<Expr> conditions = {own.enabled};
    for (const Contender& other : contenders) {
      if (!same(other.rank, own.rank)) {
        const Expr outranks = make(Operator::Greater, {other.rank, own.rank});
        conditions.push_back(negated(both(other.enabled, outranks)));
      }
    }
    wins.push_back(joined(Operator::And, conditions, nullptr));
    weights.push_back(orZero(wins.back(), own.weight));
  }
  const Expr total = joined(Operator::Add, weights, integer(0));
  std::vector<Destination> all;
  for (std::size_t i = 0; i < contenders.size(); ++i) {
    const Expr& weight = contenders[i].weight;
    Expr share = contenders.size() == 1 ? integer(1) : make(Operator::Divide, {weight, total});
    if (!(weight->value > 0)) {
      // One that is alone goes even with a weight of 0.
      share = choose(make(Operator::Equal, {total, integer(0)}), integer(1), share);
    }
    for (Destination each : contenders[i].destinations) {
      each.probability = orZero(wins[i], times(share, each.probability));
      all.push_back(std::move(each));
    }
  }
  return all;
}

class Export {
 public:
  Export(const Lowered& lowered, const std::set<std::string>& builtIn)
      : lowered_(lowered),
        instance_(lowered.instance),
        model_(*instance_.model),
        formulas_(lowered, builtIn, network_, names_) {}

  Exported run() {
    const std::size_t variables = network_.variables.size();
    for (const Component& component : model_.components) {
      for (const Group& group : component.groups) {
        problems_.push_back(
            {Severity::Error,
             "a group's choice is not part of the marking, so this is no Markov chain",
             group.path});
      }
    }
    for (const Reward& reward : model_.rewards) {
      attempt([&] { addEarned(reward); });
    }
    for (std::size_t i = 0; i < instance_.actions.size(); ++i) {
      attempt([&] { addAction(i); });
    }
    attempt([&] { addImmediateEdge(); });
    for (const Reward& reward : model_.rewards) {
      attempt([&] { addQueries(reward); });
    }
    if (!problems_.empty()) {
      throw ModelError(std::move(problems_));
    }
    summary_.insert(
        summary_.begin(),
        {Severity::Note,
         fmt::format(
             "wrote {}; variables: {}, edges: {}, properties: {}",
             network_.vanishing->value == 0
                 ? "a continuous-time Markov chain"
                 : "a Markov automaton without nondeterminism, because some steps take no time",
             variables, network_.transitions.size(), queries_.size())});
    if (formulas_.omissions().checks) {
      summary_.push_back({Severity::Warning,
                          "JANI does not check indices and assertions, so a fault that stops a run "
                          "here would go unnoticed there"});
    }
    if (formulas_.omissions().rounding) {
      summary_.push_back(
          {Severity::Warning,
           "JANI does not round to 'float', so results may differ in the seventh digit"});
    }
    return {writeJani(model_.top().name, lowered_.project.description, network_, queries_),
            summary_};
  }

 private:
  template <typename Work>
  void attempt(const Work& work) {
    try {
      work();
    } catch (const ModelError& error) {
      for (const Diagnostic& each : error.diagnostics()) {
        addUnique(problems_, each);
      }
    }
  }

  Expr addVariable(const std::string& name, Variable variable) {
    variable.name = names_.invent(name);
    variable.term = termFor(Operator::Variable, variable.name, {variable.type.sort});
    return network_.variables.emplace_back(std::move(variable)).term;
  }

  void addEarned(const Reward& reward) {
    if (!reward.earnsSomething()) {
      return;
    }
    earned_[reward.name] = addVariable(
        reward.name + "_reward", {.type = {Sort::Real}, .initial = real(0), .transient = true});
    if (reward.rate) {
      network_.variables.back().inState =
          formulas_.numberOf(*reward.rate, {}, reward.path / "rate");
    }
  }

  void addQueries(const Reward& reward) {
    const RewardDefinition& written = *findNamed(lowered_.project.rewards, reward.name);
    for (Query& query : queriesOf(reward, written, earned_[reward.name], network_.vanishing,
                                  formulas_, summary_)) {
      const auto isTaken = [&] {
        return findNamed(queries_, query.name) != nullptr ||
               (query.name != reward.name && findNamed(model_.rewards, query.name) != nullptr);
      };
      while (isTaken()) {
        query.name += "_";
      }
      queries_.push_back(std::move(query));
    }
  }

  std::vector<Destination> destinationsOf(const std::vector<Case>& cases,
                                          const std::vector<Impulse>& impulses, Host host,
                                          const KeyPath& path) {
    std::vector<Destination> all;
    for (std::uint32_t i = 0; i < cases.size(); ++i) {
      Destination made;
      if (cases[i].probability) {
        made.probability = formulas_.numberOf(*cases[i].probability, host, path);
      }
      if (made.probability->value == 0) {
        continue;
      }
      made.assignments = formulas_.effectOf(cases[i].effect, host, path);
      std::map<std::uint32_t, Expr> gains;
      for (const Impulse& impulse : impulses) {
        if (impulse.onlyCase.value_or(i) == i) {
          const KeyPath at = model_.rewards[impulse.reward].path / "impulses";
          Expr& gain = gains.emplace(impulse.reward, integer(0)).first->second;
          gain = plus(gain, formulas_.numberOf(impulse.value, host, at));
        }
      }
      for (const auto& [reward, gain] : gains) {
        made.assignments.push_back({earned_.at(model_.rewards[reward].name), gain});
      }
      all.push_back(std::move(made));
    }
    return all;
  }

  // With a fixed rate, to start afresh and to resume are the same thing.
  void checkPolicy(const Action& action, Host host, const Expr& rate) {
    const KeyPath path = action.path / "policy";
    const std::optional<double> policy = formulas_.numberOf(*action.policy, host, path)->value;
    const bool repeats =
        !policy || ExecutionPolicy::of(static_cast<int>(*policy)).repeatsIdentically();
    if (repeats || !rate->isStatic || action.effort) {
      throw ModelError(
          "under this policy the delay may remember its past, which the marking does "
          "not record, so this is no Markov chain",
          path);
    }
  }

  void addAction(std::size_t index) {
    const Action& action = *instance_.actions[index].action;
    const Host host = instance_.actions[index].host;
    Expr enabled = formulas_.truthOf(action.enabled, host, action.path);
    if (enabled->value == 0) {
      return;
    }
    const auto destinations = [&] {
      return destinationsOf(action.cases, action.impulses, host, action.path);
    };
    if (action.isInstantaneous()) {
      const auto orOne = [&](std::optional<RoutineId> routine, std::string_view key) {
        return routine ? formulas_.numberOf(*routine, host, action.path / key) : integer(1);
      };
      contenders_.push_back(
          {enabled, orOne(action.rank, "rank"), orOne(action.weight, "weight"), destinations()});
      return;
    }
    const Expr rate = formulas_.numberOf(*action.delay, host, action.path / "delay");
    if (action.policy) {
      checkPolicy(action, host, rate);
    }
    // An edge's rate cannot be 0. A negative one stays the error that it is.
    if (rate->value || !rate->isStatic) {
      enabled = both(enabled, make(Operator::NotEqual, {rate, integer(0)}));
    }
    if (enabled->value != 0) {
      network_.transitions.push_back(
          {actionNames_.invent(actionName(instance_, index)), enabled, rate, destinations()});
    }
  }

  // A JANI model starts in one state, so initial cases are its first immediate steps.
  std::vector<Destination> initialSteps(Expr& started) {
    std::vector<std::uint32_t> choosers;
    for (std::uint32_t i = 0; i < instance_.components.size(); ++i) {
      if (!instance_.componentOf(i).initialCases.empty()) {
        choosers.push_back(i);
      }
    }
    if (choosers.empty()) {
      return {};
    }
    const Expr last = integer(static_cast<double>(choosers.size()));
    const Expr step = addVariable(
        "initial_step", {.type = {Sort::Int, 0, integer(0), last}, .initial = integer(0)});
    started = make(Operator::Equal, {step, last});
    std::vector<Destination> all;
    for (std::size_t i = 0; i < choosers.size(); ++i) {
      const Component& component = instance_.componentOf(choosers[i]);
      const auto number = static_cast<double>(i);
      for (Destination& each :
           destinationsOf(component.initialCases, {}, instance_.hostOf(choosers[i]),
                          component.path / "initial_cases")) {
        each.probability = orZero(make(Operator::Equal, {step, integer(number)}), each.probability);
        each.assignments.push_back({step, integer(number + 1)});
        all.push_back(std::move(each));
      }
    }
    return all;
  }

  // One edge holds every immediate step, so nothing is left to choose but by chance.
  void addImmediateEdge() {
    Expr started = truth(true);
    std::vector<Destination> destinations = initialSteps(started);
    for (Destination& each : contest(contenders_)) {
      each.probability = orZero(started, each.probability);
      destinations.push_back(std::move(each));
    }
    std::vector<Expr> enabled = {negated(started)};
    for (const Contender& contender : contenders_) {
      enabled.push_back(contender.enabled);
    }
    network_.vanishing = joined(Operator::Or, enabled, nullptr);
    if (network_.vanishing->value != 0) {
      network_.transitions.push_back(
          {"instantaneous activities", network_.vanishing, nullptr, std::move(destinations)});
    }
  }

  const Lowered& lowered_;
  const Instance& instance_;
  const Model& model_;
  Network network_;
  UniqueNames names_;
  UniqueNames actionNames_;
  ModelFormulas formulas_;
  std::map<std::string, Expr> earned_;
  std::vector<Contender> contenders_;
  std::vector<Query> queries_;
  Diagnostics summary_;
  Diagnostics problems_;
};

void warnOfBuiltIn(const Project& project, const std::set<std::string>& builtIn,
                   Diagnostics& summary) {
  std::vector<std::string> names = namesOf(project.globals);
  std::erase_if(names, [&](const std::string& name) { return !builtIn.contains(name); });
  if (!names.empty()) {
    summary.push_back(
        {Severity::Warning,
         fmt::format("some globals were written as numbers and not as constants, because "
                     "their values are built into the model: {}. For other values, "
                     "export again with --set",
                     fmt::join(names, ", "))});
  }
}

}  // namespace

Exported exportModel(const Project& project, const std::string& model,
                     const std::vector<NamedCode>& globals) {
  const Lowered lowered = lowerForExport(project, model, globals);
  const KeyPath& path = lowered.instance.model->top().path;
  std::set<std::string> builtIn = builtInGlobals(lowered);
  for (;;) {
    try {
      Exported made = Export(lowered, builtIn).run();
      warnOfBuiltIn(project, builtIn, made.summary);
      return made;
    } catch (NeedsValues& needs) {
      const std::size_t before = builtIn.size();
      builtIn.merge(needs.globals);
      if (builtIn.size() == before) {
        throw ModelError("its initial marking cannot be expressed", path);
      }
      addSources(lowered.project, builtIn);
    } catch (const Inexpressible& problem) {
      throw ModelError(problem.reason, path);
    } catch (const TooLarge& excess) {
      throw ModelError("written out as formulas, this model is too large: " + excess.limit, path);
    }
  }
}

}  // namespace sojourn::jani
