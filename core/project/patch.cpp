#include "core/project/patch.h"

#include "core/project/formalism.h"

namespace sojourn {
namespace {

template <auto member>
constexpr auto ofProject = [](auto& project) -> auto& {
  return project.*member;
};

template <auto member>
auto ofModel(std::size_t index) {
  return [index](auto& project) -> auto& { return project.models[index].*member; };
}

}  // namespace

void Patch::note(const KeyPath& item) {
  if (items_.empty() || items_.back() != item) {
    items_.push_back(item);
  }
}

void Patch::compareModel(const Project& before, const Project& after, std::size_t index) {
  const KeyPath path = {"models", after.models[index].name};
  compareValue(before, after, path, ofModel<&ModelDefinition::description>(index));
  compareValue(before, after, path, ofModel<&ModelDefinition::comments>(index));
  const Formalism& formalism = after.models[index].body.formalism();
  if (formalism.compare == nullptr || &formalism != &before.models[index].body.formalism()) {
    compareValue(before, after, path, ofModel<&ModelDefinition::body>(index));
    return;
  }
  BodyComparison comparison(*this, before, after, index);
  formalism.compare(comparison);
}

Patch::Patch(const Project& before, const Project& after) {
  compareList(before, after, {"globals"}, ofProject<&Project::globals>);
  compareList(before, after, {"rewards"}, ofProject<&Project::rewards>);
  compareList(before, after, {"studies"}, ofProject<&Project::studies>);
  compareList(before, after, {"connections"}, ofProject<&Project::connections>);
  compareList(before, after, {"solvers"}, ofProject<&Project::solvers>);
  compareList(before, after, {"plots"}, ofProject<&Project::plots>);
  if (namesOf(before.models) == namesOf(after.models)) {
    for (std::size_t i = 0; i < after.models.size(); ++i) {
      compareModel(before, after, i);
    }
  } else {
    compareList(before, after, {"models"}, ofProject<&Project::models>);
  }
  compareValue(before, after, {}, ofProject<&Project::title>);
  compareValue(before, after, {}, ofProject<&Project::description>);
  compareValue(before, after, {}, ofProject<&Project::timeUnit>);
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
  sortUnique(items_);
}

void Patch::apply(Project& project, Direction direction) const {
  for (const auto& step : steps_) {
    step(project, direction);
  }
}

}  // namespace sojourn
