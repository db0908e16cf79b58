#pragma once

#include <filesystem>
#include <map>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

// The solver library's whole public interface, installed as <sojourn/sojourn.h>. Programs written
// against it keep compiling in later releases, which only add members at the end of a struct.
namespace sojourn::api {

/// What the options of `sojourn solve` say. Whatever is left empty takes its default.
struct Request {
  std::string solver;  ///< A saved solver to start from.
  std::string study;
  std::string connection;
  std::vector<std::string> rewards;
  std::map<std::string, std::string> set;      ///< Globals: {"K", "4"}.
  std::map<std::string, std::string> options;  ///< A saved solver's keys: {"max_events", "1e8"}.
};

/// One number. The names and spellings are those of the JSON output.
struct Result {
  std::string reward;
  std::string measure;
  std::vector<double> time;
  std::string statistic;
  std::vector<double> at;
  double value = 0;  ///< Infinite for a first time that may not arrive; NaN if not known.
  double low = 0;
  double high = 0;
  bool converged = false;
  std::string note;
};

/// The results for one setting of the globals.
struct Experiment {
  std::map<std::string, double> globals;
  std::string method;
  std::vector<Result> results;
  std::vector<std::string> warnings;
  std::vector<std::string> errors;  ///< Why it has no results, in a study that went on.
  bool stopped = false;
  std::string version;  ///< Of the Sojourn that solved it.
};

/// The file, the model or the request is at fault. Each line reads `file:line:column: message`.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// One experiment, or one for each of a study's. After a stop, those that were reached.
/// Throws Error. Several threads may call it at once.
[[nodiscard]] std::vector<Experiment> solve(const std::filesystem::path& projectFile,
                                            const Request& request = {},
                                            const std::stop_token& stop = {});

/// The same for the text of a project file.
[[nodiscard]] std::vector<Experiment> solveText(const std::string& project,
                                                const Request& request = {},
                                                const std::stop_token& stop = {});

}  // namespace sojourn::api
