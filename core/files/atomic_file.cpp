#include "core/files/atomic_file.h"

#include <cerrno>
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

class OpenFile {
 public:
  OpenFile(const fs::path& file, int flags)
      : descriptor_(checked(open(file.c_str(), flags | O_CLOEXEC, 0666))) {}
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

// A new file beside the target, which is gone afterwards unless it took the target's place.
class Draft {
 public:
  explicit Draft(fs::path target)
      : target_(std::move(target)),
        path_(target_.parent_path() / fmt::format(".sojourn-{:x}.tmp", std::random_device()())),
        file_(path_, O_WRONLY | O_CREAT | O_EXCL) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() { unlink(path_.c_str()); }

  void replaceTarget(std::string_view bytes) const {
    // Best effort: only root may give a file away, and some file systems have no permissions.
    if (struct stat old{}; stat(target_.c_str(), &old) == 0) {
      if (fchown(file_.descriptor(), old.st_uid, old.st_gid) != 0) {
        std::ignore = fchown(file_.descriptor(), geteuid(), old.st_gid);
      }
      fchmod(file_.descriptor(), old.st_mode & 07777);
    }
    file_.write(bytes);
    checked(fsync(file_.descriptor()));
    checked(std::rename(path_.c_str(), target_.c_str()));
    // The file is in place, so a folder that cannot be synchronised is no failure.
    if (const int folder = open(target_.parent_path().c_str(), O_RDONLY | O_CLOEXEC); folder >= 0) {
      fsync(folder);
      close(folder);
    }
  }

 private:
  fs::path target_;
  fs::path path_;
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
      toDraft(Draft(finalTarget(file)));
    }
  } catch (const std::system_error& error) {
    throw FileError(fmt::format("cannot write '{}': {}", file.string(), error.code().message()));
  }
}

}  // namespace

void writeFileAtomically(const fs::path& file, std::string_view bytes) {
  withDestination(
      file, [&] { OpenFile(file, O_WRONLY).write(bytes); },
      [&](const Draft& draft) { draft.replaceTarget(bytes); });
}

void checkWritable(const fs::path& file) {
  withDestination(
      file, [] {}, [](const Draft&) {});
}

}  // namespace sojourn
