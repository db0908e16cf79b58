#include <set>

#include <fmt/format.h>

#include "core/formalisms/composition/lowering.h"

namespace sojourn::composition {
namespace {

struct Absorbed {
  const Action* action = nullptr;
  Member member;
};

Absorbed findMember(const std::string& text, const KeyPath& path, ModelLowering& lowering,
                    ComponentBuilder& builder) {
  const std::size_t dot = text.find('.');
  if (dot == std::string::npos) {
    throw ModelError(fmt::format("'{}' must be written part.activity", text), path);
  }
  const std::string part = text.substr(0, dot);
  const std::string name = text.substr(dot + 1);
  const std::vector<Child>& children = builder.component().children;
  const Child* child = lowering.finder().find(children, part);
  if (child == nullptr && builder.scope().variables.contains(part) &&
      !builder.scope().variables.at(part).type) {
    throw AlreadyReported{};
  }
  if (child == nullptr) {
    throw ModelError(fmt::format("'{}': there is no part '{}'{}", text, part,
                                 didYouMean(part, namesOf(children))),
                     path);
  }
  const Component& component = lowering.model().components[child->component];
  const Action* action = lowering.finder().find(component.absorbed, name);
  if (action == nullptr) {
    throw ModelError(
        fmt::format("'{}': the model '{}' has no activity '{}'{}", text, component.name, name,
                    component.children.empty()
                        ? didYouMean(name, namesOf(component.actions))
                        : "; a composed model shows only its own synchronised actions"),
        path);
  }
  if (action->group) {
    throw ModelError(fmt::format("'{}' is in a group, so it cannot be synchronised", text), path);
  }
  return {action,
          {child->component, name, child->frameOffset.value(), 1,
           static_cast<std::uint32_t>(action->cases.size())}};
}

Case jointCase(const std::vector<Absorbed>& members, std::uint32_t number, SiteId site,
               Compiler& compiler) {
  std::optional<Node> probability;
  std::vector<Node> effects;
  for (const auto& [action, member] : members) {
    const Case& own = action->cases[number / member.caseStride % member.caseCount];
    effects.push_back(callNode(own.effect, Scalar::Void, site, member.frameOffset));
    if (own.probability) {
      Node factor = callNode(*own.probability, Scalar::Double, site, member.frameOffset);
      probability = probability ? makeNode(Op::Multiply, Scalar::Double, std::move(*probability),
                                           std::move(factor))
                                : std::move(factor);
    }
  }
  return {probability ? std::optional(compiler.addRoutine(std::move(*probability))) : std::nullopt,
          compiler.addRoutine(sequence(std::move(effects)))};
}

}  // namespace

void addSynchronized(const SynchronizedAction& written, ModelLowering& lowering,
                     ComponentBuilder& builder) {
  constexpr std::uint64_t mostCases = 10'000;
  const KeyPath path = builder.component().path / "synchronized" / written.name;
  builder.checkName(written.name, path);
  if (written.members.empty()) {
    throw ModelError("it has no members", path);
  }
  if (std::set(written.members.begin(), written.members.end()).size() < written.members.size()) {
    throw ModelError("a member is listed twice", path / "members");
  }
  Compiler& compiler = builder.compiler();
  const SiteId site = compiler.environment().addSite(path, {}, written.name);
  std::vector<Absorbed> members;
  std::vector<Node> conditions;
  for (const std::string& text : written.members) {
    members.push_back(findMember(text, path / "members", lowering, builder));
    conditions.push_back(callNode(members.back().action->enabled, Scalar::Bool, site,
                                  members.back().member.frameOffset));
  }
  std::uint64_t cases = 1;
  for (std::size_t i = members.size(); i-- > 0;) {
    members[i].member.caseStride = static_cast<std::uint32_t>(cases);
    cases *= members[i].member.caseCount;
    if (cases > mostCases) {
      throw ModelError(fmt::format("its members' cases multiply to more than {}", mostCases), path);
    }
  }
  Action action = builder.action(written.name, path, allOf(std::move(conditions)),
                                 timingOf(written, !isBlank(written.delay)));
  for (std::uint32_t number = 0; number < cases; ++number) {
    action.cases.push_back(jointCase(members, number, site, compiler));
  }
  for (const auto& [absorbed, member] : members) {
    compiler.environment().countOperations(2 * (1 + absorbed->members.size()), path);
    action.members.push_back(member);
    for (Member inner : absorbed->members) {
      inner.frameOffset += member.frameOffset;
      inner.caseStride *= member.caseStride;
      action.members.push_back(std::move(inner));
    }
  }
  builder.component().actions.push_back(std::move(action));
}

}  // namespace sojourn::composition
