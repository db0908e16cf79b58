#include "core/formalisms/san/lower_groups.h"

#include <fmt/core.h>

namespace sojourn::san {
namespace {

void addMember(ComponentBuilder& builder, std::uint32_t index, const std::string& name) {
  Component& component = builder.component();
  sojourn::Group& group = component.groups[index];
  Action* action = findNamed(component.actions, name);
  sojourn::Group* inner = findNamed(component.groups, name);
  const auto report = [&](std::string message) {
    builder.compiler().report(Severity::Error, std::move(message), group.path / "members");
  };
  if (action == nullptr && inner == nullptr) {
    report(fmt::format("there is no activity or group '{}'{}", name,
                       didYouMean(name, namesOf(component.actions))));
    return;
  }
  std::optional<std::uint32_t>& owner = action != nullptr ? action->group : inner->parent;
  if (owner) {
    report(fmt::format("'{}' is already a member of the group '{}', and can be in only one", name,
                       component.groups[*owner].name));
    return;
  }
  if (action != nullptr) {
    owner = index;
    return;
  }
  const auto innerIndex = static_cast<std::uint32_t>(inner - component.groups.data());
  for (std::optional above = index; above; above = component.groups[*above].parent) {
    if (above == innerIndex) {
      report(fmt::format("the group '{}' would contain itself", name));
      return;
    }
  }
  group.groups.push_back(innerIndex);
  owner = index;
}

}  // namespace

void lowerGroups(const Net& net, ComponentBuilder& builder) {
  Component& component = builder.component();
  for (const Group& group : net.groups) {
    const KeyPath path = component.path / "groups" / group.name;
    if (findNamed(component.actions, group.name) != nullptr) {
      builder.compiler().report(Severity::Error, "an activity has this name too; rename one", path);
    }
    component.groups.push_back(
        {.name = group.name,
         .path = path,
         .variable = group.selection == Selection::Variable,
         .rank = builder.routine(group.rank, path / "rank", Role::Real),
         .weight = builder.routine(group.weight, path / "weight", Role::Real)});
  }
  for (std::uint32_t index = 0; index < net.groups.size(); ++index) {
    for (const std::string& member : net.groups[index].members) {
      addMember(builder, index, member);
    }
  }
}

}  // namespace sojourn::san
