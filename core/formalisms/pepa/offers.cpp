#include "core/formalisms/pepa/offers.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/language/routine_builder.h"

namespace sojourn::pepa {
namespace {

class OfferWriter {
 public:
  OfferWriter(const Storage& storage, const Derivatives& derivatives, Values& values)
      : storage_(storage), derivatives_(derivatives), values_(values) {
    for (const auto& [name, parameter] : storage.parameters) {
      scope_.variables["$" + name] = parameter.binding;
    }
    scope_.variables[std::string(receivedValue)] = {scalarType(Scalar::Int),
                                                    {.space = Space::Argument}};
  }

  Offer offer(std::size_t from, const Move& move) {
    const std::string& target = derivatives_[move.destination.derivative].name;
    Offer made{.prefix = move.prefix,
               .label = fmt::format("{}{}{} → {}", storage_.name, storage_.name.empty() ? "" : ": ",
                                    derivatives_[from].name, target),
               .present = storage_.isIn(from),
               .weight = values_.rate(move.rate, scope_, move.guards.empty()),
               .effect = storage_.part->isCounted() ? recount(from, move) : step(from, move),
               .from = {from}};
    std::vector<Node> conditions = {made.present};
    for (const Expression& guard : move.guards) {
      conditions.push_back(values_.truth(guard, scope_));
      made.guards.emplace_back(guard.range, conditions.back());
    }
    if (made.weight.op != Op::Constant || made.weight.value.real() == 0) {
      conditions.push_back(isPositive(made.weight));
    }
    made.enabled = allOf(std::move(conditions));
    if (storage_.part->isCounted()) {
      made.weight =
          makeNode(Op::Multiply, Scalar::Double,
                   convertNode(storage_.countIn(from), Scalar::Double, 0), std::move(made.weight));
    }
    if (move.sent) {
      made.sent = values_.wholeNumber(*move.sent, scope_);
    }
    return made;
  }

 private:
  Node recount(std::size_t from, const Move& move) const {
    std::vector<Node> steps;
    const auto change = [&](std::size_t derivative, Op op) {
      steps.push_back(RoutineBuilder().store(
          storage_.state[storage_.positionOf(derivative)], Scalar::Count,
          makeNode(op, Scalar::Long, storage_.countIn(derivative), integerNode(1))));
    };
    if (from != move.destination.derivative) {
      change(from, Op::Subtract);
      change(move.destination.derivative, Op::Add);
    }
    return sequence(std::move(steps));
  }

  Node step(std::size_t from, const Move& move) {
    RoutineBuilder routine;
    std::vector<Node> steps;
    if (move.prefix->received) {
      // Code that the compiler moves into a routine of its own finds the value here.
      routine.keep(RoutineBuilder::load({.space = Space::Argument}, Scalar::Long), steps);
    }
    std::vector<Node> stores = assignments(from, move, routine, steps);
    std::ranges::move(stores, std::back_inserter(steps));
    if (const std::size_t to = move.destination.derivative; to != from) {
      steps.push_back(
          routine.store(storage_.state[0], Scalar::Int,
                        integerNode(static_cast<std::int64_t>(storage_.positionOf(to)))));
    }
    if (routine.localSlots() == 0) {
      return sequence(std::move(steps));
    }
    const RoutineId called = values_.environment().addRoutine(
        routine.finish(sequence(std::move(steps)), move.prefix->received ? 1 : 0));
    return callNode(called, Scalar::Void, values_.siteAt(move.prefix->head));
  }

  // Every argument is evaluated, in `steps`, before any parameter changes.
  std::vector<Node> assignments(std::size_t from, const Move& move, RoutineBuilder& routine,
                                std::vector<Node>& steps) {
    const std::vector<std::string>& targets = derivatives_[move.destination.derivative].parameters;
    std::vector<Node> stores;
    for (std::size_t i = 0; i < targets.size(); ++i) {
      const Expression& argument = move.destination.arguments[i];
      const auto& [type, location] = storage_.parameters.at(targets[i]).binding;
      if (argument.text == "$" + targets[i]) {
        continue;
      }
      if (!location.readOnlyBecause.empty()) {
        values_.fail(
            fmt::format("'{}' cannot be changed: {}", targets[i], location.readOnlyBecause),
            argument.range);
      }
      const SiteId site = values_.environment().addSite(values_.path(), argument.range, targets[i]);
      stores.push_back(routine.store(location, type->scalar,
                                     routine.keep(values_.wholeNumber(argument, scope_), steps),
                                     site));
    }
    for (const std::string& name : derivatives_[from].parameters) {
      const Storage::Parameter& left = storage_.parameters.at(name);
      if (!left.shared && !isIn(name, targets)) {
        stores.push_back(
            routine.store(left.binding.location, left.binding.type->scalar, integerNode(0)));
      }
    }
    return stores;
  }

