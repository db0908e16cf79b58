#include <memory>

#include <fmt/format.h>

#include "app/cli/project_input.h"
#include "app/cli/terminal.h"
#include "core/language/phrases.h"
#include "core/lowering/lower.h"

namespace sojourn::cli {
namespace {

ExitStatus check(ProjectInput& input) {
  const Diagnostics ofModels = checkProject(input.project(), input.setting());
  input.report(ofModels);
  const Diagnostics ofRuns = checkRuns(input.project(), input.folder(), input.setting());
  input.report(ofRuns);
  if (hasErrors(ofModels) || hasErrors(ofRuns)) {
    return ExitStatus::Fault;
  }
  const int warnings = input.warningCount();
  writeOutput(printable(
      fmt::format("{}: no errors, {}\n", input.fileName(), counted(warnings, "warning"))));
  return ExitStatus::Done;
}

}  // namespace

Command checkCommand() {
  const auto input = std::make_shared<ProjectInput>();
  return {"check", "Report a project's errors and warnings without solving it", input->options(),
          [input] { return input->use([&] { return check(*input); }); }};
}

}  // namespace sojourn::cli
