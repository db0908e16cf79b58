#include "core/lowering/lower_reward.h"

#include <fmt/format.h>

#include "core/language/parse_number.h"
#include "core/language/population.h"
#include "core/language/routine_builder.h"
#include "core/lowering/reward_measures.h"

namespace sojourn {
namespace {

// "worker.fail.2", in pieces.
struct ImpulseTarget {
  std::string model;
  std::string action;
  std::optional<std::uint32_t> caseNumber;
};

ImpulseTarget parseTarget(std::string_view key, const std::string& topModel) {
  ImpulseTarget target{topModel};
  if (const std::size_t dot = key.rfind('.'); dot != std::string_view::npos) {
    target.caseNumber = parseNumber<std::uint32_t>(key.substr(dot + 1));
    if (target.caseNumber) {
      key = key.substr(0, dot);
    }
  }
  if (const std::size_t dot = key.find('.'); dot != std::string_view::npos) {
    target.model = key.substr(0, dot);
    key.remove_prefix(dot + 1);
  }
  target.action = key;
  return target;
}

class RewardLowering {
 public:
  RewardLowering(const RewardDefinition& definition, ModelLowering& lowering)
      : definition_(definition),
        lowering_(lowering),
        compiler_(lowering.compiler()),
        model_(lowering.model()),
        reward_{.name = definition.name, .path = {"rewards", definition.name}},
        top_(static_cast<std::uint32_t>(model_.components.size() - 1)) {}

  void run() {
    reward_.rate = definition_.rateByModel.empty() ? routine(definition_.rate, "rate", Role::Reward)
                                                   : rateByModel();
    reward_.firstTime = routine(definition_.firstTime, "first_time", Role::Predicate);
    reward_.whileHolds = routine(definition_.whileHolds, "while", Role::Predicate);
    reward_.hasImpulses = !definition_.impulses.empty();
    for (const NamedCode& impulse : definition_.impulses) {
      compiler_.environment().attempt([&] { addImpulse(impulse); });
    }
    lowerMeasures(definition_, compiler_, reward_);
    lowering_.addReward(std::move(reward_));
  }

  Node number(const syntax::Expression& expression, const Source& source, std::uint32_t component) {
    Divisions divisions;
    return compiler_.compileTerm(expression, source, contextIn(component, true), divisions);
  }

 private:
  Context contextIn(std::uint32_t component, bool allowsSums) {
    Context context{.scope = &lowering_.scopeOf(component), .top = &lowering_.scopeOf(top_)};
    if (allowsSums) {
      context.query = [this](const syntax::Expression& call, const Source& source,
                             Divisions& divisions) {
        const std::string& function = call.operands[0].text;
        if (function == "count" || (function == "sum" && addsOverPopulation(call))) {
          return std::optional(populationTotal(call, source, divisions));
        }
        return function == "sum" ? std::optional(sum(call, source, divisions)) : std::nullopt;
      };
    }
    return context;
  }

  std::optional<RoutineId> routine(const Code& code, std::string_view key, Role role) {
    if (isBlank(code)) {
      return {};
    }
    return compiler_.addRoutine(
        compiler_.compile({code, reward_.path / key}, role, contextIn(top_, true)));
  }

  std::vector<std::uint32_t> componentsOf(const std::string& name, const KeyPath& path,
                                          std::optional<SourceRange> range = {}) const {
    std::vector<std::uint32_t> found = lowering_.componentsOf(name);
    if (found.empty()) {
      throw ModelError(fmt::format("there is no model '{}' in '{}'{}", name, model_.top().name,
                                   didYouMean(name, namesOf(model_.components))),
                       path, range);
    }
    return found;
  }

  Node add(Sum sum, const KeyPath& path, std::optional<SourceRange> range) {
    model_.sums.push_back(std::move(sum));
    return {.op = Op::Sum,
            .type = model_.sums.back().type,
            .index = static_cast<std::uint32_t>(model_.sums.size() - 1),
            .site = compiler_.environment().addSite(path, range, "the sum")};
  }

