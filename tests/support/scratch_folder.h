#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace sojourn::test {

/// An empty folder that is removed with all it holds.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path write(const std::string& name, std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

std::string bytesOf(const std::filesystem::path& file);

}  // namespace sojourn::test
