#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "core/exchange/jani/import_steps.h"
#include "core/project/formalism.h"

namespace sojourn::jani {
namespace {

bool isQuery(const Json& json) {
  const std::string_view op = json.operation();
  return op.size() == 4 && std::string_view("PES").find(op[0]) != std::string_view::npos &&
         (op.ends_with("min") || op.ends_with("max"));
}

/// Whether `whole` is a chain of `op` that has all the parts of `part`.
bool hasPart(Operator op, const Expr& whole, const Expr& part) {
  const std::vector<Expr> parts = chainOf(op, whole);
  return std::ranges::all_of(chainOf(op, part), [&](const Expr& wanted) {
    return std::ranges::any_of(parts, [&](const Expr& each) { return same(each, wanted); });
  });
}

struct Accumulation {
  bool time = false;
  bool steps = false;
  bool exit = false;

  bool any() const { return time || steps || exit; }
  bool operator==(const Accumulation&) const = default;
};

Accumulation readAccumulation(const Json& json) {
  Accumulation made;
  for (const Json& each : json.elements()) {
    const std::string& word = each.text();
    if (word != "time" && word != "steps" && word != "exit") {
      each.fail("only 'time', 'steps' and 'exit' can be accumulated");
    }
    (word == "time" ? made.time : word == "steps" ? made.steps : made.exit) = true;
  }
  return made;
}

struct Interval {
  Expr lower;
  Expr upper;
};

class PropertyReader {
 public:
  PropertyReader(Reading& reading, CodeWriter& write, RewardDefinition& reward)
      : reading_(reading), network_(reading.network), write_(write), reward_(reward) {}

  /// Says where the property's value is found. Throws ModelError with the reason if it is not.
  std::string read(const Json& filter) {
    const Json json = filter.operation() == "filter" ? valuesOf(filter) : filter;
    const std::optional<Operator> op = binaryOperator(json.operation());
    if (!op || !isComparison(*op) ||
        isQuery(json.required("left")) == isQuery(json.required("right"))) {
      return "Its value is " + query(json, filter);
    }
    json.allowOnlyAsked();
    const bool isLeft = isQuery(json["left"]);
    const Expr bound = readStatic(json[isLeft ? "right" : "left"], reading_.scope, {Sort::Real});
    const Expr x = make({.op = Operator::Local, .sort = Sort::Real, .name = "x"});
    return fmt::format("It holds if {}, where x is {}",
                       write_(make(*op, {isLeft ? x : bound, isLeft ? bound : x})),
                       query(json[isLeft ? "left" : "right"], {}));
  }

 private:
  static Json valuesOf(const Json& filter) {
    filter.allow({"op", "fun", "values", "states"});
    if (filter.required("states").operation() != "initial") {
      filter["states"].fail("it is asked of other states than the initial ones");
    }
    const std::string& function = filter.required("fun").text();
    if (function == "count" || function.starts_with("arg")) {
      filter["fun"].fail("it asks for states, not for a value");
    }
    const std::set<std::string> ofValues = {"min", "max", "sum", "avg", "values", "∀", "∃"};
    if (!ofValues.contains(function)) {
      filter["fun"].fail(fmt::format("the filter '{}' is not known", function));
    }
    filter["states"].allowOnlyAsked();
    return filter.required("values");
  }

  std::string query(const Json& json, const Json& filter) {
    const bool isDifference = json.operation() == "-";
    if (isDifference ? !differsInInstantOnly(json) : !isQuery(json)) {
      json.fail("it is not one probability, expected reward or long-run value");
    }
    const bool averages = filter.operation() == "filter" && filter["fun"].text() == "avg";
    if (!network_.starts.empty() && !averages) {
      json.fail("there are several initial states, of which only the average can be measured");
    }
    if (isDifference) {
      json.allowOnlyAsked();
      expectation(json["left"]);
      NumberPair& span = reward_.interval.front();
      span.low = write_.asReal(timeOf(json["right"]["time-instant"]));
      return fmt::format("the mean over the interval from {} to {}", span.low, span.high);
    }
    switch (json.operation()[0]) {
      case 'P':
        json.allow({"op", "exp"});
        return probability(json.required("exp"));
      case 'E':
        return expectation(json);
      default:
        return longRun(json);
    }
  }

