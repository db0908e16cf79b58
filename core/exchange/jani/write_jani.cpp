#include "core/exchange/jani/write_jani.h"

#include <cmath>
#include <numbers>

#include <nlohmann/json.hpp>

#include "core/exchange/jani/c_arithmetic.h"
#include "core/exchange/jani/read_expression.h"

namespace sojourn::jani {
namespace {

using Value = nlohmann::ordered_json;

constexpr std::string_view location = "l";

Value listOf(Value only) {
  Value list = Value::array();
  list.push_back(std::move(only));
  return list;
}

class Writer {
 public:
  std::string document(const std::string& name, const std::string& description,
                       const Network& network, const std::vector<Query>& queries) {
    const bool isChain = network.vanishing->value == 0;
    Value root = {{"jani-version", 1}, {"name", name}, {"type", isChain ? "ctmc" : "ma"}};
    if (!description.empty()) {
      root["metadata"]["description"] = description;
    }
    for (const char* key : {"features", "actions", "constants", "variables", "properties"}) {
      root[key] = Value::array();
    }
    Value place = {{"name", location}};
    for (const Constant& constant : network.constants) {
      root["constants"].push_back(
          declaration(constant.name, constant.type, "value", constant.value));
    }
    for (const Variable& variable : network.variables) {
      Value made = declaration(variable.name, variable.type, "initial-value", variable.initial);
      if (variable.transient) {
        made["transient"] = true;
      }
      if (variable.inState) {
        place["transient-values"].push_back(assignment({variable.term, variable.inState}));
      }
      root["variables"].push_back(std::move(made));
    }
    for (const Query& query : queries) {
      root["properties"].push_back(property(query));
    }
    Value edges = Value::array();
    Value syncs = Value::array();
    for (const Transition& transition : network.transitions) {
      // In a Markov automaton only immediate edges may synchronise.
      edges.push_back(edge(transition, isChain ? "action" : "comment"));
      if (isChain) {
        root["actions"].push_back({{"name", transition.name}});
        syncs.push_back({{"synchronise", listOf(transition.name)}, {"result", transition.name}});
      }
    }
    root["automata"] = listOf({{"name", name},
                               {"locations", listOf(std::move(place))},
                               {"initial-locations", listOf(location)},
                               {"edges", std::move(edges)}});
    root["system"] = {{"elements", listOf({{"automaton", name}})}, {"syncs", std::move(syncs)}};
    root["features"] = features_;
    constexpr std::size_t mostIndented = 20'000;
    return root.dump(terms_ <= mostIndented ? 1 : -1, '\t', false,
                     Value::error_handler_t::replace) +
           "\n";
  }

 private:
  static Value literal(const Term& term) {
    const double value = *term.value;
    if (!std::isfinite(value)) {
      throw Inexpressible{"JANI has no infinite numbers, and no NaN"};
    }
    if (value == std::numbers::e || value == std::numbers::pi) {
      return {{"constant", value == std::numbers::e ? "e" : "π"}};
    }
    if (term.sort == Sort::Real) {
      return value;
    }
    return term.sort == Sort::Bool ? Value(value != 0) : Value(static_cast<std::int64_t>(value));
  }

  Value function(const Term& term) {
    Value argument = expression(term.operands[0]);
    if (term.name.starts_with("log")) {
      const Expr base =
          term.name == "log" ? real(std::numbers::e) : integer(term.name == "log2" ? 2 : 10);
      return {{"op", "log"}, {"left", std::move(argument)}, {"right", expression(base)}};
    }
    features_.insert(term.name.ends_with('h') ? "hyperbolic-functions" : "trigonometric-functions");
    return {{"op", term.name}, {"exp", std::move(argument)}};
  }

  Value expression(const Expr& written) {
    constexpr std::size_t mostTerms = 5'000'000;
    if (++terms_ > mostTerms) {
      throw TooLarge(mostTerms, "terms");
    }
    const Term& term = *written;
    if (term.operands.empty()) {
      return term.op == Operator::Literal ? literal(term) : Value(term.name);
    }
    if (term.op == Operator::Math) {
      return function(term);
    }
    const auto& parts = term.operands;
    Value made = {{"op", term.op == Operator::Choice ? "ite" : symbolOf(term.op)}};
    const std::vector<std::vector<const char*>> keys = {
        {"exp"}, {"left", "right"}, {"if", "then", "else"}};
    for (std::size_t i = 0; i < parts.size(); ++i) {
      made.emplace(keys[parts.size() - 1][i], nullptr);
    }
    // An ordered object copies its values when it grows, so they come after all the keys.
    for (std::size_t i = 0; i < parts.size(); ++i) {
      made[keys[parts.size() - 1][i]] = expression(parts[i]);
    }
    return made;
  }

