#include "core/formalisms/pepa/parser.h"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "core/formalisms/pepa/lexer.h"
#include "core/language/expression_parser.h"

namespace sojourn::pepa {
namespace {

using Kind = Term::Kind;

// To C, 010 would be eight.
void dropLeadingZeros(Expression& expression) {
  std::string& text = expression.text;
  if (expression.kind == Expression::Kind::Number &&
      text.find_first_of(".eE") == std::string::npos) {
    text.erase(0, std::min(text.find_first_not_of('0'), text.size() - 1));
  }
  std::ranges::for_each(expression.operands, dropLeadingZeros);
}

void makeDivisionsReal(Expression& expression) {
  std::ranges::for_each(expression.operands, makeDivisionsReal);
  if (expression.kind == Expression::Kind::Binary && expression.text == "/") {
    Expression& left = expression.operands[0];
    Expression real{Expression::Kind::Cast, "double", {}, left.range};
    real.operands.push_back(std::move(left));
    left = std::move(real);
  }
}

// Turns a passive rate into its weight, and says whether it was one.
bool takePassive(Expression& rate) {
  if (rate.kind == Expression::Kind::Name && isPassiveName(rate.text)) {
    rate = {Expression::Kind::Number, "1", {}, rate.range};
    return true;
  }
  return rate.kind == Expression::Kind::Binary && (rate.text == "*" || rate.text == "/") &&
         (takePassive(rate.operands[0]) || (rate.text == "*" && takePassive(rate.operands[1])));
}

class Parser {
 public:
  Parser(const std::vector<Token>& tokens, const KeyPath& path)
      : tokens_(tokens, path), expressions_(tokens_, noTypes_) {
    for (const std::size_t i : definedNames(tokens)) {
      definitions_.insert(tokens[i].range.begin);
      if (tokens[i + 1].text == "[") {
        parameterized_.insert(tokens[i].text);
      }
    }
  }

  Specification run() {
    while (tokens_.at("#") || tokens_.at("%") || atDefinition()) {
      definition();
    }
    if (tokens_.atEnd()) {
      tokens_.failExpecting("the system equation, such as 'Client[5] <serve> Server'");
    }
    made_.system = choice();
    tokens_.accept(";");
    if (atDefinition()) {
      tokens_.fail("the system equation comes last, after all definitions", made_.system.range);
    }
    if (!tokens_.atEnd()) {
      tokens_.failExpecting("the end of the system equation");
    }
    return std::move(made_);
  }

 private:
  std::uint32_t here() const { return tokens_.peek().range.begin; }
  bool atDefinition() const { return definitions_.contains(here()); }

  Name name(std::string_view what) {
    const Token& token = tokens_.expectName(what);
    return {std::string(token.text), token.range};
  }

  std::vector<Name> names(std::string_view what, std::string_view closer) {
    std::vector<Name> found;
    for (bool more = !tokens_.at(closer); more; more = tokens_.accept(",")) {
      found.push_back(name(what));
    }
    tokens_.expect(closer);
    return found;
  }

  void definition() {
    const std::uint32_t begin = here();
    if (!tokens_.accept("#")) {
      tokens_.accept("%");
    }
    const Name defined = name("the name of a rate or a process");
    if (made_.rateIndex.contains(defined.text) || made_.processIndex.contains(defined.text)) {
      tokens_.fail(fmt::format("'{}' is already defined", defined.text), defined.range);
    }
    const std::vector<Name> parameters =
        tokens_.accept("[") ? names("a parameter", "]") : std::vector<Name>();
    if (!tokens_.accept(":=")) {
      tokens_.expect("=");
    }
    if (parameters.empty() && atRate(defined.text)) {
      Expression value = realExpression();
      tokens_.expect(";");
      made_.rateIndex[defined.text] = made_.rates.size();
      made_.rates.push_back({defined, std::move(value), tokens_.since(begin)});
    } else {
      made_.processIndex[defined.text] = made_.processes.size();
      made_.processes.push_back({defined, parameters, choice()});
      tokens_.expect(";");
    }
  }

  // Rates have small initials and processes capitals, but a body that can only be one decides.
  bool atRate(std::string_view defined) const {
    bool numeric = defined[0] >= 'a' && defined[0] <= 'z';
    int brackets = 0;
    for (std::size_t i = 0; !tokens_.at(";", i) && tokens_.peek(i).kind != TokenKind::End &&
                            !definitions_.contains(tokens_.peek(i).range.begin);
         ++i) {
      if (tokens_.at(".", i) || (tokens_.at(",", i) && !numeric)) {
        return false;
      }
      brackets += (tokens_.at("[", i) ? 1 : 0) - (tokens_.at("]", i) ? 1 : 0);
      numeric |= brackets == 0 && (tokens_.peek(i).kind == TokenKind::Number ||
                                   (tokens_.at("*", i) && !tokens_.at(">", i + 1)));
    }
    return numeric;
  }

