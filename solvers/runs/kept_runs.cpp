#include "solvers/runs/kept_runs.h"

#include <cerrno>
#include <cstring>
#include <ctime>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/files/atomic_file.h"
#include "solvers/runs/records.h"
#include "solvers/runs/run_folder.h"
#include "solvers/runs/run_reader.h"

namespace sojourn {
namespace {

namespace fs = std::filesystem;

bool belongsTo(RunHeader header, const RunPlan& plan) {
  header.request.solver = plan.request.solver;
  header.request.options.threads = plan.request.options.threads;
  return header.hash == plan.hash && header.request == plan.request;
}

// A failure may have been the machine's, such as a lack of memory, so it is tried again.
bool isToBeRepeated(const Experiment& kept) { return kept.stopped || !kept.errors.empty(); }

// An analysis is worked out again whenever its run is resumed.
bool needsNoWork(const RunReader::Contents& contents) {
  const RunResults& results = contents.run.results;
  return !results.stopped && results.analysis.empty() &&
         contents.experiments.size() >= contents.run.header.planned &&
         std::ranges::none_of(contents.experiments,
                              [](const auto& kept) { return isToBeRepeated(kept.second); });
}

std::vector<OutlineEntry> outlineOf(const RunPlan& plan) {
  Project used = plan.project;
  used.solvers.clear();
  used.connections.clear();
  if (plan.study) {
    used.studies = {*plan.study};
  }
  if (plan.connection) {
    used.connections = {*plan.connection};
  }
  return outlineOfMeaning(std::move(used));
}

// For writing, and locked. The caller closes it.
int openAlone(std::string_view verb, const fs::path& file) {
  if (const std::optional<std::string> obstacle = obstacleAt(file)) {
    failOnRun(verb, file, *obstacle);
  }
  const int descriptor =
      open(file.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC | O_NONBLOCK | O_NOFOLLOW);
  if (descriptor < 0) {
    failOnRun(verb, file, std::strerror(errno));
  }
  if (flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor);
    failOnRun(verb, file, "it is still being solved");
  }
  return descriptor;
}

bool isDeleted(int descriptor) {
  struct stat status {};
  return fstat(descriptor, &status) == 0 && status.st_nlink == 0;
}

}  // namespace

fs::path runsFolder(const fs::path& projectFile) {
  fs::path folder = projectFile;
  return folder.extension() == ".sojourn" ? folder.replace_extension(".runs")
                                          : folder.concat(".runs");
}

std::vector<ListedRun> listRuns(const fs::path& projectFile) {
  std::vector<ListedRun> runs;
  for (const auto& [number, file] : runFiles(runsFolder(projectFile))) {
    ListedRun& run = runs.emplace_back(ListedRun{file, number});
    try {
      RunReader reader(file);
      run.complete = reader.isComplete();
      run.header = reader.header();
    } catch (const FileError& error) {
      run.problem = error.what();
    }
  }
  return runs;
}

std::optional<ListedRun> findRun(const fs::path& projectFile, const RunPlan& plan) {
  std::optional<ListedRun> newest;
  for (const ListedRun& run : listRuns(projectFile)) {
    if (run.problem.empty() && belongsTo(run.header, plan)) {
      newest = run;
    }
  }
  return newest;
}

KeptRun loadRun(const fs::path& file) {
  RunReader::Contents contents = RunReader(file).contents();
  RunResults& results = contents.run.results;
  for (auto& [number, experiment] : contents.experiments) {
    results.experiments.push_back(std::move(experiment));
  }
  results.varied = contents.run.header.varied;
  results.planned = std::max(contents.run.header.planned, results.experiments.size());
  results.stopped = results.stopped || results.experiments.size() < results.planned;
  return std::move(contents.run);
}

RunHeader headerOf(const RunPlan& plan) {
  const std::time_t now = std::time(nullptr);
  std::tm parts{};
  std::string started(sizeof "2026-03-01T12:00:00Z", '\0');
  started.resize(std::strftime(started.data(), started.size(), "%FT%TZ", gmtime_r(&now, &parts)));
  return {started,
          plan.hash,
          plan.request,
          plan.table.globals,
          static_cast<std::size_t>(
              std::ranges::count(plan.table.experiments, false, &PlannedExperiment::off)),
          {programVersion()},
          {},
          outlineOf(plan)};
}

