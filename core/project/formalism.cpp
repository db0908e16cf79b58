#include "core/project/formalism.h"

#include <array>
#include <set>

#include "core/language/ascii.h"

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

std::string topAbove(const Project& project, std::string model) {
  // The count bounds the walk where models hold each other in a circle.
  for (std::size_t level = 0; level < project.models.size(); ++level) {
    const auto* parent =
        findIf(project.models, [&](const auto& other) { return hasPart(other, model); });
    model = parent == nullptr ? model : parent->name;
  }
  return model;
}

std::map<std::string, std::set<std::string>> sharedVariables(const Project& project,
                                                             const std::string& model) {
  std::multimap<std::string, std::pair<std::string, SharedMember>> byInner;
  for (const ModelDefinition& outer : project.models) {
    for (const SharedMember& member : outer.body.formalism().sharedMembers(outer.body)) {
      byInner.insert({member.model, {outer.name, member}});
    }
  }
  const auto variableOf = [](const SharedMember& member) {
    return trimmed(member.variable.substr(0, member.variable.find_first_of("[.")));
  };
  std::map<std::string, std::set<std::string>> sharers;
  // A model, its variable, and what that is in `model`. Each is followed once, even in a circle.
  std::set<std::array<std::string, 3>> seen;
  std::vector<std::array<std::string, 3>> waiting{{model, "", ""}};
  while (!waiting.empty()) {
    const auto [inner, variable, original] = waiting.back();
    waiting.pop_back();
    for (auto [entry, end] = byInner.equal_range(inner); entry != end; ++entry) {
      const auto& [outer, member] = entry->second;
      const std::string own = original.empty() ? variableOf(member) : original;
      if ((original.empty() || variableOf(member) == variable) &&
          seen.insert({outer, member.shownAs, own}).second) {
        waiting.push_back({outer, member.shownAs, own});
        if (!member.isAlone) {
          sharers[own].insert(outer);
        }
      }
    }
  }
  return sharers;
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
