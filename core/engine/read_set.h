#pragma once

#include <optional>
#include <vector>

#include "core/model/instance.h"

namespace sojourn {

struct SlotRange {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  auto operator<=>(const SlotRange&) const = default;  // NOLINT(*-use-nullptr): misread
};

/// Finds the slots that a routine may read, in any marking. It runs the code with all that is
/// known beforehand (constants and replica numbers), so `Load[(Me + 1) % n]` is one slot.
class ReadFinder {
 public:
  explicit ReadFinder(const Instance& instance);

  /// Appends the ranges, which may overlap. Sum k counts as the k-th slot past the state.
  void find(RoutineId routine, Host host, std::vector<SlotRange>& reads);

  /// Appends the ranges that it may change, and gives its value if that is known beforehand.
  std::optional<Slot> findWrites(RoutineId routine, Host host, std::vector<SlotRange>& writes);

 private:
  using Value = std::optional<Slot>;  // Nothing: it depends on the marking.

  // What is known of the locals at one point in the code.
  struct Knowledge {
    bool reachable = false;
    std::vector<Value> locals;
    bool operator==(const Knowledge&) const = default;
    void join(const Knowledge& other);
  };

  // Offsets into a variable, from `low` to `high`.
  struct Offsets {
    std::int64_t low = 0;
    std::int64_t high = 0;
  };

  Value run(RoutineId routine, Host host);
  Value enter(const Routine& routine, std::uint32_t frame);
  void note(const Node& access, Offsets within, std::vector<SlotRange>* ranges) const;
  Value visit(const Node& node);
  Value operation(const Node& node);
  Value load(const Node& node);
  Value store(const Node& node);
  std::optional<Offsets> offsets(const Node& node);
  Offsets offsetsIn(const Node& access, std::size_t operand);
  Value math(const Node& node);
  Value logic(const Node& node);
  Value branch(const Node& node);
  Value call(const Node& node);
  Value callFunction(const Node& node);
  void loop(const Node& node);
  void select(const Node& node);
  Value jump(const Node& node);

  const Instance& instance_;
  const Program& program_;
  std::vector<bool> tooLong_;  // Routines whose loops are no longer followed turn by turn.
  std::vector<SlotRange>* reads_ = nullptr;
  std::vector<SlotRange>* writes_ = nullptr;
  std::int64_t steps_ = 0;
  std::uint32_t frame_ = 0;
  Knowledge now_;
  Knowledge atBreak_;
  Knowledge atContinue_;
  bool returned_ = false;
};

}  // namespace sojourn
