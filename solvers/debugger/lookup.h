#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/instance.h"

// From the names that a modeller sees to the instances, actions and slots of a composed model.
namespace sojourn::debugger {

std::vector<std::uint32_t> instancesOf(const Instance& whole, std::string_view model);

/// The action itself and, if it is synchronised, its members at any depth, each in its own
/// instance.
std::vector<ActionInstance> participantsOf(const Instance& whole, std::size_t action);

/// The actions that an instance has or takes part in, with what it calls each. An activity that is
/// synchronised in several ways comes once for each.
struct OwnAction {
  std::string name;
  std::size_t action = 0;
  /// In case c of the action, the instance's activity takes its case c / caseStride % caseCount.
  std::uint32_t caseStride = 1;
  std::uint32_t caseCount = 1;
};
std::vector<OwnAction> actionsOf(const Instance& whole, std::uint32_t instance);

/// An action's name without what tells apart the ways of one activity: "serve" for "serve (…)".
std::string activityOf(const Action& action);

/// The instance in which the action is, or takes in, that activity of that model. With `only`, no
/// other instance counts.
std::optional<std::uint32_t> instanceActing(const Instance& whole, std::size_t action,
                                            std::string_view model, std::string_view activity,
                                            std::optional<std::uint32_t> only = {});

/// "farm[2].Up", or the bare name in the top model.
std::string qualified(const std::string& instance, const std::string& name);

/// The scalars of a stored variable, such as "Line[2].kind", and where they are.
struct NamedSlot {
  std::string name;
  std::uint32_t slot = 0;
  const Type* type = nullptr;
};
NamedSlot slotIn(const Instance& whole, std::uint32_t instance, const Variable& variable,
                 std::uint32_t offset);

/// The slot as a model calls it: `instance` if that has it, and otherwise the outermost.
NamedSlot nameSlot(const Instance& whole, std::uint32_t slot, std::uint32_t instance);

/// "Up: 1 → 0".
std::string describeChange(const NamedSlot& slot, Slot before, Slot after);

}  // namespace sojourn::debugger
