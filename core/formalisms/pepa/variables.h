#pragma once

#include "core/formalisms/pepa/system.h"
#include "core/lowering/component_builder.h"

namespace sojourn::pepa {

/// The variables of one sequential part of the system.
struct Storage {
  struct Parameter {
    Binding binding;
    bool shared = false;  ///< It keeps its value in a process that lacks it.
  };

  const Subsystem* part = nullptr;
  std::string name;  ///< Set where another part has the same derivatives.
  /// A count for each derivative or, for one component, the position of its derivative.
  std::vector<Location> state;
  std::map<std::string, Parameter> parameters;
  std::vector<VariableSlot> slots;

  std::size_t positionOf(std::size_t derivative) const;

  /// Whether any component is in the derivative, and how many are.
  Node isIn(std::size_t derivative) const;
  Node countIn(std::size_t derivative) const;
};

/// Adds the variables of every sequential part, in the order of the system equation, offers them
/// to code as parameters and populations, and says which are interchangeable.
std::vector<Storage> declareVariables(const Subsystem& system, const Derivatives& derivatives,
                                      Values& values, ComponentBuilder& builder);

}  // namespace sojourn::pepa