  // What is earned until one instant less what is earned until another.
  bool differsInInstantOnly(const Json& json) const {
    const Json a = json.required("left");
    const Json b = json.required("right");
    for (const Json& side : {a, b}) {
      if (!isQuery(side) || side.operation()[0] != 'E' || !side["time-instant"] ||
          side["accumulate"].elements().empty()) {
        return false;
      }
      side.allow({"op", "exp", "accumulate", "time-instant"});
    }
    return readAccumulation(a["accumulate"]) == readAccumulation(b["accumulate"]) &&
           same(readExpression(a.required("exp"), reading_.scope),
                readExpression(b.required("exp"), reading_.scope));
  }

  Expr condition(const Json& json) const {
    return reading_.inState(readValue(json, reading_.scope, {Sort::Bool}));
  }

  Expr timeOf(const Json& json) const {
    return json ? readStatic(json, reading_.scope, {Sort::Real}) : nullptr;
  }

  Interval readInterval(const Json& json) const {
    json.allow({"lower", "lower-exclusive", "upper", "upper-exclusive"});
    Interval made{timeOf(json["lower"]), timeOf(json["upper"])};
    const bool opensLate = json["lower-exclusive"].flag();
    if (made.lower && made.lower->value == 0 && !opensLate) {
      made.lower = nullptr;
    }
    const bool isPoint = made.upper && same(made.upper, made.lower ? made.lower : integer(0));
    if (isPoint && (opensLate || json["upper-exclusive"].flag())) {
      json.fail("its interval of time is empty");
    }
    return made;
  }

  // Rewards see stable markings only, so the others must not decide anything.
  void wait(const Expr& holds, const Expr& goal, const Json& json) {
    const Expr& vanishing = network_.vanishing;
    if (vanishing->value != 0 && goal->value != 0 &&
        (!hasPart(Operator::And, goal, negated(vanishing)) ||
         (holds->value != 1 && !hasPart(Operator::Or, holds, vanishing)))) {
      json.fail("it may be decided in a state in which no time passes");
    }
    reward_.firstTime = write_(goal);
    if (holds->value != 1) {
      reward_.whileHolds = write_(holds);
    }
  }

  std::string probability(const Json& path) {
    const std::string_view op = path.operation();
    const bool isUnary = op == "F" || op == "G";
    if (!isUnary && op != "U" && op != "W" && op != "R") {
      path.fail("it is not the probability of one until, eventually or always");
    }
    path.allow({"op", isUnary ? "exp" : "left", isUnary ? "exp" : "right", "time-bounds",
                "step-bounds", "reward-bounds"});
    if (path["step-bounds"]) {
      path["step-bounds"].fail("it is bounded by a number of steps");
    }
    Expr goal = condition(path.required(isUnary ? "exp" : "right"));
    Expr holds = isUnary ? truth(true) : condition(path.required("left"));
    // Each of these fails exactly where an until succeeds.
    const bool opposite = op == "G" || op == "W" || op == "R";
    if (opposite) {
      const Expr fails = op == "W" ? both(negated(holds), negated(goal)) : negated(goal);
      holds = isUnary ? holds : negated(op == "W" ? goal : holds);
      goal = fails;
    }
    const Interval time = path["time-bounds"] ? readInterval(path["time-bounds"]) : Interval{};
    if (holds->value == 1 && time.upper && (time.lower || opposite)) {
      if (!path["reward-bounds"].elements().empty() || network_.vanishing->value != 0) {
        path.fail("it has an interval of time, together with rewards or immediate steps");
      }
      return during(time, goal, opposite);
    }
    wait(holds, goal, path);
    if (!time.lower && !time.upper && path["reward-bounds"].elements().empty()) {
      // With a condition, both probabilities are reported even if it always arrives.
      reward_.whileHolds = write_(holds);
      return opposite ? "the probability 'never'" : "the probability 'ever'";
    }
    if (opposite) {
      path.fail("with these bounds, only an until or an eventually can be measured");
    }
    return bounded(path, time, hasPart(Operator::And, holds, negated(goal)));
  }

