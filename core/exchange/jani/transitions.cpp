#include <algorithm>

#include <fmt/format.h>

#include "core/exchange/jani/import_steps.h"

namespace sojourn::jani {
namespace {

struct Edge {
  Json json;
  std::optional<std::string> action;
  Transition transition;
  bool used = false;
};

/// The edges that one automaton may contribute to a synchronisation.
using Offer = std::vector<const Transition*>;

Expr rateOrOne(const Transition& edge) { return edge.rate ? edge.rate : integer(1); }

Transition together(const Transition& a, const Transition& b) {
  Transition joint{.guard = both(a.guard, b.guard),
                   .rate = a.rate || b.rate ? times(rateOrOne(a), rateOrOne(b)) : nullptr};
  for (const Destination& first : a.destinations) {
    for (const Destination& second : b.destinations) {
      Destination& made = joint.destinations.emplace_back(first);
      made.probability = times(first.probability, second.probability);
      std::ranges::copy(second.assignments, std::back_inserter(made.assignments));
    }
  }
  return joint;
}

std::vector<Transition> combinations(const std::vector<Offer>& offers) {
  std::vector<Transition> all = {{.destinations = {{}}}};
  for (const Offer& offer : offers) {
    std::vector<Transition> longer;
    for (const Transition& before : all) {
      for (const Transition* edge : offer) {
        longer.push_back(together(before, *edge));
      }
    }
    all = std::move(longer);
  }
  return all;
}

bool areTooMany(const std::vector<Offer>& offers) {
  constexpr double mostWrittenOut = 200;
  double combined = 1;
  double apart = 0;
  for (const Offer& offer : offers) {
    const double ways = sumOver(offer, [&](const Transition* edge) {
      return static_cast<double>(edge->destinations.size());
    });
    combined *= ways;
    apart += ways;
  }
  return combined > std::max(mostWrittenOut, 4 * apart);
}

class Composer {
 public:
  explicit Composer(Reading& reading) : reading_(reading), network_(reading.network) {}

  void run(bool allowsImmediate) {
    for (const Json& action : reading_.root["actions"].elements()) {
      action.allow({"name"});
      actions_.insert(action.required("name").text());
    }
    const Json system = reading_.root["system"];
    const bool isAlone = reading_.automata.size() == 1 && !system["syncs"];
    for (const Automaton& automaton : reading_.automata) {
      std::vector<Edge>& edges = edges_.emplace_back();
      for (const Json& json : automaton.json.required("edges").elements()) {
        edges.push_back(readOrKeep(json, automaton));
        Edge& edge = edges.back();
        if (!edge.action || isAlone) {
          edge.used = true;
          add(edge.action.value_or(automaton.name), edge.transition, json);
        }
      }
    }
    for (const Json& sync : system["syncs"].elements()) {
      synchronize(sync);
    }
    reportUnused();
    checkImmediate(allowsImmediate);
    giveNames();
  }

 private:
  const std::string& actionOf(const Json& json) const {
    if (!actions_.contains(json.text())) {
      json.fail(fmt::format("there is no action '{}'{}", json.text(),
                            didYouMean(json.text(), {actions_.begin(), actions_.end()})));
    }
    return json.text();
  }

  Edge readOrKeep(const Json& json, const Automaton& automaton) {
    try {
      return readEdge(json, automaton);
    } catch (const ModelError& error) {
      std::ranges::copy(error.diagnostics(), std::back_inserter(reading_.summary));
      return {json,
              {},
              {.rate = integer(1), .destinations = {{}}, .unread = std::string(json.source())}};
    }
  }

  Expr wrapped(const Json& json, const Automaton& automaton, Sort sort) const {
    json.allow({"exp"});
    return reading_.inState(readValue(json.required("exp"), automaton.scope, {sort}));
  }

  Edge readEdge(const Json& json, const Automaton& automaton) const {
    json.allow({"location", "action", "rate", "guard", "destinations", "assignments"});
    Edge edge{json};
    if (json["action"]) {
      edge.action = actionOf(json["action"]);
    }
    Transition& made = edge.transition;
    made.guard = automaton.isAt(json.required("location"));
    if (json["guard"]) {
      made.guard = both(made.guard, wrapped(json["guard"], automaton, Sort::Bool));
    }
    if (json["rate"]) {
      made.rate = wrapped(json["rate"], automaton, Sort::Real);
    }
    for (const Json& destination : json.required("destinations").elements()) {
      made.destinations.push_back(readDestination(destination, json, automaton));
    }
    if (made.destinations.empty()) {
      json["destinations"].fail("an edge needs a destination");
    }
    // Converters write the only destination's probability as the rate divided by the rate.
    Expr& chance = made.destinations[0].probability;
    if (made.destinations.size() == 1 &&
        (chance->value == 1 ||
         (chance->op == Operator::Divide && same(chance->operands[0], chance->operands[1])))) {
      chance = integer(1);
    }
    return edge;
  }

