#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/exchange/jani/effect_code.h"
#include "core/exchange/jani/import_steps.h"

namespace sojourn::jani {
namespace {

/// Whether its value is a number of tokens. A truth value is one token or none.
bool holdsTokens(const Variable& variable) {
  const ValueType& type = variable.type;
  return type.rank == 0 && !variable.transient &&
         (type.sort == Sort::Bool ||
          (type.sort == Sort::Int && type.lower && type.lower->value == 0));
}

/// What one part of a guard says of a place.
struct Demand {
  const Variable* place = nullptr;
  double atLeast = 0;
  Expr below;

  std::optional<double> exactly() const {
    if (below) {
      return below->value == 1 ? std::optional(0.0) : std::nullopt;
    }
    const ValueType& type = place->type;
    const bool isFull = type.sort == Sort::Bool || (type.upper && type.upper->value == atLeast);
    return isFull ? std::optional(atLeast) : std::nullopt;
  }
};

std::optional<Demand> demandOf(const Expr& written, const Reading& reading) {
  const Expr condition = variableFirst(written);
  const Operator op = condition->op;
  const Expr& subject =
      op == Operator::Not || isComparison(op) ? condition->operands[0] : condition;
  if (subject->op != Operator::Variable || !holdsTokens(reading.variable(subject))) {
    return {};
  }
  const Variable* place = &reading.variable(subject);
  if (!isComparison(op)) {
    return op == Operator::Not ? Demand{place, 0, integer(1)} : Demand{place, 1};
  }
  const Expr& limit = condition->operands[1];
  const Expr& upper = place->type.upper;
  if (op == Operator::Less && !limit->value && upper && same(limit, upper)) {
    return Demand{place, 0, limit};
  }
  if (!limit->value || limit->sort == Sort::Real || *limit->value > INT16_MAX) {
    return {};
  }
  const double number = *limit->value;
  Demand demand{place};
  if (op == Operator::Greater || (op == Operator::NotEqual && number == 0)) {
    demand.atLeast = number + 1;
  } else if (op == Operator::Less && number > 0) {
    demand.below = limit;
  } else if ((op == Operator::LessOrEqual && number >= 0) ||
             (op == Operator::Equal && number == 0)) {
    demand.below = integer(number + 1);
  } else if (op == Operator::GreaterOrEqual ||
             (op == Operator::Equal && Demand{place, number}.exactly())) {
    demand.atLeast = number;
  }
  return demand.below || demand.atLeast > 0 ? std::optional(demand) : std::nullopt;
}

std::string count(double tokens) { return fmt::format("{:.0f}", tokens); }

class ActivityBuilder {
 public:
  ActivityBuilder(const Transition& transition, Reading& reading, CodeWriter& write, san::Net& net)
      : transition_(transition),
        reading_(reading),
        write_(write),
        net_(net),
        facts_(chainOf(Operator::And, transition.guard)) {
    for (const Destination& destination : transition.destinations) {
      effects_.push_back(lastingAssignments(destination.assignments, reading));
    }
  }

  san::Activity build() {
    activity_ = {.name = transition_.name, .timed = transition_.rate != nullptr, .cases = {}};
    if (transition_.rate) {
      activity_.delay = fmt::format("exponential({})", write_.asReal(transition_.rate));
    }
    addGuard();
    for (std::size_t i = 0; i < effects_.size(); ++i) {
      addCase(i);
    }
    return std::move(activity_);
  }

 private:
  // How many tokens a case adds to a place, if that is a fixed number.
  std::optional<double> changeOf(const Variable& place,
                                 const std::vector<Assignment>& effect) const {
    const auto sets = [&](const Assignment& each) { return each.target->name == place.name; };
    const auto* found = findIf(effect, sets);
    if (found == nullptr) {
      return 0;
    }
    if (std::ranges::count_if(effect, sets) > 1 || !found->when->value) {
      return {};
    }
    const auto before = exactly_.find(place.name);
    const std::optional<double> change = found->value->value && before != exactly_.end()
                                             ? *found->value->value - before->second
                                             : offsetFrom(place.term, found->value);
    return change && std::abs(*change) <= INT16_MAX ? change : std::nullopt;
  }

  // Whether the gate's code reads the place at an index from `from` on.
  static bool isReadByOthers(const Variable& place, const std::vector<Assignment>& effect,
                             double from) {
    std::set<std::string> read;
    for (const Assignment& each : effect) {
      if (each.target->name != place.name && each.index >= from) {
        addReads(each, read);
      }
    }
    return read.contains(place.name);
  }

  bool addArc(const Demand& demand) {
    const Variable& place = *demand.place;
    if (demand.below) {
      if (findNamed(activity_.inhibitors, place.name) != nullptr) {
        return false;
      }
      activity_.inhibitors.push_back(
          {place.name, write_(demand.below->value ? integer(*demand.below->value) : demand.below)});
      return true;
    }
    // An input arc takes its tokens before the output gate runs.
    const bool fits = std::ranges::all_of(effects_, [&](const auto& effect) {
      return changeOf(place, effect) >= -demand.atLeast &&
             !isReadByOthers(place, effect, -HUGE_VAL);
    });
    if (!fits || !taken_.emplace(place.name, demand.atLeast).second) {
      return false;
    }
    activity_.inputs.push_back({place.name, count(demand.atLeast)});
    return true;
  }

