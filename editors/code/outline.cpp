#include "editors/code/outline.h"

#include <algorithm>
#include <span>

#include "editors/code/code_text.h"

namespace sojourn::editors {
namespace {

using Tokens = std::span<const Token>;

/// The index of the first such token outside brackets, or the size.
std::size_t find(Tokens tokens, std::string_view text) {
  int depth = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (depth == 0 && tokens[i].text == text) {
      return i;
    }
    depth += nestingChange(tokens[i]);
  }
  return tokens.size();
}

Tokens after(Tokens tokens, std::size_t index) {
  return tokens.subspan(std::min(index + 1, tokens.size()));
}

Tokens before(Tokens tokens, std::string_view text) { return tokens.first(find(tokens, text)); }

std::vector<Tokens> split(Tokens tokens, std::string_view separator) {
  std::vector<Tokens> parts;
  for (; !tokens.empty(); tokens = after(tokens, parts.back().size())) {
    parts.push_back(before(tokens, separator));
  }
  return parts;
}

/// The name in "const int table[3] = …", or null.
const Token* declaredName(Tokens declarator) {
  const Tokens head = before(before(declarator, "="), "[");
  return !head.empty() && head.back().kind == TokenKind::Name ? &head.back() : nullptr;
}

void addNames(Tokens list, std::vector<std::string>& names) {
  for (const Tokens declarator : split(list, ",")) {
    if (const Token* name = declaredName(declarator)) {
      names.emplace_back(name->text);
    }
  }
}

class Reader {
 public:
  explicit Reader(std::string_view code) : code_(code) {}

  Outline read() {
    std::vector<Token> all = tokenize(code_);
    std::erase_if(all, [](const Token& token) {
      return token.kind == TokenKind::Comment || token.kind == TokenKind::End;
    });
    for (Tokens rest = all; !rest.empty();) {
      const Tokens statement = before(rest, ";");
      const Tokens head = before(before(statement, "="), "{");
      const std::size_t bracket = find(head, "(");
      if (bracket > 0 && bracket < head.size()) {
        rest = readFunction(rest, head, bracket);
      } else {
        readDeclaration(statement, rest.first(std::min(statement.size() + 1, rest.size())));
        rest = after(rest, statement.size());
      }
    }
    return outline_;
  }

 private:
  static SourceRange rangeOf(Tokens tokens) {
    return tokens.empty() ? SourceRange{}
                          : SourceRange{tokens.front().range.begin, tokens.back().range.end};
  }

  std::string textOf(Tokens tokens) const { return textAt(code_, rangeOf(tokens)); }

  /// Returns what follows the function.
  Tokens readFunction(Tokens rest, Tokens head, std::size_t bracket) {
    outline_.functions.push_back(
        {std::string(head[bracket - 1].text), textOf(before(after(head, bracket), ")"))});
    const Tokens body = after(rest, head.size());
    const bool hasBody = head.size() < rest.size() && rest[head.size()].text == "{";
    return hasBody ? after(body, find(body, "}")) : body;
  }

  void readDeclaration(Tokens statement, Tokens withSemicolon) {
    if (statement.empty()) {
      return;
    }
    const bool isTypedef = statement[0].text == "typedef";
    const Tokens type = isTypedef ? after(statement, 0) : statement;
    const Tokens head = before(type, "{");
    if (head.empty() || head.size() == type.size() || find(head, "=") < head.size()) {
      addNames(type, isTypedef ? outline_.types : outline_.constants);
      return;
    }
    const Tokens body = before(after(type, head.size()), "}");
    const Tokens tail = after(type, head.size() + body.size() + 1);
    const bool closed = head.size() + body.size() + 1 < type.size();
    const Token* name = declaredName(isTypedef ? tail : head);
    if (name != nullptr) {
      outline_.types.emplace_back(name->text);
    }
    if (head[0].text == "enum") {
      addNames(body, outline_.constants);
    } else if (head[0].text == "struct" && name != nullptr && closed) {
      outline_.structs.push_back({std::string(name->text), name->range, rangeOf(withSemicolon),
                                  type[head.size() + body.size() + 1].range.begin, fieldsOf(body)});
    }
  }

  std::vector<OutlineField> fieldsOf(Tokens body) const {
    std::vector<OutlineField> fields;
    while (!body.empty()) {
      const Tokens statement = before(body, ";");
      const SourceRange range = rangeOf(body.first(std::min(statement.size() + 1, body.size())));
      std::string type;
      for (const Tokens declarator : split(statement, ",")) {
        if (const Token* name = declaredName(declarator)) {
          const auto index = static_cast<std::size_t>(name - declarator.data());
          type = index > 0 ? textOf(declarator.first(index)) : type;
          fields.push_back(
              {type, std::string(name->text), textOf(after(declarator, index)), range});
        }
      }
      body = after(body, statement.size());
    }
    return fields;
  }

  std::string_view code_;
  Outline outline_;
};

}  // namespace

Outline outlineOf(std::string_view declarations) { return Reader(declarations).read(); }

}  // namespace sojourn::editors
