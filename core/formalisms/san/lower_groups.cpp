#include "core/formalisms/san/lower_groups.h"

#include <map>

#include <fmt/format.h>

namespace sojourn::san {
namespace {

// What a name among a group's members can stand for.
struct Named {
  Action* action = nullptr;
  sojourn::Group* group = nullptr;
};

void addMember(ComponentBuilder& builder, std::uint32_t index, const std::string& name,
               const Named& member) {
  Component& component = builder.component();
  sojourn::Group& group = component.groups[index];
  Action* action = member.action;
  sojourn::Group* inner = member.group;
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
  if (net.groups.empty()) {
    return;
  }
  std::map<std::string_view, Named> named;
  for (Action& action : component.actions) {
    named.emplace(action.name, Named{&action});
  }
  for (const Group& group : net.groups) {
    const KeyPath path = component.path / "groups" / group.name;
    if (named.contains(group.name)) {
      builder.compiler().report(Severity::Error, "an activity has this name too; rename one", path);
    }
    component.groups.push_back(
        {.name = group.name,
         .path = path,
         .variable = group.selection == Selection::Variable,
         .rank = builder.routine(group.rank, path / "rank", Role::Real),
         .weight = builder.routine(group.weight, path / "weight", Role::Real)});
  }
  for (sojourn::Group& group : component.groups) {
    named[group.name].group = &group;
  }
  for (std::uint32_t index = 0; index < net.groups.size(); ++index) {
    for (const std::string& member : net.groups[index].members) {
      builder.compiler().environment().attempt(
          [&] { addMember(builder, index, member, named[member]); });
    }
  }
}

}  // namespace sojourn::san
