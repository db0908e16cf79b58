#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "core/project/project.h"
#include "core/project_file/source_map.h"

namespace sojourn {

struct ProjectFile {
  Project project;
  SourceMap sourceMap;
  Diagnostics warnings;  ///< About the file itself, such as an encoding that was assumed.
};

/// Throws ModelError if the text is not a project file. Errors in its models are not looked for.
/// If `optionKeys` are given, a saved solver may have no other options.
ProjectFile parseProject(std::string_view text, const std::vector<std::string>& optionKeys = {});

/// The same project always gives the same bytes, and parsing them gives it back.
std::string formatProject(const Project& project);

/// The entry as a line of the file's `[accepted]` table.
std::string formatAcceptance(const AcceptedSlip& entry);

/// Throws ModelError if the file cannot be read or is not a project file.
ProjectFile loadProject(const std::filesystem::path& file,
                        const std::vector<std::string>& optionKeys = {});

/// Replaces the file in one step, or throws ModelError and leaves it as it was.
void saveProject(const Project& project, const std::filesystem::path& file);

}  // namespace sojourn
