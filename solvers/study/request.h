#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/project/project.h"
#include "solvers/common/options.h"

namespace sojourn {

/// The values that replace the project's globals in one experiment.
using Setting = std::vector<NamedCode>;

/// What to solve, and how. An empty name means none.
struct RunRequest {
  std::string solver;  ///< The saved solver that this began as. It only names the run.
  std::string study;
  std::string connection;             ///< In place of the study's.
  std::vector<SolvedReward> rewards;  ///< All of them if empty.
  Setting setting;                    ///< As with `--set`.
  SolveOptions options;
  bool operator==(const RunRequest&) const = default;
};

/// What a user says on the command line, in the window or through the library: a saved solver, and
/// what differs from it.
struct RunChoice {
  std::optional<std::string> solver;
  std::optional<std::string> study;
  std::optional<std::string> connection;
  bool dropsSavedSubject = false;    ///< Leaves out the saved solver's study and connection.
  std::vector<std::string> rewards;  ///< By their own names, or those that the solver reports.
  Setting setting;
  std::vector<NamedCode> options;  ///< By key.
};

/// The user's choice is at fault, and not the project.
class RequestError : public ModelError {
 public:
  explicit RequestError(std::string message) : ModelError(std::move(message), {}) {}
};

/// Throws RequestError, with a hint, unless `name` is among the `known` ones.
void requireKnown(std::string_view noun, const std::string& name,
                  const std::vector<std::string>& known);

/// Throws RequestError for a name that the project lacks, and otherwise ModelError.
RunRequest requestOf(const Project& project, const RunChoice& choice);

/// What the saved solver of that name asks for. Throws ModelError.
RunRequest requestOf(const Project& project, const std::string& solver);

/// Its options alone. Throws ModelError.
SolveOptions optionsOf(const Project& project, const SolverDefinition& solver);

/// Throws ModelError for one that the project lacks, or that is listed twice.
void checkRewards(const Project& project, const std::vector<SolvedReward>& rewards,
                  const KeyPath& path);

/// "solver 'exact', study 'sweep'", or "all rewards".
std::string describeRequest(const RunRequest& request);

}  // namespace sojourn
