#pragma once

#include <string>

#include "core/language/context.h"
#include "solvers/debugger/probe.h"

namespace sojourn::debugger {

/// An expression of the model language, compiled for one component of a Probe.
class Term {
 public:
  /// The name of a variable may have any type; all else must be a number. Throws ModelError.
  Term(const syntax::Expression& expression, const Source& source, std::uint32_t component,
       ModelLowering& lowering);
  /// Of code that is checked already.
  Term(Node code, ModelLowering& lowering);

  bool isNumber() const { return type_ != Scalar::Void; }

  /// These throw ModelError where the code fails. The second needs a number.
  std::string text(Probe& probe, std::uint32_t instance) const;
  bool holds(Probe& probe, std::uint32_t instance) const;

 private:
  std::optional<std::size_t> variable_;
  RoutineId routine_ = 0;
  Scalar type_ = Scalar::Void;
};

}  // namespace sojourn::debugger
