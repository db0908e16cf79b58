#include "core/formalisms/pepa/lower_pepa.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/formalisms/pepa/check.h"
#include "core/formalisms/pepa/cooperation.h"
#include "core/formalisms/pepa/lexer.h"
#include "core/formalisms/pepa/parser.h"
#include "core/language/builtins.h"
#include "core/lowering/model_lowering.h"

namespace sojourn::pepa {
namespace {

const Offer* senderOf(const Joint& joint) {
  const auto* found =
      findIf(joint.offers, [](const Offer* offer) { return offer->sent.has_value(); });
  return found == nullptr ? nullptr : *found;
}

// Where several parts send, they must agree on the value.
Node enablingOf(const Joint& joint) {
  std::vector<Node> conditions = transformed(joint.offers, &Offer::enabled);
  const Offer* sender = senderOf(joint);
  for (const Offer* offer : joint.offers) {
    if (offer->sent && offer != sender) {
      conditions.push_back(comparison(Op::Equal, Scalar::Long, *offer->sent, sender->sent.value()));
    }
  }
  return allOf(std::move(conditions));
}

// Gathers what each action needs, for a debugger.
struct Explanations {
  void addWay(const std::string& action, const Joint& joint) {
    EnablingConditions::Way& way = all.byAction[action].emplace_back();
    const Offer* sender = senderOf(joint);
    for (const Offer* offer : joint.offers) {
      std::ranges::move(conditionsOf(*offer, source), std::back_inserter(way));
      if (offer->sent && offer != sender) {
        way.push_back(
            {.kind = EnablingCondition::Kind::Agreement,
             .subject = offer->label,
             .path = source.path,
             .holds = comparison(Op::Equal, Scalar::Long, *offer->sent, sender->sent.value()),
             .range = offer->prefix->head});
      }
    }
  }

  const Source& source;
  EnablingConditions all;
};

// Adds an action for each joint of one type, and lists them under the type. If a join synchronises
// the type, its visible joints become the cases of one action. Throws ModelError.
class ActionWriter {
 public:
  ActionWriter(const std::string& type, bool passesValues, Values& values,
               ComponentBuilder& builder, Explanations* explanations)
      : type_(identifierOf(type)),
        passesValues_(passesValues),
        absorbed_(builder.isAbsorbed(type_)),
        values_(values),
        builder_(builder),
        environment_(values.environment()),
        explanations_(explanations) {}

  void run(const std::vector<Joint>& joints) {
    checkEachCanHappen(joints);
    builder_.scope().actionTypes[type_];
    std::vector<const Joint*> cases;
    for (const Joint& joint : joints) {
      if (absorbed_ && !joint.hidden) {
        cases.push_back(&joint);
      } else {
        addAction(joint, joints.size() == 1);
      }
    }
    if (absorbed_) {
      addAbsorbed(cases);
    }
  }

 private:
  struct Fault {
    const Offer* offer = nullptr;
    std::string message;
  };

  std::optional<Fault> faultOf(const Joint& joint) const {
    if (joint.passive && (joint.hidden || !absorbed_)) {
      return Fault{joint.offers[0],
                   fmt::format("the passive action '{}' is driven by no one{}; it needs to "
                               "cooperate with a component that gives it a rate",
                               type_, joint.hidden ? " before it is hidden" : "")};
    }
    for (const Offer* offer : joint.offers) {
      if (offer->prefix->received && senderOf(joint) == nullptr) {
        return Fault{offer, fmt::format("no one sends the value that '{0}' receives here; it needs "
                                        "to cooperate with ({0}!value, rate)",
                                        type_)};
      }
    }
    return {};
  }

  // A faulty joint whose offers also have sound ones may never be enabled, so only a run can tell.
  void checkEachCanHappen(const std::vector<Joint>& joints) const {
    std::set<const Offer*> sound;
    for (const Joint& joint : joints) {
      if (!faultOf(joint)) {
        sound.insert(joint.offers.begin(), joint.offers.end());
      }
    }
    for (const Joint& joint : joints) {
      if (const auto fault = faultOf(joint); fault && !sound.contains(fault->offer)) {
        values_.fail(fault->message, fault->offer->prefix->head);
      }
    }
  }

  std::optional<Node> valueOf(const Joint& joint) const {
    if (const Offer* sender = senderOf(joint)) {
      return sender->sent;
    }
    // No 32-bit value that is sent equals this one.
    return passesValues_ ? std::optional(integerNode(INT64_MAX, Scalar::Long)) : std::nullopt;
  }

