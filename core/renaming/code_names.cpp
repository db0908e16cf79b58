#include "core/renaming/code_names.h"

#include <map>

#include "core/language/code_tokens.h"
#include "core/project/formalism.h"

namespace sojourn {
namespace {

bool hasVariable(const ModelDefinition& model, std::string_view name) {
  bool found = std::ranges::any_of(model.body.formalism().lists, [&](const ItemList& list) {
    return list.kind == NameKind::Variable && list.contains(model.body, name);
  });
  if (!found) {
    forEachInner(model.body, [&](const InnerModel& inner) {
      found = found || std::ranges::count(inner.passedOn, name, shownName) > 0;
    });
  }
  return found;
}

// The name of the part's model, or null.
const std::string* modelOfPart(const ModelDefinition* model, std::string_view name) {
  const std::string* found = nullptr;
  if (model != nullptr && !name.empty()) {
    forEachInner(model->body, [&](const InnerModel& inner) {
      found = found == nullptr && inner.name == name ? &inner.model : found;
    });
  }
  return found;
}

bool isOwnText(const ModelDefinition* model, std::string_view code) {
  const Code* source =
      model == nullptr ? nullptr : model->body.formalism().language.source(model->body);
  return source != nullptr && *source == code;
}

class Resolver {
 public:
  Resolver(const Project& project, std::string_view model, std::string_view code)
      : project_(project),
        home_(findNamed(project.models, model)),
        inOwnText_(isOwnText(home_, code)),
        tokens_(inOwnText_ ? home_->body.formalism().language.lex(code) : tokenize(code)) {
    scopes_.push_back({home_, tokens_.end()});
  }

  std::vector<NameUse> run() {
    for (std::size_t i = 1; i < tokens_.end(); ++i) {
      std::erase_if(scopes_, [i](const Scope& scope) { return scope.end < i; });
      if (inOwnText_) {
        resolveInOwnText(i);
      } else if (tokens_.declares(i)) {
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

  const std::vector<OwnName>& ownNames(const ModelDefinition& model) {
    const auto [known, isNew] = ownNames_.try_emplace(&model);
    if (isNew) {
      known->second = ownNamesOf(model.body);
    }
    return known->second;
  }

  bool owns(const ModelDefinition& model, NameKind kind, std::string_view name) {
    return std::ranges::any_of(ownNames(model), [&](const OwnName& own) {
      return own.kind == kind && own.identifier == name;
    });
  }

  void resolveInOwnText(std::size_t i) {
    const auto begin = [](const OwnName& own) { return own.range.begin; };
    if (tokens_.isName(i) && !tokens_.is(i + 1, "(") &&
        !std::ranges::binary_search(ownNames(*home_), tokens_[i].range.begin, {}, begin)) {
      add(NameUse::Kind::Global, nullptr, i);
    }
  }

  // The first argument of `sum` or `count`. False if it can be neither a model nor a population.
  bool resolveSummed(std::size_t i) {
    const std::string_view name = tokens_[i].text;
    const bool sums = tokens_.is(i - 2, "sum") && tokens_.is(i + 1, ",");
    if (!sums && !(tokens_.is(i - 2, "count") && tokens_.is(i + 1, ")"))) {
      return false;
    }
    const ModelDefinition* model = sums ? findNamed(project_.models, name) : nullptr;
    const auto populated = std::ranges::find_if(project_.models, [&](const ModelDefinition& each) {
      return model == nullptr && owns(each, NameKind::Counted, name);
    });
    if (populated != project_.models.end()) {
      model = &*populated;
      add(NameUse::Kind::Counted, model, i);
    } else if (sums) {
      add(NameUse::Kind::Model, nullptr, i);
    } else {
      return false;
    }
    scopes_.push_back({model, tokens_.closer(i - 1)});
    return true;
  }

  void resolve(std::size_t i) {
    const std::string_view name = tokens_[i].text;
    if (tokens_.is(i - 1, "(") && resolveSummed(i)) {
      return;
    }
    const auto owner = std::find_if(scopes_.rbegin(), scopes_.rend(), [&](const Scope& scope) {
      const bool part = tokens_.is(i + 1, ".") && modelOfPart(scope.model, name) != nullptr;
      return part || (scope.model != nullptr && (hasVariable(*scope.model, name) ||
                                                 owns(*scope.model, NameKind::Variable, name)));
    });
    if (owner != scopes_.rend()) {
      resolveThroughParts(owner->model, i);
      return;
    }
    add(NameUse::Kind::Global, nullptr, i);
  }

  void resolveThroughParts(const ModelDefinition* model, std::size_t i) {
    while (const std::string* inner =
               tokens_.is(i + 1, ".") ? modelOfPart(model, tokens_[i].text) : nullptr) {
      add(NameUse::Kind::Part, model, i);
      model = findNamed(project_.models, *inner);
      i += 2;
    }
    if (model != nullptr && tokens_.isName(i)) {
      add(NameUse::Kind::Variable, model, i);
    }
  }

  const Project& project_;
  const ModelDefinition* home_;
  bool inOwnText_;
  CodeTokens tokens_;
  std::map<std::string_view, std::size_t> localsEnd_;  // The last token that each name hides.
  std::map<const ModelDefinition*, std::vector<OwnName>> ownNames_;
  std::vector<Scope> scopes_;
  std::vector<NameUse> uses_;
};

}  // namespace

std::vector<NameUse> nameUses(const Project& project, std::string_view model,
                              std::string_view code) {
  return Resolver(project, model, code).run();
}

}  // namespace sojourn
