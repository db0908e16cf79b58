#include "core/exchange/jani/declarations.h"

#include <fmt/format.h>

#include "core/exchange/jani/code_writer.h"
#include "core/language/builtins.h"

namespace sojourn::jani {
namespace {

void define(Scope& scope, const Json& name, Expr value) {
  if (!scope.values.emplace(name.text(), std::move(value)).second) {
    name.fail(fmt::format("'{}' is declared twice", name.text()));
  }
}

// A transient variable has no place whose bounds could be checked.
Expr checkedIfTransient(const Expr& value, const Variable& variable) {
  const ValueType& type = variable.type;
  if (!variable.transient || type.sort != Sort::Int || value->rank > 0 ||
      (!type.lower && !type.upper)) {
    return value;
  }
  return make(Operator::Within,
              {value, type.lower ? type.lower : value, type.upper ? type.upper : value});
}

class Declarations {
 public:
  explicit Declarations(Reading& reading) : reading_(reading), network_(reading.network) {}

  void run() {
    const Json& root = reading_.root;
    findAutomata();
    claimNames();
    announceFunctions(root, reading_.scope, "");
    for (const Json& constant : root["constants"].elements()) {
      addConstant(constant);
    }
    for (const Json& variable : root["variables"].elements()) {
      addVariable(variable, reading_.scope, "");
    }
    for (Automaton& automaton : reading_.automata) {
      announceFunctions(automaton.json, automaton.scope, automaton.name + "_");
      for (const Json& variable : automaton.json["variables"].elements()) {
        const bool unique = nameCounts_[variable.required("name").text()] == 1;
        addVariable(variable, automaton.scope, unique ? "" : automaton.name + "_");
      }
      addLocations(automaton);
    }
    defineFunctions();
    addTransientValues();
  }

 private:
  void findAutomata() {
    std::map<std::string, Json> defined;
    for (const Json& automaton : reading_.root.required("automata").elements()) {
      automaton.allow({"name", "variables", "restrict-initial", "locations", "initial-locations",
                       "edges", "functions"});
      if (!defined.emplace(automaton.required("name").text(), automaton).second) {
        automaton["name"].fail("there are two automata of this name");
      }
    }
    const Json system = reading_.root.required("system");
    system.allow({"elements", "syncs"});
    UniqueNames names;
    for (const Json& element : system.required("elements").elements()) {
      element.allow({"automaton", "input-enable"});
      const std::string& name = element.required("automaton").text();
      if (!defined.contains(name)) {
        element["automaton"].fail(fmt::format("there is no automaton '{}'", name));
      }
      if (!element["input-enable"].elements().empty()) {
        element["input-enable"].fail(
            "input enabling adds edges without a rate; it is not supported");
      }
      reading_.automata.push_back({names.add(name, "automaton"), defined[name], {&reading_.scope}});
    }
    if (reading_.automata.empty()) {
      system["elements"].fail("the system has no automaton");
    }
    for (const Json& element : system["elements"].elements()) {
      defined.erase(element["automaton"].text());
    }
    for (const auto& [name, json] : defined) {
      reading_.summary.push_back(json.remark(
          Severity::Warning,
          fmt::format("the automaton '{}' is no element of the system, and was left out", name)));
    }
  }

  void claimNames() {
    for (std::string& name : CodeWriter::reservedNames()) {
      reading_.names.reserve(std::move(name));
    }
    const auto expect = [&](const Json& list) {
      for (const Json& item : list.elements()) {
        reading_.names.expect(item.required("name").text());
        ++nameCounts_[item["name"].text()];
      }
    };
    expect(reading_.root["constants"]);
    expect(reading_.root["variables"]);
    for (const Automaton& automaton : reading_.automata) {
      expect(automaton.json["variables"]);
    }
  }

  void announceFunctions(const Json& owner, Scope& scope, const std::string& prefix) {
    const std::vector<std::string> builtins = builtinFunctionNames();
    for (const Json& json : owner["functions"].elements()) {
      json.allow({"name", "type", "parameters", "body"});
      const std::string& name = json.required("name").text();
      const bool hides = isIn(name, builtins) || name == "exponential";
      Signature function{.name = reading_.names.invent(prefix + name + (hides ? "_" : "")),
                         .result = shapeOf(json.required("type")),
                         .body = json.required("body")};
      for (const Json& parameter : json.required("parameters").elements()) {
        parameter.allow({"name", "type"});
        function.parameters.emplace_back(parameter.required("name").text(),
                                         shapeOf(parameter.required("type")));
      }
      const auto [entry, isNew] = scope.functions.emplace(name, std::move(function));
      if (!isNew) {
        json["name"].fail("there are two functions of this name");
      }
      if (!entry->second.handlesArrays()) {
        functions_.emplace_back(&entry->second, &scope);
      }
    }
  }

