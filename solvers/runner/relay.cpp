#include "solvers/runner/relay.h"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/project_file/project_file.h"
#include "solvers/runner/orders.h"
#include "solvers/runs/checkpoint.h"
#include "solvers/runs/kept_runs.h"

namespace sojourn {
namespace {

constexpr std::string_view mark = "sojourn-relay-1 ";

enum class News : std::uint8_t { Started, Progressed, Finished, Ended, Failed };

using Print = std::function<void(const std::string&)>;

// In hexadecimal, as launchers pass output through a terminal.
template <typename... Values>
std::string lineOf(News news, Values... values) {
  const std::string bytes = pack(news, values...);
  const std::vector<unsigned char> numbers(bytes.begin(), bytes.end());
  return fmt::format("{}{:02x}\n", mark, fmt::join(numbers, ""));
}

std::string bytesOf(std::string_view digits) {
  std::string bytes;
  for (; digits.size() >= 2; digits.remove_prefix(2)) {
    unsigned char byte = 0;
    Archive::require(std::from_chars(digits.data(), digits.data() + 2, byte, 16).ptr ==
                     digits.data() + 2);
    bytes.push_back(static_cast<char>(byte));
  }
  return bytes;
}

// Gives the last line, for when the run's files are closed.
std::string solveAndPrint(std::string_view assignment, RankPool* pool, const Print& print,
                          const std::stop_token& stop) {
  std::string text;
  RunRequest request;
  std::string folder;
  std::string runFile;
  unpack(assignment, text, request, folder, runFile);
  const RunPlan plan = planRun(parseProject(text).project, request, folder);
  const auto log = runFile.empty() ? nullptr : RunLog::resume(runFile, plan);
  const auto checkpoints = log ? std::make_unique<CheckpointFile>(log->file(), plan) : nullptr;
  print(lineOf(News::Started));
  const RunObserver observer{
      [&](const Experiment& experiment) { print(lineOf(News::Finished, experiment)); },
      [&](const RunProgress& now) {
        print(
            lineOf(News::Progressed, now.finished, now.total, now.number, HeldProgress(now.step)));
      }};
  const RunMeans means{log.get(), checkpoints.get(), pool};
  const RunResults results = solveRun(plan, observer, stop, means);
  return lineOf(News::Ended, results.planned, results.stopped, results.analysis,
                means.problemOfKeeping(), results.versions);
}

}  // namespace

std::string formatAssignment(const Project& project, const RunRequest& request,
                             const std::filesystem::path& folder,
                             const std::filesystem::path& runFile) {
  const auto whole = [](const std::filesystem::path& path) {
    return path.empty() ? "" : absolute(path).string();
  };
  return pack(formatProject(project), RunRequest(request), whole(folder), whole(runFile));
}

void solveAssignment(std::string_view assignment, RankPool* pool, const Print& print,
                     const std::stop_token& stop) {
  try {
    print(solveAndPrint(assignment, pool, print, stop));
  } catch (const ModelError& error) {
    print(lineOf(News::Failed, error.diagnostics()));
  } catch (const std::exception& failure) {
    print(lineOf(News::Failed, Diagnostics{{Severity::Error, failure.what()}}));
  }
}

RelayReader::RelayReader(const RunPlan& plan, const RunObserver& observer)
    : observer_(observer),
      results_{.varied = plan.table.globals, .planned = headerOf(plan).planned, .stopped = true} {}

bool RelayReader::take(std::string_view line) {
  if (!line.starts_with(mark)) {
    return false;
  }
  try {
    takeNews(bytesOf(line.substr(mark.size())));
  } catch (const FileError&) {
    return false;
  }
  return true;
}

void RelayReader::takeNews(std::string_view bytes) {
  Archive archive(bytes);
  News news{};
  archive(news);
  if (news == News::Progressed) {
    RunProgress progress;
    HeldProgress held;
    archive(progress.finished, progress.total, progress.number, held);
    progress.step = held.step();
    if (progress.step.partial != nullptr) {
      underWay_[progress.number] = *progress.step.partial;
    }
    observer_.progress(progress);
  } else if (news == News::Finished) {
    Experiment experiment;
    archive(experiment);
    underWay_.erase(experiment.number);
    observer_.finished(results_.experiments.emplace_back(std::move(experiment)));
  } else if (news == News::Ended) {
    RunResults end;
    archive(end.planned, end.stopped, end.analysis, problem_, end.versions);
    results_.versions = end.versions;
    // A line that was lost on the way must not pass for a whole run.
    results_.stopped = end.stopped || results_.experiments.size() != end.planned;
    results_.planned = end.planned;
    results_.analysis = results_.stopped ? Analysis() : std::move(end.analysis);
  } else if (news == News::Failed) {
    archive(errors_);
  }
  started_ = true;
  ended_ = news == News::Ended || news == News::Failed;
}

RunResults RelayReader::results() const {
  if (!errors_.empty()) {
    throw ModelError(errors_);
  }
  RunResults results = results_;
  for (const auto& entry : underWay_) {
    Experiment& experiment = results.experiments.emplace_back(entry.second);
    experiment.stopped = true;
    for (Result& result : experiment.results) {
      result.converged = false;
      result.note = "the run broke off";
    }
  }
  std::ranges::sort(results.experiments, {}, &Experiment::number);
  return results;
}

}  // namespace sojourn
