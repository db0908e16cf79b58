#include "core/language/fault.h"

#include <fmt/format.h>

namespace sojourn {
namespace {

std::string placeProblem(const Fault& fault, const std::string& place) {
  const Scalar type = fault.node->type;
  if (type == Scalar::Count && fault.first.integer < 0) {
    return fmt::format("the marking of '{}' would become negative ({})", place,
                       fault.first.integer);
  }
  return fmt::format("'{}' would become {}, which a place of type {} cannot hold", place,
                     formatScalar(fault.first, isReal(type) ? Scalar::Double : Scalar::Long),
                     nameOf(type == Scalar::Count ? Scalar::Int : type));
}

std::string problemOf(const Fault& fault, const std::string& subject) {
  const Node& node = *fault.node;
  switch (fault.kind) {
    case Fault::Kind::IndexOutOfRange:
      return fmt::format("index {} is out of range for '{}', whose elements are 0 to {}",
                         fault.first.integer, subject, node.value.integer - 1);
    case Fault::Kind::DivisionByZero:
      return fmt::format("integer division by zero in '{}' ({} divided by 0)", subject,
                         formatScalar(fault.first, node.type));
    case Fault::Kind::Overflow:
      return fmt::format("'{}' overflows the type {} with the value{}", subject, nameOf(node.type),
                         node.operands.size() == 1 ? fmt::format(" {}", fault.first.integer)
                                                   : fmt::format("s {} and {}", fault.first.integer,
                                                                 fault.second.integer));
    case Fault::Kind::BadShift:
      return fmt::format("'{}' shifts by {} bits, which the type {} does not allow", subject,
                         fault.second.integer, nameOf(node.type));
    case Fault::Kind::DoesNotFit:
      return fmt::format("'{}' is {}, {}", subject, formatScalar(fault.first, node.from),
                         node.type == Scalar::Count
                             ? "but must be a whole number from 0 to 2147483647"
                             : fmt::format("which the type {} cannot hold", nameOf(node.type)));
    case Fault::Kind::PlaceOutOfRange:
      return placeProblem(fault, subject);
    case Fault::Kind::EndlessLoop:
      return fmt::format("this code seems to run for ever: it was stopped after {} million steps",
                         fuelBudget / 1'000'000);
    case Fault::Kind::EndlessRecursion:
      return fmt::format("calls of '{}' are nested too deeply: the recursion seems never to end",
                         subject);
    case Fault::Kind::BrokenSum:
      return fmt::format("a term of '{}' cannot be evaluated", subject);
    default:
      return subject;
  }
}

}  // namespace

Diagnostic diagnose(const Fault& fault, const Program& program) {
  const Site& site = program.sites[fault.node->site];
  return {Severity::Error, problemOf(fault, site.subject), program.origins[site.origin],
          site.range};
}

}  // namespace sojourn
