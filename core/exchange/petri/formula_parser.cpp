#include "core/exchange/petri/formula_parser.h"

#include <algorithm>
#include <array>
#include <charconv>

#include <fmt/format.h>

#include "core/language/ascii.h"
#include "core/language/phrases.h"

namespace sojourn::petri {
namespace {

using Kind = Term::Kind;

struct Infix {
  std::string_view symbol;
  int level;
};

constexpr int productLevel = 7;

// A symbol stands before those that it starts with.
constexpr auto infixes = std::to_array<Infix>({{"<->", 1},
                                               {"->", 2},
                                               {"||", 3},
                                               {"&&", 4},
                                               {"==", 5},
                                               {"!=", 5},
                                               {"<=", 5},
                                               {">=", 5},
                                               {"<", 5},
                                               {">", 5},
                                               {"+", 6},
                                               {"-", 6},
                                               {"*", productLevel},
                                               {"/", productLevel}});

bool isLetter(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return ascii::isLetter(c) || byte == '_' || byte >= 0x80;
}

Term joined(Kind kind, std::string_view text, Term left, Term right) {
  Term made{kind, std::string(text)};
  made.operands.push_back(std::move(left));
  made.operands.push_back(std::move(right));
  return made;
}

class Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) {}

  Term whole() {
    Term term = expression();
    if (!ahead().empty()) {
      failExpecting("an operator");
    }
    return term;
  }

 private:
  std::string_view ahead() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
    return rest_;
  }

  bool take(std::string_view symbol) {
    const bool found = ahead().starts_with(symbol);
    rest_.remove_prefix(found ? symbol.size() : 0);
    return found;
  }

  void expect(std::string_view symbol) {
    if (!take(symbol)) {
      failExpecting(fmt::format("'{}'", symbol));
    }
  }

  [[noreturn]] void failExpecting(std::string_view what) {
    if (ahead().empty()) {
      throw FormulaError(fmt::format("expected {} at the end", what));
    }
    throw FormulaError(
        fmt::format("expected {} before '{}'", what, rest_.substr(0, rest_.find(' '))));
  }

  Term expression(int lowest = 1) {
    Term left = operand();
    for (;;) {
      const auto* infix =
          findIf(infixes, [&](const Infix& each) { return ahead().starts_with(each.symbol); });
      if (infix == nullptr || infix->level < lowest) {
        return left;
      }
      take(infix->symbol);
      left = joined(Kind::Operator, infix->symbol, std::move(left), expression(infix->level + 1));
    }
  }

  // Both limits keep what walks the tree within the stack.
  Term operand() {
    constexpr int deepest = 100;
    constexpr int mostOperands = 2000;
    if (++depth_ > deepest || ++operands_ > mostOperands) {
      throw FormulaError("the formula has more than " + (depth_ > deepest
                                                             ? counted(deepest, "level")
                                                             : counted(mostOperands, "operand")));
    }
    Term term = unlimitedOperand();
    --depth_;
    return term;
  }

  Term unlimitedOperand() {
    constexpr int comparisonLevel = 5;
    if (take("!")) {
      return {Kind::Operator, "!", {expression(comparisonLevel)}};
    }
    if (take("-")) {
      return {Kind::Operator, "-", {operand()}};
    }
    if (take("(")) {
      Term inner = expression();
      expect(")");
      return inner;
    }
    if (take("#")) {
      return take("(") ? placeInBrackets(Kind::Tokens) : Term{Kind::Tokens, name()};
    }
    Term term =
        !ahead().empty() && (ascii::isDigit(rest_[0]) || rest_[0] == '.') ? number() : named();
    // A measure's factor stands before it with no sign between them.
    if (ahead().size() > 1 && isLetter(rest_[0]) && rest_[1] == '{') {
      return joined(Kind::Operator, "*", std::move(term), operand());
    }
    return term;
  }

  Term number() {
    double value = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    if (error != std::errc()) {
      failExpecting("a number of ordinary size");
    }
    std::string_view digits = rest_.substr(0, static_cast<std::size_t>(end - rest_.data()));
    rest_.remove_prefix(digits.size());
    // C would read a leading zero as octal.
    while (digits.size() > 1 && digits[0] == '0' && ascii::isDigit(digits[1])) {
      digits.remove_prefix(1);
    }
    return {Kind::Number, fmt::format("{}{}{}", digits.front() == '.' ? "0" : "", digits,
                                      digits.back() == '.' ? "0" : "")};
  }

  std::string name() {
    if (ahead().empty() || !isLetter(rest_[0])) {
      failExpecting("a value");
    }
    std::string word(rest_.begin(), std::ranges::find_if_not(rest_, [](char c) {
                       return isLetter(c) || ascii::isDigit(c);
                     }));
    rest_.remove_prefix(word.size());
    return word;
  }

  Term named() {
    std::string word = name();
    if (word == "when") {
      Term choice{Kind::Call, "If", {expression()}};
      expect(":");
      choice.operands.push_back(expression());
      expect(";");
      choice.operands.push_back(operand());
      return choice;
    }
    if (word == "ever") {
      Term otherwise = expression();
      take(";");
      return otherwise;
    }
    if (take("{")) {
      return measure(std::move(word));
    }
    if (take("[")) {
      return call(std::move(word), "]");
    }
    if (take("(")) {
      return word == "cap" ? placeInBrackets(Kind::Capacity) : call(std::move(word), ")");
    }
    return {Kind::Name, std::move(word)};
  }

  Term call(std::string function, std::string_view closing) {
    Term made{Kind::Call, std::move(function)};
    do {
      made.operands.push_back(expression());
    } while (take(","));
    expect(closing);
    return made;
  }

  // In `E{#P / #Q > 0}` the stroke starts a condition; in `E{#P / 2}` it divides.
  Term measure(std::string letter) {
    const std::string_view inside = rest_.substr(0, rest_.find('}'));
    rest_.remove_prefix(inside.size());
    expect("}");
    if (inside.find('{') != std::string::npos) {
      throw FormulaError("a measure cannot hold another");
    }
    int depth = 0;
    for (std::size_t i = 0; i < inside.size() && letter != "P"; ++i) {
      depth += static_cast<int>(inside[i] == '(' || inside[i] == '[') -
               static_cast<int>(inside[i] == ')' || inside[i] == ']');
      if (inside[i] == '/' && depth == 0 && inside.find_first_of("<>=", i) != std::string::npos) {
        return joined(Kind::Measure, letter, parseFormula(inside.substr(0, i)),
                      parseFormula(inside.substr(i + 1)));
      }
    }
    return {Kind::Measure, std::move(letter), {parseFormula(inside)}};
  }

  // PIPE's names may hold spaces, and it writes '@' for a comma.
  Term placeInBrackets(Kind kind) {
    const std::string_view inside = rest_.substr(0, rest_.find(')'));
    rest_.remove_prefix(inside.size());
    expect(")");
    const std::size_t comma = inside.find_first_of(",@");
    Term place{kind, trimmed(inside.substr(0, comma))};
    if (comma != std::string::npos) {
      place.operands.push_back({Kind::Name, trimmed(inside.substr(comma + 1))});
    }
    return place;
  }

  std::string_view rest_;
  int depth_ = 0;
  int operands_ = 0;
};

}  // namespace

Term parseFormula(std::string_view text) { return Parser(text).whole(); }

}  // namespace sojourn::petri
