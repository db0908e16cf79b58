#include "app/cli/output_target.h"

#include <cstdlib>
#include <filesystem>
#include <new>

#include <unistd.h>

#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/files/atomic_file.h"

namespace sojourn::cli {
namespace {

namespace fs = std::filesystem;

void rescue(const std::string& text, const fs::path& wanted) {
  std::error_code unknown;
  const std::string extension = wanted.extension();
  std::string file = fs::temp_directory_path(unknown) / ("sojourn-XXXXXX" + extension);
  const int descriptor = unknown ? -1 : mkstemps(file.data(), static_cast<int>(extension.size()));
  if (descriptor < 0) {
    return;
  }
  close(descriptor);
  try {
    writeFileAtomically(file, text);
    tell("note", "it was written to '" + file + "' instead");
  } catch (const FileError&) {
    fs::remove(file, unknown);
  }
}

}  // namespace

// Treated as a file, /dev/stdout would replace the one that the shell appends to.
OutputTarget::OutputTarget(const std::string& name) : name_(name == "/dev/stdout" ? "-" : name) {
  if (name.empty() || name.starts_with("--")) {
    throw UsageError("expected a file name, or - for standard output");
  }
}

bool OutputTarget::isSameAs(const std::string& other) const {
  std::error_code ignored;
  const fs::path resolved = fs::weakly_canonical(fs::absolute(name_), ignored);
  return !resolved.empty() && resolved == fs::weakly_canonical(fs::absolute(other), ignored);
}

void OutputTarget::check(const std::string& projectFile) const {
  if (name_.ends_with(".sojourn") || isSameAs(projectFile)) {
    throw UsageError("results cannot be written to the project file '" + name_ + "'");
  }
  if (isFile()) {
    checkWritable(name_);
  }
}

void OutputTarget::write(std::string_view text) const {
  if (isFile()) {
    writeFileAtomically(name_, text);
  } else {
    writeOutput(text);
  }
}

bool OutputTarget::deliver(const std::function<std::string()>& format) const {
  std::string text;
  try {
    text = format();
    write(text);
    return true;
  } catch (const FileError& error) {
    tell("error", error.what());
    rescue(text, name_);
  } catch (const std::bad_alloc&) {
    tell("error", "there is not enough memory to write '" + name_ + "'");
  }
  return false;
}

}  // namespace sojourn::cli
