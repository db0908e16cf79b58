#include "core/formalisms/composition/plain_places.h"

#include <set>
#include <utility>

#include "core/project/formalism.h"

namespace sojourn::composition {
namespace {

using ModelAndVariable = std::pair<std::string, std::string>;

void addMembers(const Join& join, const std::vector<std::string>& members, NameFinder& finder,
                std::vector<ModelAndVariable>& open) {
  for (const std::string& member : members) {
    const std::size_t dot = member.find('.');
    if (const Part* part = finder.find(join.parts, member.substr(0, dot))) {
      open.emplace_back(part->model, member.substr(dot + 1));
    }
  }
}

}  // namespace

bool includesPlainPlace(const Project& project, const Join& join,
                        const std::vector<std::string>& members, NameFinder& finder) {
  std::vector<ModelAndVariable> open;
  addMembers(join, members, finder, open);
  for (std::set<ModelAndVariable> seen; !open.empty();) {
    const auto [name, variable] = open.back();
    open.pop_back();
    const ModelDefinition* model = finder.find(project.models, name);
    if (model == nullptr || !seen.emplace(name, variable).second) {
      continue;
    }
    if (model->body.formalism().countsTokens(model->body, variable, finder)) {
      return true;
    }
    if (const auto* rep = model->body.getIf<Rep>()) {
      open.emplace_back(rep->model, variable);
    } else if (const auto* inner = model->body.getIf<Join>()) {
      if (const SharedVariable* innerShared = finder.find(inner->shared, variable)) {
        addMembers(*inner, innerShared->members, finder, open);
      }
    }
  }
  return false;
}

}  // namespace sojourn::composition
