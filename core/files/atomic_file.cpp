#include "core/files/atomic_file.h"

#include <cerrno>
#include <chrono>
#include <cstdio>
#include <random>
#include <system_error>
#include <tuple>
#include <utility>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

namespace sojourn {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(int code) { throw std::system_error(code, std::generic_category()); }

template <typename Result>
Result checked(Result result) {
  if (result < 0) {
    fail(errno);
  }
  return result;
}

int openForWriting(const fs::path& file, int flags) {
  return open(file.c_str(), O_WRONLY | O_CLOEXEC | flags, 0666);
}

class OpenFile {
 public:
  explicit OpenFile(int descriptor) : descriptor_(checked(descriptor)) {}
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { close(descriptor_); }

  int descriptor() const { return descriptor_; }

  void write(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
      if (written >= 0 || errno != EINTR) {
        bytes.remove_prefix(checked(written));
      }
    }
  }

 private:
  int descriptor_;
};

constexpr std::string_view draftStart = ".sojourn-";
constexpr std::string_view draftEnd = ".tmp";
constexpr auto openFiles = "/proc/self/fd";

// Those of a program that was killed. No write takes an hour.
void removeAbandonedDrafts(const fs::path& folder) {
  const auto longAgo = fs::file_time_type::clock::now() - std::chrono::hours(1);
  std::error_code failure;
  for (fs::directory_iterator entry(folder, failure); !failure && entry != fs::directory_iterator();
       entry.increment(failure)) {
    const std::string name = entry->path().filename();
    std::error_code unknown;
    if (name.starts_with(draftStart) && name.ends_with(draftEnd) &&
        entry->last_write_time(unknown) < longAgo && !unknown) {
      unlink(entry->path().c_str());
    }
  }
}

// A new file beside the target, which is gone afterwards unless it took the target's place. Where
// the file system allows it, it has no name until it is whole, so that a kill leaves nothing.
class Draft {
 public:
  explicit Draft(fs::path target)
      : target_(std::move(target)),
        path_(target_.parent_path() /
              fmt::format("{}{:x}{}", draftStart, std::random_device()(), draftEnd)),
        file_(create()) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (named_) {
      unlink(path_.c_str());
    }
  }

  void replaceTarget(std::string_view bytes) {
    removeAbandonedDrafts(target_.parent_path());
    takeTargetsPermissions();
    file_.write(bytes);
    checked(fsync(file_.descriptor()));
    if (!named_) {
      const std::string self = fmt::format("{}/{}", openFiles, file_.descriptor());
      checked(linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path_.c_str(), AT_SYMLINK_FOLLOW));
      named_ = true;
    }
    checked(std::rename(path_.c_str(), target_.c_str()));
    // The file is in place, so a folder that cannot be synchronised is no failure.
    if (const int folder = open(target_.parent_path().c_str(), O_RDONLY | O_CLOEXEC); folder >= 0) {
      fsync(folder);
      close(folder);
    }
  }

 private:
  // Best effort: only root may give a file away, and some file systems have no permissions.
  void takeTargetsPermissions() const {
    if (struct stat old{}; stat(target_.c_str(), &old) == 0) {
      if (fchown(file_.descriptor(), old.st_uid, old.st_gid) != 0) {
        std::ignore = fchown(file_.descriptor(), geteuid(), old.st_gid);
      }
      fchmod(file_.descriptor(), old.st_mode & 07777);
    }
  }

  int create() {
    int descriptor =
        access(openFiles, X_OK) == 0 ? openForWriting(target_.parent_path(), O_TMPFILE) : -1;
    if (descriptor < 0) {
      named_ = true;
      descriptor = openForWriting(path_, O_CREAT | O_EXCL);
    }
    if (descriptor < 0 && errno == EACCES) {
      throw FileError("you may not write in its folder");
    }
    return descriptor;
  }

  fs::path target_;
  fs::path path_;
  bool named_ = false;
  OpenFile file_;
};

// Follows links, even to a file that does not exist yet.
fs::path finalTarget(const fs::path& file) {
  fs::path target = fs::absolute(file);
  while (fs::is_symlink(target)) {
    target = target.parent_path() / fs::read_symlink(target);
  }
  return target;
}

template <typename ToStream, typename ToDraft>
void withDestination(const fs::path& file, ToStream toStream, ToDraft toDraft) {
  try {
    const fs::file_status status = fs::status(file);  // Throws on a loop of links.
    if (fs::is_directory(status)) {
      fail(EISDIR);
    }
    if (fs::exists(status)) {
      checked(access(file.c_str(), W_OK));
    }
    if (fs::is_other(status)) {
      toStream();
    } else {
      Draft draft(finalTarget(file));
      toDraft(draft);
    }
  } catch (const std::system_error& error) {
    throw FileError(fmt::format("cannot write '{}': {}", file.string(), error.code().message()));
  } catch (const FileError& error) {
    throw FileError(fmt::format("cannot write '{}': {}", file.string(), error.what()));
  }
}

}  // namespace

void writeFileAtomically(const fs::path& file, std::string_view bytes) {
  withDestination(
      file, [&] { OpenFile(openForWriting(file, 0)).write(bytes); },
      [&](Draft& draft) { draft.replaceTarget(bytes); });
}

void checkWritable(const fs::path& file) {
  withDestination(
      file, [] {}, [](const Draft&) {});
}

}  // namespace sojourn
