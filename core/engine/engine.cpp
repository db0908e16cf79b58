#include "core/engine/engine.h"

#include <fmt/core.h>

#include "core/engine/marking_text.h"
#include "core/language/fault.h"

namespace sojourn {

Engine::Engine(const Instance& instance)
    : instance_(instance),
      program_(instance.model->program),
      state_(instance.initial),
      changes_(state_.size()),
      changed_(state_.size()),
      parameters_(program_.mostParameters),
      sums_(instance.model->sums.size()),
      termErrors_(sums_.size()),
      machine_{state_.data(),   program_.constants.data(), instance.frames.data(), sums_.data(),
               changes_.data(), changed_.data(),           parameters_.data()},
      interpreter_(program_, machine_) {}

Engine::~Engine() = default;

Slot Engine::run(RoutineId routine, Host host) {
  try {
    return interpreter_.run(program_.routines[routine], host.frame);
  } catch (const Fault& fault) {
    fail(fault, host);
  }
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
