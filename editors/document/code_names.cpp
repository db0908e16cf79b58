#include "editors/document/code_names.h"

#include <array>
#include <map>
#include <set>

#include "core/formalisms/composition/shown_name.h"
#include "core/formalisms/pepa/lexer.h"
#include "core/language/lexer.h"

namespace sojourn::editors {
namespace {

bool opens(const Token& token) {
  return token.text == "(" || token.text == "[" || token.text == "{";
}
bool closes(const Token& token) {
  return token.text == ")" || token.text == "]" || token.text == "}";
}

// Code without its comments, and with each bracket paired.
class Tokens {
 public:
  explicit Tokens(std::vector<Token> tokens) : tokens_(std::move(tokens)) {
    std::erase_if(tokens_, [](const Token& token) { return token.kind == TokenKind::Comment; });
    tokens_.insert(tokens_.begin(), Token());
    closer_.assign(tokens_.size(), end());
    std::vector<std::size_t> open = {0};
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      if (closes(tokens_[i]) && open.size() > 1) {
        closer_[open.back()] = i;
        open.pop_back();
      }
      opener_.push_back(open.back());
      if (opens(tokens_[i])) {
        open.push_back(i);
      }
    }
  }

  /// Real tokens run from 1 to before end(). Others read as empty.
  std::size_t end() const { return tokens_.size() - 1; }
  const Token& operator[](std::size_t i) const { return tokens_[std::min(i, end())]; }
  bool isName(std::size_t i) const { return (*this)[i].kind == TokenKind::Name; }
  bool is(std::size_t i, std::string_view text) const { return (*this)[i].text == text; }
  /// The bracket around a token; 0 outside all brackets.
  std::size_t opener(std::size_t i) const { return opener_[i]; }
  std::size_t closer(std::size_t opener) const { return closer_[opener]; }

  bool followsType(std::size_t i) const {
    static constexpr auto types = std::to_array<std::string_view>(
        {"bool", "char", "double", "float", "int", "long", "short", "signed", "unsigned", "void"});
    return isName(i - 1) ||
           std::find(types.begin(), types.end(), tokens_[i - 1].text) != types.end();
  }

  /// Whether the name is being declared, as both are in `int a = 1, b;`.
  bool declares(std::size_t i) const {
    if (!isName(i) || isName(i + 1)) {
      return false;
    }
    if (followsType(i)) {
      return true;
    }
    for (std::size_t j = i - 1; is(i - 1, ",") && j > opener(i) && !is(j, ";"); --j) {
      if (opener(j) == opener(i) && isName(j) && followsType(j)) {
        return true;
      }
    }
    return false;
  }

  /// Where a name declared here goes out of scope.
  std::size_t scopeEnd(std::size_t i) const {
    std::size_t at = closer(opener(i));
    if (!is(opener(i), "(")) {
      return at;
    }
    // A parameter or a loop's variable lasts through the statement that follows.
    for (++at; at < end(); ++at) {
      const bool ends = is(at, ";") || is(at, "{");
      at = opens(tokens_[at]) ? closer(at) : at;
      if (ends && !is(at + 1, "else")) {
        break;
      }
    }
    return at;
  }

 private:
  std::vector<Token> tokens_;
  std::vector<std::size_t> opener_;
  std::vector<std::size_t> closer_;
};

bool hasVariable(const ModelDefinition& model, std::string_view name) {
  if (const auto* net = std::get_if<san::Net>(&model.body)) {
    return findNamed(net->places, name) != nullptr;
  }
  if (const auto* rep = std::get_if<composition::Rep>(&model.body)) {
    return std::ranges::count(rep->shared, name, composition::shownName) > 0;
  }
  const auto* join = std::get_if<composition::Join>(&model.body);
  return join != nullptr && findNamed(join->shared, name) != nullptr;
}

const composition::Part* partOf(const ModelDefinition* model, std::string_view name) {
  const auto* join = model == nullptr ? nullptr : std::get_if<composition::Join>(&model->body);
  return join == nullptr ? nullptr : findNamed(join->parts, name);
}

// In PEPA an action may share a global's name: `(a, r)`, `(a!e, r)`, `<a, b>` and `/ {a}`.
bool isPepaAction(const Tokens& tokens, std::size_t i) {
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

// A rate or a process that the source defines hides a global of that name.
std::set<std::string_view> pepaDefinitions(const Tokens& tokens) {
  std::set<std::string_view> names;
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    if (tokens.is(i + 1, "=") || tokens.is(i + 1, ":=")) {
      names.insert(tokens[i].text);
    }
  }
  return names;
}

// PEPA has comments and primes of its own.
std::vector<Token> tokensOf(const ModelDefinition* model, std::string_view code) {
  const auto* algebra = model == nullptr ? nullptr : std::get_if<PepaModel>(&model->body);
  return algebra != nullptr && algebra->source == code ? pepa::lex(code) : tokenize(code);
}

class Resolver {
 public:
  Resolver(const Project& project, std::string_view model, std::string_view code)
      : project_(project), tokens_(tokensOf(findNamed(project.models, model), code)) {
    scopes_.push_back({findNamed(project.models, model), tokens_.end()});
    if (const ModelDefinition* home = scopes_.front().model;
        home != nullptr && std::holds_alternative<PepaModel>(home->body)) {
      pepaNames_ = pepaDefinitions(tokens_);
    }
  }

