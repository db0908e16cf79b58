#include "editors/document/patch.h"

#include <unordered_map>

namespace sojourn::editors {
namespace {

template <typename Item>
using Numbered = std::vector<std::pair<std::size_t, Item>>;

// What each list has that the other lacks. The rest is equal and in the same order.
template <typename Item>
struct ListDifference {
  Numbered<Item> removed;
  Numbered<Item> added;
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
void exchange(std::vector<Item>& items, const Numbered<Item>& leaving,
              const Numbered<Item>& entering) {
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

template <auto member>
constexpr auto ofProject = [](auto& project) -> auto& {
  return project.*member;
};

template <auto member>
auto ofModel(std::size_t index) {
  return [index](auto& project) -> auto& { return project.models[index].*member; };
}

template <auto member>
auto ofNet(std::size_t index) {
  return [index](auto& project) -> auto& {
    return std::get<san::Net>(project.models[index].body).*member;
  };
}

}  // namespace

void Patch::note(const KeyPath& item) {
  if (items_.empty() || items_.back() != item) {
    items_.push_back(item);
  }
}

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
    exchange(locate(project), forwards ? sides.removed : sides.added,
             forwards ? sides.added : sides.removed);
  });
}

void Patch::compareModel(const Project& before, const Project& after, std::size_t index) {
  using san::Net;
  const KeyPath path = {"models", after.models[index].name};
  compareValue(before, after, path, ofModel<&ModelDefinition::description>(index));
  compareValue(before, after, path, ofModel<&ModelDefinition::comments>(index));
  if (!std::holds_alternative<Net>(before.models[index].body) ||
      !std::holds_alternative<Net>(after.models[index].body)) {
    compareValue(before, after, path, ofModel<&ModelDefinition::body>(index));
    return;
  }
  compareValue(before, after, path, ofNet<&Net::initialize>(index));
  compareValue(before, after, path, ofNet<&Net::initialCases>(index));
  compareValue(before, after, path, ofNet<&Net::notes>(index));
  compareList(before, after, path / "places", ofNet<&Net::places>(index));
  compareList(before, after, path / "input_gates", ofNet<&Net::inputGates>(index));
  compareList(before, after, path / "output_gates", ofNet<&Net::outputGates>(index));
  compareList(before, after, path / "activities", ofNet<&Net::activities>(index));
  compareList(before, after, path / "groups", ofNet<&Net::groups>(index));
}

Patch::Patch(const Project& before, const Project& after) {
  compareList(before, after, {"globals"}, ofProject<&Project::globals>);
  compareList(before, after, {"rewards"}, ofProject<&Project::rewards>);
  compareList(before, after, {"studies"}, ofProject<&Project::studies>);
  compareList(before, after, {"connections"}, ofProject<&Project::connections>);
  compareList(before, after, {"solvers"}, ofProject<&Project::solvers>);
  if (namesOf(before.models) == namesOf(after.models)) {
    for (std::size_t i = 0; i < after.models.size(); ++i) {
      compareModel(before, after, i);
    }
  } else {
    compareList(before, after, {"models"}, ofProject<&Project::models>);
  }
  compareValue(before, after, {}, ofProject<&Project::title>);
  compareValue(before, after, {}, ofProject<&Project::description>);
  compareValue(before, after, {}, ofProject<&Project::declarations>);
  compareValue(before, after, {}, ofProject<&Project::comments>);
  compareValue(before, after, {}, ofProject<&Project::accepted>);

  // A member added to Project and not listed above is kept whole rather than lost.
  Project patched = before;
  apply(patched, Direction::Forwards);
  if (patched != after) {
    steps_.clear();
    compareValue(
        before, after, {}, [](auto& project) -> auto& { return project; });
  }
  std::sort(items_.begin(), items_.end());
  items_.erase(std::unique(items_.begin(), items_.end()), items_.end());
}

void Patch::apply(Project& project, Direction direction) const {
  for (const auto& step : steps_) {
    step(project, direction);
  }
}

}  // namespace sojourn::editors
