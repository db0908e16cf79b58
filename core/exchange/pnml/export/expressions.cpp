#include "core/exchange/pnml/export/expressions.h"

#include <cmath>

#include <fmt/format.h>

#include "core/language/code_tokens.h"
#include "core/language/parser.h"
#include "core/language/phrases.h"
#include "core/lowering/lower.h"

namespace sojourn::pnml {
namespace {

using syntax::Expression;
using syntax::Statement;

// What the statement returns, where `otherwise` is what those after it do.
Code returnedBy(const Statement& statement, const Code& code, Code otherwise) {
  constexpr std::size_t longest = 100'000;
  const std::vector<Statement>& body = statement.body;
  if (otherwise.size() > longest) {
    throw Inexpressible("as a formula, the code is longer than " + counted(longest, "character"));
  }
  if (statement.kind == Statement::Kind::Return && statement.value) {
    return textOf(*statement.value, code);
  }
  if (statement.kind == Statement::Kind::If) {
    return fmt::format("({}) ? ({}) : ({})", textOf(*statement.value, code),
                       returnedBy(body[0], code, otherwise),
                       body.size() > 1 ? returnedBy(body[1], code, otherwise) : otherwise);
  }
  if (statement.kind != Statement::Kind::Block && statement.kind != Statement::Kind::Empty) {
    throw Inexpressible("a formula cannot hold local variables, loops or assignments");
  }
  for (std::size_t i = body.size(); i-- > 0;) {
    otherwise = returnedBy(body[i], code, std::move(otherwise));
  }
  return otherwise;
}

}  // namespace

bool isSaid(const Code& code) { return !parseStatements(code).empty(); }

Code asExpression(const Code& code) {
  const Statement whole{.kind = Statement::Kind::Block, .body = parseStatements(code)};
  if (whole.body.size() == 1 && whole.body[0].kind == Statement::Kind::Expression) {
    return textOf(*whole.body[0].value, code);
  }
  return returnedBy(whole, code, "0");
}

Code textOf(const Expression& expression, const Code& code) {
  return textAt(code, expression.range);
}

Symbols::Symbols(const Project& project)
    : constants_{.declarations = project.declarations, .globals = project.globals} {}

std::optional<std::string> Symbols::placeIn(const Expression& expression) const {
  const std::vector<Expression>& operands = expression.operands;
  if (expression.kind == Expression::Kind::Name && ids_.contains(expression.text)) {
    return expression.text;
  }
  if (expression.kind != Expression::Kind::Call) {
    return {};
  }
  const Expression& called = operands[0];
  if (called.kind == Expression::Kind::Member &&
      (called.text == "Mark" || called.text == "getMark")) {
    return placeIn(called.operands[0]);
  }
  return called.text == "MARK" && operands.size() == 2 ? placeIn(operands[1]) : std::nullopt;
}

bool Symbols::readsMarking(const Expression& expression) const {
  return placeIn(expression) ||
         std::ranges::any_of(expression.operands,
                             [&](const Expression& each) { return readsMarking(each); });
}

double Symbols::valueOf(const Code& code) {
  if (const auto known = values_.find(code); known != values_.end()) {
    return known->second;
  }
  try {
    const double value = evaluateConstant(constants_, code);
    if (!std::isfinite(value)) {
      throw Inexpressible(fmt::format("'{}' is not a finite number", code));
    }
    return values_[code] = value;
  } catch (const ModelError&) {
    throw Inexpressible(fmt::format("'{}' is not a constant number", code));
  }
}

bool Symbols::isInteger(const Code& code) {
  return valueOf(fmt::format("(({0}) - ({0}) + 1) / 2", code)) == 0;
}

double Symbols::fix(const Code& code) {
  fixConstantsIn(code);
  return valueOf(code);
}

void Symbols::fixConstantsIn(const Code& code) {
  const bool namesConstant = std::ranges::any_of(freeNamesIn(code), [&](const std::string& name) {
    return !ids_.contains(name) && name != "MARK";
  });
  fixed_ = fixed_ || namesGlobal(code) || (namesConstant && namesGlobal(constants_.declarations));
}

bool Symbols::namesGlobal(const Code& code) const {
  return std::ranges::any_of(tokenize(code), [&](const Token& token) {
    return findNamed(constants_.globals, token.text) != nullptr;
  });
}

}  // namespace sojourn::pnml
