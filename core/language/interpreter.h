#pragma once

#include <memory>

#include "core/language/code.h"
#include "core/language/machine.h"

namespace sojourn {

/// Runs checked code by walking its tree. It defines what code means: native code must agree.
class Interpreter {
 public:
  /// Sees the value of each operation that has a site, and gives the value that is used instead.
  class Observer {
   public:
    virtual ~Observer() = default;
    virtual Slot observe(const Node& node, Slot value) = 0;
  };

  Interpreter(const Program& program, Machine& machine, std::int64_t fuelPerRun = fuelBudget)
      : program_(program), machine_(machine), fuelPerRun_(fuelPerRun) {}

  /// Runs a routine for the instance whose frame starts at that entry. Throws Fault.
  Slot run(const Routine& routine, std::uint32_t frame = 0, Slot* arguments = nullptr);

  void setObserver(Observer* observer) { observer_ = observer; }

  /// By the loops and calls of the latest run.
  std::uint64_t fuelUsed() const { return static_cast<std::uint64_t>(fuelPerRun_ - fuel_); }

 private:
  enum class Flow { Normal, Break, Continue, Return };

  // What belongs to one call of one routine.
  struct Activation {
    const std::uint32_t* frame = nullptr;
    Slot* locals = nullptr;
    Slot* arguments = nullptr;
    std::uint32_t localSlots = 0;
  };

  inline Slot evaluate(const Node& node);
  Slot evaluateBranch(const Node& node);
  Slot enter(const Routine& routine);
  Slot load(const Node& node);
  Slot store(const Node& node);
  std::uint32_t slotOf(const Node& node, std::int64_t offset) const;
  Slot element(const Node& node);
  Slot logic(const Node& node);
  Slot math(const Node& node);
  Slot call(const Node& node);
  Slot distribution(const Node& node);
  Slot old(const Node& node);
  Slot runFrom(const Node& node, std::size_t first);
  Slot loop(const Node& node);
  Slot jump(const Node& node);
  Slot* stack();

  const Program& program_;
  Machine& machine_;
  std::int64_t fuelPerRun_;
  std::unique_ptr<Slot[]> stack_;  // NOLINT(modernize-avoid-c-arrays): must not be zeroed
  Observer* observer_ = nullptr;
  Activation active_;
  Flow flow_ = Flow::Normal;
  Slot returned_{};
  std::int64_t fuel_ = 0;
  std::uint32_t stackUsed_ = 0;
};

}  // namespace sojourn
