#include "core/language/printer.h"

#include <array>
#include <random>

#include <gtest/gtest.h>

#include "core/language/parser.h"

namespace sojourn {
namespace {

// With brackets around every operation.
std::string shapeOf(const syntax::Expression& expression) {
  std::string shape =
      expression.kind == syntax::Expression::Kind::Conditional ? "?" : expression.text;
  for (const syntax::Expression& operand : expression.operands) {
    shape += "(" + shapeOf(operand) + ")";
  }
  return shape;
}

struct Sample {
  Printed printed;
  std::string shape;
};

Sample randomExpression(int depth, InfixStyle style, std::mt19937& random) {
  constexpr std::array symbols = {
      "||", "&&", "|", "^", "&", "==", "!=", "<", ">=", "<<", "+", "*", "/", "%"};
  if (depth == 0 || random() % 5 == 0) {
    const std::string name(1, "abc"[random() % 3]);
    return {{name}, name};
  }
  const Sample a = randomExpression(depth - 1, style, random);
  if (random() % 5 == 0) {
    return {printPrefix("-", a.printed), "-(" + a.shape + ")"};
  }
  const Sample b = randomExpression(depth - 1, style, random);
  const std::string both = "(" + a.shape + ")(" + b.shape + ")";
  if (random() % 5 == 0) {
    const Sample c = randomExpression(depth - 1, style, random);
    return {printConditional(a.printed, b.printed, c.printed), "?" + both + "(" + c.shape + ")"};
  }
  const char* symbol = symbols[random() % symbols.size()];
  return {printInfix(a.printed, symbol, b.printed, style), symbol + both};
}

TEST(Printer, WhatIsPrintedParsesToTheSameTree) {
  std::mt19937 random(1);
  for (const InfixStyle style : {InfixStyle::Clear, InfixStyle::Minimal, InfixStyle::Compact}) {
    for (int trial = 0; trial < 300; ++trial) {
      const Sample sample = randomExpression(4, style, random);
      ASSERT_EQ(shapeOf(parseInitializer(sample.printed.code)), sample.shape)
          << sample.printed.code;
    }
  }
}

TEST(Printer, OnlyTheClearStyleAddsBracketsThatCDoesNotNeed) {
  const Printed both = printInfix({"b"}, "&&", {"c"});
  EXPECT_EQ(printInfix({"a"}, "||", both).code, "a || (b && c)");
  EXPECT_EQ(printInfix({"a"}, "||", both, InfixStyle::Minimal).code, "a || b && c");
  EXPECT_EQ(printInfix(printInfix({"a"}, "<", {"b"}), "==", {"c"}).code, "(a < b) == c");
  EXPECT_EQ(printPrefix("-", printPrefix("-", {"a"})).code, "-(-a)");
}

}  // namespace
}  // namespace sojourn
