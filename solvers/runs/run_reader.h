#pragma once

#include <filesystem>
#include <istream>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "solvers/runs/kept_runs.h"

namespace sojourn {

/// Throws FileError: "cannot VERB the run 'FILE': REASON".
[[noreturn]] void failOnRun(std::string_view verb, const std::filesystem::path& file,
                            std::string_view reason);

/// Reads a run's file, also after an editor or a transfer has changed its encoding or line ends.
/// Throws FileError.
class RunReader {
 public:
  struct Contents {
    KeptRun run;  ///< Without its experiments.
    std::map<std::size_t, Experiment> experiments;
    std::map<std::size_t, Experiment> probes;
    std::size_t wholeBytes = 0;  ///< Without a last record that was cut off.
    /// What must replace the file before records can be added to it, if anything must.
    std::optional<std::string> plainText;
  };

  explicit RunReader(const std::filesystem::path& file);

  /// Its versions take in those of each record that has been read.
  const RunHeader& header() const { return header_; }

  /// Whether the last record is the run's end. Reads no other.
  bool isComplete();

  Contents contents();

  /// The file's whole records, under another header.
  std::string withHeader(const RunHeader& header, const Contents& contents);

 private:
  std::string bytesFrom(std::streamoff offset, std::streamoff count);
  std::streamoff size();

  std::unique_ptr<std::istream> stream_;
  bool recoded_ = false;
  RunHeader header_;
};

}  // namespace sojourn
