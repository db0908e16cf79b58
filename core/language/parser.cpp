#include "core/language/parser.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/language/expression_parser.h"

namespace sojourn {
namespace {

using syntax::Declarator;
using syntax::Statement;
using Form = Statement::Kind;
using Statements = std::vector<Statement>;

// The word is no keyword, so that it stays free as a name.
bool acceptUnordered(TokenCursor& tokens, const ExpressionParser& expressions) {
  const bool typeFollows = tokens.peek(1).kind == TokenKind::Name || expressions.atTypeKeyword(1);
  return typeFollows && tokens.accept("unordered");
}

class StatementParser {
 public:
  StatementParser(std::string_view code, const KeyPath& path, const IsTypeName& isTypeName)
      : code_(code), tokens_(code, path), expressions_(tokens_, isTypeName) {}

  Statements all() {
    Statements statements;
    while (!tokens_.atEnd()) {
      item(statements);
    }
    return statements;
  }

 private:
  // A declaration may add two statements: `struct S {…} s;` declares a type and a variable.
  void item(Statements& into) {
    if (tokens_.at("#")) {
      directive();
    } else if (tokens_.at("goto") && tokens_.peek(1).kind == TokenKind::Name) {
      tokens_.fail("there is no 'goto'; use a loop with 'break', or 'return'",
                   tokens_.peek().range);
    } else if (atDeclaration()) {
      declaration(into);
    } else {
      into.push_back(statement());
    }
  }

  void directive() {
    const SourceRange hash = tokens_.take().range;
    const std::size_t lineEnd = std::min(code_.find('\n', hash.begin), code_.size());
    const std::string_view line = code_.substr(hash.begin, lineEnd - hash.begin);
    const bool includesMath = line.find("<math.h>") != std::string_view::npos ||
                              line.find("<cmath>") != std::string_view::npos;
    if (!tokens_.at("include") || !includesMath) {
      tokens_.fail(
          "there is no preprocessor: write a constant as 'const int N = 4;' and a comment "
          "after //",
          hash);
    }
    while (!tokens_.atEnd() && tokens_.peek().range.begin < lineEnd) {
      tokens_.take();
    }
  }

  bool atDeclaration() const {
    if (expressions_.atTypeKeyword()) {
      return !tokens_.at("(", 1);
    }
    const bool twoNames =
        tokens_.peek().kind == TokenKind::Name && tokens_.peek(1).kind == TokenKind::Name;
    return (twoNames && !tokens_.at("sizeof")) || tokens_.at("const") || tokens_.at("static") ||
           tokens_.at("typedef");
  }

  Statement statement() {
    const TokenCursor::Nested nested(tokens_);
    const std::uint32_t begin = tokens_.peek().range.begin;
    Statement parsed = statementWithoutRange();
    parsed.range = tokens_.since(begin);
    return parsed;
  }

  Statement statementWithoutRange() {
    if (tokens_.accept(";")) {
      return {};
    }
    if (tokens_.at("{")) {
      return {.kind = Form::Block, .body = block()};
    }
    if (tokens_.accept("if")) {
      return branch();
    }
    if (tokens_.at("while") || tokens_.at("do") || tokens_.at("for")) {
      return loop();
    }
    if (tokens_.accept("switch")) {
      return {.kind = Form::Switch, .value = condition(), .body = block()};
    }
    if (tokens_.at("case") || tokens_.at("default") ||
        (tokens_.peek().kind == TokenKind::Name && tokens_.at(":", 1))) {
      return label();
    }
    return simpleStatement();
  }

  Statements block() {
    const SourceRange opening = tokens_.peek().range;
    tokens_.expect("{");
    Statements body;
    while (!tokens_.accept("}")) {
      if (tokens_.atEnd()) {
        tokens_.fail("this '{' is never closed", opening);
      }
      item(body);
    }
    return body;
  }

  syntax::Expression condition() {
    tokens_.expect("(");
    syntax::Expression value = expressions_.expression();
    tokens_.expect(")");
    return value;
  }

  Statement branch() {
    Statement parsed{.kind = Form::If, .value = condition()};
    parsed.body.push_back(statement());
    if (tokens_.accept("else")) {
      parsed.body.push_back(statement());
    }
    return parsed;
  }

