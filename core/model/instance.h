#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/model/model.h"

namespace sojourn {

/// The component instance that a routine runs for.
struct Host {
  std::uint32_t frame = 0;
  std::uint32_t instance = 0;  ///< In Instance::components; 0 is the top.
};

struct ComponentInstance {
  std::uint32_t component = 0;
  std::uint32_t frame = 0;
  std::uint32_t parent = 0;
  std::uint32_t child = 0;    ///< Which of the parent's children it is,
  std::uint32_t replica = 0;  ///< and which replica of that.
  /// Set if it stands in for all its rep's replicas: the rep's slot that says what they are.
  std::optional<std::uint32_t> bagSlot;
  std::uint32_t firstSlot = 0;  ///< Its own slots come first, then those of its children.
  std::uint32_t endOfOwnSlots = 0;
  std::uint32_t endSlot = 0;
  std::uint32_t end = 0;  ///< The first instance that is not inside it.
};

struct ActionInstance {
  const Action* action = nullptr;
  Host host;
};

/// A model laid out flat: one state vector, and one frame for each instance of a component.
struct Instance {
  std::shared_ptr<const Model> model;
  std::vector<std::uint32_t> frames;
  std::vector<Slot> initial;  ///< Before any initial code has run.
  std::vector<Scalar> slotTypes;
  std::vector<bool> fixed;                    ///< Slots that never change: the replicas' numbers.
  std::vector<ComponentInstance> components;  ///< Parents before their children.
  std::vector<ActionInstance> actions;

  Host hostOf(std::uint32_t instance) const { return {components[instance].frame, instance}; }
  const Component& componentOf(std::uint32_t instance) const {
    return model->components[components[instance].component];
  }
  std::uint32_t slotOf(const Variable& variable, Host host, std::uint32_t offset) const;
};

enum class Replicas {
  All,
  StandIn,  ///< One for each rep whose replicas are interchangeable.
};

/// Takes time and memory linear in the result. Throws ModelError if that would be absurdly large.
Instance instantiate(std::shared_ptr<const Model> model, Replicas replicas = Replicas::All);

/// Such as "farm[2].disk", or "farm[*].disk" in a stand-in. Empty for the top model.
std::string instanceName(const Instance& instance, std::uint32_t index);

/// Such as "farm[2].fail".
std::string actionName(const Instance& instance, std::size_t action);

/// Such as "farm[2].Line[0].kind", after the outermost model that has the slot.
std::string slotName(const Instance& instance, std::uint32_t slot);

}  // namespace sojourn