  Node call(Routine routine, const Joint& joint) {
    const RoutineId called = environment_.addRoutine(std::move(routine));
    return callNode(called, Scalar::Double, values_.siteAt(joint.offers[0]->prefix->head));
  }

  Node rateOf(const Joint& joint) {
    if (const auto fault = faultOf(joint)) {
      return values_.failure(fault->message, fault->offer->prefix->head);
    }
    return passesValues_ ? call(routineWithValue(valueOf(joint), joint.rate), joint) : joint.rate;
  }

  RoutineId effectOf(const Joint& joint) {
    std::vector<Node> steps = transformed(joint.offers, &Offer::effect);
    return environment_.addRoutine(routineWithValue(valueOf(joint), sequence(std::move(steps))));
  }

  std::string nameOf(const Joint& joint, bool alone) {
    std::string name = joint.hidden ? "hidden " + type_ : type_;
    if (!alone) {
      const std::vector<std::string> labels = transformed(joint.offers, &Offer::label);
      name += fmt::format(" ({})", fmt::join(labels, ", "));
    }
    const int uses = ++names_[name];
    return uses == 1 ? name : fmt::format("{} #{}", name, uses);
  }

  void add(std::string name, Node enabled, Node rate, std::vector<Case> cases) {
    Compiler& compiler = builder_.compiler();
    Node delay = makeNode(Op::Distribution, Scalar::Int, rate);
    delay.index = static_cast<std::uint32_t>(DistributionKind::Exponential);
    std::size_t& mostParameters = environment_.program().mostParameters;
    mostParameters = std::max<std::size_t>(mostParameters, 1);
    builder_.scope().actionTypes[type_].insert(name);
    builder_.component().actions.push_back(
        {.name = std::move(name),
         .path = values_.path(),
         .enabled = compiler.addRoutine(enabled),
         .delay = compiler.addRoutine(std::move(delay)),
         .delayKinds = {DistributionKind::Exponential},
         .rate = compiler.addRoutine(orZero(std::move(enabled), std::move(rate))),
         .cases = std::move(cases)});
  }

  void explain(const std::string& name, const Joint& joint) {
    if (explanations_ != nullptr) {
      explanations_->addWay(name, joint);
    }
  }

  void addAction(const Joint& joint, bool alone) {
    const std::string name = nameOf(joint, alone);
    if (joint.hidden) {
      builder_.scope().actionTypes[std::string(silentAction)].insert(name);
    }
    explain(name, joint);
    add(name, enablingOf(joint), rateOf(joint), {{.effect = effectOf(joint)}});
  }

  // The join's delay says when, and the rates only weigh the ways.
  void addAbsorbed(const std::vector<const Joint*>& joints) {
    if (joints.empty()) {
      throw ModelError(
          fmt::format("a join synchronises '{}', but the system equation hides or blocks it",
                      type_),
          values_.path());
    }
    std::vector<Node> rates;
    for (const Joint* joint : joints) {
      if (joint->passive != joints[0]->passive) {
        values_.fail(
            fmt::format("a join synchronises '{}', so its rates must be all active or all passive",
                        type_),
            joint->offers[0]->prefix->head);
      }
      explain(type_, *joint);
      rates.push_back(orZero(enablingOf(*joint), rateOf(*joint)));
    }
    const Node total = call(routineWithValue({}, fold(Op::Add, Scalar::Double, rates)), *joints[0]);
    std::vector<Case> cases;
    for (std::size_t i = 0; i < joints.size(); ++i) {
      cases.push_back({builder_.compiler().addRoutine(
                           makeNode(Op::Divide, Scalar::Double, std::move(rates[i]), total)),
                       effectOf(*joints[i])});
    }
    add(type_, isPositive(total), total, std::move(cases));
  }

  std::string type_;
  bool passesValues_;
  bool absorbed_;
  Values& values_;
  ComponentBuilder& builder_;
  Environment& environment_;
  Explanations* explanations_;  // Null unless they are wanted.
  std::map<std::string, int> names_;
};

std::vector<std::string> outerNames(Environment& environment) {
  std::vector<std::string> names = keysOf(environment.symbols());
  names.insert(names.begin(), {"true", "false"});
  for (const BuiltinConstant& constant : builtinConstants()) {
    names.emplace_back(constant.name);
  }
  return names;
}

// Each takes some kilobytes of code.
constexpr std::size_t mostPartners = 200'000;

class Lowering {
 public:
  Lowering(const Specification& specification, const Source& source, ComponentBuilder& builder,
           Explanations* explanations)
      : specification_(specification),
        builder_(builder),
        explanations_(explanations),
        derivatives_(specification, source.text, source.path),
        values_(specification, source, builder.compiler()),
        system_(buildSystem(specification, derivatives_, values_)),
        parts_(declareVariables(system_, derivatives_, values_, builder)) {}

