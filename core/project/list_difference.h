#pragma once

#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

// How two lists of named items differ, and turning the one into the other.
namespace sojourn {

template <typename Item>
using NumberedItems = std::vector<std::pair<std::size_t, Item>>;

// What each list has that the other lacks. The rest is equal and in the same order.
template <typename Item>
struct ListDifference {
  NumberedItems<Item> removed;
  NumberedItems<Item> added;
};

template <typename Item>
ListDifference<Item> differenceOf(const std::vector<Item>& before, const std::vector<Item>& after) {
  std::unordered_map<std::string_view, std::size_t> indexBefore;
  for (std::size_t i = 0; i < before.size(); ++i) {
    indexBefore.emplace(before[i].name, i);
  }
  ListDifference<Item> difference;
  std::size_t next = 0;
  const auto removeUpTo = [&](std::size_t end) {
    for (; next < end; ++next) {
      difference.removed.emplace_back(next, before[next]);
    }
  };
  for (std::size_t i = 0; i < after.size(); ++i) {
    const auto found = indexBefore.find(after[i].name);
    if (found != indexBefore.end() && found->second >= next && before[found->second] == after[i]) {
      removeUpTo(found->second);
      ++next;
    } else {
      difference.added.emplace_back(i, after[i]);
    }
  }
  removeUpTo(before.size());
  return difference;
}

template <typename Item>
void exchangeItems(std::vector<Item>& items, const NumberedItems<Item>& leaving,
                   const NumberedItems<Item>& entering) {
  std::vector<Item> result;
  result.reserve(items.size() + entering.size());
  auto leaves = leaving.begin();
  auto enters = entering.begin();
  for (std::size_t i = 0; i <= items.size(); ++i) {
    for (; enters != entering.end() && enters->first == result.size(); ++enters) {
      result.push_back(enters->second);
    }
    if (leaves != leaving.end() && leaves->first == i) {
      ++leaves;
    } else if (i < items.size()) {
      result.push_back(std::move(items[i]));
    }
  }
  items = std::move(result);
}

}  // namespace sojourn
