#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>

// The files in a folder of runs, which several programs may use at once.
namespace sojourn {

/// Why a run may not be read: it is a link, a pipe or a device.
std::optional<std::string> obstacleToReading(const std::filesystem::path& file);

/// Why a run or a checkpoint may not be written: for those reasons, or because its folder of runs
/// is a link. A project from a stranger could reach any file through one.
std::optional<std::string> obstacleAt(const std::filesystem::path& file);

/// 7 for "0007.jsonl", and 0 for a name that is not a kept run's.
std::size_t runNumberOf(const std::filesystem::path& file);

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
