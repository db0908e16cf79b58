#include "solvers/debugger/explainer.h"

#include <algorithm>

#include "core/engine/actions.h"
#include "core/engine/marking_text.h"
#include "core/lowering/model_lowering.h"
#include "solvers/debugger/lookup.h"

namespace sojourn::debugger {
namespace {

Check::Truth truthOfAll(const std::vector<Check>& checks) {
  if (std::ranges::count(checks, Check::Truth::Fails, &Check::truth) > 0) {
    return Check::Truth::Fails;
  }
  return std::ranges::count(checks, Check::Truth::Unknown, &Check::truth) > 0
             ? Check::Truth::Unknown
             : Check::Truth::Holds;
}

template <typename Work>
std::string textOrQuery(const Work& work) {
  try {
    return work();
  } catch (const ModelError&) {
    return "?";
  }
}

void addVariablesLoaded(const Node& code, const Program& program, const Component& component,
                        std::vector<std::string>& names) {
  anyNode(code, [&](const Node& node) {
    if (node.op == Op::Call && !program.routines[node.index].isFunction && !node.linked) {
      addVariablesLoaded(program.routines[node.index].body, program, component, names);
    }
    const bool loads = node.op == Op::Load && node.space == Space::State;
    if (loads || (node.op == Op::Call && node.linked)) {
      const auto entry = loads ? node.index : static_cast<std::uint32_t>(node.value.integer);
      const auto variable = std::ranges::find(component.variables, entry, &Variable::entry);
      if (variable != component.variables.end() && std::ranges::count(names, variable->name) == 0) {
        names.push_back(variable->name);
      }
    }
    return false;
  });
}

}  // namespace

const Check* firstFailure(const std::vector<Check>& checks) {
  for (const Check& check : checks) {
    if (check.truth == Check::Truth::Fails && check.kind != Check::Kind::Branch) {
      // Where all its parts fail, as those of an `||` do, none is more to blame than the whole.
      const bool whole = check.kind != Check::Kind::Member && check.kind != Check::Kind::Way &&
                         std::ranges::count(check.parts, Check::Truth::Fails, &Check::truth) ==
                             std::ssize(check.parts);
      const Check* inner = whole ? nullptr : firstFailure(check.parts);
      return inner != nullptr ? inner : &check;
    }
  }
  return nullptr;
}

Explainer::Explainer(const Subject& subject)
    : probe_(
          subject,
          [this](ModelLowering& lowering, Diagnostics& /*diagnostics*/) {
            compileConditions(lowering);
          },
          true) {}

void Explainer::compileConditions(ModelLowering& lowering) {
  const std::vector<Component>& components = lowering.model().components;
  for (std::uint32_t component = 0; component < components.size(); ++component) {
    const auto* stated = components[component].properties.find<EnablingConditions>();
    if (stated == nullptr) {
      continue;
    }
    std::map<KeyPath, PredicatePart> predicates;
    for (const auto& [action, ways] : stated->byAction) {
      for (const EnablingConditions::Way& way : ways) {
        std::vector<Compiled>& all = ways_[{component, action}].emplace_back();
        for (const EnablingCondition& condition : way) {
          Compiled& made = all.emplace_back(Compiled{condition, Term(condition.holds, lowering)});
          if (condition.multiplicity) {
            made.multiplicity.emplace(*condition.multiplicity, lowering);
          } else if (condition.kind == EnablingCondition::Kind::Predicate) {
            if (!predicates.contains(condition.path)) {
              predicates[condition.path] =
                  splitPredicate({condition.code, condition.path}, component, lowering);
            }
            made.whole = predicates[condition.path];
          }
        }
      }
    }
  }
}

void Explainer::decide(const Term& term, Check& into) {
  try {
    into.truth = term.holds(probe_, into.instance) ? Check::Truth::Holds : Check::Truth::Fails;
  } catch (const ModelError& error) {
    into.error = error.diagnostics().front().message;
  }
}

void Explainer::describe(const PredicatePart& part, Check& into) {
  into.code = part.text;
  into.range = part.range;
  into.variables = part.variables;
  for (const PredicatePart::Read& read : part.reads) {
    // An enumerator's value says no more than its name.
    const std::vector<Variable>& variables = probe_.instance().componentOf(into.instance).variables;
    const bool enumerator = std::ranges::any_of(variables, [&](const Variable& variable) {
      return std::ranges::any_of(variable.type->enumerators,
                                 [&](const auto& each) { return each.first == read.text; });
    });
    if (!enumerator) {
      into.readings.push_back(
          {read.text, textOrQuery([&] { return read.term.text(probe_, into.instance); })});
    }
  }
  for (const PredicatePart& inner : part.parts) {
    Check made{.kind = inner.isBranch || into.kind == Check::Kind::Branch ? Check::Kind::Branch
                                                                          : Check::Kind::Operand,
               .instance = into.instance,
               .subject = into.subject,
               .path = into.path};
    decide(inner.term.value(), made);
    describe(inner, made);
    into.parts.push_back(std::move(made));
  }
}

Check Explainer::check(const Compiled& compiled, std::uint32_t instance) {
  const EnablingCondition& written = compiled.written;
  Check made{.condition = written.kind,
             .instance = instance,
             .subject = written.subject,
             .code = written.code,
             .path = written.path,
             .range = written.range};
  decide(compiled.holds, made);
  if (compiled.whole) {
    describe(*compiled.whole, made);
    return made;
  }
  const Instance& whole = probe_.instance();
  const Component& component = whole.componentOf(instance);
  if (compiled.multiplicity) {
    made.variables = {written.subject};
  } else {
    addVariablesLoaded(written.holds, whole.model->program, component, made.variables);
  }
  for (const std::string& name : made.variables) {
    made.readings.push_back({name, textOrQuery([&] {
                               return valueText(probe_.engine(),
                                                *findNamed(component.variables, name),
                                                whole.hostOf(instance));
                             })});
  }
  if (compiled.multiplicity) {
    made.readings.push_back(
        {written.code, textOrQuery([&] { return compiled.multiplicity->text(probe_, instance); })});
  }
  return made;
}

std::vector<Check> Explainer::checksOf(const ActionInstance& action) {
  using Kind = EnablingCondition::Kind;
  const std::uint32_t instance = action.host.instance;
  const auto ways =
      ways_.find({probe_.instance().components[instance].component, action.action->name});
  if (ways == ways_.end()) {
    return {};
  }
  std::vector<Check> alternatives;
  for (const std::vector<Compiled>& way : ways->second) {
    Check all{.kind = Check::Kind::Way, .instance = instance, .path = action.action->path};
    bool present = true;
    for (const Compiled& compiled : way) {
      Check made = check(compiled, instance);
      const bool holds = made.truth == Check::Truth::Holds;
      present = made.condition == Kind::Presence ? holds : present;
      // The guards and the rate of a move mean nothing while no component can make it.
      const bool idle = made.condition == Kind::Rate ? holds || !present
                                                     : made.condition == Kind::Guard && !present;
      if (!idle) {
        all.parts.push_back(std::move(made));
      }
    }
    all.truth = truthOfAll(all.parts);
    all.subject = std::to_string(alternatives.size() + 1);
    alternatives.push_back(std::move(all));
  }
  return alternatives.size() == 1 ? std::move(alternatives[0].parts) : alternatives;
}

void Explainer::judge(const std::vector<Stepper::ActionState>& states, std::size_t action,
                      Explanation& into) {
  using Verdict = Explanation::Verdict;
  const Stepper::ActionState& state = states[action];
  const std::vector<ActionInstance>& actions = probe_.instance().actions;
  const auto rank = [&](std::size_t index) {
    const ActionInstance& ranked = actions[index];
    return rankOf(probe_.engine(), ranked.action->rank, ranked.action->path, ranked.host);
  };
  if (state.canFire) {
    return;
  }
  if (!probe_.engine().holds(actions[action].action->enabled, actions[action].host)) {
    into.verdict = Verdict::NotEnabled;
    return;
  }
  if (!state.passedOverBy.empty()) {
    into.verdict = Verdict::NotChosen;
    return;
  }
  for (std::size_t i = 0; i < states.size(); ++i) {
    if (!states[i].timed && states[i].canFire) {
      into.rivals.push_back(i);
    }
  }
  if (state.timed && !into.rivals.empty()) {
    into.verdict = Verdict::InstantaneousFirst;
  } else if (state.timed) {
    into.verdict = actions[action].action->rate ? Verdict::NoRate : Verdict::NeverDue;
  } else if (into.rivals.empty()) {
    into.verdict = Verdict::Faulty;
  } else {
    into.rank = rank(action);
    into.rivalRank = rank(into.rivals[0]);
    into.verdict = into.rank < into.rivalRank ? Verdict::Outranked : Verdict::NoWeight;
  }
}

std::vector<Explanation::Effect> Explainer::effectsOf(const ActionInstance& action) {
  constexpr std::size_t mostShown = 24;
  Engine& engine = probe_.engine();
  std::vector<double> probabilities;
  std::vector<Explanation::Effect> effects;
  try {
    caseProbabilities(engine, action.action->cases, action.action->path, action.host,
                      probabilities);
  } catch (const ModelError& error) {
    return {{.errors = error.diagnostics()}};
  }
  for (std::size_t i = 0; i < probabilities.size() && effects.size() < mostShown; ++i) {
    if (probabilities[i] == 0) {
      continue;
    }
    Explanation::Effect& effect = effects.emplace_back(Explanation::Effect{i});
    try {
      engine.run(action.action->cases[i].effect, action.host);
      for (const Change& change : engine.changes()) {
        const Slot after = engine.state()[change.slot];
        if (after != change.before && effect.changes.size() < mostShown) {
          effect.changes.push_back(
              describeChange(nameSlot(probe_.instance(), change.slot, action.host.instance),
                             change.before, after));
        } else if (after != change.before && effect.changes.size() == mostShown) {
          effect.changes.emplace_back("…");
        }
      }
    } catch (const ModelError& error) {
      effect.errors = error.diagnostics();
    }
    engine.rollBack();
  }
  return effects;
}

Explanation Explainer::explain(const Stepper& stepper,
                               const std::vector<Stepper::ActionState>& states,
                               std::size_t action) {
  const Instance& whole = probe_.instance();
  probe_.load(stepper.state());
  Explanation made{.checks = checksOf(whole.actions[action])};
  const std::vector<ActionInstance> participants = participantsOf(whole, action);
  for (std::size_t i = 1; i < participants.size(); ++i) {
    const ActionInstance& member = participants[i];
    if (member.action->members.empty()) {
      Check& added = made.checks.emplace_back(Check{
          .kind = Check::Kind::Member,
          .instance = member.host.instance,
          .subject = qualified(instanceName(whole, member.host.instance), member.action->name),
          .path = member.action->path,
          .parts = checksOf(member)});
      try {
        added.truth = probe_.engine().holds(member.action->enabled, member.host)
                          ? Check::Truth::Holds
                          : Check::Truth::Fails;
      } catch (const ModelError& error) {
        added.error = error.diagnostics().front().message;
      }
    }
  }
  try {
    judge(states, action, made);
  } catch (const ModelError&) {
    made.verdict = Explanation::Verdict::Faulty;
  }
  if (states[action].enabled) {
    made.effects = effectsOf(whole.actions[action]);
  }
  return made;
}

}  // namespace sojourn::debugger
