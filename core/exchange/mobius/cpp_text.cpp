#include "core/exchange/mobius/cpp_text.h"

#include <algorithm>

#include "core/language/parser.h"
#include "core/language/printer.h"

namespace sojourn::mobius {
namespace {

// Its semicolon, or the last token.
std::size_t endOfStatement(const CodeTokens& tokens, std::size_t at) {
  while (!tokens.is(at, ";") && at + 1 < tokens.end()) {
    ++at;
  }
  return at;
}

bool endsInReturn(const syntax::Statement& statement) {
  using Kind = syntax::Statement::Kind;
  if (statement.kind == Kind::If) {
    return statement.body.size() == 2 && std::ranges::all_of(statement.body, endsInReturn);
  }
  return statement.kind == Kind::Return ||
         (statement.kind == Kind::Block && std::ranges::any_of(statement.body, endsInReturn));
}

// Authors print to streams of their own too, which the text that is sent gives away.
bool onlyPrints(const CodeTokens& tokens, std::size_t first, std::size_t last) {
  first += last > first + 1 && tokens.is(first, "std") ? 2 : 0;
  bool sendsText = false;
  for (std::size_t i = first; i <= last; ++i) {
    if (tokens.isAmong(i, {"=", "+=", "-=", "*=", "/=", "%=", "|=", "&=", "^=", "<<=", ">>=", "++",
                           "--", "setMark", "{", "}"})) {
      return false;
    }
    sendsText |= tokens.is(i, "endl") || tokens[i].kind == TokenKind::Text;
  }
  return last > first &&
         (tokens.isAmong(first, {"cout", "cerr", "clog"}) ||
          (tokens.is(first + 1, "<<") && sendsText) ||
          (tokens.is(first + 1, "(") &&
           tokens.isAmong(first, {"printf", "fprintf", "puts", "fputs", "putchar", "fflush"})));
}

}  // namespace

Code readdressed(const Code& code, const Address& address) {
  const CodeTokens tokens(code);
  CodeRewriter text(code);
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (tokens.isFreeName(i) && tokens.is(i + 1, "->") && tokens.isName(i + 2) &&
        !tokens.is(i + 3, "(")) {
      if (const auto made = address(std::string(tokens[i].text), std::string(tokens[i + 2].text))) {
        text.replace(tokens.range(i, i + 2), *made);
      }
    }
  }
  return text.finish();
}

std::optional<LoneValue> loneValueOf(const Code& code) {
  const CodeTokens tokens(code);
  const std::size_t first = tokens.is(1, "return") ? 2 : 1;
  std::size_t end = tokens.end();
  while (end > first && tokens.is(end - 1, ";")) {
    --end;
  }
  bool isLone = end > first;
  for (std::size_t i = first; i < end; ++i) {
    isLone &= !tokens.isAmong(i, {";", "{", "return"});
  }
  if (!isLone) {
    return {};
  }
  const SourceRange value = tokens.range(first, end - 1);
  LoneValue lone{.expression = textAt(code, value)};
  for (const Token& token : tokenize(code)) {
    if (token.kind == TokenKind::Comment &&
        (token.range.begin < value.begin || token.range.begin >= value.end)) {
      lone.remarks.append("\n").append(token.text);
    }
  }
  return lone;
}

Code withReturns(const Code& body, const std::function<std::string(const std::string&)>& rewrite) {
  const CodeTokens tokens(body);
  CodeRewriter text(body);
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (tokens.is(i, "return")) {
      const std::size_t end = endOfStatement(tokens, i);
      const std::size_t last = tokens.is(end, ";") ? end - 1 : end;
      if (last > i) {
        text.replace(tokens.range(i, end), rewrite(textAt(body, tokens.range(i + 1, last))));
      }
      i = end;
    }
  }
  return text.finish();
}

bool alwaysReturns(const Code& body) {
  try {
    return std::ranges::any_of(parseStatements(body), endsInReturn);
  } catch (const ModelError&) {
    return false;
  }
}

Code withoutPrinting(const Code& code, int& count) {
  const CodeTokens tokens(code);
  CodeRewriter text(code);
  std::size_t end = 0;
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (!tokens.isName(i) ||
        (i > 1 && !tokens.isAmong(i - 1, {";", "{", "}", ")", ":", "else", "do"}))) {
      continue;
    }
    end = endOfStatement(tokens, std::max(i, end));
    if (onlyPrints(tokens, i, end)) {
      const bool isBranch = i > 1 && !tokens.isAmong(i - 1, {";", "{", "}"});
      const std::string comment = printComment(textAt(code, tokens.range(i, end)));
      text.replace(tokens.range(i, end), isBranch ? "{ " + comment + " }" : comment);
      ++count;
      i = end;
    }
  }
  return text.finish();
}

Code inPlainC(const Code& code) {
  const Code spelt =
      withFreeNamesReplaced(code, {{"and", "&&"}, {"or", "||"}, {"not", "!"}, {"not_eq", "!="}});
  const CodeTokens tokens(spelt);
  CodeRewriter text(spelt);
  std::size_t done = 0;
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    const bool includes = tokens.matches(i, {"#", "include", "<"});
    if ((includes || tokens.matches(i, {"using", "namespace", "std", ";"})) &&
        tokens[i].range.begin >= done) {
      SourceRange range = tokens.range(i, i + 3);
      if (includes) {
        range.end =
            static_cast<std::uint32_t>(std::min(spelt.find('\n', range.begin), spelt.size()));
      }
      text.replace(range, printComment(textAt(spelt, range)));
      done = range.end;
    }
  }
  return text.finish();
}

std::set<std::string> placesSetNegative(const Code& code) {
  const CodeTokens tokens(code);
  std::set<std::string> places;
  std::set<std::string_view> lowered;  // Since the last branch.
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (tokens.isAmong(i, {"if", "else", "case", "default", "}"})) {
      lowered.clear();
    }
    if (!tokens.isFreeName(i)) {
      continue;
    }
    const auto markIs = [&](CodeTokens::Words rest) {
      return tokens.matches(i + 1, {"->", "Mark", "(", ")"}) && tokens.matches(i + 5, rest);
    };
    if (markIs({"--"}) || markIs({"-="})) {
      lowered.insert(tokens[i].text);
    }
    const bool raisedAgain = lowered.contains(tokens[i].text) && (markIs({"++"}) || markIs({"+="}));
    if (raisedAgain || markIs({"=", "-"}) || tokens.matches(i + 1, {"->", "setMark", "(", "-"})) {
      places.emplace(tokens[i].text);
    }
  }
  return places;
}

}  // namespace sojourn::mobius
