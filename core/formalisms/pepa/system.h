#pragma once

#include "core/formalisms/pepa/derivatives.h"
#include "core/formalisms/pepa/values.h"

namespace sojourn::pepa {

using ActionSet = std::set<std::string>;

/// A part of the system equation, with its names and copies written out.
struct Subsystem {
  enum class Kind {
    Sequential,   ///< One sequential component, or any number that are only counted.
    Cooperation,  ///< All `parts` take part in each of `actions`.
    Hiding,       ///< Of `actions`, in the one part.
  };

  Kind kind = Kind::Sequential;
  ActionSet actions;
  std::vector<Subsystem> parts;
  ActionSet alphabet;  ///< The action types that it shows.

  std::vector<std::size_t> derivatives;        ///< In increasing order.
  std::map<std::size_t, std::int64_t> starts;  ///< How many components start in each derivative.
  std::vector<std::int64_t> arguments;         ///< Of the start, where there is one component.
  bool hasParameters = false;

  bool isCounted() const { return starts.size() != 1 || starts.begin()->second != 1; }
};

/// Parallel components without parameters that have a derivative in common become one counted
/// part. Warns of actions that a side never offers, and throws ModelError.
Subsystem buildSystem(const Specification& specification, Derivatives& derivatives, Values& values);

}  // namespace sojourn::pepa