  // A state that is visited lasts a while, so the goal is met exactly if some time is spent in it.
  std::string during(const Interval& time, const Expr& goal, bool never) {
    const Expr from = time.lower ? time.lower : integer(0);
    if (same(from, time.upper)) {
      reward_.rate = write_(never ? negated(goal) : goal);
      return atInstant(from);
    }
    reward_.rate = write_(goal);
    reward_.average = {{write_.asReal(from), write_.asReal(time.upper)}};
    if (never) {
      reward_.cdf = {"0"};
      return "the cdf at 0 of the share of the time in which it fails";
    }
    reward_.between = {{"DBL_MIN", "2"}};
    return "the probability 'between', that the goal holds for some share of the time";
  }

  std::string bounded(const Json& path, Interval limits, bool waitsForGoal) {
    if (const std::vector<Json> bounds = path["reward-bounds"].elements(); !bounds.empty()) {
      bounds[0].allow({"exp", "accumulate", "bounds"});
      const Accumulation over = readAccumulation(bounds[0].required("accumulate"));
      if (bounds.size() > 1 || path["time-bounds"] || !over.time || over.steps || over.exit) {
        path["reward-bounds"].fail("only one bound, on a reward earned over time, is supported");
      }
      const Json interval = bounds[0].required("bounds");
      limits = readInterval(interval);
      if (limits.lower || !limits.upper || interval["upper-exclusive"].flag()) {
        interval.fail("only an upper bound that may be reached is supported for a reward");
      }
      earn(readValue(bounds[0].required("exp"), reading_.scope, {Sort::Real}), over);
    }
    if (!limits.lower) {
      reward_.cdf = {write_.asReal(limits.upper)};
      return fmt::format("the cdf at {}", write_(limits.upper));
    }
    // Otherwise the goal may be passed too early, and a first time does not see it again.
    if (!waitsForGoal || limits.lower->value == 0) {
      path["time-bounds"].fail("its interval of time starts after 0");
    }
    reward_.between = {
        {write_.asReal(limits.lower), limits.upper ? write_.asReal(limits.upper) : "DBL_MAX"}};
    return "the probability 'between'";
  }

  std::string atInstant(const Expr& time) {
    reward_.instant = {write_.asReal(time)};
    return fmt::format("the mean at the instant {}", write_(time));
  }

  // As it is when a step's assignments have been made, in terms of the state before it.
  Expr afterStep(const Expr& expression, std::vector<Assignment> assignments) const {
    std::map<std::string, Expr> values;
    const auto current = [&](const Term& name) -> Expr {
      if (name.op != Operator::Variable) {
        return nullptr;
      }
      const Variable& variable = reading_.variable(name.name);
      const auto* found = findValue(values, name.name);
      return found != nullptr ? *found : variable.transient ? variable.initial : nullptr;
    };
    const auto indexed = [&](const auto& self, const Expr& target) -> Expr {
      return target->op != Operator::Element
                 ? target
                 : make(Operator::Element, {self(self, target->operands[0]),
                                            substitute(target->operands[1], current)});
    };
    std::ranges::stable_sort(assignments, {}, &Assignment::index);
    std::map<std::string, Expr> next;
    for (std::size_t i = 0; i < assignments.size(); ++i) {
      const Assignment& each = assignments[i];
      const Expr& variable = variableOf(each.target);
      Expr& value = next.emplace(variable->name, substitute(variable, current)).first->second;
      const Expr stored =
          afterStoring(value, indexed(indexed, each.target), substitute(each.value, current));
      value = make(Operator::Choice, {each.when, stored, value});
      if (i + 1 == assignments.size() || assignments[i + 1].index != each.index) {
        values = next;
      }
    }
    return substitute(expression, current);
  }

  void earn(const Expr& value, Accumulation over) {
    const Expr inState = reading_.inState(value);
    for (const Transition& transition : network_.transitions) {
      std::vector<Expr> gains;
      for (const Destination& destination : transition.destinations) {
        const Expr step = over.steps ? afterStep(value, destination.assignments) : integer(0);
        gains.push_back(plus(step, over.exit ? inState : integer(0)));
      }
      const bool alike =
          std::ranges::all_of(gains, [&](const Expr& gain) { return same(gain, gains[0]); });
      for (std::size_t i = 0; i < (alike ? 1 : gains.size()) && transition.isStep; ++i) {
        if (gains[i]->value != 0) {
          reward_.impulses.push_back(
              {alike ? transition.name : fmt::format("{}.{}", transition.name, i + 1),
               write_.asReal(gains[i])});
        }
      }
    }
    if (reward_.impulses.empty() || (over.time && inState->value != 0)) {
      reward_.rate = over.time ? write_.asReal(inState) : "0";
    }
  }

