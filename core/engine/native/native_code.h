#pragma once

#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <vector>

#include "core/engine/native/jit_module.h"
#include "core/language/code.h"
#include "core/language/machine.h"

namespace sojourn {

/// The compiled routines of a program, shared by all threads and by all experiments whose code is
/// the same. A routine is compiled once the time spent interpreting it nears what that will cost,
/// so short runs never load LLVM and code that seldom runs is never compiled.
class NativeCode {
 public:
  static std::shared_ptr<NativeCode> of(const Program& program);

  explicit NativeCode(std::vector<std::int64_t> shape) : shape_(std::move(shape)) {}

  /// Takes over and clears the operations interpreted in each routine, perhaps compiles some, and
  /// copies all that are compiled to `routines`.
  void exchange(const Program& program, std::span<std::uint64_t> work,
                std::span<NativeRoutine> routines);

  /// Compiles all that is not yet. Throws std::runtime_error where LLVM cannot be had.
  void compileAll(const Program& program, std::span<NativeRoutine> routines);

 private:
  struct Account {
    std::uint64_t work = 0;
    std::uint64_t size = 0;  // With all that it calls; 0 until it is needed.
    NativeRoutine compiled = nullptr;
  };

  std::vector<RoutineId> worthCompiling(const Program& program);
  void compile(const Program& program, std::span<const RoutineId> routines);
  void copyTo(std::span<NativeRoutine> routines) const;

  std::vector<std::int64_t> shape_;  // All of the program that its machine code depends on.
  std::mutex mutex_;
  std::vector<Account> accounts_;
  std::vector<std::unique_ptr<JitModule>> modules_;
  std::string failure_;  // Why nothing more is compiled.
};

/// Notices whether, while it exists, the interpreter runs code that LLVM has failed to compile.
class NativeCodeWatch {
 public:
  NativeCodeWatch();

  /// Adds nothing if it has not.
  void addWarningTo(Diagnostics& warnings) const;

 private:
  std::uint64_t setbacksBefore_;
};

}  // namespace sojourn
