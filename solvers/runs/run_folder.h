#pragma once

#include <filesystem>
#include <map>

// The files in a folder of runs, which several programs may use at once.
namespace sojourn {

/// By number. Throws nothing.
std::map<std::size_t, std::filesystem::path> runFiles(const std::filesystem::path& folder);

struct NewRunFile {
  std::filesystem::path file;
  int descriptor = -1;  ///< Open for appending, and locked. The caller closes it.
};

/// An empty file with the next number, in a folder that is made if need be. Throws FileError.
NewRunFile createRunFile(const std::filesystem::path& folder);

/// Deletes a run and its checkpoint. Throws FileError, as it does if the run is being solved.
void removeRun(const std::filesystem::path& file);

/// Moves a run and its checkpoint to the next number in `folder`, and returns its new file. Throws
/// FileError and leaves the run where it was.
std::filesystem::path moveRun(const std::filesystem::path& file,
                              const std::filesystem::path& folder);

}  // namespace sojourn
