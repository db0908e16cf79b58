#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "core/language/name_uses.h"
#include "core/lowering/slips/value_set.h"
#include "core/model/instance.h"

namespace sojourn::slips {

/// Thrown when a search has taken the steps that it may. It then concludes nothing.
struct OutOfSteps {};

/// Steps, and not a clock, end a search, so that it finds the same on every machine.
struct StepBudget {
  std::int64_t left = 0;

  void spend(std::size_t steps) {
    left -= static_cast<std::int64_t>(steps);
    if (left < 0) {
      throw OutOfSteps{};
    }
  }
};

using Slots = std::vector<std::uint32_t>;

/// A ValueSet for each slot, which stands for many markings.
using Markings = std::vector<ValueSet>;

/// A model laid out with what its code touches. In a Rep that is large, or whose count is open, one
/// replica stands in for all.
struct Outline {
  /// Of a variable with more slots, nothing is followed, and accesses name only its first so many.
  static constexpr std::uint32_t largestVariable = 256;

  struct Touched {
    Slots tested;  ///< By the enabling condition.
    Slots read;    ///< By that or the effects.
    Slots written;
  };

  using Visit = std::function<void(const Node& access, std::uint32_t slot)>;

  /// `open` names the globals, constants and functions whose values are taken to be unknown.
  /// Throws OutOfSteps.
  Outline(const Model& model, const Program& code, const NameUses& uses,
          const NameUses::Names& open, const std::vector<bool>& knownConstants, StepBudget& budget);

  /// Visits each slot that each load or store may reach, through calls too. The load of `x` in
  /// `x += e` counts as part of its store.
  void forEachAccess(const Node& code, std::uint32_t frame, StepBudget& budget, const Visit& visit,
                     int depth = 0) const;

  const Node& body(RoutineId routine) const { return program.routines[routine].body; }

  const Program& program;
  const std::vector<bool>& isKnownConstant;  ///< For the first of the program's constants.
  Instance instance;
  Markings initial;              ///< Before any initial code has run.
  std::vector<bool> opaque;      ///< Slots of which nothing is known, ever.
  Slots replicaOf;               ///< For each slot, the nearest stand-in that holds it, or 0.
  std::vector<Touched> touched;  ///< For each of the instance's actions.
};

/// The deepest calls that are followed. Computed variables may even form a cycle.
inline constexpr int deepestCall = 32;

/// The sum or difference in a store of the form `x += e` or `x -= e`, or null.
const Node* changeIn(const Node& store);

}  // namespace sojourn::slips