  void addGuard() {
    std::vector<Expr> rest;
    for (const Expr& fact : facts_) {
      const std::optional<Demand> demand = demandOf(fact, reading_);
      if (const auto tokens = demand ? demand->exactly() : std::nullopt) {
        exactly_[demand->place->name] = *tokens;
      }
      if (!demand || !addArc(*demand)) {
        rest.push_back(fact);
      }
    }
    const Expr predicate = joined(Operator::And, rest, truth(true));
    if (predicate->value == 1 && transition_.unread.empty()) {
      return;
    }
    san::Gate made = gate("_guard", namesIn(predicate, Operator::Variable));
    made.predicate = transition_.unread.empty() ? write_(predicate) : keptText();
    activity_.inputGates.push_back({made.name});
    net_.inputGates.push_back(std::move(made));
  }

  // It names nothing that exists, so the project cannot be solved without this edge.
  std::string keptText() const {
    std::string text =
        "// This edge could not be read. Write it here, or delete the activity.\n// ";
    for (const char each : transition_.unread) {
      text += each == '\n' ? std::string("\n// ") : std::string(1, each);
    }
    return text + "\n" + reading_.names.invent("edge_not_imported");
  }

  san::Gate gate(const std::string& suffix, const std::set<std::string>& touched) const {
    san::Gate made{.name = reading_.names.invent(transition_.name + suffix)};
    for (const std::string& name : touched) {
      if (!reading_.variable(name).transient) {
        made.places.push_back({name});
      }
    }
    return made;
  }

  void addCase(std::size_t index) {
    const std::vector<Assignment>& effect = effects_[index];
    const Expr& probability = transition_.destinations[index].probability;
    san::Case& made = activity_.cases.emplace_back();
    if (effects_.size() > 1 || probability->value != 1) {
      made.probability = write_.asReal(probability);
    }
    EffectCode code(reading_, write_, facts_);
    std::set<std::string> touched;
    std::map<std::string, double> returned = taken_;
    std::vector<Assignment> rest;
    for (const Assignment& each : effect) {
      const Variable& place = reading_.variable(each.target);
      const std::optional<double> change =
          holdsTokens(place) ? changeOf(place, effect) : std::nullopt;
      // An output arc adds its tokens after the gate has run.
      if (!taken_.contains(place.name) &&
          !(change >= 0 && !isReadByOthers(place, effect, each.index + 1))) {
        rest.push_back(each);
        addReads(each, touched);
        touched.insert(place.name);
        continue;
      }
      const double tokens = returned[place.name] += *change;
      const std::size_t before = code.text().size();
      if (*change > 0 && !place.staysInBounds) {
        code.checkBounds(plus(place.term, integer(tokens)), each.value, place.type);
      }
      if (code.text().size() > before) {
        touched.insert(place.name);
      }
    }
    for (const auto& [name, tokens] : returned) {
      if (tokens > 0) {
        made.outputs.push_back({name, count(tokens)});
      }
    }
    code.assign(std::move(rest));
    if (!code.text().empty()) {
      san::Gate output =
          gate(effects_.size() > 1 ? fmt::format("_effect_{}", index + 1) : "_effect", touched);
      output.function = code.text();
      made.outputGates.push_back({output.name});
      net_.outputGates.push_back(std::move(output));
    }
  }

  const Transition& transition_;
  Reading& reading_;
  CodeWriter& write_;
  san::Net& net_;
  std::vector<Expr> facts_;
  std::vector<std::vector<Assignment>> effects_;
  std::map<std::string, double> exactly_;
  std::map<std::string, double> taken_;
  san::Activity activity_;
};

san::Place placeOf(const Variable& variable, CodeWriter& write, EffectCode& initialize) {
  san::Place place{variable.name};
  if (!holdsTokens(variable)) {
    place.type = typeName(variable.type.sort) + dimensionsOf(variable.term, write);
  }
  const Expr& initial = variable.initial;
  if (!initial) {
    return place;
  }
  const bool isBounded = variable.type.lower || variable.type.upper;
  if (initial->rank > 0 && (isBounded || !isWrittenOut(initial))) {
    initialize.fill(variable.term, initial, variable.type);
    return place;
  }
  place.initial = place.type.empty() && initial->value ? count(*initial->value) : write(initial);
  initialize.checkBounds(variable.term, initial, variable.type);
  return place;
}

}  // namespace

san::Net buildNet(Reading& reading, CodeWriter& write) {
  const Network& network = reading.network;
  san::Net net;
  EffectCode initialize(reading, write);
  for (const Expr& premise : network.premises) {
    initialize.require(premise);
  }
  for (const Variable& variable : network.variables) {
    if (!variable.transient) {
      net.places.push_back(placeOf(variable, write, initialize));
    }
  }
  net.initialize = initialize.text();
  for (const std::vector<Assignment>& start : network.starts) {
    EffectCode code(reading, write);
    code.assign(start);
    net.initialCases.push_back({fmt::format("1.0 / {}", network.starts.size()), code.text()});
  }
  for (const Transition& transition : network.transitions) {
    net.activities.push_back(ActivityBuilder(transition, reading, write, net).build());
  }
  return net;
}

}  // namespace sojourn::jani
