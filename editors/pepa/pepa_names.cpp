#include "editors/pepa/pepa_names.h"

#include <QCoreApplication>
#include <algorithm>

#include "core/formalisms/pepa/lexer.h"

namespace sojourn::editors {
namespace {

struct PepaNames {
  Q_DECLARE_TR_FUNCTIONS(PepaNames)
};

struct Declared {
  enum class Kind { Rate, Process, Parameter, Action };

  Kind kind = Kind::Rate;
  Token token;
};

using Kind = Declared::Kind;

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
  for (const std::size_t i : pepa::definedNames(tokens)) {
    const char initial = tokens[i].text[0];
    const bool listsParameters = tokens[i + 1].text == "[";
    found.push_back({initial >= 'a' && !listsParameters ? Kind::Rate : Kind::Process, tokens[i]});
    for (std::size_t next = i + 2; listsParameters && tokens[next].kind == TokenKind::Name;
         next += 2) {
      found.push_back({Kind::Parameter, tokens[next]});
    }
  }
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (beginsActivity(tokens, i)) {
      found.push_back({Kind::Action, tokens[i]});
    }
  }
  return found;
}

QString wordFor(Kind kind) {
  switch (kind) {
    case Kind::Rate:
      return PepaNames::tr("rate");
    case Kind::Process:
      return PepaNames::tr("process");
    case Kind::Parameter:
      return PepaNames::tr("parameter");
    default:
      return PepaNames::tr("action");
  }
}

}  // namespace

std::vector<Completion> namesInPepa(std::string_view source) {
  std::vector<Completion> names;
  for (const Declared& each : declaredIn(pepa::significantTokens(source))) {
    names.push_back({std::string(each.token.text), wordFor(each.kind)});
  }
  names.push_back({"infty", PepaNames::tr("passive rate")});
  return names;
}

std::vector<Completion> namesFromPepa(std::string_view source) {
  std::vector<Completion> names;
  for (const Declared& each : declaredIn(pepa::significantTokens(source))) {
    const std::string name = pepa::identifierOf(each.token.text);
    if (each.kind == Kind::Process) {
      names.push_back({"count(" + name + ")", PepaNames::tr("population")});
    } else if (each.kind == Kind::Parameter) {
      names.push_back({name, wordFor(each.kind)});
    }
  }
  return names;
}

std::vector<std::string> pepaActionTypes(std::string_view source) {
  std::vector<std::string> types;
  for (const Declared& each : declaredIn(pepa::significantTokens(source))) {
    const std::string name = pepa::identifierOf(each.token.text);
    if (each.kind == Kind::Action && std::ranges::find(types, name) == types.end()) {
      types.push_back(name);
    }
  }
  return types;
}

std::optional<SourceRange> pepaDefinitionAt(std::string_view source, std::size_t offset) {
  const std::vector<Token> tokens = pepa::significantTokens(source);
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
    if (token.text != use->text || (action && kind != Kind::Action)) {
      continue;
    }
    if (kind == Kind::Parameter && token.range.begin >= statement && token.range.begin <= offset) {
      return token.range;
    }
    found = found || kind == Kind::Parameter ? found : token.range;
  }
  return found;
}

}  // namespace sojourn::editors