  Statement loop() {
    Statement parsed{.kind = Form::While};
    if (tokens_.accept("do")) {
      parsed.kind = Form::DoWhile;
      parsed.body.push_back(statement());
      tokens_.expect("while");
      parsed.value = condition();
      endStatement();
      return parsed;
    }
    if (tokens_.take().text == "while") {
      parsed.value = condition();
    } else {
      parsed.kind = Form::For;
      forClauses(parsed);
    }
    parsed.body.push_back(statement());
    return parsed;
  }

  void forClauses(Statement& parsed) {
    tokens_.expect("(");
    if (atDeclaration()) {
      declaration(parsed.body);
      if (parsed.body.size() != 1 || parsed.body[0].kind != Form::Variables) {
        tokens_.fail("only variables can be declared here", tokens_.peek().range);
      }
    } else {
      parsed.body.push_back(expressionUntil(";"));
    }
    parsed.value = expressionUntil(";").value;
    parsed.body.push_back(expressionUntil(")"));
  }

  Statement expressionUntil(std::string_view closer) {
    Statement parsed;
    if (!tokens_.at(closer)) {
      parsed.kind = Form::Expression;
      parsed.value = expressions_.expression();
      parsed.range = parsed.value->range;
    }
    tokens_.expect(closer);
    return parsed;
  }

  Statement label() {
    const Token& word = tokens_.take();
    Statement parsed{.kind = word.kind == TokenKind::Name ? Form::Label : Form::Case,
                     .name = std::string(word.text)};
    if (word.text == "case") {
      parsed.value = expressions_.assignment();
    }
    tokens_.expect(":");
    return parsed;
  }

  Statement simpleStatement() {
    Statement parsed{.kind = Form::Expression};
    if (tokens_.accept("break")) {
      parsed.kind = Form::Break;
    } else if (tokens_.accept("continue")) {
      parsed.kind = Form::Continue;
    } else if (tokens_.accept("return")) {
      parsed.kind = Form::Return;
      if (!tokens_.at(";") && !tokens_.atEnd()) {
        parsed.value = expressions_.initializer();
      }
    } else {
      parsed.value = expressions_.expression();
    }
    parsed.terminated = !tokens_.atEnd();
    endStatement();
    return parsed;
  }

  void endStatement() {
    if (!tokens_.atEnd()) {
      tokens_.expect(";");
    }
  }

  void declaration(Statements& into) {
    const TokenCursor::Nested nested(tokens_);
    const std::uint32_t begin = tokens_.peek().range.begin;
    const bool isTypedef = tokens_.accept("typedef");
    const bool isStatic = tokens_.accept("static");
    const std::size_t before = into.size();
    const Declarator type = specifier(into);
    if (into.size() > before && (tokens_.accept(";") || tokens_.atEnd())) {
      into.back().range = tokens_.since(begin);
      return;
    }
    Statement parsed{.kind = isTypedef ? Form::Typedef : Form::Variables};
    if (tokens_.peek().kind == TokenKind::Name && tokens_.at("(", 1)) {
      parsed = function(type);
    } else if (isStatic && !type.constant) {
      tokens_.fail("code cannot keep a static variable; keep the value in a place",
                   tokens_.since(begin));
    } else {
      declarators(type, parsed.declarators);
    }
    for (const Declarator& declared : parsed.declarators) {
      if (isTypedef) {
        expressions_.addTypeName(declared.name);
      }
    }
    parsed.range = tokens_.since(begin);
    into.push_back(std::move(parsed));
  }

  // The type before the declared names. A struct or enum defined on the spot goes to `into`.
  Declarator specifier(Statements& into) {
    Declarator type;
    type.constant = tokens_.accept("const");
    type.unordered = acceptUnordered(tokens_, expressions_);
    const std::uint32_t begin = tokens_.peek().range.begin;
    if ((tokens_.at("struct") || tokens_.at("enum")) &&
        (tokens_.at("{", 1) || tokens_.at("{", 2))) {
      Statement defined = typeDefinition(into);
      type.typeName = defined.name;
      into.push_back(std::move(defined));
    } else {
      type.typeName = expressions_.typeName();
    }
    type.typeRange = tokens_.since(begin);
    type.constant |= tokens_.accept("const");
    return type;
  }

