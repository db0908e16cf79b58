#pragma once

#include <string>

#include "solvers/runner/runner.h"

// Projects are given as text without their `format` line, and the study that is run is called "s".
namespace sojourn::test {

/// The M/M/1/K queue, with the rewards `full` and `length`, and then `more`.
std::string queueWith(const std::string& more);

/// The probability that this queue is full.
double fullProbability(double load, int room);

/// A model whose reward `y` is the expression of the real globals a, b and c and the integer n.
std::string formulaWith(const std::string& expression, const std::string& more);

RunResults runStudy(const std::string& text, const SolveOptions& options = {});

/// The message with which planning is refused, or "no error".
std::string refusalOf(const std::string& text);

double globalOf(const Experiment& experiment, const std::string& name);

}  // namespace sojourn::test
