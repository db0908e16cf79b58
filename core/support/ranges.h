#pragma once

#include <algorithm>
#include <functional>
#include <type_traits>
#include <vector>

// What C++20's ranges lack, or offer only through views.
namespace sojourn {

/// What `make` gives for each item, in their order.
template <typename Items, typename Make>
auto transformed(Items&& items, Make make) {
  std::vector<std::decay_t<decltype(std::invoke(make, *std::begin(items)))>> made;
  if constexpr (std::ranges::sized_range<Items>) {
    made.reserve(std::ranges::size(items));
  }
  for (auto&& item : items) {
    made.push_back(std::invoke(make, item));
  }
  return made;
}

/// Adds from the first to the last, so that rounding is the same everywhere.
template <typename Sum = double, typename Items, typename Term = std::identity>
Sum sumOver(const Items& items, Term term = {}) {
  Sum sum = 0;
  for (const auto& item : items) {
    sum += std::invoke(term, item);
  }
  return sum;
}

template <typename Value, typename Items>
bool isIn(const Value& value, const Items& items) {
  return std::ranges::find(items, value) != std::ranges::end(items);
}

/// The first item that passes the test, or null.
template <typename Items, typename Test>
auto* findIf(Items& items, Test test) {
  const auto found = std::ranges::find_if(items, test);
  return found == std::ranges::end(items) ? nullptr : &*found;
}

/// The first item whose `member` has that value, or null.
template <typename Items, typename Value, typename Member>
auto* findBy(Items& items, const Value& value, Member member) {
  return findIf(items, [&](const auto& item) { return std::invoke(member, item) == value; });
}

/// What a map holds under the key, or null.
template <typename Map, typename Key = typename Map::key_type>
auto* findValue(Map& map, const Key& key) {
  const auto found = map.find(key);
  return found == map.end() ? nullptr : &found->second;
}

template <typename Map, typename Key>
typename Map::mapped_type valueOr(const Map& map, const Key& key,
                                  const typename Map::mapped_type& otherwise = {}) {
  const auto* found = findValue(map, key);
  return found == nullptr ? otherwise : *found;
}

template <typename Item, typename Items>
void appendAll(std::vector<Item>& items, const Items& more) {
  items.insert(items.end(), more.begin(), more.end());
}

template <typename Item>
void addUnique(std::vector<Item>& items, const Item& item) {
  if (!isIn(item, items)) {
    items.push_back(item);
  }
}

template <typename Item>
void sortUnique(std::vector<Item>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace sojourn
