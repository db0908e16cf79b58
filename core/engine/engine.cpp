#include "core/engine/engine.h"

#include <cstdlib>
#include <stdexcept>

#include <fmt/format.h>

#include "core/engine/marking_text.h"
#include "core/engine/native/native_code.h"
#include "core/language/fault.h"

namespace sojourn {

namespace {

constexpr std::uint64_t leastWorkPerReport = 50'000;
constexpr std::uint64_t workPerRoutineAndReport = 500;

}  // namespace

Engine::Engine(const Instance& instance)
    : instance_(instance),
      program_(instance.model->program),
      state_(instance.initial),
      changes_(state_.size() + 1),
      changed_(state_.size()),
      parameters_(program_.mostParameters),
      sums_(instance.model->sums.size()),
      termErrors_(sums_.size()),
      machine_{state_.data(),   program_.constants.data(), instance.frames.data(), sums_.data(),
               changes_.data(), changed_.data(),           parameters_.data()},
      interpreter_(program_, machine_),
      native_(program_.routines.size()),
      work_(native_.size()),
      workPerReport_(leastWorkPerReport + workPerRoutineAndReport * native_.size()) {
  const char* setting = std::getenv("SOJOURN_NATIVE");
  const std::string_view when = setting == nullptr ? "" : setting;
  if (when == "never") {
    workPerReport_ = UINT64_MAX;
  } else if (when == "always") {
    compileAll();
  }
}

// What is left counts too, so that a study of many short experiments gets its code compiled.
Engine::~Engine() {
  if (unreportedWork_ > workPerReport_ / 8) {
    try {
      reportWork();
    } catch (const std::bad_alloc&) {
      return;
    }
  }
}

Slot Engine::interpret(RoutineId routine, Host host) {
  constexpr std::uint64_t workOfCall = 4;
  Slot value{};
  try {
    value = interpreter_.run(program_.routines[routine], host.frame);
  } catch (const Fault& fault) {
    fail(fault, host);
  }
  const std::uint64_t work =
      workOfCall + program_.routines[routine].fuelCost + interpreter_.fuelUsed();
  work_[routine] += work;
  unreportedWork_ += work;
  if (unreportedWork_ > workPerReport_) {
    reportWork();
  }
  return value;
}

Slot Engine::explainFailure(RoutineId routine, Host host, std::uint32_t changesBefore) {
  if (changesBefore == 0) {
    rollBack();
  }
  interpret(routine, host);
  throw std::logic_error(
      "native code failed where the interpreter does not; please report this, "
      "and set SOJOURN_NATIVE=never to go on");
}

void Engine::reportWork() {
  unreportedWork_ = 0;
  code_ = code_ ? code_ : NativeCode::of(program_);
  code_->exchange(program_, work_, native_);
}

void Engine::compileAll() {
  code_ = code_ ? code_ : NativeCode::of(program_);
  code_->compileAll(program_, native_);
}

std::optional<Slot> Engine::term(std::uint32_t sum, RoutineId routine, Host host) {
  try {
    return run(routine, host);
  } catch (const ModelError& error) {
    termErrors_[sum] = error.diagnostics();
    return {};
  }
}

void Engine::fail(const Fault& fault, Host host) {
  if (fault.kind == Fault::Kind::BrokenSum && !termErrors_[fault.node->index].empty()) {
    throw ModelError(termErrors_[fault.node->index]);
  }
  throw ModelError(Diagnostics{located(diagnose(fault, program_), host)});
}

void Engine::fail(std::string message, KeyPath path, Host host) {
  throw ModelError(
      Diagnostics{located({Severity::Error, std::move(message), std::move(path)}, host)});
}

Diagnostic Engine::located(Diagnostic diagnostic, Host host) {
  if (host.instance != 0) {
    diagnostic.message += fmt::format(" (in {})", instanceName(instance_, host.instance));
  }
  diagnostic.marking = describeMarking(instance_, state_, host.instance);
  return diagnostic;
}

}  // namespace sojourn
