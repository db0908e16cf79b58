#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/code.h"

namespace sojourn {

/// One of the things that an action needs in order to be enabled. Its code needs no locals.
struct EnablingCondition {
  enum class Kind {
    InputArc,
    InhibitorArc,
    Predicate,  ///< `code` is in the model language.
    Presence,   ///< A sequential component must be in the derivative that makes a move.
    Guard,      ///< `code` is only shown.
    Rate,       ///< Of a move, which must be above 0.
    Agreement,  ///< Partners must send the same value.
  };

  Kind kind = Kind::Predicate;
  std::string subject;  ///< The place, the gate or the move.
  KeyPath path;
  Node holds;
  std::optional<Node> multiplicity;  ///< Of an arc.
  std::string code;
  std::optional<SourceRange> range;
};

/// A property, stated only where ModelLowering::explains(). An action is enabled if all the
/// conditions of one of its ways hold. A synchronised action is left to its members.
struct EnablingConditions {
  using Way = std::vector<EnablingCondition>;

  std::map<std::string, std::vector<Way>> byAction;
};

/// The text of an expression's range, with the parentheses that the range leaves out at its ends.
std::string_view quoteBalanced(std::string_view text, SourceRange range);

}  // namespace sojourn
