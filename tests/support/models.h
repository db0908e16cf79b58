#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/lowering/lower.h"
#include "solvers/common/options.h"
#include "solvers/results/experiment.h"

// Each function takes the text of a project file, without its `format` line.
namespace sojourn::test {

Project projectOf(std::string_view text);

/// The one top model, with its rewards.
std::shared_ptr<const Model> modelOf(std::string_view text,
                                     const std::vector<NamedCode>& globals = {});

Experiment solveText(std::string_view text, const SolveOptions& options);

/// All that checking reports, a line each, as "error: …" or "warning: …".
std::string problemsOf(std::string_view text);

/// The message of the ModelError that solving throws, or "no error".
std::string solveError(std::string_view text, const SolveOptions& options);

/// The `nth` such result. Throws if there is none.
Result resultOf(const Experiment& experiment, std::string_view reward, Measure measure,
                Statistic statistic = Statistic::Mean, std::size_t nth = 0);

/// Whether `truth` lies within 2.5 half-widths, which is five standard errors, of a simulated
/// value.
bool agrees(const Result& result, double truth);

}  // namespace sojourn::test
