#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/mobius/steps.h"
#include "core/formalisms/composition/composition.h"
#include "core/formalisms/san/net.h"
#include "core/language/code_tokens.h"

namespace sojourn::mobius {
namespace {

struct Member {
  std::string model;
  san::Net* net = nullptr;
  san::Place* place = nullptr;
};

// The places that a composed model's variable stands for.
std::vector<Member> placesBehind(Project& project, const std::string& top,
                                 const std::string& shared) {
  std::vector<Member> members;
  std::vector<std::pair<std::string, std::string>> open = {{top, shared}};
  for (std::set<std::pair<std::string, std::string>> seen; !open.empty();) {
    const auto [name, variable] = open.back();
    open.pop_back();
    ModelDefinition* model = findNamed(project.models, name);
    if (model == nullptr || !seen.emplace(name, variable).second) {
      continue;
    }
    if (auto* net = model->body.getIf<san::Net>()) {
      if (san::Place* place = findNamed(net->places, variable)) {
        members.push_back({name, net, place});
      }
    } else if (const auto* rep = model->body.getIf<composition::Rep>()) {
      open.emplace_back(rep->model, variable);
    } else if (const auto* join = model->body.getIf<composition::Join>()) {
      const composition::SharedVariable* set = findNamed(join->shared, variable);
      for (const std::string& text : set != nullptr ? set->members : std::vector<std::string>()) {
        const std::size_t dot = text.find('.');
        if (const composition::Part* part = findNamed(join->parts, text.substr(0, dot))) {
          open.emplace_back(part->model, text.substr(dot + 1));
        }
      }
    }
  }
  return members;
}

// Whether anything changed.
bool spreadShort(const std::vector<Member>& members, Conversion& conversion) {
  const auto isShort = [](const Member& each) { return each.place->type == "short"; };
  if (std::ranges::none_of(members, isShort)) {
    return false;
  }
  bool changed = false;
  for (const Member& member : members) {
    if (member.place->type.empty()) {
      member.place->type = "short";
      conversion.note("it is shared with a place of type short, so it has that type too",
                      {"models", member.model, "places", member.place->name});
      changed = true;
    }
  }
  return changed;
}

}  // namespace

void reconcileSharedPlaces(Conversion& conversion) {
  std::vector<std::vector<Member>> sets;
  for (const ModelDefinition& model : conversion.project.models) {
    const auto* rep = model.body.getIf<composition::Rep>();
    const auto* join = model.body.getIf<composition::Join>();
    const std::vector<std::string> none;
    for (const std::string& variable : rep != nullptr    ? rep->shared
                                       : join != nullptr ? namesOf(join->shared)
                                                         : none) {
      std::vector<Member> members = placesBehind(conversion.project, model.name, variable);
      if (rep != nullptr || members.size() > 1) {
        sets.push_back(std::move(members));
      }
    }
  }
  const auto spread = [&](const auto& members) { return spreadShort(members, conversion); };
  for (bool changed = true; changed;) {
    changed = std::ranges::count_if(sets, spread) > 0;
  }
  std::map<std::string, std::set<std::string>> named;
  std::map<std::string, std::set<std::string>> met;
  for (const std::vector<Member>& members : sets) {
    for (const Member& member : members) {
      const auto [names, isNew] = named.try_emplace(member.model);
      if (isNew) {
        names->second = freeNamesIn(member.net->initialize);
      }
      if (names->second.contains(member.place->name)) {
        met[member.model].insert(member.place->name);
      }
    }
  }
  for (const auto& [model, places] : met) {
    conversion.warn(fmt::format("this code uses the shared {}; it runs once for each instance "
                                "after they are shared, and in Möbius before",
                                fmt::join(places, ", ")),
                    {"models", model, "initialize"});
  }
}

}  // namespace sojourn::mobius
