#include "core/formalisms/pepa/names.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

#include "core/formalisms/pepa/lexer.h"
#include "core/language/code_tokens.h"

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

// A prefix makes a process and a number a rate. Otherwise the initial decides.
bool definesRate(const std::vector<Token>& tokens, std::size_t name) {
  bool numeric = tokens[name].text[0] >= 'a';
  int depth = 0;
  for (std::size_t i = name; i < tokens.size() && tokens[i].text != ";"; ++i) {
    if (tokens[i].text == ".") {
      return false;
    }
    depth += nestingChange(tokens[i]);
    numeric = numeric || (depth == 0 && tokens[i].kind == TokenKind::Number);
  }
  return numeric;
}

std::vector<Declared> declaredIn(const std::vector<Token>& tokens) {
  std::vector<Declared> found;
  for (const std::size_t i : definedNames(tokens)) {
    const bool listsParameters = tokens[i + 1].text == "[";
    found.push_back(
        {!listsParameters && definesRate(tokens, i) ? Declares::Rate : Declares::Process,
         tokens[i]});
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

bool beginsPrefix(const CodeTokens& tokens, std::size_t i) {
  return tokens.is(i - 1, "(") && !tokens.isName(i - 2) &&
         (tokens.isAmong(i + 1, {",", "!"}) || (tokens.is(i + 1, "?") && tokens.is(i + 3, ",")));
}

// `<a, b>`, `/ {a}` and the second list of `P[3][a]`.
bool standsInActionSet(const CodeTokens& tokens, std::size_t i) {
  while (i > 2 && tokens.is(i - 1, ",") && tokens.isName(i - 2)) {
    i -= 2;
  }
  std::size_t last = i;
  while (tokens.is(last + 1, ",") && tokens.isName(last + 2)) {
    last += 2;
  }
  if (tokens.is(i - 1, "[")) {
    return tokens.is(i - 2, "]") && tokens.is(last + 1, "]") && !tokens.is(last + 2, "[");
  }
  return (tokens.is(i - 1, "<") && tokens.is(last + 1, ">")) ||
         (tokens.is(i - 1, "{") && tokens.is(last + 1, "}"));
}

class OwnNameReader {
 public:
  explicit OwnNameReader(std::string_view source) : tokens_(lex(source)) {
    for (const auto& [kind, token] : declaredIn(significantTokens(source))) {
      if (kind == Declares::Action) {
        actions_.insert(token.text);
        continue;
      }
      const NameKind named = kind == Declares::Rate ? NameKind::Private : NameKind::Counted;
      definitions_[token.range.begin] = kind == Declares::Parameter ? NameKind::Variable : named;
      if (kind != Declares::Parameter) {
        defined_.emplace(token.text, named);
      }
    }
  }

  std::vector<OwnName> run() {
    for (std::size_t i = 1; i < tokens_.end(); ++i) {
      if (tokens_.is(i, ";")) {
        boundUntil_.clear();
      } else if (tokens_.isName(i)) {
        read(i);
      }
    }
    return std::move(found_);
  }

 private:
  void add(NameKind kind, std::size_t i, bool defines) {
    found_.push_back({kind, identifierOf(tokens_[i].text), tokens_[i].range, defines});
  }

  void read(std::size_t i) {
    const std::string_view name = tokens_[i].text;
    const auto definition = definitions_.find(tokens_[i].range.begin);
    const auto bound = boundUntil_.find(name);
    if (definition != definitions_.end()) {
      add(definition->second, i, true);
      if (definition->second == NameKind::Variable) {
        boundUntil_[name] = tokens_.end();
      }
    } else if (beginsPrefix(tokens_, i)) {
      add(NameKind::Action, i, true);
    } else if (tokens_.is(i - 1, "?") && beginsPrefix(tokens_, i - 2)) {
      add(NameKind::Variable, i, true);
      const std::size_t last = tokens_.closer(tokens_.opener(i - 3));
      boundUntil_[name] =
          std::max(boundUntil_[name], tokens_.find(i - 3, last, {"+", ";", "<", "||"}));
    } else if (standsInActionSet(tokens_, i) &&
               (actions_.contains(name) || !tokens_.is(tokens_.opener(i), "["))) {
      add(NameKind::Action, i, false);
    } else if (bound != boundUntil_.end() && i < bound->second) {
      add(NameKind::Variable, i, false);
    } else if (defined_.contains(name)) {
      add(defined_.at(name), i, false);
    }
  }

  CodeTokens tokens_;
  std::map<std::uint32_t, NameKind> definitions_;  // By where they begin.
  std::map<std::string_view, NameKind> defined_;   // Rates and processes.
  std::set<std::string_view> actions_;
  std::map<std::string_view, std::size_t> boundUntil_;  // The token that ends a parameter's scope.
  std::vector<OwnName> found_;
};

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

std::vector<OwnName> ownNames(std::string_view source) { return OwnNameReader(source).run(); }

}  // namespace sojourn::pepa
