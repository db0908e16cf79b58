#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/language/code.h"
#include "core/language/type.h"
#include "core/model/action.h"
#include "core/model/global_value.h"
#include "core/model/property_set.h"
#include "core/model/reward.h"

// What every formalism is lowered to, and all that a solver ever sees of it.
namespace sojourn {

struct Variable {
  enum class Storage {
    Whole,      ///< Consecutive slots. Its frame entry is the first.
    Scattered,  ///< Shared piece by piece, so it has a frame entry for each slot.
    Computed,   ///< No slots. Its frame entry is the frame that `getter` runs in.
  };

  std::string name;
  TypePtr type;
  std::vector<Slot> initial;
  std::uint32_t entry = 0;
  Storage storage = Storage::Whole;
  RoutineId getter = 0;
  std::optional<RoutineId> setter;
  KeyPath path;  ///< Holds the code that gives its type and initial value.
};

/// Before a child is instantiated, its frame entry `to` becomes the parent's entry `from` plus
/// `offset`. The entries that no share sets get slots of their own.
struct Share {
  static constexpr std::uint32_t parentFrame =
      UINT32_MAX;  ///< As `from`: the frame's own position.

  std::uint32_t to = 0;
  std::uint32_t from = 0;
  std::uint32_t offset = 0;
};

/// A component inside another: a part of a join, or all the replicas of a rep.
struct Child {
  std::string name;  ///< Empty for replicas.
  std::uint32_t component = 0;
  /// A part's frame lies inside its parent's, at this entry, so that the parent's code reaches it.
  std::optional<std::uint32_t> frameOffset;
  std::uint32_t count = 1;
  std::vector<Share> shares;
  std::optional<std::uint32_t> indexEntry;  ///< Of the variable that holds the replica's number.

  bool isInterchangeable() const { return count > 1 && !indexEntry; }
};

struct VariableSlot {
  std::uint32_t variable = 0;
  std::uint32_t offset = 0;
};

/// Blocks of slots whose order means nothing, such as the elements of an unordered collection.
struct Interchangeable {
  std::vector<VariableSlot> slots;  ///< Block after block.
  std::uint32_t blockLength = 1;
};

/// A model's variables and actions. Its code is shared by all its instances.
struct Component {
  std::string name;  ///< The model's. A model that is shared in different ways gives several.
  KeyPath path;
  std::uint32_t frameSize = 0;
  std::vector<Variable> variables;
  std::vector<Action> actions;
  std::vector<Group> groups;
  std::optional<RoutineId> initialize;
  std::vector<Case> initialCases;
  std::vector<Child> children;
  std::vector<Interchangeable> interchangeable;  ///< Those inside a block come before its own.
  std::vector<Action> absorbed;  ///< Actions that only run as members of a parent's.
  PropertySet properties;
};

/// What a model makes use of, so that solvers can say whether they apply and take fast paths.
struct Properties {
  bool allExponential = true;
  bool hasInstantaneous = false;
  bool statesPolicies = false;  ///< A policy, an effort function, or a way to be interrupted.
  bool hasGroups = false;
};

struct Model {
  Program program;
  std::vector<Component> components;  ///< Children before their parents, so the top one is last.
  std::vector<Reward> rewards;
  std::vector<Sum> sums;
  std::vector<GlobalValue> globals;

  const Component& top() const { return components.back(); }
};

Properties propertiesOf(const Model& model);

}  // namespace sojourn
