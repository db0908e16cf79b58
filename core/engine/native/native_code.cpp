#include "core/engine/native/native_code.h"

#include <algorithm>
#include <list>
#include <stdexcept>
#include <utility>

#include "core/engine/native/ir_module.h"

namespace sojourn {
namespace {

bool canBeEntered(const Routine& routine) {
  return routine.argumentSlots == 0 && routine.stackCost <= stackBudget;
}

// LLVM is loaded once for the process, so its failures are the process's too.
struct Setbacks {
  std::mutex mutex;
  std::uint64_t count = 0;
  std::string latest;
};

Setbacks& setbacks() {
  static Setbacks all;
  return all;
}

void noteSetback(const std::string& reason) {
  const std::scoped_lock lock(setbacks().mutex);
  ++setbacks().count;
  setbacks().latest = reason;
}

std::uint64_t setbackCount() {
  const std::scoped_lock lock(setbacks().mutex);
  return setbacks().count;
}

}  // namespace

NativeCodeWatch::NativeCodeWatch() : setbacksBefore_(setbackCount()) {}

void NativeCodeWatch::addWarningTo(Diagnostics& warnings) const {
  const std::scoped_lock lock(setbacks().mutex);
  if (setbacks().count > setbacksBefore_) {
    warnings.push_back({Severity::Warning,
                        "the interpreter stands in for native code, which is slower but gives the "
                        "same results: " +
                            setbacks().latest});
  }
}

std::shared_ptr<NativeCode> NativeCode::of(const Program& program) {
  // A memo that changes no result. It is never destroyed, as LLVM may be gone by then.
  struct Recent {
    std::mutex mutex;
    std::list<std::shared_ptr<NativeCode>> codes;
  };
  static auto* const recent = new Recent;
  constexpr std::size_t mostKept = 8;

  std::vector<std::int64_t> shape = shapeOf(program);
  const std::scoped_lock lock(recent->mutex);
  auto& codes = recent->codes;
  const auto known =
      std::ranges::find_if(codes, [&](const auto& code) { return code->shape_ == shape; });
  if (known != codes.end()) {
    codes.splice(codes.begin(), codes, known);
  } else {
    codes.push_front(std::make_shared<NativeCode>(std::move(shape)));
    codes.front()->accounts_.resize(program.routines.size());
    codes.resize(std::min(codes.size(), mostKept));
  }
  return codes.front();
}

void NativeCode::exchange(const Program& program, std::span<std::uint64_t> work,
                          std::span<NativeRoutine> routines) {
  // While one thread compiles, the others go on interpreting.
  const std::unique_lock lock(mutex_, std::try_to_lock);
  if (!lock) {
    return;
  }
  if (!failure_.empty()) {
    noteSetback(failure_);
    return;
  }
  for (std::size_t id = 0; id < work.size(); ++id) {
    accounts_[id].work += std::exchange(work[id], 0);
  }
  try {
    compile(program, worthCompiling(program));
  } catch (const std::runtime_error& error) {
    failure_ = error.what();
    noteSetback(failure_);
  }
  copyTo(routines);
}

// Costs are in interpreted operations, and are set at about a third of what was measured, since a
// run that has lasted this long usually goes on.
std::vector<RoutineId> NativeCode::worthCompiling(const Program& program) {
  constexpr std::uint64_t costOfLoading = 4'000'000;
  constexpr std::uint64_t costOfModule = 500'000;
  constexpr std::uint64_t costOfNode = 2000;
  constexpr std::uint64_t nodesForFunction = 10;
  constexpr std::uint64_t largestModule = 5000;  // Stop must wait while one is compiled.
  constexpr std::uint64_t largestRoutine = 20'000;
  std::vector<RoutineId> chosen;
  std::uint64_t work = 0;
  std::uint64_t size = 0;
  for (RoutineId id = 0; id < accounts_.size() && size < largestModule; ++id) {
    Account& account = accounts_[id];
    if (account.work == 0 || account.compiled != nullptr || !canBeEntered(program.routines[id])) {
      continue;
    }
    if (account.size == 0) {
      for (const RoutineId part : closureOf(program, {&id, 1})) {
        account.size += program.routines[part].fuelCost + nodesForFunction;
      }
    }
    // The lukewarm come along with the hot, which spares a second module.
    if (account.size <= largestRoutine && account.work >= account.size * costOfNode / 8) {
      chosen.push_back(id);
      work += account.work;
      size += account.size;
    }
  }
  const std::uint64_t cost = (modules_.empty() ? costOfLoading : costOfModule) + size * costOfNode;
  return work >= cost ? chosen : std::vector<RoutineId>();
}

void NativeCode::compileAll(const Program& program, std::span<NativeRoutine> routines) {
  const std::scoped_lock lock(mutex_);
  std::vector<RoutineId> left;
  for (RoutineId id = 0; id < accounts_.size(); ++id) {
    if (accounts_[id].compiled == nullptr && canBeEntered(program.routines[id])) {
      left.push_back(id);
    }
  }
  compile(program, left);
  copyTo(routines);
}

void NativeCode::compile(const Program& program, std::span<const RoutineId> routines) {
  if (routines.empty()) {
    return;
  }
  modules_.push_back(std::make_unique<JitModule>(writeModule(program, routines)));
  for (const RoutineId id : routines) {
    accounts_[id].compiled =
        reinterpret_cast<NativeRoutine>(modules_.back()->find("entry" + std::to_string(id)));
  }
}

void NativeCode::copyTo(std::span<NativeRoutine> routines) const {
  std::ranges::transform(accounts_, routines.begin(), &Account::compiled);
}

}  // namespace sojourn
