#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace sojourn::cli {

/// A file named on the command line, or standard output.
class OutputTarget {
 public:
  /// "-" is standard output. Throws UsageError for what cannot be a file's name.
  explicit OutputTarget(const std::string& name);

  const std::string& name() const { return name_; }
  bool isFile() const { return name_ != "-"; }
  bool isSameAs(const std::string& other) const;

  /// Throws UsageError or FileError now for what would fail, or overwrite the project, later.
  void check(const std::string& projectFile) const;

  /// Throws FileError.
  void write(std::string_view text) const;

  /// For what took long to compute. A failure is reported and gives false, so that other outputs
  /// can still be written, and the text then goes to a temporary file, which is named.
  [[nodiscard]] bool deliver(const std::function<std::string()>& format) const;

 private:
  std::string name_;
};

}  // namespace sojourn::cli
