#pragma once

#include <string_view>
#include <unordered_map>

#include "core/project/common.h"

namespace sojourn {

/// findNamed() for many searches: a long list that is searched again gets an index. The lists may
/// change or go away meanwhile, which costs only time. A name that is missing costs a whole search.
class NameFinder {
 public:
  template <typename Items>
  auto* find(Items& items, std::string_view name) {
    constexpr std::size_t shortestIndexed = 32;
    if (items.size() < shortestIndexed) {
      return findNamed(items, name);
    }
    const std::hash<std::string_view> hash;
    const auto [list, isFirstSearch] = indexes_.try_emplace(items.data());
    Index& index = list->second;
    if (const auto known = index.find(hash(name));
        known != index.end() && known->second < items.size() && items[known->second].name == name) {
      return &items[known->second];
    }
    auto* found = findNamed(items, name);
    if (found != nullptr && !isFirstSearch) {
      index.clear();
      for (std::size_t i = 0; i < items.size(); ++i) {
        index.emplace(hash(items[i].name), i);
      }
    }
    return found;
  }

 private:
  using Index = std::unordered_map<std::size_t, std::size_t>;  ///< Positions by a name's hash.

  std::unordered_map<const void*, Index> indexes_;
};

}  // namespace sojourn
