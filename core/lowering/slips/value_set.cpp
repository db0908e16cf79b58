#include "core/lowering/slips/value_set.h"

#include <algorithm>

#include "core/language/arithmetic.h"

namespace sojourn::slips {
namespace {

constexpr std::int64_t smallValues = 64;

constexpr bool isSmall(std::int64_t value) { return value >= 0 && value < smallValues; }

constexpr std::uint64_t bitOf(std::int64_t value) {
  return isSmall(value) ? std::uint64_t{1} << value : 0;
}

constexpr std::uint64_t bitsBelow(std::int64_t value) { return value <= 0 ? 0 : bitOf(value) - 1; }

// Within these, sums and products cannot overflow.
bool isModest(const ValueSet& values) {
  return values.low() >= INT32_MIN && values.high() <= INT32_MAX;
}

ValueSet bounded(Op op, const ValueSet& a, const ValueSet& b) {
  switch (op) {
    case Op::Add:
      return {a.low() + b.low(), a.high() + b.high()};
    case Op::Subtract:
      return {a.low() - b.high(), a.high() - b.low()};
    case Op::Multiply: {
      const auto corners = {a.low() * b.low(), a.low() * b.high(), a.high() * b.low(),
                            a.high() * b.high()};
      return {std::min(corners), std::max(corners)};
    }
    case Op::Remainder:
      return a.low() >= 0 && b.low() > 0 ? ValueSet(0, b.high() - 1) : ValueSet();
    case Op::Minimum:
      return {std::min(a.low(), b.low()), std::min(a.high(), b.high())};
    case Op::Maximum:
      return {std::max(a.low(), b.low()), std::max(a.high(), b.high())};
    default:
      return {};
  }
}

}  // namespace

ValueSet::ValueSet(std::int64_t low, std::int64_t high, std::uint64_t small)
    : low_(low), high_(high), small_(small & ~bitsBelow(low) & (bitsBelow(high) | bitOf(high))) {
  while (low_ <= high_ && isSmall(low_) && (small_ & bitOf(low_)) == 0) {
    ++low_;
  }
  while (low_ <= high_ && isSmall(high_) && (small_ & bitOf(high_)) == 0) {
    --high_;
  }
}

ValueSet ValueSet::operator|(const ValueSet& other) const {
  if (empty() || other.empty()) {
    return empty() ? other : *this;
  }
  return {std::min(low_, other.low_), std::max(high_, other.high_), small_ | other.small_};
}

ValueSet ValueSet::operator&(const ValueSet& other) const {
  return {std::max(low_, other.low_), std::min(high_, other.high_), small_ & other.small_};
}

ValueSet ValueSet::where(Op op, const ValueSet& other) const {
  switch (op) {
    case Op::Equal:
      return *this & other;
    case Op::NotEqual:
      if (!other.isSingle()) {
        return *this;
      }
      return where(Op::Less, other) | where(Op::Greater, other);
    case Op::Less:
      return other.high_ == INT64_MIN ? none() : *this & ValueSet(INT64_MIN, other.high_ - 1);
    case Op::LessOrEqual:
      return *this & ValueSet(INT64_MIN, other.high_);
    case Op::Greater:
      return other.low_ == INT64_MAX ? none() : *this & ValueSet(other.low_ + 1, INT64_MAX);
    default:
      return *this & ValueSet(other.low_, INT64_MAX);
  }
}

ValueSet calculate(const Node& node, const ValueSet& left, const ValueSet& right) {
  const ValueSet any = ValueSet::ofType(node.type);
  if (!isFollowed(node.type)) {
    return any;
  }
  if (left.isSingle() && right.isSingle()) {
    const std::optional<Slot> value = tryApply(node, {{{left.low()}, {right.low()}}});
    return value ? ValueSet(value->integer) : any;
  }
  if (isUnsigned(node.type) || !isModest(left) || !isModest(right)) {
    return any;
  }
  // A signed overflow stops the run.
  const ValueSet result = bounded(node.op, left, right) & any;
  return result.empty() ? any : result;
}

}  // namespace sojourn::slips
