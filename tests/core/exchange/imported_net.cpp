#include "tests/core/exchange/imported_net.h"

#include <fmt/format.h>

#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "solvers/solve.h"
#include "tests/support/scratch_folder.h"

namespace sojourn::test {

Imported importedFrom(const std::string& name, const std::string& text) {
  const ScratchFolder folder;
  Imported imported = importProject(folder.write(name, text));
  imported.project = parseProject(formatProject(imported.project)).project;
  return imported;
}

std::string linesOf(const Diagnostics& summary, Severity severity) {
  std::string lines;
  for (const Diagnostic& each : summary) {
    if (each.severity == severity) {
      lines +=
          fmt::format("{}: {}\n", each.filePosition ? each.filePosition->line : 0, describe(each));
    }
  }
  return lines;
}

const san::Net& netOf(const Project& project, std::size_t model) {
  return project.models.at(model).body.get<san::Net>();
}

Experiment solvedExactly(const Project& project, const std::vector<NamedCode>& globals) {
  Diagnostics warnings;
  return solve(lowerProject(project, {globals}, warnings),
               {.method = "numerical", .precision = 1e-9, .threads = 1});
}

double longRunMean(Project project, const Code& rate, const std::vector<NamedCode>& globals) {
  project.rewards = {
      {.name = "asked", .model = project.models.at(0).name, .rate = rate, .steadyState = true}};
  return solvedExactly(project, globals).results.at(0).value;
}

double simulatedMean(Project project, const Code& rate) {
  project.rewards = {
      {.name = "asked", .model = project.models.at(0).name, .rate = rate, .steadyState = true}};
  Diagnostics warnings;
  return solve(lowerProject(project, {}, warnings),
               {.method = "simulation", .precision = 0.005, .threads = 1})
      .results.at(0)
      .value;
}

double throughputOf(Project project, const std::string& activity) {
  project.rewards = {{.name = "asked", .impulses = {{activity, "1"}}, .steadyState = true}};
  return solvedExactly(project).results.at(0).value;
}

std::uint64_t markingsOf(Project project) {
  // A reward that reads every place keeps the markings from being lumped.
  Code sum = "0";
  for (const san::Place& place : netOf(project).places) {
    sum = fmt::format("7 * ({}) + {}", sum, place.name);
  }
  project.rewards = {{.name = "asked", .rate = sum, .steadyState = true}};
  return solvedExactly(project).states.value();
}

}  // namespace sojourn::test
