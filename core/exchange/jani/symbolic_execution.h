#pragma once

#include <vector>

#include "core/exchange/jani/expression.h"
#include "core/language/cells.h"
#include "core/model/instance.h"

namespace sojourn::jani {

/// What each slot of a marking, or of the constants, stands for.
using Formulas = std::vector<Expr>;

/// What code does in every marking at once.
struct Outcome {
  Expr value;  ///< Of a delay, its rate.
  Cells<Expr> stores;
};

/// What some code does, and its formulas do not.
struct Omissions {
  bool rounding = false;  ///< To `float`.
  bool checks = false;    ///< That can stop a run.
};

/// Symbolic execution: runs an instance's code on formulas in place of numbers. Calls are written
/// out and loops are unrolled. A path that ends in an error is taken to be never taken.
class SymbolicExecutor {
 public:
  /// A null entry in `constants` stands for the program's own value.
  SymbolicExecutor(const Instance& instance, const Formulas& constants)
      : instance_(instance), constants_(constants) {}

  /// Throws Inexpressible, or TooLarge.
  Outcome run(RoutineId routine, Host host, const Formulas& marking);

  const Omissions& omissions() const { return omissions_; }

 private:
  class Run;

  const Instance& instance_;
  const Formulas& constants_;
  Omissions omissions_;
};

}  // namespace sojourn::jani
