#include "core/formalisms/pepa/names.h"

#include <algorithm>
#include <array>
#include <set>

#include "core/formalisms/pepa/lexer.h"

namespace sojourn::pepa {
namespace {

enum class Declares { Rate, Process, Parameter, Action };

struct Declared {
  Declares kind = Declares::Rate;
  Token token;
};

bool beginsActivity(const std::vector<Token>& tokens, std::size_t i) {
  if (i == 0 || tokens[i].kind != TokenKind::Name || tokens[i - 1].text != "(" ||
      (i > 1 && tokens[i - 2].kind == TokenKind::Name)) {
    return false;
  }
  const std::string_view next = tokens[i + 1].text;
  return next == "," || next == "!" || next == "?";
}

std::vector<Declared> declaredIn(const std::vector<Token>& tokens) {
  std::vector<Declared> found;
  for (const std::size_t i : definedNames(tokens)) {
    const char initial = tokens[i].text[0];
    const bool listsParameters = tokens[i + 1].text == "[";
    found.push_back(
        {initial >= 'a' && !listsParameters ? Declares::Rate : Declares::Process, tokens[i]});
    for (std::size_t next = i + 2; listsParameters && tokens[next].kind == TokenKind::Name;
         next += 2) {
      found.push_back({Declares::Parameter, tokens[next]});
    }
  }
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (beginsActivity(tokens, i)) {
      found.push_back({Declares::Action, tokens[i]});
    }
  }
  return found;
}

const char* nounOf(Declares kind) {
  constexpr std::array nouns = {"rate", "process", "parameter", "action"};
  return nouns.at(static_cast<std::size_t>(kind));
}

// An action may share a global's name: `(a, r)`, `(a!e, r)`, `<a, b>` and `/ {a}`.
bool standsAsAction(const CodeTokens& tokens, std::size_t i) {
  if (tokens.is(i - 1, "(") && !tokens.isName(i - 2)) {
    return tokens.is(i + 1, ",") || tokens.is(i + 1, "!") || tokens.is(i + 1, "?");
  }
  while (i > 2 && tokens.is(i - 1, ",") && tokens.isName(i - 2)) {
    i -= 2;
  }
  std::size_t last = i;
  while (tokens.is(last + 1, ",") && tokens.isName(last + 2)) {
    last += 2;
  }
  return (tokens.is(i - 1, "<") && tokens.is(last + 1, ">")) ||
         (tokens.is(i - 1, "{") && tokens.is(last + 1, "}"));
}

}  // namespace

std::vector<OfferedName> namesInText(const PepaModel& model) {
  std::vector<OfferedName> names =
      transformed(declaredIn(significantTokens(model.source)), [&](const Declared& each) {
        return OfferedName{NameKind::Private, std::string(each.token.text), nounOf(each.kind)};
      });
  names.push_back({NameKind::Private, "infty", "passive rate"});
  return names;
}

std::vector<OfferedName> offeredNames(const PepaModel& model) {
  std::vector<OfferedName> names;
  std::set<std::string> types;
  for (const Declared& each : declaredIn(significantTokens(model.source))) {
    const std::string name = identifierOf(each.token.text);
    if (each.kind == Declares::Process) {
      names.push_back({NameKind::Variable, "count(" + name + ")", "population"});
    } else if (each.kind == Declares::Parameter) {
      names.push_back({NameKind::Variable, name, nounOf(each.kind)});
    } else if (each.kind == Declares::Action && types.insert(name).second) {
      names.push_back({NameKind::Action, name});
    }
  }
  return names;
}

std::vector<bool> ownNames(const CodeTokens& tokens) {
  std::set<std::string_view> defined;
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (tokens.is(i + 1, "=") || tokens.is(i + 1, ":=")) {
      defined.insert(tokens[i].text);
    }
  }
  std::vector<bool> own(tokens.end());
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    own[i] = tokens.isName(i) && (defined.contains(tokens[i].text) || standsAsAction(tokens, i));
  }
  return own;
}

std::optional<SourceRange> definitionAt(std::string_view source, std::size_t offset) {
  const std::vector<Token> tokens = significantTokens(source);
  const auto use = std::ranges::find_if(tokens, [&](const Token& token) {
    return token.kind == TokenKind::Name && token.range.begin <= offset &&
           offset <= token.range.end;
  });
  if (use == tokens.end()) {
    return {};
  }
  const bool action = beginsActivity(tokens, static_cast<std::size_t>(use - tokens.begin()));
  const std::size_t statement = source.rfind(';', use->range.begin) + 1;
  std::optional<SourceRange> found;
  for (const auto& [kind, token] : declaredIn(tokens)) {
    if (token.text != use->text || (action && kind != Declares::Action)) {
      continue;
    }
    if (kind == Declares::Parameter && token.range.begin >= statement &&
        token.range.begin <= offset) {
      return token.range;
    }
    found = found || kind == Declares::Parameter ? found : token.range;
  }
  return found;
}

}  // namespace sojourn::pepa
