#include "solvers/runs/checkpoint.h"

#include <cerrno>
#include <cstring>
#include <fstream>

#include <fmt/format.h>

#include "core/files/atomic_file.h"
#include "core/language/parse_number.h"
#include "solvers/common/archive.h"
#include "solvers/common/solver_option.h"
#include "solvers/runs/run_folder.h"
#include "solvers/study/plan.h"

namespace sojourn {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view mark = "sojourn checkpoint ";

// States are taken more often than they are written, so that none in the file is old.
constexpr double statesPerWrite = 4;

std::string firstLineFor(std::string_view body, int format = Archive::currentFormat) {
  return fmt::format("{}{} {:016x}\n", mark, format, checksumOf(body));
}

std::string identityOf(const RunPlan& plan) {
  const RunRequest& request = plan.request;
  Archive archive;
  std::vector<SolvedReward> rewards = request.rewards;
  archive.list(rewards, [&](SolvedReward& reward) { archive(reward.name, reward.reportedAs); });
  return pack(std::string(plan.hash), archive.takeBytes(), Setting(request.setting),
              decisiveOptions(request.options));
}

}  // namespace

fs::path CheckpointFile::beside(const fs::path& runFile) {
  return fs::path(runFile).replace_extension(".checkpoint");
}

CheckpointFile::CheckpointFile(const fs::path& runFile, const RunPlan& plan, double seconds)
    : file_(beside(runFile)), run_(identityOf(plan)), seconds_(seconds) {
  std::error_code unknown;
  if (!fs::exists(fs::symlink_status(file_, unknown))) {
    return;
  }
  try {
    if (const std::optional<std::string> obstacle = obstacleAt(file_)) {
      throw FileError(*obstacle);
    }
    std::ifstream stream(file_, std::ios::binary);
    if (!stream) {
      throw FileError(std::strerror(errno));
    }
    read(std::string(std::istreambuf_iterator<char>(stream), {}));
  } catch (const FileError& error) {
    throw FileError(fmt::format(
        "cannot resume from the checkpoint '{}': {}. Without that file, unfinished experiments "
        "start again from their beginning",
        file_.string(), error.what()));
  }
}

void CheckpointFile::read(std::string_view bytes) {
  const std::string_view body = bytes.substr(bytes.find('\n') + 1);
  const std::string_view firstLine = bytes.substr(0, bytes.size() - body.size());
  int format = Archive::currentFormat;
  if (firstLine.starts_with(mark)) {
    const std::string_view stated =
        firstLine.substr(mark.size(), firstLine.find(' ', mark.size()) - mark.size());
    format = parseNumber<int>(stated).value_or(format);
  }
  if (format > Archive::currentFormat) {
    throw FileError(fmt::format("it has format {} and needs a newer Sojourn", format));
  }
  if (firstLine.starts_with(mark) && firstLine.ends_with("\r\n")) {
    throw FileError("its line ends were converted, but it is not text and must be copied as it is");
  }
  if (format < 1 || firstLine != firstLineFor(body, format)) {
    throw FileError("it is damaged");
  }
  std::string run;
  unpack(body, run, experiments_);
  if (run != run_) {
    throw FileError("it was written for another model or other settings");
  }
}

Checkpoint CheckpointFile::of(std::size_t experiment) {
  const std::lock_guard lock(mutex_);
  return {valueOr(experiments_, experiment), seconds_ / statesPerWrite,
          [this, experiment](const std::string& key, const std::string& state) {
            const std::lock_guard keeping(mutex_);
            experiments_[experiment][key] = state;
            if (sinceWritten_.seconds() >= seconds_) {
              write();
            }
          }};
}

void CheckpointFile::drop(std::size_t experiment) {
  const std::lock_guard lock(mutex_);
  experiments_.erase(experiment);
}

void CheckpointFile::close(bool runIsOver) {
  const std::lock_guard lock(mutex_);
  if (runIsOver || experiments_.empty()) {
    std::error_code ignored;
    fs::remove(file_, ignored);
    problem_.clear();
  } else {
    write();
  }
}

void CheckpointFile::write() {
  const std::string body = pack(run_, experiments_);
  try {
    if (const std::optional<std::string> obstacle = obstacleAt(file_)) {
      throw FileError(fmt::format("cannot write '{}': {}", file_.string(), *obstacle));
    }
    writeFileAtomically(file_, firstLineFor(body) + body);
    problem_.clear();
  } catch (const FileError& error) {
    problem_ = fmt::format("the checkpoint is not kept: {}", error.what());
  }
  sinceWritten_.lap();
}

}  // namespace sojourn
