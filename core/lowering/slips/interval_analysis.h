#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "core/language/abstract_interpreter.h"
#include "core/lowering/slips/outline.h"

namespace sojourn::slips {

/// Runs code on many markings at once, by abstract interpretation with intervals (Cousot and
/// Cousot, 1977). What a loop, a switch or a function writes is unknown afterwards. Members throw
/// OutOfSteps.
class IntervalAnalysis : AbstractInterpreter<IntervalAnalysis, ValueSet> {
 public:
  /// The slots that differ from the markings given, in order.
  using Changes = Cells<ValueSet>;

  /// `markings` may change between calls.
  IntervalAnalysis(const Outline& outline, const Markings& markings, StepBudget& budget)
      : AbstractInterpreter(outline.program, outline.instance.frames),
        outline_(outline),
        markings_(markings),
        budget_(budget) {}

  bool mayBeEnabled(const ActionInstance& action);

  /// The markings after each of its cases. None if it cannot be enabled.
  std::vector<Changes> complete(const ActionInstance& action);

  Changes run(RoutineId effect, Host host);

  /// Told of each number that a slot is compared with, if set.
  std::function<void(std::uint32_t slot, std::int64_t number)> onComparison;

 private:
  friend AbstractInterpreter;

  static ValueSet constant(Slot value, Scalar type) {
    return isFollowed(type) ? ValueSet(value.integer) : ValueSet();
  }
  static std::optional<Slot> known(const ValueSet& values) {
    return values.isSingle() ? std::optional(Slot{values.low()}) : std::nullopt;
  }
  ValueSet initially(std::uint32_t slot) const { return markings_[slot]; }
  void beforeCopy(std::size_t cells) { budget_.spend(cells); }
  ValueSet choose(const ValueSet& holds, const ValueSet& yes, const ValueSet& no);
  ValueSet evaluate(const Node& node);
  ValueSet load(const Node& node, const ValueSet& offset);
  ValueSet store(const Node& node, const ValueSet& given, const ValueSet& offset);
  static ValueSet element(const Node& node, const ValueSet& base, const ValueSet& given);
  static ValueSet compute(const Node& node, Operands operands);

  template <typename Arm>
  ValueSet split(const Node& condition, const Arm& valueIf);
  void forgetWritesOf(const Node& code);
  void assume(const Node& condition, bool truth);
  void assumeAny(const Node& chain, bool truth);
  void assumeComparison(const Node& comparison, Op op);
  void narrow(const Node& operand, Op op, const ValueSet& other);
  bool isTracked(const Node& access, std::uint32_t address) const;
  void set(const Node& access, std::uint32_t address, const ValueSet& values);

  const Outline& outline_;
  const Markings& markings_;
  StepBudget& budget_;
  std::size_t stores_ = 0;
};

}  // namespace sojourn::slips