  std::vector<NameUse> run() {
    for (std::size_t i = 1; i < tokens_.end(); ++i) {
      std::erase_if(scopes_, [i](const Scope& scope) { return scope.end < i; });
      if (tokens_.declares(i)) {
        std::size_t& end = localsEnd_[tokens_[i].text];
        end = std::max(end, tokens_.scopeEnd(i));
      } else if (isFree(i)) {
        resolve(i);
      }
    }
    return std::move(uses_);
  }

 private:
  struct Scope {
    const ModelDefinition* model;
    std::size_t end;
  };

  bool isFree(std::size_t i) const {
    const bool field = tokens_.is(i - 1, ".") || tokens_.is(i - 1, "->");
    const bool type =
        tokens_.isName(i + 1) || tokens_.is(i - 1, "struct") || tokens_.is(i - 1, "enum");
    const auto local = localsEnd_.find(tokens_[i].text);
    return tokens_.isName(i) && !field && !type && !tokens_.is(i + 1, "(") &&
           (local == localsEnd_.end() || local->second < i);
  }

  void add(NameUse::Kind kind, const ModelDefinition* model, std::size_t i) {
    uses_.push_back({kind, model == nullptr ? std::string() : model->name,
                     std::string(tokens_[i].text), tokens_[i].range});
  }

  void resolve(std::size_t i) {
    const std::string_view name = tokens_[i].text;
    if (tokens_.is(i - 1, "(") && tokens_.is(i - 2, "sum") && tokens_.is(i + 1, ",")) {
      add(NameUse::Kind::Model, nullptr, i);
      scopes_.push_back({findNamed(project_.models, name), tokens_.closer(i - 1)});
      return;
    }
    const auto owner = std::find_if(scopes_.rbegin(), scopes_.rend(), [&](const Scope& scope) {
      const bool part = partOf(scope.model, name) != nullptr && tokens_.is(i + 1, ".");
      return part || (scope.model != nullptr && hasVariable(*scope.model, name));
    });
    if (owner != scopes_.rend()) {
      resolveThroughParts(owner->model, i);
      return;
    }
    if (!pepaNames_ || (!pepaNames_->contains(name) && !isPepaAction(tokens_, i))) {
      add(NameUse::Kind::Global, nullptr, i);
    }
  }

  void resolveThroughParts(const ModelDefinition* model, std::size_t i) {
    while (partOf(model, tokens_[i].text) != nullptr && tokens_.is(i + 1, ".")) {
      add(NameUse::Kind::Part, model, i);
      model = findNamed(project_.models, partOf(model, tokens_[i].text)->model);
      i += 2;
    }
    if (model != nullptr && tokens_.isName(i)) {
      add(NameUse::Kind::Variable, model, i);
    }
  }

  const Project& project_;
  Tokens tokens_;
  std::map<std::string_view, std::size_t> localsEnd_;    // The last token that each name hides.
  std::optional<std::set<std::string_view>> pepaNames_;  // Set in a PEPA model.
  std::vector<Scope> scopes_;
  std::vector<NameUse> uses_;
};

}  // namespace

std::vector<NameUse> nameUses(const Project& project, std::string_view model,
                              std::string_view code) {
  return Resolver(project, model, code).run();
}

std::vector<std::string> declaredNames(std::string_view declarations) {
  const Tokens tokens(tokenize(declarations));
  std::vector<std::string> names;
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    const std::size_t brace = tokens.opener(i);
    const bool inEnum = brace > 1 && (tokens.is(brace - 1, "enum") || tokens.is(brace - 2, "enum"));
    const bool enumerator = inEnum && (i == brace + 1 || tokens.is(i - 1, ","));
    const bool tag = tokens.is(i - 1, "struct") || tokens.is(i - 1, "enum");
    const bool alias = tokens.is(i - 1, "}") && tokens.is(i + 1, ";");
    if (tokens.isName(i) && (enumerator || (brace == 0 && (tag || alias || tokens.declares(i))))) {
      names.emplace_back(tokens[i].text);
    }
  }
  return names;
}

}  // namespace sojourn::editors
