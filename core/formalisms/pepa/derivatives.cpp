#include "core/formalisms/pepa/derivatives.h"

#include <fmt/format.h>

#include "core/formalisms/pepa/lexer.h"
#include "core/language/phrases.h"

namespace sojourn::pepa {
namespace {

using Kind = Term::Kind;

Expression named(std::string_view name, SourceRange range = {}) {
  return {Expression::Kind::Name, std::string(name), {}, range};
}

std::size_t sizeOf(const Expression& expression) {
  std::size_t size = 1;
  for (const Expression& operand : expression.operands) {
    size += sizeOf(operand);
  }
  return size;
}

}  // namespace

Derivatives::Derivatives(const Specification& specification, std::string_view source, KeyPath path)
    : specification_(specification), source_(source), path_(std::move(path)) {
  for (const ProcessDefinition& process : specification.processes) {
    names_.insert(process.name.text);
  }
}

void Derivatives::spend(std::size_t work, SourceRange range) {
  constexpr std::size_t mostWork = 3'000'000;
  work_ += work;
  if (work_ > mostWork) {
    throw ModelError("with its definitions written out, the model is too large: more than " +
                         counted(mostWork, "term"),
                     path_, range);
  }
}

Expression Derivatives::substitute(Expression expression, const Bindings& bindings) {
  constexpr std::size_t largest = 2000;
  forEachName(expression, [&](Expression& name) {
    for (const auto& [parameter, value] : bindings) {
      if (parameter == name.text) {
        const std::size_t size = sizeOf(value);
        spend(size > largest ? SIZE_MAX / 2 : size, name.range);
        name = value.kind == Expression::Kind::Name ? named(value.text, name.range) : value;
        return;
      }
    }
  });
  return expression;
}

Bindings Derivatives::bindingsInside(const Term& call, const Bindings& outer) {
  Bindings inner;
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    Expression value = substitute(call.arguments[i], outer);
    if (!value.text.starts_with('$')) {
      value = {Expression::Kind::Call,
               "",
               {named(wholeNumberFunction, value.range), value},
               value.range};
    }
    inner.emplace_back(specification_.process(call.name.text)->parameters[i].text,
                       std::move(value));
  }
  return inner;
}

std::string Derivatives::freeName(const std::string& wanted) {
  std::string name = wanted;
  for (int number = 2; !names_.insert(name).second; ++number) {
    name = fmt::format("{}_{}", wanted, number);
  }
  return name;
}

Destination Derivatives::enter(const Term& term, const Bindings& bindings,
                               const std::string& suggestedName) {
  Destination to;
  Derivative made{.range = term.range};
  const Term* body = &term;
  std::string key;
  if (term.kind == Kind::Constant) {
    key = term.name.text;
    for (const Expression& argument : term.arguments) {
      to.arguments.push_back(substitute(argument, bindings));
    }
    if (const ProcessDefinition* process = specification_.process(key)) {
      body = &process->body;
      made.range = process->name.range;
      for (const Name& parameter : process->parameters) {
        made.parameters.push_back(parameter.text);
      }
    }
  } else {
    // Terms that read alike, and see the same parameters, are one derivative.
    for (const Token& token :
         significantTokens(source_.substr(term.range.begin, term.range.end - term.range.begin))) {
      key += " " + std::string(token.text);
    }
    for (const auto& [parameter, value] : bindings) {
      key += ";" + parameter;
      made.parameters.push_back(parameter);
      to.arguments.push_back(value);
    }
  }
  const auto [known, isNew] = byKey_.try_emplace(key, all_.size());
  if (isNew) {
    const std::string wanted = term.kind == Kind::Constant ? identifierOf(key) : suggestedName;
    made.name = wanted == key ? key : freeName(wanted);
    pending_.push_back({all_.size(), body});
    all_.push_back(std::move(made));
  }
  to.derivative = known->second;
  return to;
}

Destination Derivatives::start(const Term& term, const Bindings& bindings) {
  Destination to = enter(term, bindings, "Start");
  for (std::size_t i = 0; i < pending_.size(); ++i) {  // NOLINT(*-loop-convert): the list grows
    const Pending next = pending_[i];
    Bindings own;
    for (const std::string& parameter : all_[next.derivative].parameters) {
      own.emplace_back(parameter, named("$" + parameter, all_[next.derivative].range));
    }
    std::vector<Expression> guards;
    collect(*next.body, own, guards, next.derivative);
  }
  pending_.clear();
  return to;
}

void Derivatives::collect(const Term& term, const Bindings& bindings,
                          std::vector<Expression>& guards, std::size_t into) {
  constexpr std::size_t workOfTerm = 10;
  spend(workOfTerm * (1 + guards.size()), term.range);
  if (term.kind == Kind::Prefix) {
    addMove(term, bindings, guards, into);
  } else if (term.kind == Kind::Guard) {
    guards.push_back(substitute(term.value, bindings));
    collect(term.operands[0], bindings, guards, into);
    guards.pop_back();
  } else if (term.kind == Kind::Choice) {
    for (const Term& operand : term.operands) {
      collect(operand, bindings, guards, into);
    }
  } else if (const ProcessDefinition* process = specification_.process(term.name.text)) {
    collect(process->body, bindingsInside(term, bindings), guards, into);
  }
}

void Derivatives::addMove(const Term& prefix, Bindings bindings,
                          const std::vector<Expression>& guards, std::size_t into) {
  Move move{&prefix, guards, substitute(prefix.value, bindings)};
  if (prefix.sent) {
    move.sent = substitute(*prefix.sent, bindings);
  }
  if (prefix.received) {
    std::erase_if(bindings,
                  [&](const auto& bound) { return bound.first == prefix.received->text; });
    bindings.emplace_back(prefix.received->text, named(receivedValue, prefix.received->range));
  }
  const std::string origin = all_[into].name.substr(0, all_[into].name.find("_after_"));
  move.destination =
      enter(prefix.operands[0], bindings, origin + "_after_" + identifierOf(prefix.name.text));
  all_[into].moves.push_back(std::move(move));
}

std::vector<std::size_t> Derivatives::reachableFrom(std::size_t from) const {
  std::set<std::size_t> seen = {from};
  for (std::vector<std::size_t> open = {from}; !open.empty();) {
    const Derivative& next = all_[open.back()];
    open.pop_back();
    for (const Move& move : next.moves) {
      if (seen.insert(move.destination.derivative).second) {
        open.push_back(move.destination.derivative);
      }
    }
  }
  return {seen.begin(), seen.end()};
}

}  // namespace sojourn::pepa
