#pragma once

#include <cstdint>
#include <string>

#include "core/exchange/importers.h"
#include "core/formalisms/san/net.h"
#include "solvers/results/experiment.h"

namespace sojourn::test {

/// Imports a file of that name and text, and passes the project through its own file.
Imported importedFrom(const std::string& name, const std::string& text);

/// A line for each message of that severity, after the line of the file that it is about.
std::string linesOf(const Diagnostics& summary, Severity severity);

const san::Net& netOf(const Project& project, std::size_t model = 0);

Experiment solvedExactly(const Project& project, const std::vector<NamedCode>& globals = {});

/// The steady-state mean of code on the project's first model.
double longRunMean(Project project, const Code& rate, const std::vector<NamedCode>& globals = {});

/// Likewise by simulation, to 0.5 %.
double simulatedMean(Project project, const Code& rate);

double throughputOf(Project project, const std::string& activity);

/// The states of the first model's chain.
std::uint64_t markingsOf(Project project);

}  // namespace sojourn::test
