#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/language/checker.h"
#include "core/language/phrases.h"

namespace sojourn {
namespace {

using Form = syntax::Statement::Kind;

Symbol variable(TypePtr type, Location location) {
  return {.kind = Symbol::Kind::Variable, .type = std::move(type), .location = std::move(location)};
}

// Members share their types, so a walk that forgot them could take 2^depth steps.
int depthOf(const Type& type, std::map<const Type*, int>& known) {
  if (const auto found = known.find(&type); found != known.end()) {
    return found->second;
  }
  int deepest = type.element ? depthOf(*type.element, known) : 0;
  for (const Type::Field& field : type.fields) {
    deepest = std::max(deepest, depthOf(*field.type, known));
  }
  return known[&type] = deepest + 1;
}

constexpr int deepestType = 64;

}  // namespace

TypePtr Checker::namedType(const std::string& name, SourceRange range) {
  std::vector<std::string> known;
  for (int i = 0; i <= static_cast<int>(Scalar::Double); ++i) {
    known.emplace_back(nameOf(static_cast<Scalar>(i)));
    if (known.back() == name) {
      return scalarType(static_cast<Scalar>(i));
    }
  }
  const Symbol* local = findLocal(name);
  const Symbol* symbol = local != nullptr ? local : findShared(name, range);
  if (symbol != nullptr && symbol->kind == Symbol::Kind::Type) {
    return symbol->type;
  }
  if (environment_.incomplete()) {
    throw AlreadyReported{};
  }
  for (const auto& entry : environment_.symbols()) {
    if (entry.second.kind == Symbol::Kind::Type) {
      known.push_back(entry.first);
    }
  }
  fail(fmt::format("unknown type '{}'{}", name, didYouMean(name, known)), range);
}

TypePtr Checker::typeOf(const syntax::Declarator& declarator) {
  TypePtr type = namedType(declarator.typeName, declarator.typeRange);
  if (!type->isNumber() && !type->isAggregate()) {
    fail("nothing can have the type void", declarator.typeRange);
  }
  for (std::size_t i = declarator.dimensions.size(); i-- > 0;) {
    const std::optional<Expression>& given = declarator.dimensions[i];
    const std::int64_t length = given ? constantInteger(*given) : impliedLength(type, declarator);
    const SourceRange range = given ? given->range : declarator.range;
    if (length < 1) {
      fail(fmt::format("an array's length must be at least 1, but this is {}", length), range);
    }
    if (length > largestTypeSize / type->size) {
      fail(fmt::format("this array is too large: a variable holds at most {} numbers",
                       largestTypeSize),
           range);
    }
    type = arrayType(type, static_cast<std::uint32_t>(length));
  }
  if (declarator.unordered) {
    if (type->kind != Type::Kind::Array) {
      fail("only an array can be unordered; give it a length", declarator.typeRange);
    }
    Type collection = *type;
    collection.unordered = true;
    type = std::make_shared<Type>(std::move(collection));
  }
  if (std::map<const Type*, int> known; depthOf(*type, known) > deepestType) {
    fail(fmt::format("types can be nested at most {} deep", deepestType), declarator.typeRange);
  }
  return type;
}

void Checker::declare(const std::string& name, SourceRange range, Symbol symbol) {
  Symbols& block = blocks_.empty() ? environment_.symbols() : blocks_.back();
  const auto existing = block.find(name);
  if (existing == block.end()) {
    block.emplace(name, std::move(symbol));
  } else if (symbol.kind != Symbol::Kind::Type || existing->second.type != symbol.type) {
    // The exception is `typedef struct Job {…} Job;`.
    fail(fmt::format("'{}' is already defined", name), range);
  }
  if (context_.scope != nullptr && context_.scope->variables.contains(name)) {
    warn(fmt::format("the local '{}' hides the place of that name", name), range);
  }
}

void Checker::declareType(const Statement& declaration) {
  if (declaration.kind == Form::Struct) {
    declareStruct(declaration);
  } else if (declaration.kind == Form::Enum) {
    declareEnum(declaration);
  } else {
    for (const syntax::Declarator& alias : declaration.declarators) {
      declare(alias.name, alias.range, {.kind = Symbol::Kind::Type, .type = typeOf(alias)});
    }
  }
}

void Checker::declareStruct(const Statement& declaration) {
  Type type{.kind = Type::Kind::Struct, .size = 0, .name = declaration.name};
  // Members are found by a search through all of them.
  if (constexpr std::size_t most = 1000; declaration.declarators.size() > most) {
    fail(fmt::format("a struct has at most {} members; use arrays", most),
         declaration.declarators[most].range);
  }
  for (const syntax::Declarator& field : declaration.declarators) {
    if (std::ranges::find(type.fields, field.name, &Type::Field::name) != type.fields.end()) {
      fail(fmt::format("there is already a member '{}'", field.name), field.range);
    }
    if (field.initial) {
      fail("a member has no value of its own; give the place an initial value", field.range);
    }
    type.fields.push_back({field.name, typeOf(field), type.size});
    type.size += type.fields.back().type->size;
    if (type.size > largestTypeSize) {
      fail(fmt::format("this struct is too large: a variable holds at most {} numbers",
                       largestTypeSize),
           field.range);
    }
  }
  if (type.fields.empty()) {
    fail("a struct needs at least one member", declaration.range);
  }
  declare(declaration.name, declaration.range,
          {.kind = Symbol::Kind::Type, .type = std::make_shared<Type>(std::move(type))});
}

void Checker::declareEnum(const Statement& declaration) {
  const auto type = std::make_shared<Type>(Type{.scalar = Scalar::Int, .name = declaration.name});
  declare(declaration.name, declaration.range, {.kind = Symbol::Kind::Type, .type = type});
  std::int64_t number = 0;
  for (const syntax::Declarator& enumerator : declaration.declarators) {
    number = enumerator.initial ? constantInteger(*enumerator.initial) : number;
    if (!rangeOf(Scalar::Int).holds(number) || !enumerator.dimensions.empty()) {
      fail("an enumerator must be a single int", enumerator.range);
    }
    declare(enumerator.name, enumerator.range,
            {.kind = Symbol::Kind::Enumerator, .type = type, .number = number});
    type->enumerators.emplace_back(enumerator.name, number++);
  }
}

Node Checker::declareVariables(const Statement& declaration) {
  Steps steps;
  for (const syntax::Declarator& declared : declaration.declarators) {
    const TypePtr type = typeOf(declared);
    Location location = temporary(*type, declared.range);
    if (declared.initial) {
      initialize(location, type, *declared.initial, steps);
    } else {
      builder_.clear(location, type->size, steps);
    }
    if (declared.constant) {
      // One that is known now can give an array its length.
      const auto known =
          type->isNumber() ? environment_.staticValue(steps.back().operands[0]) : std::nullopt;
      location = known ? environment_.addConstant({*known}, "") : location;
      location.readOnlyBecause = constantReason;
    }
    declare(declared.name, declared.range, variable(type, std::move(location)));
  }
  return sequence(std::move(steps));
}

void Checker::declareForProject(const Statement& declaration) {
  if (declaration.kind >= Form::Struct) {
    declareType(declaration);
    return;
  }
  if (declaration.kind != Form::Variables) {
    fail("only types, constants and functions can be declared here", declaration.range);
  }
  for (const syntax::Declarator& declared : declaration.declarators) {
    if (!declared.constant || !declared.initial) {
      fail(fmt::format("'{}' must be const and have a value; what changes during a run belongs in "
                       "a place",
                       declared.name),
           declared.range);
    }
    const TypePtr type = typeOf(declared);
    environment_.countNumbers(type->size, source_.path, declared.range);
    const std::vector<Slot> value = constantValue(*declared.initial, type);
    declare(declared.name, declared.range,
            variable(type, environment_.addConstant(value, std::string(constantReason))));
  }
}

Symbol Checker::signatureOf(const Statement& function) {
  const syntax::Declarator& result = function.declarators[0];
  Symbol signature{.kind = Symbol::Kind::Function,
                   .type = namedType(result.typeName, result.typeRange)};
  if (signature.type->kind == Type::Kind::Array) {
    fail("a function cannot return an array; put it in a struct", result.typeRange);
  }
  std::uint32_t slots = 0;
  for (std::size_t i = 1; i < function.declarators.size(); ++i) {
    const syntax::Declarator& parameter = function.declarators[i];
    signature.parameters.push_back(typeOf(parameter));
    slots += signature.parameters.back()->size;
    if (parameter.initial || slots > largestTypeSize) {
      fail(parameter.initial
               ? "a parameter cannot have a default value"
               : "the parameters hold more than " + counted(largestTypeSize, "number"),
           parameter.range);
    }
  }
  return signature;
}

void Checker::declareParameter(const std::string& name, const TypePtr& type, SourceRange range) {
  Location location{.space = Space::Argument, .index = argumentSlots_, .extent = type->size};
  if (type->kind == Type::Kind::Array) {
    // In C this would change the caller's array, which the language does not allow.
    location.readOnlyBecause = "a function can only read an array that it is given";
  }
  argumentSlots_ += type->size;
  blocks_.resize(1);
  if (!name.empty()) {
    declare(name, range, variable(type, std::move(location)));
  }
}

Routine Checker::function(const Statement& definition, const Symbol& signature) {
  for (std::size_t i = 0; i < signature.parameters.size(); ++i) {
    const syntax::Declarator& parameter = definition.declarators[i + 1];
    declareParameter(parameter.name, signature.parameters[i], parameter.range);
  }
  Node code = functionBody(definition.body[0].body, definition.declarators[0].range);
  const std::uint32_t resultSlots = signature.type->isAggregate() ? signature.type->size : 0;
  Routine routine = builder_.finish(std::move(code), argumentSlots_ + resultSlots);
  routine.isFunction = true;
  return routine;
}

}  // namespace sojourn
