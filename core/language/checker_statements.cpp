#include <set>

#include <fmt/format.h>

#include "core/language/checker.h"

namespace sojourn {
namespace {

using Form = syntax::Statement::Kind;

bool isVoid(const Type& type) { return type.kind == Type::Kind::Scalar && !type.isNumber(); }

}  // namespace

// Code in a model is a function body, or a bare expression that is its own result.
Node Checker::body(const std::vector<Statement>& statements) {
  const SourceRange whole{0, static_cast<std::uint32_t>(source_.text.size())};
  const bool endsInValue = !isVoid(*contract_.result) && !statements.empty() &&
                           statements.back().kind == Form::Expression &&
                           (statements.size() == 1 || !statements.back().terminated);
  if (!endsInValue) {
    return functionBody(statements, whole);
  }
  std::vector<Statement> returning = statements;
  returning.back().kind = Form::Return;
  return functionBody(returning, whole);
}

Node Checker::functionBody(const std::vector<Statement>& statements, SourceRange whole) {
  blocks_.emplace_back();
  Steps steps = transformed(statements, [&](const Statement& each) { return statement(each); });
  blocks_.pop_back();
  const Type& type = *contract_.result;
  if (!steps.empty() && steps.back().op == Op::Return && !steps.back().operands.empty()) {
    Node value = std::move(steps.back().operands[0]);
    steps.back() = std::move(value);
  } else if (contract_.zeroByDefault) {
    if (!returnsSomewhere_ && !statements.empty()) {
      warn("this code never returns a value, so it counts as 0", whole);
    }
    steps.push_back(realNode(0));
  } else if (!isVoid(type)) {
    if (!returnsSomewhere_) {
      fail(statements.empty() ? "this is empty, but a value is needed"
                              : "this code must return a value, but has no 'return'",
           whole);
    }
    steps.push_back(
        failure("the code came to its end without returning a value", whole, type.scalar));
  }
  return sequence(std::move(steps));
}

Node Checker::statement(const Statement& syntax) {
  switch (syntax.kind) {
    case Form::Empty:
      return sequence({});
    case Form::Expression:
      return effectOf(syntax.value.value());
    case Form::Variables:
      return declareVariables(syntax);
    case Form::Block:
      return block(syntax.body);
    case Form::If:
      return branch(syntax);
    case Form::While:
    case Form::DoWhile:
    case Form::For:
      return loop(syntax);
    case Form::Switch:
      return switchStatement(syntax);
    case Form::Case:
      fail(fmt::format("'{}' must stand directly inside a switch", syntax.name), syntax.range);
    case Form::Label:
      warn(fmt::format("the label '{}' does nothing{}", syntax.name,
                       didYouMean(syntax.name, {"default"})),
           syntax.range);
      return sequence({});
    case Form::Break:
    case Form::Continue:
      if (loops_ == 0 && (syntax.kind == Form::Continue || switches_ == 0)) {
        fail("there is no loop here to leave or continue", syntax.range);
      }
      return {.op = syntax.kind == Form::Break ? Op::Break : Op::Continue};
    case Form::Return:
      return returnStatement(syntax);
    case Form::Function:
      fail("functions belong in the project's declarations", syntax.declarators[0].range);
    default:
      declareType(syntax);
      return sequence({});
  }
}

Node Checker::block(std::span<const Statement> statements) {
  blocks_.emplace_back();
  Steps steps = transformed(statements, [&](const Statement& each) { return statement(each); });
  blocks_.pop_back();
  return sequence(std::move(steps));
}

Node Checker::branch(const Statement& syntax) {
  Node choice = makeNode(Op::If, Scalar::Void, condition(syntax.value.value()));
  if (syntax.body.size() == 1 && syntax.body[0].kind == Form::Empty) {
    warn("this ';' ends the 'if', so what follows always runs", syntax.body[0].range);
  }
  for (const Statement& arm : syntax.body) {
    choice.operands.push_back(block({&arm, 1}));
  }
  return choice;
}

Node Checker::loop(const Statement& syntax) {
  const bool counts = syntax.kind == Form::For;
  blocks_.emplace_back();
  Node start = counts ? statement(syntax.body[0]) : sequence({});
  Node test = syntax.value ? condition(*syntax.value) : integerNode(1, Scalar::Bool);
  Node step = counts ? statement(syntax.body[1]) : sequence({});
  ++loops_;
  Node turn = block({&syntax.body.back(), 1});
  --loops_;
  blocks_.pop_back();
  Node repeated =
      makeNode(Op::Loop, Scalar::Void, std::move(test), std::move(turn), std::move(step));
  repeated.index = syntax.kind == Form::DoWhile ? 1 : 0;
  repeated.value = {static_cast<std::int64_t>(countNodes(repeated))};
  repeated.site = siteAt(syntax.range);
  return makeNode(Op::Sequence, Scalar::Void, std::move(start), std::move(repeated));
}

// Gives the number of the label that a switch goes to, or the number of labels if none.
Node Checker::caseChooser(const Statement& syntax, Steps& steps) {
  Operand subject = expression(syntax.value.value());
  if (isReal(subject.type->scalar)) {
    fail("a switch needs an integer", subject.range);
  }
  const Node value = builder_.keep(number(std::move(subject)), steps);
  const Location chosen = builder_.addLocal();
  const auto choose = [&](std::int64_t label) {
    return builder_.store(chosen, Scalar::Int, integerNode(label));
  };
  std::set<std::optional<std::int64_t>> seen;
  std::optional<std::int64_t> fallback;
  Steps tests;
  for (const Statement& label : syntax.body) {
    if (label.kind != Form::Case) {
      continue;
    }
    const auto position = static_cast<std::int64_t>(seen.size());
    const auto wanted = label.value ? std::optional(constantInteger(*label.value)) : std::nullopt;
    if (!seen.insert(wanted).second) {
      fail("the switch already has this label", label.range);
    }
    if (wanted) {
      Node matches = comparison(Op::Equal, Scalar::Long, value, integerNode(*wanted, Scalar::Long));
      tests.push_back(makeNode(Op::If, Scalar::Void, std::move(matches), choose(position)));
    } else {
      fallback = position;
    }
  }
  tests.insert(tests.begin(), choose(fallback.value_or(seen.size())));
  tests.push_back(RoutineBuilder::load(chosen, Scalar::Int));
  return sequence(std::move(tests));
}

Node Checker::switchStatement(const Statement& syntax) {
  Steps steps;
  Node choice = makeNode(Op::Switch, Scalar::Void, caseChooser(syntax, steps));
  blocks_.emplace_back();
  ++switches_;
  for (const Statement& each : syntax.body) {
    if (each.kind == Form::Case) {
      choice.operands.push_back({.op = Op::Sequence});
      continue;
    }
    Node step = statement(each);
    if (choice.operands.size() > 1) {
      choice.operands.back().operands.push_back(std::move(step));
    } else if (each.kind != Form::Variables && each.kind != Form::Label) {
      warn("this stands before the first case, so it never runs", each.range);
    }
  }
  --switches_;
  // A jump to a label can pass over a declaration, and no variable may be left without a value.
  for (const auto& entry : blocks_.back()) {
    const Symbol& symbol = entry.second;
    if (symbol.kind == Symbol::Kind::Variable && symbol.location.space == Space::Local) {
      builder_.clear(symbol.location, symbol.type->size, steps);
    }
  }
  blocks_.pop_back();
  steps.push_back(std::move(choice));
  return sequence(std::move(steps));
}

Node Checker::returnStatement(const Statement& syntax) {
  const TypePtr& type = contract_.result;
  if (!syntax.value) {
    if (!isVoid(*type) && !contract_.zeroByDefault) {
      fail("this 'return' needs a value", syntax.range);
    }
    return {.op = Op::Return};
  }
  if (isVoid(*type)) {
    fail("this code gives no value, so 'return' cannot have one", syntax.range);
  }
  returnsSomewhere_ = true;
  if (type->scalar == Scalar::Bool) {
    return makeNode(Op::Return, Scalar::Void, condition(*syntax.value));
  }
  if (!type->isAggregate()) {
    Operand value = expression(*syntax.value);
    if (!contract_.exact) {
      warnOfLostFraction(value, *type);
    }
    return makeNode(Op::Return, Scalar::Void, convert(std::move(value), *type, contract_.exact));
  }
  Steps steps;
  initialize({.space = Space::Argument, .index = argumentSlots_, .extent = type->size}, type,
             *syntax.value, steps);
  steps.push_back({.op = Op::Return});
  return sequence(std::move(steps));
}

}  // namespace sojourn