  // Without its bounds, which may name constants that have not been read yet.
  ValueType shapeOf(const Json& type) const {
    const bool isBuilt = type.is(JsonTree::Kind::Object) && type["base"];
    ValueType shape = isBuilt ? shapeOf(type["base"]) : readType(type, reading_.scope);
    shape.rank += isBuilt && type.required("kind").text() == "array" ? 1 : 0;
    return shape;
  }

  void addConstant(const Json& json) {
    json.allow({"name", "type", "value"});
    const ValueType type = readType(json.required("type"), reading_.scope);
    const Expr value = json["value"] ? readStatic(json["value"], reading_.scope, type) : nullptr;
    if (type.rank > 0 && !value) {
      json.fail("a constant array without a value is not supported");
    }
    if (value && !isWrittenOut(value)) {
      define(reading_.scope, json["name"], value);
      return;
    }
    const std::string name = reading_.names.add(json["name"].text());
    const Expr term = termFor(Operator::Constant, name, type, value);
    define(reading_.scope, json["name"], term);
    network_.constants.push_back({name, type, value});
    if (type.rank == 0 && type.lower) {
      network_.premises.push_back(make(Operator::GreaterOrEqual, {term, type.lower}));
    }
    if (type.rank == 0 && type.upper) {
      network_.premises.push_back(make(Operator::LessOrEqual, {term, type.upper}));
    }
  }

  void addVariable(const Json& json, Scope& scope, const std::string& prefix) {
    json.allow({"name", "type", "transient", "initial-value"});
    const std::string& name = json["name"].text();
    Variable variable{
        .name = prefix.empty() ? reading_.names.add(name) : reading_.names.invent(prefix + name),
        .type = readType(json.required("type"), scope),
        .transient = json["transient"].flag()};
    if (const Json initial = json["initial-value"]; initial && !initial.is(JsonTree::Kind::Null)) {
      variable.initial = readStatic(initial, scope, variable.type);
    } else if (variable.transient || variable.type.rank > 0) {
      json.fail("a transient variable or an array needs an initial value");
    }
    variable.inState = variable.initial;
    define(scope, json["name"], reading_.add(std::move(variable)));
  }

  void addLocations(Automaton& automaton) {
    const std::vector<Json> locations = automaton.json.required("locations").elements();
    const std::vector<Json> initial = automaton.json.required("initial-locations").elements();
    for (const Json& location : locations) {
      location.allow({"name", "transient-values"});
      const std::string& name = location.required("name").text();
      const auto [entry, isNew] = automaton.locations.emplace(name, nullptr);
      if (!isNew) {
        location["name"].fail("there are two locations of this name");
      }
      if (locations.size() == 1) {
        continue;
      }
      Variable place{.name = reading_.names.invent(automaton.name + "_" + name),
                     .type = {Sort::Int, 0, integer(0), integer(1)},
                     .staysInBounds = true};
      const bool starts = std::ranges::count(initial, name, &Json::text) > 0;
      place.initial = starts && initial.size() > 1 ? nullptr : integer(starts ? 1 : 0);
      entry->second = reading_.add(std::move(place));
    }
    if (initial.empty()) {
      automaton.json["initial-locations"].fail("an automaton needs an initial location");
    }
    for (const Json& location : initial) {
      automaton.placeOf(location);
    }
  }

  // A call passes on what its function reads, so the bodies are read until that has settled.
  void defineFunctions() {
    for (bool grew = true; grew;) {
      grew = false;
      network_.functions.clear();
      for (const auto& [signature, scope] : functions_) {
        const std::size_t before = signature->captured.size();
        network_.functions.push_back(defineFunction(*signature, *scope));
        grew |= signature->captured.size() > before;
      }
    }
  }

  Function defineFunction(Signature& signature, const Scope& scope) const {
    Function function{signature.name, signature.result.sort};
    Scope inner{.outer = &scope};
    UniqueNames names = reading_.names;
    for (const auto& [name, type] : signature.parameters) {
      function.parameters.push_back(termFor(Operator::Local, names.invent(name), type));
      inner.values[name] = function.parameters.back();
    }
    function.body = readValue(signature.body, inner, signature.result);
    signature.captured.clear();
    for (const std::string& name : namesIn(function.body, Operator::Variable)) {
      const Variable& variable = reading_.variable(name);
      if (variable.transient && variable.type.rank > 0) {
        signature.body.fail("a function that reads a transient array is not supported");
      }
      signature.captured.push_back(variable.term);
      function.parameters.push_back(variable.term);
    }
    return function;
  }

