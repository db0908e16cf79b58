#pragma once

#include "core/language/code.h"

namespace sojourn {

/// Thrown by running code that would do something C leaves undefined, or a place forbids.
struct Fault {
  enum class Kind : std::uint8_t {
    IndexOutOfRange,
    DivisionByZero,
    Overflow,
    BadShift,
    DoesNotFit,
    PlaceOutOfRange,
    EndlessLoop,
    EndlessRecursion,
    Stated,     ///< By Op::Fail.
    BrokenSum,  ///< A term of the sum `node->index` failed.
  };

  Kind kind = Kind::Stated;
  const Node* node = nullptr;
  Slot first{};  ///< The operands that it happened with.
  Slot second{};
};

/// The error for the user, without a marking.
Diagnostic diagnose(const Fault& fault, const Program& program);

}  // namespace sojourn
