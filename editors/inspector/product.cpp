#include "editors/inspector/product.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include <fmt/format.h>

#include "core/language/code_tokens.h"
#include "core/language/parse_number.h"

namespace sojourn::editors {
namespace {

Code numberCode(double number, bool real) {
  const Code code = fmt::format("{:.12g}", number);
  return real && code.find_first_of(".en") == Code::npos ? code + ".0" : code;
}

// After the name, number, call, element or bracket that begins at `first`; `first` if none does.
std::size_t endOfOperand(const CodeTokens& tokens, std::size_t first) {
  if (tokens.is(first, "(")) {
    return tokens.closer(first) + 1;
  }
  if (!tokens.isName(first)) {
    return first + (tokens[first].kind == TokenKind::Number ? 1 : 0);
  }
  std::size_t next = first + 1;
  while (tokens.isAmong(next, {"(", "[", ".", "->"})) {
    next = tokens.isAmong(next, {"(", "["}) ? tokens.closer(next) + 1 : next + 2;
  }
  return next;
}

// To C, 010 is eight.
std::optional<double> decimalValue(const Code& code) {
  const bool octal = code.size() > 1 && code[0] == '0' && code[1] != '.';
  const bool numeral = !code.empty() && (code[0] == '.' || (code[0] >= '0' && code[0] <= '9'));
  return numeral && !octal ? parseNumber<double>(code) : std::nullopt;
}

bool isRealOperand(const Code& code, const Project& project) {
  const Global* global = findNamed(project.globals, code);
  return (global != nullptr && global->type == "double") ||
         (decimalValue(code) && code.find_first_of(".eE") != Code::npos);
}

}  // namespace

Product Product::factor(const Code& code) {
  Product product;
  product.above_ = {code};
  return product;
}

Product Product::of(const Code& code, const Project& project) {
  const CodeTokens tokens(code);
  Product product;
  bool real = false;
  for (std::size_t first = 1, next = 0;; first = next + 1) {
    next = endOfOperand(tokens, first);
    if (next == first || next > tokens.end() ||
        (next < tokens.end() && !tokens.isAmong(next, {"*", "/"}))) {
      break;
    }
    const Code operand = textAt(code, tokens.range(first, next - 1));
    const bool divides = tokens.is(first - 1, "/");
    real = real || isRealOperand(operand, project);
    if (divides && !real) {
      break;
    }
    const std::optional<double> number = decimalValue(operand);
    const Product part = number ? Product(*number) : factor(operand);
    product = divides ? product / part : product * part;
    if (next == tokens.end()) {
      return product;
    }
  }
  return factor("(" + (tokens.end() > 1 ? textAt(code, tokens.range(1, tokens.end() - 1)) : "") +
                ")");
}

Code Product::code() const {
  // A real number in front keeps C from dividing integers.
  Code text = numberCode(number_, !below_.empty());
  for (const Code& each : above_) {
    text += " * " + each;
  }
  for (const Code& each : below_) {
    text += " / " + each;
  }
  return text.starts_with("1 * ") ? text.substr(4) : text;
}

Product operator*(Product a, const Product& b) {
  const auto put = [](const Code& factor, std::vector<Code>& side, std::vector<Code>& opposite) {
    if (const auto twin = std::ranges::find(opposite, factor); twin != opposite.end()) {
      opposite.erase(twin);
    } else {
      side.push_back(factor);
    }
  };
  a.number_ *= b.number_;
  for (const Code& factor : b.above_) {
    put(factor, a.above_, a.below_);
  }
  for (const Code& factor : b.below_) {
    put(factor, a.below_, a.above_);
  }
  return a.number_ == 0 ? Product(0) : a;
}

Product operator/(const Product& a, Product b) {
  b.number_ = 1 / b.number_;
  b.above_.swap(b.below_);
  return a * b;
}

Product operator+(const Product& a, const Product& b) {
  if (a.number_ == 0 || b.number_ == 0) {
    return a.number_ == 0 ? b : a;
  }
  if (const Product ratio = b / a; ratio.isNumber()) {
    return a * (1 + ratio.number_);
  }
  const bool subtracts = b.number_ < 0;
  return Product::factor(
      fmt::format("({} {} {})", a.code(), subtracts ? '-' : '+', (subtracts ? b * -1 : b).code()));
}

}  // namespace sojourn::editors
