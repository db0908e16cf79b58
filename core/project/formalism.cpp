#include "core/project/formalism.h"

#include <set>

namespace sojourn {

const ItemList* Formalism::list(std::string_view key) const {
  return findBy(lists, key, &ItemList::key);
}

const ItemList* listAt(const Project& project, const KeyPath& path) {
  const ModelDefinition* model =
      path.size() >= 3 && path[0] == "models" ? findNamed(project.models, path[1]) : nullptr;
  return model == nullptr ? nullptr : model->body.formalism().list(path[2]);
}

void forEachItem(const Body& body, const ItemList& list, const ItemList::Visit& visit) {
  list.forEach(const_cast<Body&>(body), visit);
}

void forEachInner(const Body& body, const InnerModelVisitor& visit) {
  body.formalism().forEachInner(const_cast<Body&>(body), visit);
}

std::vector<OwnName> ownNamesOf(const Body& body) {
  const Formalism::Language& language = body.formalism().language;
  return language.ownNames == nullptr ? std::vector<OwnName>()
                                      : language.ownNames(*language.source(body));
}

bool hasPart(const ModelDefinition& parent, const std::string& child) {
  bool found = false;
  forEachInner(parent.body, [&](const InnerModel& inner) { found |= inner.model == child; });
  return found;
}

std::vector<std::string> topModels(const Project& project) {
  std::set<std::string_view> held;
  for (const ModelDefinition& model : project.models) {
    forEachInner(model.body, [&](const InnerModel& inner) { held.insert(inner.model); });
  }
  std::vector<std::string> tops = namesOf(project.models);
  std::erase_if(tops, [&](const std::string& name) { return held.contains(name); });
  return tops;
}

std::string shownName(std::string_view shared) {
  std::string name;
  for (const Token& token : tokenize(shared)) {
    if (token.kind == TokenKind::Name || token.kind == TokenKind::Number) {
      name += (name.empty() ? "" : "_") + std::string(token.text);
    }
  }
  return name;
}

}  // namespace sojourn
