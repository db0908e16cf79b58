#include "solvers/debugger/probe.h"

#include <algorithm>
#include <utility>

#include "core/lowering/model_lowering.h"

namespace sojourn::debugger {
namespace {

Instance extendedInstance(const Subject& subject, const Probe::Extension& extend, bool explains) {
  Diagnostics diagnostics;
  ModelLowering lowering(subject.project, subject.globals, diagnostics);
  if (explains) {
    lowering.explain();
  }
  lowering.lowerPart(subject.model, {}, {});
  extend(lowering, diagnostics);
  return instantiate(lowering.finish());
}

}  // namespace

Probe::Probe(const Subject& subject, const Extension& extend, bool explains)
    : instance_(extendedInstance(subject, extend, explains)), explorer_(instance_, false) {}

void Probe::load(std::span<const Slot> state) {
  explorer_.engine().commit();
  std::ranges::copy(state, explorer_.state().begin());
  summed_ = false;
}

Engine& Probe::engine() {
  if (!std::exchange(summed_, true)) {
    explorer_.refreshSums();
  }
  return explorer_.engine();
}

}  // namespace sojourn::debugger
