#include "core/exchange/jani/read_expression.h"

#include <algorithm>
#include <array>
#include <numbers>

#include <fmt/format.h>

namespace sojourn::jani {
namespace {

using Kind = JsonTree::Kind;

struct Spelling {
  std::string_view symbol;
  Operator op;
};

constexpr auto binaries = std::to_array<Spelling>({{"∨", Operator::Or},
                                                   {"∧", Operator::And},
                                                   {"=", Operator::Equal},
                                                   {"≠", Operator::NotEqual},
                                                   {"<", Operator::Less},
                                                   {"≤", Operator::LessOrEqual},
                                                   {">", Operator::Greater},
                                                   {"≥", Operator::GreaterOrEqual},
                                                   {"+", Operator::Add},
                                                   {"-", Operator::Subtract},
                                                   {"*", Operator::Multiply},
                                                   {"/", Operator::Divide},
                                                   {"%", Operator::Modulo},
                                                   {"pow", Operator::Power},
                                                   {"min", Operator::Minimum},
                                                   {"max", Operator::Maximum}});

constexpr auto unaries = std::to_array<Spelling>({{"¬", Operator::Not},
                                                  {"abs", Operator::Absolute},
                                                  {"floor", Operator::Floor},
                                                  {"ceil", Operator::Ceiling},
                                                  {"trc", Operator::Truncate}});

// Each of JANI's trigonometric and hyperbolic functions that C has, and its reciprocal.
constexpr std::array<std::pair<std::string_view, std::string_view>, 6> circular = {
    {{"sin", "csc"},
     {"cos", "sec"},
     {"tan", "cot"},
     {"sinh", "csch"},
     {"cosh", "sech"},
     {"tanh", "coth"}}};

std::string inWords(Sort sort, int rank) {
  constexpr std::array names = {"truth value", "integer", "number"};
  const std::string_view name = names.at(static_cast<std::size_t>(sort));
  if (rank == 0) {
    return fmt::format("{} {}", sort == Sort::Int ? "an" : "a", name);
  }
  return fmt::format("an array of {}s{}", name,
                     rank > 1 ? fmt::format(" with {} dimensions", rank) : "");
}

Expr math(std::string_view name, Expr argument) {
  return make(Operator::Math, {std::move(argument)}, std::string(name));
}

Expr reciprocal(Expr value) { return make(Operator::Divide, {integer(1), std::move(value)}); }

// Functions of arrays are written out where they are called, so the file's size bounds neither.
struct Effort {
  int operations = 0;
  int nesting = 0;
};

class Reader {
 public:
  Reader(const Scope& scope, int depth, Effort& effort)
      : scope_(scope), depth_(depth), effort_(effort) {}

  Expr any(const Json& json) const {
    if (json.is(Kind::Boolean)) {
      return truth(json.flag());
    }
    if (json.is(Kind::Integer) || json.is(Kind::Real)) {
      return json.is(Kind::Real) ? real(json.number()) : integer(json.number());
    }
    if (json.is(Kind::Text)) {
      return named(json);
    }
    if (!json.is(Kind::Object)) {
      json.fail("an expression is needed here");
    }
    if (const Json constant = json["constant"]) {
      if (constant.text() != "e" && constant.text() != "π") {
        constant.fail("the constants are 'e' and 'π'");
      }
      json.allowOnlyAsked();
      return real(constant.text() == "e" ? std::numbers::e : std::numbers::pi);
    }
    if (json["distribution"]) {
      json.fail("sampling from a distribution is not part of a Markov chain");
    }
    constexpr int mostOperations = 1'000'000;
    constexpr int deepest = 1000;
    try {
      if (++effort_.operations > mostOperations || ++effort_.nesting > deepest) {
        throw effort_.nesting > deepest ? TooLarge(deepest, "levels")
                                        : TooLarge(mostOperations, "operations");
      }
      Expr value = operation(json, json.required("op").text());
      json.allowOnlyAsked();
      --effort_.nesting;
      return value;
    } catch (const TooLarge& excess) {
      json.fail("this expression is too large: " + excess.limit);
    }
  }

  Expr as(const Json& json, const ValueType& type) const {
    Expr value = any(json);
    // Tools disagree on whether a power of integers is an integer.
    if (type.sort == Sort::Int && value->sort == Sort::Real && type.rank + value->rank == 0) {
      Expr whole = make(Operator::Whole, {value});
      if (whole->value || !value->value) {
        return whole;
      }
    }
    if (value->rank != type.rank || value->sort > type.sort ||
        (value->sort == Sort::Bool) != (type.sort == Sort::Bool)) {
      json.fail(fmt::format("{} is needed here, but this is {}", inWords(type.sort, type.rank),
                            inWords(value->sort, value->rank)));
    }
    return value;
  }

 private:
  Expr operand(const Json& json, std::string_view key, Sort sort) const {
    return as(json.required(key), {sort});
  }

