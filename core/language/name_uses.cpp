#include "core/language/name_uses.h"

#include <utility>

namespace sojourn {

NameUses::Names reachedFrom(NameUses::Names names,
                            const std::map<std::string, NameUses::Names>& edges) {
  std::vector<std::string> open(names.begin(), names.end());
  while (!open.empty()) {
    const auto found = edges.find(open.back());
    open.pop_back();
    if (found == edges.end()) {
      continue;
    }
    for (const std::string& next : found->second) {
      if (names.insert(next).second) {
        open.push_back(next);
      }
    }
  }
  return names;
}

void NameUses::add(const KeyPath& path, std::string_view name) {
  if (path.size() > 1 && path[0] == "globals") {
    ofDefinitions_[path[1]].emplace(name);
  } else if (path.size() == 1 && path[0] == "declarations") {
    ofOpenDeclaration_.emplace(name);
  } else {
    ofCode_[path].emplace(name);
  }
}

void NameUses::closeDeclaration(const std::vector<std::string>& declared) {
  Names used = std::exchange(ofOpenDeclaration_, {});
  for (const std::string& name : declared) {
    // The first holds them for all, which keeps a long enum linear.
    ofDefinitions_[name].merge(std::exchange(used, {declared.front()}));
  }
}

NameUses::Names NameUses::neededBy(Names names) const {
  return reachedFrom(std::move(names), ofDefinitions_);
}

NameUses::Names NameUses::needing(Names names) const {
  std::map<std::string, Names> users;
  for (const auto& [user, used] : ofDefinitions_) {
    for (const std::string& name : used) {
      users[name].insert(user);
    }
  }
  return reachedFrom(std::move(names), users);
}

}  // namespace sojourn