  Statement typeDefinition(Statements& enclosing) {
    const TokenCursor::Nested nested(tokens_);
    const Token& keyword = tokens_.take();
    Statement defined{.kind = keyword.text == "struct" ? Form::Struct : Form::Enum};
    defined.name = tokens_.at("{") ? fmt::format("unnamed {} {}", keyword.text, ++unnamedTypes_)
                                   : std::string(tokens_.expectName("a name for the type").text);
    expressions_.addTypeName(defined.name);
    tokens_.expect("{");
    while (!tokens_.accept("}")) {
      if (defined.kind == Form::Struct) {
        declarators(specifier(enclosing), defined.declarators);
        continue;
      }
      defined.declarators.push_back(declarator({}));
      if (!tokens_.at("}")) {
        tokens_.expect(",");
      }
    }
    defined.range = tokens_.since(keyword.range.begin);
    return defined;
  }

  void declarators(const Declarator& type, std::vector<Declarator>& into) {
    do {
      into.push_back(declarator(type));
    } while (tokens_.accept(","));
    endStatement();
  }

  Declarator declarator(Declarator declared) {
    if (tokens_.at("*") || tokens_.at("&")) {
      tokens_.fail("the language has no pointers or references", tokens_.peek().range);
    }
    const Token& name = tokens_.expectName("a name");
    declared.name = name.text;
    declared.range = name.range;
    declared.dimensions = expressions_.dimensions();
    if (tokens_.accept("=")) {
      declared.initial = expressions_.initializer();
    }
    return declared;
  }

  Statement function(const Declarator& result) {
    Statement defined{.kind = Form::Function};
    defined.declarators.push_back(declarator(result));
    defined.name = defined.declarators[0].name;
    tokens_.expect("(");
    if (tokens_.at("void") && tokens_.at(")", 1)) {
      tokens_.take();
    }
    for (bool more = !tokens_.at(")"); more; more = tokens_.accept(",")) {
      Statements ignored;
      const Declarator type = specifier(ignored);
      const bool unnamed = tokens_.at(",") || tokens_.at(")");
      defined.declarators.push_back(unnamed ? type : declarator(type));
    }
    tokens_.expect(")");
    if (!tokens_.accept(";")) {
      const std::uint32_t begin = tokens_.peek().range.begin;
      defined.body.push_back({.kind = Form::Block, .body = block()});
      defined.body[0].range = tokens_.since(begin);
    }
    return defined;
  }

  std::string_view code_;
  TokenCursor tokens_;
  ExpressionParser expressions_;
  int unnamedTypes_ = 0;
};

}  // namespace

Statements parseStatements(std::string_view code, const KeyPath& path,
                           const IsTypeName& isTypeName) {
  return StatementParser(code, path, isTypeName).all();
}

syntax::Expression parseInitializer(std::string_view code, const KeyPath& path,
                                    const IsTypeName& isTypeName) {
  TokenCursor tokens(code, path);
  syntax::Expression parsed = ExpressionParser(tokens, isTypeName).initializer();
  if (tokens.at(",") && tokens.peek(1).kind == TokenKind::Number) {
    tokens.fail("write decimals with a point, and a list in braces", tokens.peek().range);
  }
  if (!tokens.atEnd()) {
    tokens.failExpecting("the end of the value");
  }
  return parsed;
}

Declarator parseType(std::string_view code, const KeyPath& path) {
  TokenCursor tokens(code, path);
  const IsTypeName noTypeNames;
  ExpressionParser expressions(tokens, noTypeNames);
  Declarator type;
  type.unordered = acceptUnordered(tokens, expressions);
  const std::uint32_t begin = tokens.peek().range.begin;
  type.typeName = expressions.typeName();
  type.typeRange = tokens.since(begin);
  type.dimensions = expressions.dimensions();
  type.range = tokens.since(begin);
  if (!tokens.atEnd()) {
    tokens.failExpecting("the end of the type");
  }
  return type;
}

}  // namespace sojourn