  Expr named(const Json& json) const {
    std::vector<std::string> known;
    for (const Scope* scope = &scope_; scope != nullptr; scope = scope->outer) {
      if (const auto found = scope->values.find(json.text()); found != scope->values.end()) {
        return found->second;
      }
    }
    for (const Scope* scope = &scope_; scope != nullptr; scope = scope->outer) {
      for (const auto& entry : scope->values) {
        known.push_back(entry.first);
      }
    }
    json.fail(fmt::format("there is no constant or variable '{}' here{}", json.text(),
                          didYouMean(json.text(), known)));
  }

  // A second value that can stand in the place of `first`.
  Expr alike(const Json& json, const Expr& first) const {
    Expr second = as(json, {first->sort == Sort::Bool ? Sort::Bool : Sort::Real, first->rank});
    if (!std::ranges::equal(lengthsOf(first), lengthsOf(second), same)) {
      json.fail("arrays of different lengths cannot stand for each other here");
    }
    return second;
  }

  Expr operation(const Json& json, const std::string& symbol) const {
    if (const auto op = binaryOperator(symbol)) {
      return binary(json, *op);
    }
    if (const auto* found = findBy(unaries, symbol, &Spelling::symbol); found != nullptr) {
      return make(found->op,
                  {operand(json, "exp", found->op == Operator::Not ? Sort::Bool : Sort::Real)});
    }
    if (symbol == "ite") {
      const Expr test = operand(json, "if", Sort::Bool);
      const Expr yes = any(json.required("then"));
      return make(Operator::Choice, {test, yes, alike(json.required("else"), yes)});
    }
    if (symbol == "⇒") {
      return make(Operator::Or,
                  {negated(operand(json, "left", Sort::Bool)), operand(json, "right", Sort::Bool)});
    }
    if (symbol == "call") {
      return call(json);
    }
    if (symbol == "aa") {
      return element(json);
    }
    if (symbol == "av") {
      return list(json);
    }
    if (symbol == "ac") {
      return construct(json);
    }
    if (symbol == "deadlock" && scope_.deadlock) {
      return scope_.deadlock;
    }
    return derived(json, symbol);
  }

  Expr binary(const Json& json, Operator op) const {
    if (op == Operator::Equal || op == Operator::NotEqual) {
      const Expr left = any(json.required("left"));
      if (left->rank > 0) {
        json.fail("comparing whole arrays is not supported");
      }
      return make(op, {left, alike(json.required("right"), left)});
    }
    const Sort sort = op == Operator::Or || op == Operator::And ? Sort::Bool : Sort::Real;
    return make(op, {operand(json, "left", sort), operand(json, "right", sort)});
  }

  Expr derived(const Json& json, const std::string& symbol) const {
    const auto argument = [&] { return operand(json, "exp", Sort::Real); };
    if (symbol == "log") {
      const Expr number = operand(json, "left", Sort::Real);
      const Expr base = operand(json, "right", Sort::Real);
      const std::map<double, std::string_view> exact = {
          {2, "log2"}, {10, "log10"}, {std::numbers::e, "log"}};
      if (const auto found = exact.find(base->value.value_or(0)); found != exact.end()) {
        return math(found->second, number);
      }
      return make(Operator::Divide, {math("log", number), math("log", base)});
    }
    if (symbol == "sgn") {
      const Expr number = argument();
      const auto sign = [&](Operator op, double value, const Expr& otherwise) {
        return make(Operator::Choice, {make(op, {number, integer(0)}), integer(value), otherwise});
      };
      return sign(Operator::Greater, 1, sign(Operator::Less, -1, integer(0)));
    }
    if (symbol == "exp") {
      return math(symbol, argument());
    }
    for (const auto& [function, inverted] : circular) {
      if (symbol == function || symbol == fmt::format("a{}", function)) {
        return math(symbol, argument());
      }
      if (symbol == inverted) {
        return reciprocal(math(function, argument()));
      }
      if (symbol == fmt::format("a{}", inverted)) {
        return math(fmt::format("a{}", function), reciprocal(argument()));
      }
    }
    json.fail(symbol == "nondet" ? "a nondeterministic selection is not part of a Markov chain"
                                 : fmt::format("the operator '{}' is not supported here", symbol));
  }

  Expr element(const Json& json) const {
    const Expr array = any(json.required("exp"));
    if (array->rank == 0) {
      json["exp"].fail("an array is needed here");
    }
    const Expr index = operand(json, "index", Sort::Int);
    const std::optional<double> length = lengthsOf(array)[0]->value;
    if (array->op == Operator::List && index->value &&
        (index->value < 0 || index->value >= length)) {
      json["index"].fail("this index is out of range");
    }
    return make(Operator::Element, {array, index});
  }

  Expr list(const Json& json) const {
    std::vector<Expr> elements;
    for (const Json& each : json.required("elements").elements()) {
      elements.push_back(elements.empty() ? any(each) : alike(each, elements[0]));
    }
    if (elements.empty()) {
      json.fail("an array without elements is not supported");
    }
    return make(Operator::List, elements);
  }

