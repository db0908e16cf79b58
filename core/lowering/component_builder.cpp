#include "core/lowering/component_builder.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "core/language/lexer.h"
#include "core/lowering/unordered.h"

namespace sojourn {
namespace {

void collectKinds(const Node& code, std::vector<DistributionKind>& kinds) {
  const auto kind = static_cast<DistributionKind>(code.index);
  if (code.op == Op::Distribution && !isIn(kind, kinds)) {
    kinds.push_back(kind);
  }
  for (const Node& operand : code.operands) {
    collectKinds(operand, kinds);
  }
}

// Makes code that gives exponential(r) give r. Says whether `code` is such a value.
bool giveRates(Node& code) {
  if (code.op == Op::Distribution) {
    Node rate = std::move(code.operands[0]);
    code = std::move(rate);
    return true;
  }
  bool givesRate = false;
  for (Node& operand : code.operands) {
    givesRate = giveRates(operand);
  }
  givesRate = (givesRate && (code.op == Op::If || code.op == Op::Sequence)) || code.op == Op::Fail;
  code.type = givesRate ? Scalar::Double : code.type;
  return givesRate;
}

}  // namespace

bool isBlank(std::string_view code) {
  return std::ranges::all_of(tokenize(code), [](const Token& token) {
    return token.kind == TokenKind::Comment || token.kind == TokenKind::End || token.text == ";";
  });
}

ComponentBuilder::ComponentBuilder(Compiler& compiler, const std::string& model, const Usage& usage)
    : compiler_(compiler),
      usage_(usage),
      component_{.name = model, .path = {"models", model}},
      context_{.scope = scope_.get()} {
  scope_->model = model;
}

void ComponentBuilder::checkName(const std::string& name, const KeyPath& path) {
  if (!isName(name)) {
    compiler_.report(Severity::Error,
                     "a name is made of letters, digits and '_', and is not a keyword of C", path);
  }
}

Treatment ComponentBuilder::treatmentOf(std::string_view variable) const {
  return valueOr(usage_.variables, variable);
}

const Variable* ComponentBuilder::addVariable(const std::string& name, const TypePtr& type,
                                              std::vector<Slot> initial, const KeyPath& path) {
  checkName(name, path);
  const auto& shared = compiler_.environment().symbols();
  if (const auto clash = shared.find(name);
      clash != shared.end() && (clash->second.kind == Symbol::Kind::Variable ||
                                clash->second.kind == Symbol::Kind::Enumerator)) {
    compiler_.report(Severity::Error,
                     fmt::format("a global or a constant is also called '{}'; rename one", name),
                     path);
  }
  const auto [entry, isNew] = scope_->variables.try_emplace(name);
  if (!isNew) {
    compiler_.report(Severity::Error, "the model has two variables of this name", path);
  }
  if (!isNew || !type) {
    return nullptr;
  }
  const Treatment treatment = treatmentOf(name);
  Variable variable{name, type, std::move(initial), component_.frameSize};
  variable.path = path;
  if (treatment.getter) {
    variable.storage = Variable::Storage::Computed;
    variable.getter = *treatment.getter;
    variable.setter = treatment.setter;
  } else if (treatment.scattered) {
    variable.storage = Variable::Storage::Scattered;
  }
  const bool scattered = variable.storage == Variable::Storage::Scattered;
  entry->second = {type,
                   {.space = scattered ? Space::Scattered : Space::State,
                    .index = variable.entry,
                    .extent = type->size,
                    .getter = treatment.getter,
                    .setter = treatment.setter,
                    .readOnlyBecause = treatment.readOnlyBecause}};
  component_.frameSize += scattered ? type->size : 1;
  return &component_.variables.emplace_back(std::move(variable));
}

Node ComponentBuilder::compile(std::string_view code, KeyPath path, Role role) {
  return compiler_.compile({code, std::move(path)}, role, context_);
}

std::optional<RoutineId> ComponentBuilder::routine(std::string_view code, KeyPath path, Role role) {
  if (isBlank(code)) {
    return {};
  }
  return compiler_.addRoutine(compile(code, std::move(path), role));
}

Action ComponentBuilder::action(std::string name, const KeyPath& path, Node enabled,
                                const Timing& timing) {
  Action made{.name = std::move(name), .path = path, .enabled = compiler_.addRoutine(enabled)};
  made.rank = routine(timing.rank, path / "rank", Role::Real);
  made.weight = routine(timing.weight, path / "weight", Role::Real);
  made.policy = routine(timing.policy, path / "policy", Role::Policy);
  made.effort = routine(timing.effort, path / "effort", Role::Distribution);
  made.activation = routine(timing.activation, path / "activation", Role::Predicate);
  made.reactivation = routine(timing.reactivation, path / "reactivation", Role::Predicate);
  if (!isBlank(timing.interrupt)) {
    const Context seesOld{.scope = scope_.get(), .allowsOld = true};
    made.interrupt = compiler_.addRoutine(
        compiler_.compile({timing.interrupt, path / "interrupt"}, Role::Predicate, seesOld));
  }
  if (made.activation.has_value() != made.reactivation.has_value()) {
    compiler_.report(Severity::Warning,
                     "an activity restarts only if both 'activation' and 'reactivation' hold, and "
                     "one is missing, so it never does",
                     path / (made.activation ? "activation" : "reactivation"));
    made.activation.reset();
    made.reactivation.reset();
  }
  if (timing.timed && isBlank(timing.delay)) {
    compiler_.report(Severity::Error, "a timed activity needs a delay, such as exponential(1.0)",
                     path / "delay");
  } else if (timing.timed) {
    setDelay(made, std::move(enabled), compile(timing.delay, path / "delay", Role::Distribution));
  } else if (made.policy || made.effort || made.reactivation || made.interrupt) {
    compiler_.report(Severity::Error,
                     "an instantaneous activity takes no time, so it cannot have a policy, an "
                     "effort function or a way to be interrupted",
                     path);
  }
  return made;
}

void ComponentBuilder::setDelay(Action& action, Node enabled, Node delay) {
  Environment& environment = compiler_.environment();
  const bool called = delay.op == Op::Call;
  Routine own = called ? environment.program().routines[delay.index] : Routine{};
  collectKinds(called ? own.body : delay, action.delayKinds);
  action.delay = compiler_.addRoutine(delay);
  if (action.delayKinds != std::vector{DistributionKind::Exponential}) {
    return;
  }
  giveRates(called ? own.body : delay);
  if (called) {
    delay.type = Scalar::Double;
    delay.index = environment.addRoutine(std::move(own));
  }
  action.rate = compiler_.addRoutine(
      makeNode(Op::If, Scalar::Double, std::move(enabled), std::move(delay), realNode(0)));
}

void ComponentBuilder::checkCases(const std::vector<Case>& cases, const KeyPath& path) {
  Environment& environment = compiler_.environment();
  double total = 0;
  bool literal = true;
  for (const Case& each : cases) {
    const Node code =
        each.probability ? environment.program().routines[*each.probability].body : realNode(1);
    const std::optional<Slot> value = environment.staticValue(code);
    if (!value) {
      return;
    }
    total += value->real();
    literal &= isLiteral(code);
  }
  if (!cases.empty() && !(std::abs(total - 1) <= caseSumTolerance)) {
    // With globals in them, the cases may belong to an activity that these globals switch off.
    compiler_.report(literal ? Severity::Error : Severity::Warning,
                     fmt::format("the case probabilities add up to {:.12g}, not 1", total), path);
  }
}

LoweredComponent ComponentBuilder::finish() {
  keepCollectionsSorted(component_, *scope_, compiler_.environment());
  std::vector<Action> all = std::exchange(component_.actions, {});
  for (Group& group : component_.groups) {
    group.actions.clear();
  }
  for (Action& action : all) {
    if (isAbsorbed(action.name)) {
      component_.absorbed.push_back(std::move(action));
      continue;
    }
    if (action.group) {
      component_.groups[*action.group].actions.push_back(
          static_cast<std::uint32_t>(component_.actions.size()));
    }
    component_.actions.push_back(std::move(action));
  }
  return {std::move(component_), scope_};
}

}  // namespace sojourn