  const Storage& storage_;
  const Derivatives& derivatives_;
  Values& values_;
  Scope scope_;
};

void checkRatesAgree(const Derivative& derivative, const Values& values) {
  std::map<std::string, bool> passive;
  for (const Move& move : derivative.moves) {
    const Term& prefix = *move.prefix;
    if (move.guards.empty() &&
        passive.try_emplace(prefix.name.text, prefix.passive).first->second != prefix.passive) {
      values.fail(mixedRatesProblem(prefix.name.text), prefix.head);
    }
  }
}

bool canJoin(const Offer& joined, const Offer& offer) {
  constexpr std::size_t mostJoined = 200;
  const Term& a = *joined.prefix;
  const Term& b = *offer.prefix;
  return a.passive == b.passive && a.sent.has_value() == b.sent.has_value() &&
         a.received.has_value() == b.received.has_value() && joined.from.size() < mostJoined &&
         !isIn(offer.from[0], joined.from);
}

void join(Offer& joined, const Offer& offer) {
  const auto choose = [&](Node& otherwise, const Node& own, Scalar type) {
    otherwise = makeNode(Op::If, type, offer.present, own, std::move(otherwise));
  };
  choose(joined.enabled, offer.enabled, Scalar::Bool);
  choose(joined.weight, offer.weight, Scalar::Double);
  choose(joined.effect, offer.effect, Scalar::Void);
  if (joined.sent && offer.sent) {
    choose(*joined.sent, *offer.sent, Scalar::Int);
  }
  joined.label = joined.label.substr(0, joined.label.find_first_of(": "));
  joined.from.push_back(offer.from[0]);
}

}  // namespace

Offers offersOf(const Storage& storage, const Derivatives& derivatives, Values& values) {
  OfferWriter writer(storage, derivatives, values);
  Offers offers;
  for (const std::size_t from : storage.part->derivatives) {
    checkRatesAgree(derivatives[from], values);
    for (const Move& move : derivatives[from].moves) {
      offers[move.prefix->name.text].push_back(writer.offer(from, move));
    }
  }
  return offers;
}

std::vector<Offer> joinExclusive(const std::vector<Offer>& offers) {
  std::vector<Offer> fewer;
  for (const Offer& offer : offers) {
    auto* like = findIf(fewer, [&](const Offer& joined) { return canJoin(joined, offer); });
    if (like == nullptr) {
      fewer.push_back(offer);
    } else {
      join(*like, offer);
    }
  }
  return fewer;
}

std::vector<EnablingCondition> conditionsOf(const Offer& offer, const Source& source) {
  using Kind = EnablingCondition::Kind;
  std::vector<EnablingCondition> conditions;
  const auto add = [&](Kind kind, const Node& holds, SourceRange range) {
    conditions.push_back({.kind = kind,
                          .subject = offer.label,
                          .path = source.path,
                          .holds = holds,
                          .code = std::string(quoteBalanced(source.text, range)),
                          .range = range});
  };
  if (offer.from.size() > 1) {
    add(Kind::Presence, offer.enabled, offer.prefix->head);
    return conditions;
  }
  add(Kind::Presence, offer.present, offer.prefix->head);
  for (const auto& [range, holds] : offer.guards) {
    add(Kind::Guard, holds, range);
  }
  // The weight of counted components is 0 where there are none, which is not the rate's fault.
  add(Kind::Rate,
      makeNode(Op::Or, Scalar::Bool, makeNode(Op::Not, Scalar::Bool, offer.present),
               isPositive(offer.weight)),
      offer.prefix->head);
  return conditions;
}

std::string mixedRatesProblem(const std::string& action) {
  return fmt::format(
      "'{}' is offered with an active and a passive rate at once, so it has no apparent rate",
      action);
}

}  // namespace sojourn::pepa
