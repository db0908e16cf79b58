#include "core/language/compiler.h"

#include <map>

#include <fmt/format.h>

#include "core/language/checker.h"
#include "core/language/lexer.h"
#include "core/language/parser.h"

namespace sojourn {
namespace {

using syntax::Statement;

Checker::Contract contractFor(Role role) {
  switch (role) {
    case Role::Effect:
      return {.mayChangePlaces = true};
    case Role::Predicate:
      return {.result = scalarType(Scalar::Bool)};
    case Role::Real:
      return {.result = scalarType(Scalar::Double)};
    case Role::Reward:
      return {.result = scalarType(Scalar::Double), .zeroByDefault = true};
    case Role::Count:
      return {.result = scalarType(Scalar::Count), .exact = true};
    case Role::Distribution:
      return {.result = distributionType()};
    default:
      return {.result = policyType()};
  }
}

// Small code stands in line; anything else becomes a routine, and this gives the call of it.
Node selfContained(Environment& environment, Checker& checker, Node body, Scalar type,
                   const KeyPath& path) {
  constexpr std::size_t mostNodesInLine = 100;
  const bool returns = anyNode(body, [](const Node& node) { return node.op == Op::Return; });
  const bool small = countNodes(body) <= mostNodesInLine || body.op == Op::Distribution;
  if (checker.builder().localSlots() == 0 && !returns && small) {
    return body;
  }
  const RoutineId routine = environment.addRoutine(checker.builder().finish(std::move(body)));
  return callNode(routine, type, environment.addSite(path, {}, "this code"));
}

// Functions may call each other in any order, so each gets its routine before any is checked.
Symbol announceFunction(Environment& environment, const Source& source, const Statement& function) {
  const auto define = [&environment, &source, &function] {
    const Context nothing;
    Symbol signature = Checker(environment, source, nothing, {}).signatureOf(function);
    const SiteId site = environment.addSite(
        source.path, function.declarators[0].range,
        fmt::format("'{}' cannot be used in a constant before it is defined", function.name));
    signature.number =
        environment.addRoutine({.body = {.op = Op::Fail, .site = site}, .isFunction = true});
    return signature;
  };
  return {.kind = Symbol::Kind::Pending, .define = define};
}

void defineFunction(Environment& environment, const Source& source, const Statement& function) {
  const Symbol* signature = environment.find(function.name);
  if (signature == nullptr && function.body.empty()) {
    throw ModelError(fmt::format("the function '{}' has no body", function.name), source.path,
                     function.declarators[0].range);
  }
  if (signature != nullptr && signature->kind == Symbol::Kind::Function && !function.body.empty()) {
    const Context nothing;
    Routine routine =
        Checker(environment, source, nothing, {signature->type}).function(function, *signature);
    environment.program().routines[signature->number] = std::move(routine);
  }
}

std::vector<std::string> namesDeclaredBy(const Statement& declaration) {
  std::vector<std::string> names;
  if (!declaration.name.empty()) {
    names.push_back(declaration.name);
  }
  if (declaration.kind != Statement::Kind::Function &&
      declaration.kind != Statement::Kind::Struct) {
    for (const syntax::Declarator& declared : declaration.declarators) {
      names.push_back(declared.name);
    }
  }
  return names;
}

// Keeps the uses of a declaration that failed from being reported too.
void markBroken(Environment& environment, const Statement& declaration) {
  if (declaration.kind == Statement::Kind::Function) {
    environment.symbols()[declaration.name].kind = Symbol::Kind::Broken;
    return;
  }
  for (const std::string& name : namesDeclaredBy(declaration)) {
    environment.symbols().try_emplace(name);
  }
}

}  // namespace

Compiler::Compiler(const Source& declarations, const std::vector<GlobalSource>& globals,
                   Diagnostics& diagnostics)
    : environment_(diagnostics) {
  // Globals and declarations may use each other, so a global is defined when it is first needed.
  for (const GlobalSource& global : globals) {
    Symbol pending{.kind = Symbol::Kind::Pending,
                   .define = [this, &global] { return defineGlobal(global); }};
    if (global.value.text.empty()) {
      // It stays pending, so it is missed only by a run that needs it.
      pending.define = [name = global.name, path = global.value.path]() -> Symbol {
        throw ModelError(
            fmt::format("it has no value; give it one, or solve with --set {}=VALUE", name), path);
      };
    }
    if (!environment_.symbols().emplace(global.name, std::move(pending)).second) {
      report(Severity::Error, "there are two globals of this name", global.value.path);
    }
  }
  declare(declarations);
  for (const GlobalSource& global : globals) {
    if (!global.value.text.empty()) {
      environment_.find(global.name);
    }
  }
}

void Compiler::declare(const Source& declarations) {
  std::vector<Statement> statements;
  if (!environment_.attempt([&] { statements = parse(declarations); })) {
    environment_.markIncomplete();
  }
  std::erase_if(statements, [&](const Statement& statement) {
    if (statement.kind != Statement::Kind::Function || statement.body.empty()) {
      return statement.kind == Statement::Kind::Empty;
    }
    if (environment_.symbols().try_emplace(statement.name).second) {
      return false;
    }
    environment_.diagnostics().push_back({Severity::Error,
                                          fmt::format("'{}' is already defined", statement.name),
                                          declarations.path, statement.declarators[0].range});
    return true;
  });
  for (const Statement& statement : statements) {
    if (statement.kind == Statement::Kind::Function && !statement.body.empty()) {
      environment_.symbols()[statement.name] =
          announceFunction(environment_, declarations, statement);
    }
  }
  for (const Statement& statement : statements) {
    const bool declared = environment_.attempt([&] {
      const Context nothing;
      if (statement.kind == Statement::Kind::Function) {
        defineFunction(environment_, declarations, statement);
      } else {
        Checker(environment_, declarations, nothing, {}).declareForProject(statement);
      }
    });
    if (!declared) {
      markBroken(environment_, statement);
    }
    environment_.uses().closeDeclaration(namesDeclaredBy(statement));
  }
}

Symbol Compiler::defineGlobal(const GlobalSource& global) {
  if (!isName(global.name)) {
    throw ModelError("a name is made of letters, digits and '_', and is not a keyword of C",
                     global.value.path);
  }
  const TypePtr type = compileType(global.type);
  if (!type) {
    throw AlreadyReported{};
  }
  if (!type->isNumber()) {
    throw ModelError("a global holds one number; put a table in the declarations, as a constant",
                     global.type.path);
  }
  return {.kind = Symbol::Kind::Variable,
          .type = type,
          .location = environment_.addConstant(valueOf(global.value, type), "it is a global")};
}

std::vector<Statement> Compiler::parse(const Source& source) const {
  return parseStatements(source.text, source.path,
                         [this](std::string_view name) { return environment_.isTypeName(name); });
}

Node Compiler::compile(const Source& source, Role role, const Context& context) {
  const Checker::Contract contract = contractFor(role);
  Node code{.op = Op::Fail, .type = contract.result->scalar};
  environment_.attempt([&] {
    Checker checker(environment_, source, context, contract);
    Node body = checker.body(parse(source));
    code = selfContained(environment_, checker, std::move(body), code.type, source.path);
  });
  return code;
}

Node Compiler::compileTerm(const syntax::Expression& term, const Source& source,
                           const Context& context, Divisions& divisions) {
  Checker checker(environment_, source, context, {});
  Node body = checker.term(term, divisions);
  const Scalar type = body.type;
  return selfContained(environment_, checker, std::move(body), type, source.path);
}

Routine Compiler::compileGetter(const Source& source, const TypePtr& type, const Context& context) {
  Routine routine;
  environment_.attempt([&] {
    Checker checker(environment_, source, context, {.result = type, .exact = true});
    routine = checker.builder().finish(checker.body(parse(source)));
  });
  return routine;
}

Routine Compiler::compileSetter(const Source& source, const TypePtr& type, const Context& context) {
  Routine routine;
  environment_.attempt([&] {
    Checker checker(environment_, source, context, {.mayChangePlaces = true});
    checker.declareParameter("value", type);
    routine = checker.builder().finish(checker.body(parse(source)), 1);
  });
  return routine;
}

TypePtr Compiler::compileType(const Source& source) {
  TypePtr type;
  environment_.attempt([&] {
    const Context nothing;
    type = Checker(environment_, source, nothing, {}).typeOf(parseType(source.text, source.path));
  });
  return type;
}

std::vector<Slot> Compiler::valueOf(const Source& source, const TypePtr& type) {
  const Context nothing;
  Checker checker(environment_, source, nothing, {.exact = true});
  const syntax::Expression value =
      parseInitializer(source.text, source.path,
                       [this](std::string_view name) { return environment_.isTypeName(name); });
  if (!type->isAggregate() || value.kind == syntax::Expression::Kind::List ||
      !checker.expression(value).type->isNumber()) {
    return checker.constantValue(value, type);
  }
  std::vector<Scalar> scalars;
  appendScalars(*type, scalars);
  std::map<Scalar, Slot> fillers;
  std::vector<Slot> filled;
  filled.reserve(scalars.size());
  for (const Scalar scalar : scalars) {
    if (!fillers.contains(scalar)) {
      fillers[scalar] = checker.constantValue(value, scalarType(scalar))[0];
    }
    filled.push_back(fillers[scalar]);
  }
  return filled;
}

std::optional<std::vector<Slot>> Compiler::evaluate(const Source& source, const TypePtr& type) {
  std::optional<std::vector<Slot>> value;
  environment_.attempt([&] { value = valueOf(source, type); });
  return value;
}

RoutineId Compiler::addRoutine(Node body) {
  return environment_.addRoutine(RoutineBuilder().finish(std::move(body)));
}

void Compiler::report(Severity severity, std::string message, KeyPath path) {
  environment_.diagnostics().push_back({severity, std::move(message), std::move(path)});
}

}  // namespace sojourn
