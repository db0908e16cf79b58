#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/project/study.h"

namespace sojourn {

/// Reads experiments as a spreadsheet copies or saves them: a line that names some of `globals`,
/// and perhaps a column "label", then a line for each experiment. Cells may be split by tabs,
/// semicolons, commas, bars or spaces, and have decimal commas. Titles and empty rows are passed
/// over. Throws ModelError, naming the line, for a number that could be read in two ways.
SetStudy parseSetTable(std::string bytes, const std::vector<std::string>& globals);

/// The study with the table of its file, if it has one, in place of the file. Throws ModelError.
SetStudy withFileRead(const SetStudy& study, const std::filesystem::path& folder,
                      const std::vector<std::string>& globals);

}  // namespace sojourn
