#include "app/cli/output_target.h"

#include <filesystem>

#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/files/atomic_file.h"

namespace sojourn::cli {

// Treated as a file, /dev/stdout would replace the one that the shell appends to.
OutputTarget::OutputTarget(const std::string& name) : name_(name == "/dev/stdout" ? "-" : name) {
  if (name.empty() || name.starts_with("--")) {
    throw UsageError("expected a file name, or - for standard output");
  }
}

bool OutputTarget::isSameAs(const std::string& other) const {
  namespace fs = std::filesystem;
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

}  // namespace sojourn::cli
