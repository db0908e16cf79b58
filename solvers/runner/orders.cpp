#include "solvers/runner/orders.h"

#include <utility>

#include "core/project_file/project_file.h"
#include "solvers/runs/packed_records.h"

namespace sojourn {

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

}  // namespace sojourn
