#include "solvers/runs/run_reader.h"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <sstream>

#include <fmt/format.h>

#include "core/files/text_file.h"
#include "solvers/runs/records.h"
#include "solvers/runs/run_folder.h"

namespace sojourn {
namespace {

namespace fs = std::filesystem;
using namespace std::string_view_literals;

constexpr auto blanks = " \t\r\n";

Record recordIn(const std::string& line, Versions* writers = nullptr) {
  try {
    return parseRecord(line, writers);
  } catch (const FileError&) {
    return parseRecord(decodeText(line).text, writers);  // Its labels may be in Windows-1252.
  }
}

std::optional<Record> wholeRecordIn(const std::string& line, Versions& writers) {
  try {
    return recordIn(line, &writers);
  } catch (const FileError&) {
    return std::nullopt;
  }
}

// Of two records of one experiment, the later counts.
void take(Record record, RunReader::Contents& contents) {
  RunResults& results = contents.run.results;
  results.stopped = !std::holds_alternative<Analysis>(record);
  results.analysis = results.stopped ? Analysis() : std::get<Analysis>(record);
  if (auto* experiment = std::get_if<Experiment>(&record)) {
    contents.experiments[experiment->number] = *experiment;
  } else if (auto* probe = std::get_if<Probe>(&record)) {
    contents.probes[probe->experiment.number] = probe->experiment;
  }
}

}  // namespace

void failOnRun(std::string_view verb, const fs::path& file, std::string_view reason) {
  throw FileError(fmt::format("cannot {} the run '{}': {}", verb, file.string(), reason));
}

RunReader::RunReader(const fs::path& file) {
  if (const std::optional<std::string> obstacle = obstacleToReading(file)) {
    failOnRun("read", file, *obstacle);
  }
  if (std::error_code unknown; !fs::is_regular_file(file, unknown)) {
    failOnRun("read", file, "there is no such file");
  }
  stream_ = std::make_unique<std::ifstream>(file, std::ios::binary);
  if (!*stream_) {
    failOnRun("read", file, std::strerror(errno));
  }
  std::string line;
  if (!std::getline(*stream_, line)) {
    failOnRun("read", file, "it is empty");
  }
  try {
    if (!line.starts_with('{') || line.find_first_of("\r\0"sv) != std::string::npos) {
      const std::string bytes = bytesFrom(0, size());
      std::string text = decodeText(bytes).text;
      recoded_ = text != bytes;
      stream_ = std::make_unique<std::istringstream>(std::move(text));
      std::getline(*stream_ >> std::ws, line);
    }
    header_ = std::get<RunHeader>(recordIn(line));
  } catch (const FileError& error) {
    failOnRun("read", file, error.what());
  } catch (const std::bad_variant_access&) {
    failOnRun("read", file, "its first line is missing");
  }
}

bool RunReader::isComplete() {
  const std::streamoff all = size();
  for (std::streamoff reach = 4096;; reach *= 8) {
    const std::streamoff count = std::min(reach, all);
    const std::string tail = bytesFrom(all - count, count);
    const std::size_t end = tail.find_last_not_of(blanks);
    const std::size_t before = end == std::string::npos ? end : tail.rfind('\n', end);
    if (before != std::string::npos || count == all) {
      const std::optional<Record> last = wholeRecordIn(tail.substr(before + 1), header_.versions);
      return last && std::holds_alternative<Analysis>(*last);
    }
  }
}

RunReader::Contents RunReader::contents() {
  Contents contents{.run = {.results = {.stopped = true}}};
  bool lacksLineBreak = false;
  stream_->clear();
  stream_->seekg(0);
  for (std::string line; std::getline(*stream_, line);) {
    std::optional<Record> record = wholeRecordIn(line, header_.versions);
    if (!record && stream_->eof()) {
      break;
    }
    lacksLineBreak = stream_->eof();
    contents.wholeBytes += line.size() + (lacksLineBreak ? 0 : 1);
    if (record) {
      take(std::move(*record), contents);
    } else if (line.find_first_not_of(blanks) != std::string::npos) {
      ++contents.run.damagedRecords;
    }
  }
  contents.run.header = header_;
  contents.run.results.versions = header_.versions;
  if (recoded_ || lacksLineBreak) {
    contents.plainText = bytesFrom(0, static_cast<std::streamoff>(contents.wholeBytes)) +
                         (lacksLineBreak ? "\n" : "");
  }
  return contents;
}

std::string RunReader::withHeader(const RunHeader& header, const Contents& contents) {
  const std::string text = bytesFrom(0, static_cast<std::streamoff>(contents.wholeBytes));
  const std::size_t end = text.find('\n', text.find('{'));
  return formatRecord(header) + (end == std::string::npos ? "\n" : text.substr(end));
}

std::string RunReader::bytesFrom(std::streamoff offset, std::streamoff count) {
  std::string bytes(count, '\0');
  stream_->clear();
  stream_->seekg(offset).read(bytes.data(), count);
  return bytes;
}

std::streamoff RunReader::size() {
  stream_->clear();
  return stream_->seekg(0, std::ios::end).tellg();
}

}  // namespace sojourn
