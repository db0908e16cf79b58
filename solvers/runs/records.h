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
/// A header names its own versions; another record names `version`, if one is given.
std::string formatRecord(Record record, const std::string& version = {});

/// Throws FileError if the line is damaged, or is the header of a newer format. Adds the versions
/// that the line names to `writers`.
Record parseRecord(std::string_view line, Versions* writers = nullptr);

}  // namespace sojourn
