#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/ranges.h"

namespace sojourn {

/// The keys that lead to a value in the project file, such as
/// {"models", "queue", "activities", "serve", "delay"}. An element of a list is its index from 0.
using KeyPath = std::vector<std::string>;

/// `path` with `key` added.
KeyPath operator/(KeyPath path, std::string_view key);

/// The bytes [begin, end) of a piece of code.
struct SourceRange {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  bool operator==(const SourceRange&) const = default;
};

/// A line and a column, both from 1. Columns count characters.
struct TextPosition {
  int line = 1;
  int column = 1;
  bool operator==(const TextPosition&) const = default;
};

TextPosition positionOf(std::string_view text, std::size_t offset);

enum class Severity { Error, Warning, Note };

/// Something to tell the user about a project, and where it is.
struct Diagnostic {
  Severity severity = Severity::Error;
  std::string message;
  KeyPath path;
  std::optional<SourceRange> range;          ///< Within the code at `path`.
  std::string marking;                       ///< Set when found during a run: "A = 1, B = 0".
  std::optional<TextPosition> filePosition;  ///< Set by file readers, where no path exists.
  std::string slip;   ///< Of a warning that a project can accept: its kind, from slip.h,
  std::string about;  ///< and the code or name that tells it from others in the same item.
  bool operator==(const Diagnostic&) const = default;
};

using Diagnostics = std::vector<Diagnostic>;

bool hasErrors(const Diagnostics& diagnostics);

/// The item at `path` in words: "model 'queue', activity 'serve', delay".
std::string describe(const KeyPath& path);

/// The item, the message and the marking, without severity or file position.
std::string describe(const Diagnostic& diagnostic);

/// Thrown when the file or the model is at fault. Holds at least one error, and perhaps warnings.
class ModelError : public std::exception {
 public:
  explicit ModelError(Diagnostics diagnostics);
  ModelError(std::string message, KeyPath path, std::optional<SourceRange> range = {});

  const Diagnostics& diagnostics() const { return diagnostics_; }
  const char* what() const noexcept override { return summary_.c_str(); }

 private:
  Diagnostics diagnostics_;
  std::string summary_;
};

/// "; did you mean 'Count'?" for the candidate that `name` most likely misspells, or nothing.
std::string didYouMean(std::string_view name, const std::vector<std::string>& candidates);

/// The names in a map, as candidates.
template <typename Map>
std::vector<std::string> keysOf(const Map& map) {
  return transformed(map, [&](const auto& entry) { return entry.first; });
}

}  // namespace sojourn