  Destination readDestination(const Json& json, const Json& edge,
                              const Automaton& automaton) const {
    json.allow({"location", "probability", "assignments"});
    Destination made;
    if (json["probability"]) {
      made.probability = wrapped(json["probability"], automaton, Sort::Real);
    }
    for (const Json& owner : {edge, json}) {
      for (const Json& assignment : owner["assignments"].elements()) {
        made.assignments.push_back(readAssignment(assignment, automaton.scope, reading_));
      }
    }
    const Expr& from = automaton.placeOf(edge["location"]);
    const Expr& to = automaton.placeOf(json.required("location"));
    if (from != to) {
      made.assignments.push_back({from, minus(from, integer(1))});
      made.assignments.push_back({to, plus(to, integer(1))});
    }
    return made;
  }

  void add(std::string name, Transition transition, const Json& source) {
    transition.name = std::move(name);
    if (!transition.rate && transition.isStep && transition.guard->value != 0) {
      immediate_.emplace_back(source, transition.guard);
    }
    for (const Destination& destination : transition.destinations) {
      warnOfCollisions(destination.assignments, source);
    }
    network_.transitions.push_back(std::move(transition));
  }

  void warnOfCollisions(const std::vector<Assignment>& assignments, const Json& source) {
    for (auto a = assignments.begin(); a != assignments.end(); ++a) {
      for (auto b = assignments.begin(); b != a && a->target->op == Operator::Variable; ++b) {
        if (collision(*a, *b)->value != 0 && warned_.insert(a->target->name).second) {
          reading_.summary.push_back(source.remark(
              Severity::Warning, fmt::format("'{}' is given two values in one step; a run stops "
                                             "if that step is taken and they differ",
                                             a->target->name)));
        }
      }
    }
  }

  void synchronize(const Json& sync) {
    sync.allow({"synchronise", "result"});
    const std::vector<Json> entries = sync.required("synchronise").elements();
    if (entries.size() != edges_.size()) {
      sync["synchronise"].fail(
          fmt::format("this needs an entry for each of the system's {} elements, but has {}",
                      edges_.size(), entries.size()));
    }
    std::string name = sync["result"].is(JsonTree::Kind::Text) ? sync["result"].text() : "";
    std::vector<Offer> offers;
    std::vector<std::string_view> vector;
    for (std::size_t i = 0; i < entries.size(); ++i) {
      vector.push_back(entries[i].is(JsonTree::Kind::Null) ? ""
                                                           : std::string_view(entries[i].text()));
      if (!entries[i].is(JsonTree::Kind::Null)) {
        offers.push_back(offerOf(i, actionOf(entries[i])));
        name = name.empty() ? entries[i].text() : name;
      }
    }
    if (offers.empty()) {
      sync["synchronise"].fail("no automaton takes part in this synchronisation");
    }
    if (!vectors_.insert(vector).second) {
      reading_.summary.push_back(
          sync.remark(Severity::Warning,
                      "these actions are synchronised a second time, so their rate counts twice"));
    }
    if (std::ranges::any_of(offers, &Offer::empty)) {
      return;
    }
    const bool allTimed = std::ranges::any_of(offers, [](const Offer& offer) {
      return std::ranges::all_of(offer, [](const Transition* edge) { return bool(edge->rate); });
    });
    if (areTooMany(offers) && !allTimed) {
      sync.fail(
          "many edges without a rate synchronise here, which is nondeterminism and is not "
          "supported");
    }
    if (areTooMany(offers)) {
      addInStages(name, offers, sync);
      return;
    }
    for (Transition& each : combinations(offers)) {
      add(name, std::move(each), sync);
    }
  }

  Offer offerOf(std::size_t automaton, const std::string& action) {
    Offer offer;
    for (Edge& edge : edges_[automaton]) {
      if (edge.action == action) {
        edge.used = true;
        offer.push_back(&edge.transition);
      }
    }
    return offer;
  }

  Expr addCounter(const std::string& wanted) {
    return reading_.add({.name = reading_.names.invent(wanted),
                         .type = {Sort::Int, 0, integer(0)},
                         .initial = integer(0),
                         .staysInBounds = true});
  }