void saveRun(const KeptRun& run, const fs::path& file) {
  RunHeader header = run.header;
  header.versions = run.results.versions;
  const std::string& version = header.versions.front();
  std::string text = formatRecord(header) + '\n';
  for (const Experiment& experiment : run.results.experiments) {
    text += formatRecord(experiment, version) + '\n';
  }
  writeFileAtomically(
      file, run.results.stopped ? text : text + formatRecord(run.results.analysis, version) + '\n');
}

void nameRun(const fs::path& file, const std::string& name) {
  const int descriptor = openAlone("name", file);
  const std::unique_ptr<const int, void (*)(const int*)> lock(
      &descriptor, [](const int* held) { close(*held); });
  RunReader reader(file);
  RunHeader header = reader.header();
  header.name = name;
  writeFileAtomically(file, reader.withHeader(header, reader.contents()));
}

RunLog::RunLog(fs::path file, int descriptor) : file_(std::move(file)), descriptor_(descriptor) {}

RunLog::~RunLog() {
  fdatasync(descriptor_);
  close(descriptor_);
}

std::unique_ptr<RunLog> RunLog::start(const fs::path& projectFile, const RunPlan& plan,
                                      const std::string& name) {
  const NewRunFile made = createRunFile(runsFolder(projectFile));
  std::unique_ptr<RunLog> log(new RunLog(made.file, made.descriptor));
  log->versions_ = {programVersion()};
  RunHeader header = headerOf(plan);
  header.name = name;
  log->append(formatRecord(std::move(header)), true);
  if (std::error_code ignored; !log->problem_.empty()) {
    fs::remove(made.file, ignored);
    throw FileError(log->problem_);
  }
  return log;
}

std::unique_ptr<RunLog> RunLog::resume(const fs::path& file, const RunPlan& plan) {
  const int descriptor = openAlone("resume", file);
  std::unique_ptr<RunLog> log(new RunLog(file, descriptor));
  RunReader reader(file);
  const Versions listed = reader.header().versions;
  RunReader::Contents contents = reader.contents();
  if (!belongsTo(contents.run.header, plan)) {
    failOnRun("resume", file, "the project or the settings have changed since it began");
  }
  if (contents.plainText) {
    writeFileAtomically(file, *contents.plainText);
    return resume(file, plan);
  }
  // Before any work, since a checkpoint alone may carry it into the results.
  RunHeader& header = contents.run.header;
  log->isFinished_ = needsNoWork(contents);
  if (!log->isFinished_) {
    addUnique(header.versions, programVersion());
  }
  if (header.versions != listed) {
    writeFileAtomically(file, reader.withHeader(header, contents));
    return resume(file, plan);
  }
  log->versions_ = header.versions;
  if (ftruncate(descriptor, static_cast<off_t>(contents.wholeBytes)) != 0) {
    failOnRun("resume", file, std::strerror(errno));
  }
  log->damagedRecords_ = contents.run.damagedRecords;
  log->solved_ = std::move(contents.experiments);
  log->solved_.merge(contents.probes);
  std::erase_if(log->solved_, [](const auto& kept) { return isToBeRepeated(kept.second); });
  return log;
}

void RunLog::add(const Experiment& experiment, bool probe) {
  // Once written it outlives the process. Against a power cut, a flush a second is enough.
  const bool due = std::chrono::steady_clock::now() - flushed_ > std::chrono::seconds(1);
  isFinished_ = false;
  addUnique(versions_, programVersion());
  append(formatRecord(probe ? Record(Probe{experiment}) : Record(experiment), programVersion()),
         due);
}

void RunLog::finish(const Analysis& analysis) {
  if (!isFinished_) {
    append(formatRecord(analysis, programVersion()), true);
  }
}

void RunLog::append(const std::string& line, bool flush) {
  const auto giveUp = [this](std::string_view reason) {
    problem_ = fmt::format("cannot write the run '{}': {}", file_.string(), reason);
  };
  const std::string bytes = line + '\n';
  for (std::string_view rest = bytes; problem_.empty() && !rest.empty();) {
    if (const ssize_t written = write(descriptor_, rest.data(), rest.size()); written >= 0) {
      rest.remove_prefix(written);
    } else if (errno != EINTR) {
      giveUp(std::strerror(errno));
    }
  }
  if (flush && problem_.empty()) {
    // A file server may tell only now that it is full.
    if (fdatasync(descriptor_) != 0 && errno != EINVAL) {
      giveUp(std::strerror(errno));
    } else if (isDeleted(descriptor_)) {
      giveUp("another program has deleted or replaced it");
    }
    flushed_ = std::chrono::steady_clock::now();
  }
}

}  // namespace sojourn
