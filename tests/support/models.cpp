#include "tests/support/models.h"

#include <cmath>
#include <stdexcept>

#include "core/project_file/project_file.h"
#include "solvers/solve.h"

namespace sojourn::test {

Project projectOf(std::string_view text) {
  return parseProject("format = 1\n" + std::string(text)).project;
}

std::shared_ptr<const Model> modelOf(std::string_view text, const std::vector<NamedCode>& globals) {
  Diagnostics warnings;
  return lowerProject(projectOf(text), {globals}, warnings).at(0);
}

Experiment solveText(std::string_view text, const SolveOptions& options) {
  return solve({modelOf(text)}, options);
}

std::string problemsOf(std::string_view text) {
  std::string lines;
  for (const Diagnostic& problem : checkProject(projectOf(text))) {
    lines +=
        (problem.severity == Severity::Error ? "error: " : "warning: ") + describe(problem) + "\n";
  }
  return lines;
}

std::string solveError(std::string_view text, const SolveOptions& options) {
  try {
    solveText(text, options);
  } catch (const ModelError& error) {
    return error.what();
  }
  return "no error";
}

Result resultOf(const Experiment& experiment, std::string_view reward, Measure measure,
                Statistic statistic, std::size_t nth) {
  for (const Result& result : experiment.results) {
    if (result.reward == reward && result.measure == measure && result.statistic == statistic &&
        nth-- == 0) {
      return result;
    }
  }
  throw std::out_of_range("no such result of " + std::string(reward));
}

bool agrees(const Result& result, double truth) {
  return std::abs(result.value - truth) <=
         1.25 * (result.high - result.low) + 1e-9 * std::abs(truth);
}

}  // namespace sojourn::test
