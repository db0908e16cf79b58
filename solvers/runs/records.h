#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "solvers/runs/kept_runs.h"

namespace sojourn {

/// An experiment that only serves a derivative.
struct Probe {
  Experiment experiment;
};

/// A line of a run's file. An Analysis, even an empty one, says that the run came to its end.
using Record = std::variant<RunHeader, Experiment, Probe, Analysis>;

/// One line of JSON, without its line break, from which parseRecord() gives back every digit.
std::string formatRecord(Record record);

/// Throws FileError if the line is damaged, or is the header of a newer format.
Record parseRecord(std::string_view line);

}  // namespace sojourn