  void run() {
    std::map<std::string, OffersByPart> byType;
    for (const Storage& part : parts_) {
      for (auto& [type, offers] : offersOf(part, derivatives_, values_)) {
        byType[type][part.part] = std::move(offers);
      }
    }
    bool sound = true;
    for (auto& type : byType) {
      sound &= values_.environment().attempt([&] { addType(type.first, type.second); });
    }
    if (!sound) {
      throw AlreadyReported{};
    }
    warnOfDeadEnds();
    addEmptyPopulations();
  }

 private:
  // An action for each combination of moves reads best in a trace, but the combinations multiply.
  void addType(const std::string& type, OffersByPart& offers) {
    constexpr std::size_t mostSpeltOut = 256;
    constexpr std::size_t mostWays = 50'000;
    auto joints = jointsOf(system_, type, offers, {mostSpeltOut, partnersLeft_}, values_);
    if (!joints) {
      for (auto& [part, own] : offers) {
        own = part->isCounted() ? own : joinExclusive(own);
      }
      joints = jointsOf(system_, type, offers, {mostWays, partnersLeft_}, values_);
    }
    if (!joints) {
      values_.fail(fmt::format("the components that cooperate over '{}' can do it in more than {} "
                               "ways, or the model's ways hold more than {} partners in all",
                               type, mostWays, mostPartners),
                   offers.begin()->second[0].prefix->head);
    }
    partnersLeft_ -= partnersIn(*joints);
    ActionWriter(type, passesValues(offers), values_, builder_, explanations_).run(*joints);
    std::set<const Offer*> used;
    for (const Joint& joint : *joints) {
      used.insert(joint.offers.begin(), joint.offers.end());
    }
    for (const auto& [part, own] : offers) {
      for (const Offer& offer : own) {
        if (used.contains(&offer)) {
          left_[part].insert(offer.from.begin(), offer.from.end());
        }
      }
    }
  }

  void warnOfDeadEnds() {
    for (const Storage& part : parts_) {
      for (const std::size_t index : part.part->derivatives) {
        const Derivative& derivative = derivatives_[index];
        if (!derivative.moves.empty() && !left_[part.part].contains(index)) {
          values_.report(
              Severity::Warning,
              fmt::format(
                  "a component in '{}' is in deadlock: no partner offers any of its actions",
                  derivative.name),
              derivative.range);
        }
      }
    }
  }

  // A process that is never reached counts 0. A name for something else cannot be counted.
  void addEmptyPopulations() {
    for (const ProcessDefinition& process : specification_.processes) {
      if (!process.body.isStructure() && process.body.kind != Term::Kind::Constant) {
        builder_.scope().populations[identifierOf(process.name.text)];
      }
    }
  }

  const Specification& specification_;
  ComponentBuilder& builder_;
  Explanations* explanations_;
  Derivatives derivatives_;
  Values values_;
  Subsystem system_;
  std::vector<Storage> parts_;
  std::size_t partnersLeft_ = mostPartners;
  std::map<const Subsystem*, std::set<std::size_t>>
      left_;  // The derivatives that an action leaves.
};

}  // namespace

void lowerPepa(const PepaModel& model, ModelLowering& lowering, ComponentBuilder& builder) {
  Environment& environment = builder.compiler().environment();
  const Source source{model.source, builder.component().path / "source"};
  builder.component().properties.set(ExpectsProgress());
  builder.scope().broken = !environment.attempt([&] {
    const Specification specification = parse(source.text, source.path);
    Diagnostics found = check(specification, outerNames(environment), source.path);
    if (hasErrors(found)) {
      throw ModelError(std::move(found));
    }
    environment.diagnostics().insert(environment.diagnostics().end(), found.begin(), found.end());
    Explanations explanations{source};
    Lowering(specification, source, builder, lowering.explains() ? &explanations : nullptr).run();
    if (lowering.explains()) {
      builder.component().properties.set(std::move(explanations.all));
    }
  });
}

}  // namespace sojourn::pepa