  Value wrapped(const Expr& value) { return {{"exp", expression(value)}}; }

  Value declaration(const std::string& name, const ValueType& type, const char* key,
                    const Expr& value) {
    Value written = type.sort == Sort::Bool ? "bool" : type.sort == Sort::Int ? "int" : "real";
    if (type.lower) {
      written = {{"kind", "bounded"}, {"base", written}, {"lower-bound", expression(type.lower)}};
    }
    if (type.upper) {
      written["upper-bound"] = expression(type.upper);
    }
    Value made = {{"name", name}, {"type", std::move(written)}};
    if (value) {
      made[key] = expression(value);
    }
    return made;
  }

  Value assignment(const Assignment& each) {
    return {{"ref", each.target->name}, {"value", expression(each.value)}};
  }

  Value edge(const Transition& transition, const char* nameKey) {
    Value made = {
        {"location", location}, {nameKey, transition.name}, {"guard", wrapped(transition.guard)}};
    if (transition.rate) {
      made["rate"] = wrapped(transition.rate);
    }
    for (const Destination& destination : transition.destinations) {
      Value target = {{"location", location}};
      if (destination.probability->value != 1) {
        target["probability"] = wrapped(destination.probability);
      }
      for (const Assignment& each : destination.assignments) {
        target["assignments"].push_back(assignment(each));
      }
      made["destinations"].push_back(std::move(target));
    }
    return made;
  }

  static Value accumulation(const Query& query) {
    Value over = Value::array();
    if (query.overSteps) {
      over.push_back("steps");
    }
    if (query.overTime || (query.kind == Query::Kind::LongRun && !query.overSteps)) {
      over.push_back("time");
    }
    return over;
  }

  Value expectation(const Query& query, const char* endKey, const Expr& end) {
    Value made = {{"op", "Emin"}, {"exp", expression(query.value)}, {endKey, expression(end)}};
    if (query.kind != Query::Kind::Instant) {
      made["accumulate"] = accumulation(query);
    }
    return made;
  }

  Value probability(const Query& query) {
    Value path = {
        {"op", "U"}, {"left", expression(query.holds)}, {"right", expression(query.goal)}};
    Value limits;
    if (query.from) {
      limits["lower"] = expression(query.from);
    }
    if (query.to) {
      limits["upper"] = expression(query.to);
    }
    if (query.value) {
      path["reward-bounds"] = listOf({{"exp", expression(query.value)},
                                      {"accumulate", accumulation(query)},
                                      {"bounds", limits}});
    } else if (query.to) {
      path["time-bounds"] = limits;
    }
    return {{"op", "Pmin"}, {"exp", std::move(path)}};
  }

  Value valuesOf(const Query& query) {
    if (query.kind == Query::Kind::LongRun) {
      return {
          {"op", "Smin"}, {"exp", expression(query.value)}, {"accumulate", accumulation(query)}};
    }
    if (query.kind == Query::Kind::Reaches) {
      return probability(query);
    }
    if (query.kind == Query::Kind::UntilGoal) {
      return expectation(query, "reach", query.goal);
    }
    Value whole = expectation(query, "time-instant", query.to);
    if (!query.from) {
      return whole;
    }
    return {
        {"op", "-"}, {"left", whole}, {"right", expectation(query, "time-instant", query.from)}};
  }

  Value property(const Query& query) {
    Value filter = {{"op", "filter"}, {"fun", "values"}, {"values", valuesOf(query)}};
    filter["states"]["op"] = "initial";
    Value made = {{"name", query.name}, {"expression", std::move(filter)}};
    if (!query.comment.empty()) {
      made["comment"] = query.comment;
    }
    return made;
  }

  std::set<std::string> features_ = {"derived-operators"};
  std::size_t terms_ = 0;
};

}  // namespace

std::string writeJani(const std::string& name, const std::string& description,
                      const Network& network, const std::vector<Query>& queries) {
  return Writer().document(name, description, network, queries);
}

}  // namespace sojourn::jani
