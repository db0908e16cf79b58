#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/scalar.h"

// The names that the language knows by itself. A model's own names hide them.
namespace sojourn {

/// A function of <math.h>. The interpreter and native code call the same `apply`, so they agree.
struct MathFunction {
  std::string_view name;
  std::size_t arity = 1;
  double (*apply)(double, double, double) = nullptr;  ///< Ignores the arguments past `arity`.
  Scalar result = Scalar::Double;
};

struct BuiltinConstant {
  std::string_view name;
  Scalar type = Scalar::Double;
  Slot value{};
};

/// A policy's value has one bit for each of its three letters that is P.
enum PolicyBit : std::uint8_t { KeepsFunctions = 1, KeepsMinimumEffort = 2, KeepsWorkerEffort = 4 };

struct PolicyName {
  std::string_view name;
  int value = 0;
};

std::span<const MathFunction> mathFunctions();
std::span<const BuiltinConstant> builtinConstants();
std::span<const PolicyName> policyNames();

/// Every function but the distributions: mathematics, `min`, `max`, `sum`, `old` and `MARK`.
std::vector<std::string> builtinFunctionNames();

}  // namespace sojourn