  void addTransientValues() {
    std::map<std::string, std::map<std::string, Expr>> setters;
    for (const Automaton& automaton : reading_.automata) {
      for (const Json& location : automaton.json["locations"].elements()) {
        const Expr there = automaton.isAt(location["name"]);
        for (const Json& json : location["transient-values"].elements()) {
          const Assignment set = transientValue(json, automaton);
          Variable& variable = reading_.variable(variableOf(set.target)->name);
          variable.inState = make(
              Operator::Choice,
              {there, afterStoring(variable.inState, set.target, set.value), variable.inState});
          if (variable.type.rank == 0) {
            Expr& sets = setters[variable.name].emplace(automaton.name, truth(false)).first->second;
            sets = make(Operator::Or, {sets, there});
          }
        }
      }
    }
    for (const auto& [name, byAutomaton] : setters) {
      if (byAutomaton.size() > 1) {
        allowOneSetter(reading_.variable(name), byAutomaton);
      }
    }
  }

  Assignment transientValue(const Json& json, const Automaton& automaton) const {
    Assignment set = readAssignment(json, automaton.scope, reading_);
    if (!reading_.variable(set.target).transient) {
      json["ref"].fail("a location can only give a value to a transient variable");
    }
    if (reading_.inState(set.value) != set.value) {
      json["value"].fail("a location's value cannot read a transient variable");
    }
    return set;
  }

  void allowOneSetter(Variable& variable, const std::map<std::string, Expr>& byAutomaton) {
    Expr count = integer(0);
    for (const auto& entry : byAutomaton) {
      count = plus(count, make(Operator::Choice, {entry.second, integer(1), integer(0)}));
    }
    const Json automata = reading_.root["automata"];
    if (count->value) {
      automata.fail(fmt::format("several automata give '{}' a value at once", variable.name));
    }
    reading_.summary.push_back(automata.remark(
        Severity::Warning, fmt::format("the locations of several automata give '{}' a value; a run "
                                       "stops if two of them do so at once",
                                       variable.name)));
    const Expr checked = make(Operator::Within, {count, integer(0), integer(1)});
    variable.inState = make(Operator::Choice, {make(Operator::Equal, {checked, integer(0)}),
                                               variable.initial, variable.inState});
  }

  Reading& reading_;
  Network& network_;
  std::map<std::string, int> nameCounts_;
  std::vector<std::pair<Signature*, const Scope*>> functions_;
};

}  // namespace

const Expr& Automaton::placeOf(const Json& location) const {
  const auto found = locations.find(location.text());
  if (found == locations.end()) {
    location.fail(fmt::format("the automaton has no location '{}'", location.text()));
  }
  return found->second;
}

Expr Automaton::isAt(const Json& location) const {
  const Expr& place = placeOf(location);
  return place ? make(Operator::Greater, {place, integer(0)}) : truth(true);
}

Expr Reading::add(Variable added) {
  added.term = termFor(Operator::Variable, added.name, added.type, added.initial);
  variableIndex[added.name] = network.variables.size();
  return network.variables.emplace_back(std::move(added)).term;
}

Expr Reading::inState(const Expr& expression) const {
  return substitute(expression, [&](const Term& name) -> Expr {
    if (name.op != Operator::Variable) {
      return nullptr;
    }
    const Variable& read = variable(name.name);
    return read.transient ? read.inState : nullptr;
  });
}

void readDeclarations(Reading& reading) { Declarations(reading).run(); }

Assignment readAssignment(const Json& json, const Scope& scope, const Reading& reading) {
  json.allow({"ref", "value", "index"});
  const Expr target = readExpression(json.required("ref"), scope);
  if (variableOf(target)->op != Operator::Variable) {
    json["ref"].fail("only a variable, or an element of one, can be given a value");
  }
  const Json index = json["index"];
  if (index && !index.is(JsonTree::Kind::Integer)) {
    index.fail("an integer is needed here");
  }
  const Expr value = readValue(json.required("value"), scope, {target->sort, target->rank});
  if (!std::ranges::equal(lengthsOf(target), lengthsOf(value), same)) {
    json["value"].fail("an array keeps the length of its initial value, and this one differs");
  }
  return {target, checkedIfTransient(value, reading.variable(target)), index ? index.number() : 0};
}

Expr afterStoring(const Expr& before, const Expr& target, const Expr& value) {
  if (target->op != Operator::Element) {
    return value;
  }
  const Expr& array = target->operands[0];
  const auto current = [&](const auto& self, const Expr& part) -> Expr {
    return part->op == Operator::Element
               ? make(Operator::Element, {self(self, part->operands[0]), part->operands[1]})
               : before;
  };
  return afterStoring(
      before, array,
      make(Operator::Updated, {current(current, array), target->operands[1], value}));
}

}  // namespace sojourn::jani
