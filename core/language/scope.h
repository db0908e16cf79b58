#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>

#include "core/language/code.h"
#include "core/language/type.h"

namespace sojourn {

/// Where a value lies.
struct Location {
  Space space = Space::Local;
  FrameChoice frame = FrameChoice::Own;
  std::uint32_t index = 0;
  std::uint32_t extent = 1;  ///< The size of the whole variable.
  std::int64_t offset = 0;
  std::optional<Node> dynamicOffset;  ///< Added to `offset`. It may have effects.
  /// A computed variable has no slot. These run in the frame that its frame entry names.
  std::optional<RoutineId> getter;
  std::optional<RoutineId> setter;
  std::string readOnlyBecause;  ///< Completes "'x' cannot be changed: …". Empty if it can.

  bool isPlace() const { return space == Space::State || space == Space::Scattered; }
};

struct Binding {
  TypePtr type;
  Location location;
};

struct Scope;

/// Members of a population that code cannot tell apart.
struct PopulationGroup {
  Node size;
  std::shared_ptr<const Scope> scope;  ///< The variables of one member.
};

/// What `count(P)` counts, and `sum(P, e)` adds over.
using Population = std::vector<PopulationGroup>;

/// The names that a model offers to code.
struct Scope {
  struct Part {
    std::shared_ptr<const Scope> scope;
    std::uint32_t frameOffset = 0;
  };

  std::string model;  ///< May stand before a variable, as in Möbius's `worker->Up->Mark()`.
  std::map<std::string, Binding, std::less<>> variables;
  std::map<std::string, Part, std::less<>> parts;
  std::map<std::string, std::string, std::less<>> refused;  ///< Names, and the error for each.
  std::map<std::string, std::string, std::less<>> hints;    ///< Advice, should a name be unknown.
  std::map<std::string, Population, std::less<>> populations;
  /// If there are any, impulses name these, and each stands for all its actions.
  std::map<std::string, std::set<std::string>, std::less<>> actionTypes;
  bool broken = false;  ///< After an error that was reported, its names are not known.
};

}  // namespace sojourn
