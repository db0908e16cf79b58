#include "solvers/runner/orders.h"

#include <utility>

#include "core/project_file/project_file.h"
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

std::string packPlan(const RunPlan& plan) {
  Project project = plan.project;
  if (plan.study) {
    project.studies = {*plan.study};
  }
  return pack(formatProject(project), RunRequest(plan.request),
              std::string(plan.connection ? plan.connection->name : ""),
              std::vector<std::string>(plan.table.globals));
}

RunPlan unpackPlan(std::string_view bytes) {
  RunPlan plan;
  std::string text;
  std::string connection;
  unpack(bytes, text, plan.request, connection, plan.table.globals);
  plan.project = parseProject(text).project;
  if (!plan.project.studies.empty()) {
    plan.study = std::exchange(plan.project.studies, {}).front();
  }
  if (const ConnectionDefinition* found = findNamed(plan.project.connections, connection)) {
    plan.connection = *found;
  }
  return plan;
}

void ExperimentOrder::transfer(Archive& archive) {
  RunRequest carrier{.options = task.options};
  archive(task.number, task.label, task.setting, carrier, allowance.threads, allowance.sharers,
          allowance.yieldsAt, secondsBetweenReports, secondsBetweenStates, states);
  task.options = carrier.options;
}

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