  // The rates of all combinations add up to the product of each automaton's total, and the automata
  // choose independently. So one timed step is followed by a choice for each, and then the effects.
  void addInStages(const std::string& name, const std::vector<Offer>& offers, const Json& sync) {
    const Expr stage = addCounter(name + "_stage");
    double number = 1;
    const auto atStage = [&] { return make(Operator::Equal, {stage, integer(number)}); };
    Transition start{.rate = integer(1), .isStep = false};
    start.destinations = {{.assignments = {{stage, integer(1)}}}};
    std::vector<Assignment> effects = {{stage, integer(0)}};
    for (const Offer& offer : offers) {
      const Expr chosen = addCounter(name + "_choice");
      std::vector<Expr> guards;
      std::vector<Expr> rates;
      for (const Transition* edge : offer) {
        guards.push_back(edge->guard);
        rates.push_back(make(Operator::Choice, {edge->guard, rateOrOne(*edge), integer(0)}));
      }
      const Expr total = joined(Operator::Add, rates, nullptr);
      start.guard = both(start.guard, joined(Operator::Or, guards, nullptr));
      start.rate = times(start.rate, total);
      Transition choice{.guard = atStage(), .isStep = false};
      ++number;
      for (const Transition* edge : offer) {
        for (const Destination& destination : edge->destinations) {
          const Expr way = integer(static_cast<double>(choice.destinations.size() + 1));
          const Expr share =
              make(Operator::Divide, {times(rateOrOne(*edge), destination.probability), total});
          choice.destinations.push_back({make(Operator::Choice, {edge->guard, share, integer(0)}),
                                         {{chosen, way}, {stage, integer(number)}}});
          for (Assignment assignment : destination.assignments) {
            assignment.when = make(Operator::Equal, {chosen, way});
            effects.push_back(std::move(assignment));
          }
        }
      }
      add(name + "_choose", std::move(choice), sync);
      effects.push_back({chosen, integer(0), HUGE_VAL});
    }
    add(name, std::move(start), sync);
    warnOfCollisions(effects, sync);
    network_.transitions.push_back({name + "_finish", atStage(), nullptr, {{integer(1), effects}}});
  }

  void reportUnused() {
    for (const std::vector<Edge>& edges : edges_) {
      std::set<std::string> reported;
      for (const Edge& edge : edges) {
        if (!edge.used && reported.insert(*edge.action).second) {
          reading_.summary.push_back(edge.json.remark(
              Severity::Warning, fmt::format("no synchronisation lets this automaton take the "
                                             "action '{}', so its edges were left out",
                                             *edge.action)));
        }
      }
    }
  }

  void checkImmediate(bool allowed) {
    if (!allowed && !immediate_.empty()) {
      immediate_[0].first.fail("in a continuous-time Markov chain every edge needs a rate");
    }
    if (immediate_.size() > 1) {
      immediate_[1].first.fail(
          "a Markov automaton with several edges that have no rate may be nondeterministic, which "
          "is not supported; this is the second");
    }
    if (!immediate_.empty()) {
      network_.vanishing = immediate_[0].second;
    }
  }

  void giveNames() {
    std::map<std::string, int> counts;
    for (const Transition& transition : network_.transitions) {
      ++counts[transition.name];
    }
    std::map<std::string, int> numbers;
    for (Transition& transition : network_.transitions) {
      const std::string& stem = transition.name;
      transition.name = reading_.names.invent(
          counts[stem] == 1 ? stem : fmt::format("{}_{}", stem, ++numbers[stem]));
    }
  }

  Reading& reading_;
  Network& network_;
  std::set<std::string> actions_;
  std::vector<std::vector<Edge>> edges_;
  std::vector<std::pair<Json, Expr>> immediate_;
  std::set<std::string> warned_;
  std::set<std::vector<std::string_view>> vectors_;
};

}  // namespace

void readTransitions(Reading& reading, bool allowsImmediate) {
  Composer(reading).run(allowsImmediate);
}

Expr collision(const Assignment& a, const Assignment& b) {
  const bool areAlternatives = !a.when->value && !b.when->value && !same(a.when, b.when) &&
                               same(a.when->operands[0], b.when->operands[0]);
  if (a.index != b.index || variableOf(a.target)->name != variableOf(b.target)->name ||
      areAlternatives || (same(a.target, b.target) && same(a.value, b.value))) {
    return truth(false);
  }
  Expr meet = both(a.when, b.when);
  const std::vector<Expr> first = indicesOf(a.target);
  const std::vector<Expr> second = indicesOf(b.target);
  for (std::size_t i = 0; i < std::min(first.size(), second.size()); ++i) {
    meet = both(meet, make(Operator::Equal, {first[i], second[i]}));
  }
  const bool areNumbers = a.value->rank == 0 && b.value->rank == 0;
  return areNumbers ? both(meet, make(Operator::NotEqual, {a.value, b.value})) : meet;
}

}  // namespace sojourn::jani
