#include "core/files/named_file.h"

#include <algorithm>
#include <system_error>

#include "core/files/text_file.h"

namespace sojourn {

std::string readRegularFile(const std::filesystem::path& file) {
  if (std::error_code unknown; std::filesystem::is_other(file, unknown)) {
    throw FileError("cannot read the file: it is a pipe, a socket or a device");
  }
  return readFileBytes(file, Waiting::Never);
}

bool liesOutside(const std::filesystem::path& file, const std::filesystem::path& folder) {
  std::error_code noFolder;
  std::error_code noFile;
  const std::filesystem::path root = canonical(folder / ".", noFolder);
  const std::filesystem::path real = canonical(file, noFile);
  return noFolder || noFile || std::ranges::mismatch(root, real).in1 != root.end();
}

}  // namespace sojourn
