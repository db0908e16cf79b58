#include <memory>

#include <fmt/format.h>

#include "app/cli/project_input.h"
#include "app/cli/terminal.h"
#include "core/formalisms/lower.h"

namespace sojourn::cli {
namespace {

ExitStatus check(ProjectInput& input) {
  const Diagnostics diagnostics = checkProject(input.project(), input.setting());
  input.report(diagnostics);
  bool faulty = hasErrors(diagnostics);
  for (const StudyDefinition& study : input.project().studies) {
    try {
      input.settingsOf(study);
    } catch (const ModelError& error) {
      input.report(error.diagnostics());
      faulty = true;
    }
  }
  if (faulty) {
    return ExitStatus::Fault;
  }
  const int warnings = input.warningCount();
  writeOutput(printable(fmt::format("{}: no errors, {} warning{}\n", input.fileName(), warnings,
                                    warnings == 1 ? "" : "s")));
  return ExitStatus::Done;
}

}  // namespace

Command checkCommand() {
  const auto input = std::make_shared<ProjectInput>();
  return {"check", "Report a project's errors and warnings without solving it", input->options(),
          [input] { return input->use([&] { return check(*input); }); }};
}

}  // namespace sojourn::cli
