#pragma once

#include <functional>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/project/project.h"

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

/// The difference between two projects. It holds only the items that differ, so that a long
/// history of a large net stays small.
class Patch {
 public:
  enum class Direction { Forwards, Backwards };

  Patch(const Project& before, const Project& after);

  bool empty() const { return steps_.empty(); }

  /// The items added, removed or modified.
  const std::vector<KeyPath>& items() const { return items_; }

  /// Turns `before` into `after`, or back.
  void apply(Project& project, Direction direction) const;

 private:
  friend class BodyComparison;

  template <typename Locate>
  void compareValue(const Project& before, const Project& after, const KeyPath& path,
                    Locate locate);
  template <typename Locate>
  void compareList(const Project& before, const Project& after, const KeyPath& path, Locate locate);
  void compareModel(const Project& before, const Project& after, std::size_t index);
  void note(const KeyPath& item);

  std::vector<std::function<void(Project&, Direction)>> steps_;
  std::vector<KeyPath> items_;
};

/// What a formalism names the members of its value to, while a patch is made.
class BodyComparison {
 public:
  BodyComparison(Patch& patch, const Project& before, const Project& after, std::size_t model)
      : patch_(patch), before_(before), after_(after), model_(model) {}

  template <typename Value, typename Member>
  void whole(Member Value::*member) {
    patch_.compareValue(before_, after_, path(), locate(member));
  }

  template <typename Value, typename Item>
  void byItem(std::string_view key, std::vector<Item> Value::*items) {
    patch_.compareList(before_, after_, path() / key, locate(items));
  }

 private:
  KeyPath path() const { return {"models", after_.models[model_].name}; }

  template <typename Value, typename Member>
  auto locate(Member Value::*member) const {
    return [ model = model_, member ](auto& project) -> auto& {
      return project.models[model].body.template get<Value>().*member;
    };
  }

  Patch& patch_;
  const Project& before_;
  const Project& after_;
  std::size_t model_;
};

template <typename Locate>
void Patch::compareValue(const Project& before, const Project& after, const KeyPath& path,
                         Locate locate) {
  if (locate(before) == locate(after)) {
    return;
  }
  note(path);
  steps_.emplace_back(
      [locate, from = locate(before), to = locate(after)](Project& project, Direction direction) {
        locate(project) = direction == Direction::Forwards ? to : from;
      });
}

template <typename Locate>
void Patch::compareList(const Project& before, const Project& after, const KeyPath& path,
                        Locate locate) {
  if (locate(before) == locate(after)) {
    return;
  }
  auto difference = differenceOf(locate(before), locate(after));
  for (const auto* side : {&difference.removed, &difference.added}) {
    for (const auto& entry : *side) {
      note(path / entry.second.name);
    }
  }
  steps_.emplace_back([locate, sides = std::move(difference)](Project& project, Direction way) {
    const bool forwards = way == Direction::Forwards;
    exchangeItems(locate(project), forwards ? sides.removed : sides.added,
                  forwards ? sides.added : sides.removed);
  });
}

}  // namespace sojourn
