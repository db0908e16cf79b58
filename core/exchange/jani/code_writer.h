#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/exchange/jani/network.h"
#include "core/language/printer.h"

namespace sojourn::jani {

/// Writes expressions in the model language, with their meaning and as few brackets as that allows.
class CodeWriter {
 public:
  std::string operator()(const Expr& expression);

  /// Likewise where a real is wanted, so that a product of integers cannot overflow.
  std::string asReal(const Expr& expression);

  /// The definitions of the helper functions that the code written so far calls.
  std::string helpers() const;

  /// The constants that the code written so far names.
  const std::set<std::string>& constants() const { return constants_; }

  /// The names that written code relies on, which nothing else may have.
  static std::vector<std::string> reservedNames();

 private:
  Printed write(const Expr& expression);
  Printed widened(const Expr& expression);
  Printed arithmetic(const Term& term);
  Printed call(const std::string& function, const std::vector<Expr>& arguments);
  Printed helper(const std::string& function, const std::vector<Expr>& arguments);

  std::set<std::string> used_;
  std::set<std::string> constants_;
};

/// "int", "bool" or "double".
std::string typeName(Sort sort);

/// For a local or a parameter. An integer is a "long", because an "int" would wrap round unnoticed.
std::string localTypeName(const Expr& value);

/// "[2][N]" for an array, and nothing for a number.
std::string dimensionsOf(const Expr& value, CodeWriter& write);

/// Whether it is a list of lists, down to numbers, which can stand in braces.
bool isWrittenOut(const Expr& value);

}  // namespace sojourn::jani
