#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "core/lowering/slips/outline.h"

namespace sojourn::slips {

/// Runs code on many markings at once, by abstract interpretation with intervals (Cousot and
/// Cousot, 1977). What a loop, a switch or a function writes is unknown afterwards. Members throw
/// OutOfSteps.
class AbstractRun {
 public:
  /// The slots that differ from the markings given, in order.
  using Changes = std::vector<std::pair<std::uint64_t, ValueSet>>;

  /// `markings` may change between calls.
  AbstractRun(const Outline& outline, const Markings& markings, StepBudget& budget)
      : outline_(outline), markings_(markings), budget_(budget) {}

  bool mayBeEnabled(const ActionInstance& action);

  /// The markings after each of its cases. None if it cannot be enabled.
  std::vector<Changes> complete(const ActionInstance& action);

  Changes run(RoutineId effect, Host host);

  /// Told of each number that a slot is compared with, if set.
  std::function<void(std::uint32_t slot, std::int64_t number)> onComparison;

 private:
  // What is known at one point in the code, beyond the markings. The keys above all slots are
  // those of locals.
  struct Knowledge {
    bool reachable = true;
    Changes values;
  };

  ValueSet enter(const Node& body, std::uint32_t frame);
  ValueSet evaluate(const Node& node);
  ValueSet convert(const Node& node);
  ValueSet element(const Node& node);
  ValueSet truthOf(const Node& condition);
  ValueSet branch(const Node& node);
  ValueSet call(const Node& node);
  ValueSet old(const Node& node);
  ValueSet load(const Node& node);
  ValueSet store(const Node& node);
  void leave(const ValueSet& result);
  void forgetWritesOf(const Node& code);
  void assume(const Node& condition, bool truth);
  void assumeAny(const Node& chain, bool truth);
  void assumeComparison(const Node& comparison, Op op);
  void narrow(const Node& operand, Op op, const ValueSet& other);

  ValueSet offsetsOf(const Node& access, std::size_t operand);
  std::optional<std::uint64_t> keyOf(const Node& access, std::int64_t offset) const;
  std::uint64_t keyOfLocal(std::uint64_t index) const;
  ValueSet get(std::uint64_t key) const;
  void set(std::uint64_t key, const ValueSet& values);
  void forgetLocals(std::uint64_t firstKey, std::uint64_t endKey);
  Knowledge snapshot();
  Knowledge joined(Knowledge a, Knowledge b);

  const Outline& outline_;
  const Markings& markings_;
  StepBudget& budget_;
  Knowledge now_;
  Knowledge enabled_;   // Before the action changes anything.
  Knowledge returned_;  // At the returns of the routine being run, which gave `results_`.
  ValueSet results_;
  std::uint32_t frame_ = 0;
  int depth_ = 0;
  std::size_t stores_ = 0;
};

}  // namespace sojourn::slips