  Node sum(const syntax::Expression& call, const Source& source, Divisions& divisions) {
    if (call.operands.size() != 3 || call.operands[1].kind != syntax::Expression::Kind::Name) {
      throw ModelError("a sum is written sum(model, expression)", source.path, call.range);
    }
    const syntax::Expression& name = call.operands[1];
    Sum made;
    for (const std::uint32_t component : componentsOf(name.text, source.path, name.range)) {
      Node term =
          compiler_.compileTerm(call.operands[2], source, contextIn(component, false), divisions);
      made.type = isReal(term.type) ? Scalar::Double : Scalar::Long;
      // Terms of 32 bits cannot overflow the sum, however many replicas there are.
      const SiteId site = compiler_.environment().addSite(source.path, call.range, "this term");
      term = convertNodeExactly(std::move(term),
                                made.type == Scalar::Double ? Scalar::Double : Scalar::Int, site);
      made.terms.push_back({component, compiler_.addRoutine(std::move(term))});
    }
    return add(std::move(made), source.path, call.range);
  }

  std::vector<std::string> populationNames() const {
    std::vector<std::string> names;
    for (std::uint32_t i = 0; i <= top_; ++i) {
      for (const auto& population : lowering_.scopeOf(i).populations) {
        names.push_back(population.first);
      }
    }
    return names;
  }

  bool addsOverPopulation(const syntax::Expression& call) const {
    return isPopulationQuery(call) && lowering_.componentsOf(call.operands[1].text).empty() &&
           isIn(call.operands[1].text, populationNames());
  }

  // Over every instance of every model that has the population.
  Node populationTotal(const syntax::Expression& call, const Source& source, Divisions& divisions) {
    if (!isPopulationQuery(call) || call.operands[1].kind != syntax::Expression::Kind::Name) {
      throw ModelError("a count is written count(process)", source.path, call.range);
    }
    const syntax::Expression& name = call.operands[1];
    const SiteId site = compiler_.environment().addSite(source.path, call.range, "this term");
    std::vector<std::pair<std::uint32_t, Node>> terms;
    Sum made{Scalar::Long};
    for (std::uint32_t component = 0; component <= top_; ++component) {
      const auto& populations = lowering_.scopeOf(component).populations;
      if (const auto* found = findValue(populations, name.text); found != nullptr) {
        terms.emplace_back(component, totalOver(*found, call, source, &lowering_.scopeOf(top_),
                                                compiler_.environment(), divisions));
        made.type = isReal(terms.back().second.type) ? Scalar::Double : made.type;
      }
    }
    if (terms.empty()) {
      throw ModelError(fmt::format("there is no sequential process '{}' in '{}'{}", name.text,
                                   model_.top().name, didYouMean(name.text, populationNames())),
                       source.path, name.range);
    }
    for (auto& [component, term] : terms) {
      made.terms.push_back(
          {component,
           compiler_.addRoutine(convertNodeExactly(
               std::move(term), isReal(made.type) ? Scalar::Double : Scalar::Int, site))});
    }
    return add(std::move(made), source.path, call.range);
  }

  RoutineId rateByModel() {
    Sum made;
    for (const NamedCode& part : definition_.rateByModel) {
      const KeyPath path = reward_.path / "rate" / part.name;
      compiler_.environment().attempt([&] {
        for (const std::uint32_t component : componentsOf(part.name, path)) {
          Node term =
              compiler_.compile({part.code, path}, Role::Reward, contextIn(component, false));
          made.terms.push_back({component, compiler_.addRoutine(std::move(term))});
        }
      });
    }
    return compiler_.addRoutine(add(std::move(made), reward_.path / "rate", {}));
  }

