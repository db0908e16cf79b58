#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/language/diagnostic.h"
#include "core/model/global_value.h"
#include "core/model/measure.h"

namespace sojourn {

/// One number that was asked for.
struct Result {
  std::string reward;
  Measure measure = Measure::Instant;
  std::vector<double> time;  ///< None, one or two numbers.
  Statistic statistic = Statistic::Mean;
  std::vector<double> at;  ///< The argument of `Cdf`, or the two of `Between`.
  double value = 0;        ///< Infinite for a first time that may not arrive; NaN if not known.
  double low = 0;          ///< With `high`, the confidence interval or the error estimate.
  double high = 0;
  bool converged = false;
  std::string
      note;  ///< What a reader must know beside the number, such as why it did not converge.
};

struct Timings {
  double prepare = 0;
  double generate = 0;
  double solve = 0;
};

using TextRow = std::vector<std::string>;

/// A table for people, in plain text, which the terminal, the window and the report each lay out.
struct TextTable {
  std::string title;
  TextRow header;
  std::vector<TextRow> rows;
  std::vector<std::string> notes;
};

/// One round of connected models.
struct Round {
  std::vector<GlobalValue> values;  ///< What the feeds gave their globals.
  double change = 0;                ///< The largest relative change that a feed asked for.
};

/// The results for one setting of the globals.
struct Experiment {
  std::vector<GlobalValue> globals;
  std::string method;       ///< The solver's name; "auto" only if it failed before one was chosen.
  std::string explanation;  ///< What was chosen and why, or how the method worked.
  std::optional<std::uint64_t> states;
  std::optional<std::uint64_t> transitions;
  std::optional<std::uint64_t> events;
  std::optional<std::uint64_t> replications;
  std::optional<double> confidence;  ///< Set where the intervals are confidence intervals.
  Timings seconds;
  std::vector<Result> results;
  Diagnostics warnings;
  bool stopped = false;    ///< The user stopped it; the results are those reached by then.
  std::size_t number = 0;  ///< Its place in a study, from 1; 0 outside a study.
  std::string label;       ///< Its row's name, or its part in a design or a sensitivity study.
  std::vector<Round> rounds;
  Diagnostics errors;  ///< Why it failed, in a study that went on. It then has no results.
  std::vector<TextTable> tables;  ///< What the solver found that is no number, such as cut sets.
};

}  // namespace sojourn