  std::string expectation(const Json& json) {
    json.allow(
        {"op", "exp", "accumulate", "reach", "step-instant", "time-instant", "reward-instants"});
    if (json["step-instant"] || json["reward-instants"]) {
      json.fail("it is measured after a number of steps or an amount of reward");
    }
    const Expr value = readValue(json.required("exp"), reading_.scope, {Sort::Real});
    const Accumulation over = readAccumulation(json["accumulate"]);
    const Expr time = timeOf(json["time-instant"]);
    if (time && json["reach"]) {
      json.fail("it ends at a goal or at an instant, whichever is first");
    }
    if (time && !over.any()) {
      earn(value, {.time = true});
      return atInstant(time);
    }
    if (time) {
      earn(value, over);
      reward_.interval = {{"0", write_.asReal(time)}};
      return fmt::format("the mean over the interval from 0 to {}", write_(time));
    }
    if (!json["reach"] || !over.any()) {
      json.fail(json["reach"] ? "it asks for a value in the goal, not for one earned on the way"
                              : "it has neither a goal nor an instant");
    }
    wait(truth(true), condition(json["reach"]), json);
    if (value->value != 1 || over.steps || over.exit) {
      earn(value, over);
    }
    return "the mean of the first time";
  }

  std::string longRun(const Json& json) {
    json.allow({"op", "exp", "accumulate"});
    const Expr written = readExpression(json.required("exp"), reading_.scope);
    const bool isCondition = written->sort == Sort::Bool;
    const Expr value =
        readValue(json["exp"], reading_.scope, {isCondition ? Sort::Bool : Sort::Real});
    const Accumulation over = json["accumulate"]
                                  ? readAccumulation(json["accumulate"])
                                  : Accumulation{.time = true, .steps = !isCondition};
    if (isCondition && over != Accumulation{.time = true}) {
      json["accumulate"].fail("the probability of a condition can only be taken over time");
    }
    earn(value, over);
    // Where edges give a transient variable its value, counting them is surely meant.
    if (!json["accumulate"] && over.steps && afterStep(value, {})->value != 0) {
      reading_.summary.push_back(json.remark(
          Severity::Warning,
          fmt::format(
              "property '{}' has no 'accumulate', so as in Storm its value is earned at every step "
              "as well as over time; add \"accumulate\": [\"time\"] for the plain mean",
              reward_.name)));
    }
    reward_.steadyState = true;
    return "the mean in the steady state";
  }

  Reading& reading_;
  const Network& network_;
  CodeWriter& write_;
  RewardDefinition& reward_;
};

Expr deadlockOf(const Network& network) {
  const std::vector<Expr> disabled = transformed(
      network.transitions, [&](const Transition& transition) { return negated(transition.guard); });
  try {
    return joined(Operator::And, disabled, truth(true));
  } catch (const TooLarge&) {
    return nullptr;
  }
}

}  // namespace

std::vector<RewardDefinition> readProperties(Reading& reading, CodeWriter& write) {
  reading.scope.deadlock = deadlockOf(reading.network);
  std::vector<RewardDefinition> rewards;
  for (const Json& json : reading.root["properties"].elements()) {
    RewardDefinition reward{.name = json.required("name").text()};
    try {
      json.allow({"name", "expression"});
      if (reward.name.empty() || findNamed(rewards, reward.name) != nullptr) {
        json["name"].fail("it needs a name of its own");
      }
      reward.description = PropertyReader(reading, write, reward).read(json.required("expression"));
      reading.summary.push_back({Severity::Note, fmt::format("property '{}' is a reward. {}",
                                                             reward.name, reward.description)});
      reward.description = fmt::format("A JANI property. {}.", reward.description);
      if (json["comment"].is(JsonTree::Kind::Text)) {
        reward.description += " " + json["comment"].text();
      }
      rewards.push_back(std::move(reward));
    } catch (const ModelError& error) {
      Diagnostic reason = error.diagnostics().front();
      reason.severity = Severity::Warning;
      reason.message = fmt::format("property '{}' was left out: {}", reward.name, reason.message);
      reading.summary.push_back(std::move(reason));
    }
  }
  return rewards;
}

}  // namespace sojourn::jani