  void addImpulse(const NamedCode& impulse) {
    const KeyPath path = reward_.path / "impulses" / impulse.name;
    const ImpulseTarget target = parseTarget(impulse.name, model_.top().name);
    for (const std::uint32_t component : componentsOf(target.model, path)) {
      if (!lowering_.scopeOf(component).actionTypes.empty()) {
        addToType(component, target, {impulse.code, path});
        continue;
      }
      Component& owner = model_.components[component];
      Action* running = lowering_.finder().find(owner.actions, target.action);
      const Action* action =
          running != nullptr ? running : findNamed(owner.absorbed, target.action);
      if (action == nullptr) {
        throw ModelError(
            fmt::format("the model '{}' has no activity '{}'{}", target.model, target.action,
                        owner.children.empty() || !owner.actions.empty()
                            ? didYouMean(target.action, namesOf(owner.actions))
                            : "; write the name of the model that has it in front"),
            path);
      }
      Impulse made{static_cast<std::uint32_t>(model_.rewards.size())};
      if (target.caseNumber) {
        made.onlyCase = *target.caseNumber - 1;
        if (*made.onlyCase >= action->cases.size()) {
          throw ModelError(fmt::format("the cases of '{}' are numbered from 1 to {}", target.action,
                                       action->cases.size()),
                           path);
        }
      }
      made.value = compiler_.addRoutine(
          compiler_.compile({impulse.code, path}, Role::Reward, contextIn(component, true)));
      if (running != nullptr) {
        running->impulses.push_back(made);
      } else {
        addToSynchronized(component, target.action, made, path);
      }
    }
  }

  void addToType(std::uint32_t component, const ImpulseTarget& target, const Source& code) {
    const auto& types = lowering_.scopeOf(component).actionTypes;
    const auto type = types.find(target.action);
    if (type == types.end()) {
      throw ModelError(fmt::format("the model '{}' has no action '{}'{}", target.model,
                                   target.action, didYouMean(target.action, keysOf(types))),
                       code.path);
    }
    if (target.caseNumber) {
      throw ModelError(fmt::format("the action '{}' has no cases", target.action), code.path);
    }
    const Impulse made{
        static_cast<std::uint32_t>(model_.rewards.size()),
        {},
        compiler_.addRoutine(compiler_.compile(code, Role::Reward, contextIn(component, true)))};
    Component& owner = model_.components[component];
    for (const std::string& name : type->second) {
      if (Action* action = lowering_.finder().find(owner.actions, name)) {
        action->impulses.push_back(made);
      }
    }
    if (!owner.absorbed.empty()) {
      addToSynchronized(component, target.action, made, code.path);
    }
  }

  void addToSynchronized(std::uint32_t component, const std::string& name, const Impulse& impulse,
                         const KeyPath& path) {
    for (Component& join : model_.components) {
      for (Action& action : join.actions) {
        for (const Member& member : action.members) {
          if (member.component == component && member.name == name) {
            addThrough(member, impulse, path, action);
          }
        }
      }
    }
  }

  void addThrough(const Member& member, const Impulse& impulse, const KeyPath& path,
                  Action& action) {
    const SiteId site = compiler_.environment().addSite(path, {}, member.name);
    const RoutineId value =
        compiler_.addRoutine(callNode(impulse.value, Scalar::Double, site, member.frameOffset));
    if (!impulse.onlyCase) {
      action.impulses.push_back({impulse.reward, {}, value});
    }
    for (std::uint32_t joint = 0; joint < action.cases.size(); ++joint) {
      if (impulse.onlyCase == joint / member.caseStride % member.caseCount) {
        action.impulses.push_back({impulse.reward, joint, value});
      }
    }
  }

  const RewardDefinition& definition_;
  ModelLowering& lowering_;
  Compiler& compiler_;
  Model& model_;
  Reward reward_;
  std::uint32_t top_;
};

}  // namespace

void lowerReward(const RewardDefinition& definition, ModelLowering& lowering) {
  if (!lowering.isBroken()) {
    lowering.compiler().environment().attempt([&] { RewardLowering(definition, lowering).run(); });
  }
}

Node lowerExpression(const syntax::Expression& expression, const Source& source,
                     std::uint32_t component, ModelLowering& lowering) {
  const RewardDefinition none;
  return RewardLowering(none, lowering).number(expression, source, component);
}

}  // namespace sojourn