  Expression expression() {
    Expression parsed = expressions_.assignment();
    dropLeadingZeros(parsed);
    return parsed;
  }

  Expression realExpression() {
    Expression parsed = expression();
    makeDivisionsReal(parsed);
    return parsed;
  }

  void append(Term& parent, Term operand, std::uint32_t begin) const {
    constexpr int tallest = 1000;
    parent.range = tokens_.since(begin);
    parent.height = std::max(parent.height, operand.height + 1);
    if (parent.height > tallest) {
      tokens_.fail(fmt::format("this term is too long, with more than {} operators in a row; write "
                               "copies as P[n], or give its parts names",
                               tallest),
                   parent.range);
    }
    parent.operands.push_back(std::move(operand));
  }

  Term choice() {
    const std::uint32_t begin = here();
    Term first = cooperation();
    if (!tokens_.at("+")) {
      return first;
    }
    Term made{Kind::Choice};
    append(made, std::move(first), begin);
    while (tokens_.accept("+")) {
      append(made, cooperation(), begin);
    }
    return made;
  }

  Term cooperation() {
    const std::uint32_t begin = here();
    Term left = prefixed();
    while (tokens_.at("<") || tokens_.at("||")) {
      Term made{Kind::Cooperation};
      if (tokens_.take().text == "<") {
        made.wildcard = tokens_.at("*") && tokens_.at(">", 1) && tokens_.accept("*");
        made.actions = names("an action", ">");
      }
      append(made, std::move(left), begin);
      append(made, prefixed(), begin);
      left = std::move(made);
    }
    return left;
  }

  Term prefixed() {
    const TokenCursor::Nested nested(tokens_);
    const std::uint32_t begin = here();
    Term made{Kind::Guard};
    if (tokens_.accept("[")) {
      made.value = expression();
      tokens_.expect("]");
      tokens_.expect("=>");
    } else if (tokens_.at("(") &&
               (tokens_.at(",", 2) || tokens_.at("!", 2) || tokens_.at("?", 2))) {
      activity(made);
      tokens_.expect(".");
    } else {
      return suffixed();
    }
    append(made, prefixed(), begin);
    return made;
  }

  void activity(Term& made) {
    const std::uint32_t begin = tokens_.take().range.begin;
    made.kind = Kind::Prefix;
    made.name = name("an action");
    if (tokens_.accept("!")) {
      made.sent = expression();
    } else if (tokens_.accept("?")) {
      made.received = name("a name for the value");
    }
    tokens_.expect(",");
    made.value = expression();
    made.passive = takePassive(made.value);
    makeDivisionsReal(made.value);
    tokens_.expect(")");
    made.head = tokens_.since(begin);
  }

  Term suffixed() {
    const std::uint32_t begin = here();
    Term term = primary();
    while (tokens_.at("/") || tokens_.at("[")) {
      Term made = tokens_.take().text == "/" ? hiding() : copies(term);
      append(made, std::move(term), begin);
      term = std::move(made);
    }
    return term;
  }

  Term hiding() {
    const bool angled = tokens_.accept("<");
    if (!angled) {
      tokens_.expect("{");
    }
    return {.kind = Kind::Hiding, .actions = names("an action", angled ? ">" : "}")};
  }

  Term copies(const Term& of) {
    Term made{.kind = Kind::Copies, .value = realExpression()};
    if (tokens_.at(",") && of.kind == Kind::Constant) {
      tokens_.fail(
          fmt::format("no process '{}' is defined with that many parameters", of.name.text),
          of.range);
    }
    tokens_.expect("]");
    if (tokens_.accept("[")) {
      made.actions = names("an action for the copies to cooperate over", "]");
    }
    return made;
  }

  Term primary() {
    if (tokens_.accept("(")) {
      Term inner = choice();
      tokens_.expect(")");
      return inner;
    }
    Term made{.name = name("a process")};
    if (parameterized_.contains(made.name.text) && tokens_.accept("[")) {
      for (bool more = !tokens_.at("]"); more; more = tokens_.accept(",")) {
        made.arguments.push_back(expression());
      }
      tokens_.expect("]");
    }
    made.range = tokens_.since(made.name.range.begin);
    return made;
  }

  TokenCursor tokens_;
  IsTypeName noTypes_;
  ExpressionParser expressions_;
  std::set<std::uint32_t> definitions_;  // Where the names being defined begin.
  std::set<std::string_view> parameterized_;
  Specification made_;
};

}  // namespace

Specification parse(std::string_view source, const KeyPath& path) {
  return Parser(significantTokens(source), path).run();
}

}  // namespace sojourn::pepa
