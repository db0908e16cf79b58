#include "solvers/runs/run_folder.h"

#include <cerrno>
#include <charconv>
#include <cstring>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include "solvers/runs/checkpoint.h"
#include "solvers/runs/run_reader.h"

namespace sojourn {

namespace fs = std::filesystem;

namespace {

std::optional<std::string> unlessOfType(fs::file_type wanted, const fs::path& path) {
  std::error_code unknown;
  const fs::file_status status = fs::symlink_status(path, unknown);
  if (!fs::exists(status) || status.type() == wanted) {
    return {};
  }
  if (fs::is_symlink(status)) {
    return "it is a symbolic link, and kept runs follow none";
  }
  return wanted == fs::file_type::directory ? "it is not a folder" : "it is not a file";
}

bool isInLinkedFolder(const fs::path& file) {
  std::error_code unknown;
  return file.parent_path().extension() == ".runs" && fs::is_symlink(file.parent_path(), unknown);
}

constexpr auto linkedFolder = "its folder is a symbolic link, and no run is changed through one";

}  // namespace

std::optional<std::string> obstacleToReading(const fs::path& file) {
  return unlessOfType(fs::file_type::regular, file);
}

std::optional<std::string> obstacleAt(const fs::path& file) {
  return isInLinkedFolder(file) ? linkedFolder : obstacleToReading(file);
}

std::size_t runNumberOf(const fs::path& file) {
  const std::string name = file.filename();
  std::size_t number = 0;
  const char* rest = std::from_chars(name.data(), name.data() + name.size(), number).ptr;
  return std::string_view(rest) == ".jsonl" ? number : 0;
}

std::map<std::size_t, fs::path> runFiles(const fs::path& folder) {
  std::map<std::size_t, fs::path> files;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    if (const std::size_t number = runNumberOf(entry->path()); number > 0) {
      files[number] = entry->path();
    }
  }
  return files;
}

NewRunFile createRunFile(const fs::path& folder) {
  std::error_code error;
  const std::optional<std::string> obstacle = unlessOfType(fs::file_type::directory, folder);
  if (obstacle || (!fs::create_directory(folder, error) && error)) {
    throw FileError(fmt::format("cannot keep the run in '{}': {}", folder.string(),
                                obstacle.value_or(error.message())));
  }
  const auto files = runFiles(folder);
  for (std::size_t number = files.empty() ? 1 : files.rbegin()->first + 1;; ++number) {
    const fs::path file = folder / fmt::format("{:04}.jsonl", number);
    const int descriptor =
        open(file.c_str(), O_WRONLY | O_APPEND | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0) {
      flock(descriptor, LOCK_EX);
      fs::remove(CheckpointFile::beside(file), error);  // Left by a deleted run of this number.
      return {file, descriptor};
    }
    if (errno != EEXIST) {
      failOnRun("write", file, std::strerror(errno));
    }
  }
}

void removeRun(const fs::path& file) {
  if (isInLinkedFolder(file)) {
    failOnRun("delete", file, linkedFolder);
  }
  // A link is removed itself, and a device is not opened first.
  const int descriptor =
      obstacleAt(file) ? -1 : open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  const bool inUse = flock(descriptor, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
  std::error_code error;
  if (!inUse) {
    fs::remove(file, error);
  }
  close(descriptor);
  if (inUse || error) {
    failOnRun("delete", file, inUse ? "it is still being solved" : error.message());
  }
  if (file.extension() == ".jsonl") {
    fs::remove(CheckpointFile::beside(file), error);
  }
}

fs::path moveRun(const fs::path& file, const fs::path& folder) {
  const NewRunFile moved = createRunFile(folder);
  const fs::path checkpoint = CheckpointFile::beside(file);
  std::error_code error;
  if (fs::copy_file(file, moved.file, fs::copy_options::overwrite_existing, error) &&
      fs::exists(checkpoint, error)) {
    fs::copy_file(checkpoint, CheckpointFile::beside(moved.file), error);
  }
  close(moved.descriptor);
  if (error) {
    removeRun(moved.file);
    failOnRun("write", moved.file, error.message());
  }
  removeRun(file);
  return moved.file;
}

}  // namespace sojourn
