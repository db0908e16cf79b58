#pragma once

#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/language/scalar.h"

namespace sojourn {

struct Type;
using TypePtr = std::shared_ptr<const Type>;

/// A value of any type lies in consecutive slots, one for each scalar in it.
struct Type {
  enum class Kind { Scalar, Struct, Array, Distribution, Policy };

  struct Field {
    std::string name;
    TypePtr type;
    std::uint32_t offset = 0;
  };

  Kind kind = Kind::Scalar;
  Scalar scalar = Scalar::Void;  ///< `Int` for an enum, a distribution or a policy.
  std::uint32_t size = 1;        ///< In slots.
  std::string name;              ///< Of a struct or an enum.
  std::vector<Field> fields;
  TypePtr element;
  std::uint32_t length = 0;
  std::vector<std::pair<std::string, std::int64_t>> enumerators;
  bool unordered = false;  ///< Of an array. In a place, it is then kept in ascending order.

  bool isNumber() const { return kind == Kind::Scalar && scalar != Scalar::Void; }
  bool isInteger() const { return isNumber() && !isReal(scalar); }
  bool isAggregate() const { return kind == Kind::Struct || kind == Kind::Array; }
};

/// The most slots that one variable may have.
constexpr std::uint32_t largestTypeSize = 1U << 24;

const TypePtr& scalarType(Scalar scalar);
const TypePtr& distributionType();
const TypePtr& policyType();
TypePtr arrayType(TypePtr element, std::uint32_t length);

/// Whether one can be assigned to the other, which being unordered has no bearing on.
bool sameType(const Type& a, const Type& b);

/// "Job[4]".
std::string describe(const Type& type);

/// "{1, {2, Idle}}". A long array is cut short after `mostElements`.
std::string formatValue(const Type& type, std::span<const Slot> value,
                        std::size_t mostElements = SIZE_MAX);

/// The scalar at `offset` in a value, and the way to it, such as "[2].kind".
struct Leaf {
  const Type* type = nullptr;
  std::string path;
};
Leaf leafAt(const Type& type, std::uint32_t offset);

/// Appends the scalar type of each slot.
void appendScalars(const Type& type, std::vector<Scalar>& into);

/// What C's `sizeof` gives on a 64-bit machine.
std::int64_t sizeInBytes(const Type& type);

}  // namespace sojourn
