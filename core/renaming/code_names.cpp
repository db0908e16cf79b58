#include "core/renaming/code_names.h"

#include <map>
#include <set>

#include "core/formalisms/composition/shown_name.h"
#include "core/formalisms/pepa/lexer.h"
#include "core/language/code_tokens.h"

namespace sojourn {
namespace {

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
bool isPepaAction(const CodeTokens& tokens, std::size_t i) {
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
std::set<std::string_view> pepaDefinitions(const CodeTokens& tokens) {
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
  CodeTokens tokens_;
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

}  // namespace sojourn
