#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/language/interpreter.h"
#include "core/language/machine.h"
#include "core/model/instance.h"

namespace sojourn {

class NativeCode;
struct Fault;

/// One marking of an instance, and the means to run code on it. Each thread has its own. Code
/// is interpreted until it proves worth compiling, which changes no result and no error.
class Engine {
 public:
  /// Starts with the variables' initial values; no initial code has run.
  explicit Engine(const Instance& instance);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  const Instance& instance() const { return instance_; }

  /// Throws ModelError, with the marking, if the code fails. Before code that changes places, all
  /// changes must have been committed.
  Slot run(RoutineId routine, Host host = {}) {
    const NativeRoutine native = native_[routine];
    if (native == nullptr) {
      return interpret(routine, host);
    }
    const std::uint32_t changesBefore = machine_.changeCount;
    const NativeOutcome outcome = native(&machine_, machine_.frames + host.frame);
    return outcome.failed == 0 ? outcome.value : explainFailure(routine, host, changesBefore);
  }
  bool holds(RoutineId predicate, Host host = {}) { return run(predicate, host).integer != 0; }
  double real(RoutineId routine, Host host = {}) { return run(routine, host).real(); }

  /// Of the distribution that the latest routine gave.
  std::span<const double> parameters() const {
    return {parameters_.data(), machine_.parameterCount};
  }

  /// Writing through this is not recorded as a change.
  std::span<Slot> state() { return state_; }
  std::span<const Slot> state() const { return state_; }
  void store(std::uint32_t slot, Slot value) { machine_.store(slot, value); }

  /// The slots written since the last commit or roll-back. Some may hold what they did before.
  std::span<const Change> changes() const { return {changes_.data(), machine_.changeCount}; }
  bool wasWritten(std::uint32_t slot) const { return changed_[slot] != 0; }
  void commit() {
    for (const Change& change : changes()) {
      changed_[change.slot] = 0;
    }
    machine_.changeCount = 0;
  }
  void rollBack() {
    machine_.swapWithOldMarking();
    commit();
  }

  /// What Op::Sum reads. Whoever evaluates rewards keeps these up to date.
  std::span<SumValue> sums() { return sums_; }

  /// A term's value. If it fails, gives nothing and keeps the error for whoever reads the sum.
  std::optional<Slot> term(std::uint32_t sum, RoutineId routine, Host host);

  /// Throws ModelError with the marking, as a failure in the code at `path` would.
  [[noreturn]] void fail(std::string message, KeyPath path, Host host);

  /// Compiles all code now. Throws std::runtime_error where LLVM cannot be had.
  void compileAll();
  bool isCompiled(RoutineId routine) const { return native_[routine] != nullptr; }

 private:
  Slot interpret(RoutineId routine, Host host);
  Slot explainFailure(RoutineId routine, Host host, std::uint32_t changesBefore);
  void reportWork();
  [[noreturn]] void fail(const Fault& fault, Host host);
  Diagnostic located(Diagnostic diagnostic, Host host);

  const Instance& instance_;
  const Program& program_;
  std::vector<Slot> state_;
  std::vector<Change> changes_;
  std::vector<std::uint32_t> changed_;
  std::vector<double> parameters_;
  std::vector<SumValue> sums_;
  std::vector<Diagnostics> termErrors_;
  Machine machine_;
  Interpreter interpreter_;
  std::shared_ptr<NativeCode> code_;
  std::vector<NativeRoutine> native_;
  std::vector<std::uint64_t>
      work_;  // Operations interpreted in each routine since the last report.
  std::uint64_t unreportedWork_ = 0;
  std::uint64_t workPerReport_;
};

}  // namespace sojourn
