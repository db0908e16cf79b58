#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/project/study.h"

namespace sojourn {

struct SetTable {
  SetStudy study;
  std::vector<std::string> warnings;  ///< Columns that were passed over, and a guessed encoding.
};

/// Reads experiments as a spreadsheet copies or saves them: a line that names some of `globals`,
/// and perhaps a column "label", then a line for each experiment. Cells may be split by tabs,
/// semicolons, commas, bars or spaces, and have decimal commas. Titles, empty rows and columns of
/// remarks are passed over. Throws ModelError, naming the line, for a number that could be read in
/// two ways and for a column that may be meant for a global.
SetTable parseSetTable(std::string bytes, const std::vector<std::string>& globals);

/// The study with the table of its file, if it has one, in place of the file. Throws ModelError.
SetTable withFileRead(const SetStudy& study, const std::filesystem::path& folder,
                      const std::vector<std::string>& globals);

/// Whether its file lies outside the project's folder. Such a file may be anything that the user
/// can read, so no message quotes it.
bool hasOutsideFile(const SetStudy& study, const std::filesystem::path& folder);

}  // namespace sojourn