  Expr construct(const Json& json) const {
    const Expr length = operand(json, "length", Sort::Int);
    const Scope* outermost = &scope_;
    while (outermost->outer != nullptr) {
      outermost = outermost->outer;
    }
    // The name never reaches the code. It only has to differ from every other.
    const std::string name = fmt::format("#{}", ++outermost->constructors);
    Scope inner{.outer = &scope_};
    inner.values[json.required("var").text()] =
        make({.op = Operator::Local, .name = name, .nonNegative = true});
    const Expr body = Reader(inner, depth_, effort_).any(json.required("exp"));
    Expr array = make(Operator::Construct, {length, body}, name);
    if (!std::ranges::all_of(lengthsOf(array), [](const Expr& each) { return each->isStatic; })) {
      json.fail("an array whose length changes is not supported");
    }
    return array;
  }

  Expr call(const Json& json) const {
    const std::string& name = json.required("function").text();
    const Scope* owner = &scope_;
    while (owner != nullptr && !owner->functions.contains(name)) {
      owner = owner->outer;
    }
    if (owner == nullptr) {
      json["function"].fail(fmt::format("there is no function '{}' here", name));
    }
    const Signature& function = owner->functions.at(name);
    const std::vector<Json> given = json.required("args").elements();
    if (given.size() != function.parameters.size()) {
      json["args"].fail(fmt::format("'{}' has {} parameters, but is given {}", name,
                                    function.parameters.size(), given.size()));
    }
    Scope inner{.outer = owner};
    std::vector<Expr> arguments;
    for (std::size_t i = 0; i < given.size(); ++i) {
      arguments.push_back(as(given[i], function.parameters[i].second));
      inner.values[function.parameters[i].first] = arguments.back();
    }
    if (function.handlesArrays()) {
      constexpr int deepest = 12;
      if (depth_ > deepest) {
        json.fail("a function that takes or gives an array cannot call itself");
      }
      return Reader(inner, depth_ + 1, effort_).as(function.body, function.result);
    }
    appendAll(arguments, function.captured);
    return make({.op = Operator::Call,
                 .sort = function.result.sort,
                 .name = function.name,
                 .operands = std::move(arguments)});
  }

  const Scope& scope_;
  int depth_;
  Effort& effort_;
};

}  // namespace

bool Signature::handlesArrays() const {
  return result.rank > 0 ||
         std::ranges::any_of(parameters, [](const auto& each) { return each.second.rank > 0; });
}

Expr readExpression(const Json& json, const Scope& scope) {
  Effort effort;
  return Reader(scope, 0, effort).any(json);
}

Expr readValue(const Json& json, const Scope& scope, const ValueType& type) {
  Effort effort;
  return Reader(scope, 0, effort).as(json, type);
}

Expr readStatic(const Json& json, const Scope& scope, const ValueType& type) {
  Expr value = readValue(json, scope, type);
  const std::set<std::string> variables = namesIn(value, Operator::Variable);
  if (!variables.empty()) {
    json.fail(
        fmt::format("this must be constant, but reads the variable '{}'", *variables.begin()));
  }
  return value;
}

ValueType readType(const Json& json, const Scope& scope) {
  if (json.is(Kind::Text)) {
    const std::string& name = json.text();
    if (name != "bool" && name != "int" && name != "real") {
      json.fail(fmt::format("a Markov chain has no values of the type '{}'", name));
    }
    return {name == "bool" ? Sort::Bool : name == "int" ? Sort::Int : Sort::Real};
  }
  const std::string& kind = json.required("kind").text();
  if (kind != "array" && kind != "bounded") {
    json.fail(fmt::format("types of the kind '{}' are not supported", kind));
  }
  ValueType type = readType(json.required("base"), scope);
  if (kind == "array") {
    json.allow({"kind", "base"});
    ++type.rank;
    return type;
  }
  json.allow({"kind", "base", "lower-bound", "upper-bound"});
  if (type.sort == Sort::Bool || type.rank > 0) {
    json["base"].fail("only 'int' and 'real' can be bounded");
  }
  const auto bound = [&](std::string_view key) {
    return json[key] ? readStatic(json[key], scope, {type.sort}) : nullptr;
  };
  return {type.sort, 0, bound("lower-bound"), bound("upper-bound")};
}

std::optional<Operator> binaryOperator(std::string_view symbol) {
  const auto* found = findBy(binaries, symbol, &Spelling::symbol);
  return found == nullptr ? std::nullopt : std::optional(found->op);
}

std::string_view symbolOf(Operator op) {
  const auto* found = std::ranges::find(binaries, op, &Spelling::op);
  return (found != binaries.end() ? found : std::ranges::find(unaries, op, &Spelling::op))->symbol;
}

}  // namespace sojourn::jani
