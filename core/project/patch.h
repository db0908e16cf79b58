#pragma once

#include <functional>
#include <vector>

#include "core/project/list_difference.h"
#include "core/project/project.h"

namespace sojourn {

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
