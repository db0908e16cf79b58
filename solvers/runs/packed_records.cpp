#include "solvers/runs/packed_records.h"

#include "solvers/runs/records.h"

namespace sojourn {
namespace {

template <typename Value>
void transferRecord(Archive& archive, Value& value) {
  std::string line = archive.isReading() ? "" : formatRecord(value);
  archive(line);
  if (archive.isReading()) {
    Record record = parseRecord(line);
    Archive::require(std::holds_alternative<Value>(record));
    value = std::get<Value>(std::move(record));
  }
}

}  // namespace

void transfer(Archive& archive, Experiment& experiment) { transferRecord(archive, experiment); }
void transfer(Archive& archive, Analysis& analysis) { transferRecord(archive, analysis); }

void transfer(Archive& archive, RunRequest& request) {
  RunHeader carrier{.request = request};
  transferRecord(archive, carrier);
  request = std::move(carrier.request);
}

HeldProgress::HeldProgress(const Progress& step) : step_(step) {
  if (step.partial != nullptr) {
    partial_ = *step.partial;
  }
}

Progress HeldProgress::step() const {
  Progress step = step_;
  step.partial = partial_ ? &*partial_ : nullptr;
  return step;
}

void HeldProgress::transfer(Archive& archive) {
  archive(step_.phase, step_.done, step_.fraction, step_.error, partial_);
}

}  // namespace sojourn
