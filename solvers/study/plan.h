#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "solvers/study/request.h"

// From what the user asks for to a checked list of experiments. Nothing here solves anything.
namespace sojourn {

inline constexpr std::size_t mostExperiments = 1'000'000;

struct PlannedExperiment {
  std::vector<Code> values;  ///< For each of the study's globals. An empty one is left alone.
  std::string label;
  bool off = false;
  std::uint64_t stream = 0;  ///< Experiments with the same one share their random numbers.
};

/// A study's table. The experiment at index i has the number i + 1.
struct StudyPlan {
  std::vector<std::string> globals;  ///< The ones it varies.
  std::vector<PlannedExperiment> experiments;
  std::string summary;  ///< Of a design: "fractional factorial of resolution IV".
  Diagnostics warnings;
};

/// Expands and checks a study, on top of `fixed`. A file that it names is looked for from `folder`.
/// A sensitivity study has one row, around which it differentiates. Throws ModelError.
StudyPlan planStudy(const Project& project, const StudyDefinition& study,
                    const std::filesystem::path& folder = {}, const Setting& fixed = {});

/// `fixed`, then the values of the experiment at `index`.
Setting settingOf(const StudyPlan& plan, std::size_t index, Setting fixed = {});

/// The study's globals in that experiment with expressions worked out, as a preview shows them.
std::vector<std::string> previewRow(const Project& project, const StudyPlan& plan,
                                    std::size_t index);

/// All that a run needs. It owns a copy of the project, without its studies.
struct RunPlan {
  Project project;
  RunRequest request;
  std::optional<StudyDefinition> study;
  std::optional<ConnectionDefinition> connection;
  StudyPlan table;   ///< One empty row where there is no study.
  std::string hash;  ///< See hashOfRun().
};

/// Throws ModelError for whatever can be refused before anything runs.
RunPlan planRun(const Project& project, const RunRequest& request,
                const std::filesystem::path& folder = {});

/// Throws RequestError if the request sets a global that its study varies.
void requireNotVaried(const RunPlan& plan);

/// Changes with whatever in the project, or in a study's file, the results depend on; not with
/// layout, comments, descriptions or other studies. A run is stale if its hash is not this one.
std::string hashOfRun(const Project& project, const RunRequest& request,
                      const std::filesystem::path& folder = {});

/// The problems of all studies, connections, saved solvers and plots, which checkProject() leaves
/// out.
Diagnostics checkRuns(const Project& project, const std::filesystem::path& folder = {},
                      const Setting& fixed = {});

}  // namespace sojourn
