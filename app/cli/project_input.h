#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "app/cli/command.h"
#include "core/project_file/project_file.h"
#include "solvers/study/plan.h"

namespace sojourn::cli {

/// "error", "warning" or "note".
std::string_view wordFor(Severity severity);

/// The project that a subcommand works on: its FILE and --set arguments, and messages about it.
class ProjectInput {
 public:
  /// FILE and --set. They refer to this object.
  std::vector<Option> options();

  /// Opens or imports the project and does the work. A ModelError from either is reported as a
  /// fault.
  ExitStatus use(const std::function<ExitStatus()>& work);

  const std::string& fileName() const { return fileName_; }
  std::filesystem::path folder() const { return std::filesystem::path(fileName_).parent_path(); }
  const Project& project() const { return file_.project; }
  /// Puts the rewards of every place and activity in place of the project's.
  void measureItems(std::optional<double> horizon);
  const Setting& setting() const { return setting_; }

  /// The model that --model names, or else the only top model. Throws UsageError or ModelError.
  std::string chooseModel(const std::optional<std::string>& named) const;

  /// Prints `file:line:column: error: …` with the source line. No message is printed twice.
  void report(const Diagnostics& diagnostics);

  int warningCount() const { return warningCount_; }

 private:
  void takeSetting(const std::string& assignment);
  void open();
  void load();
  void import();
  std::string render(const Diagnostic& diagnostic) const;

  std::string fileName_;
  Setting setting_;
  std::string text_;
  ProjectFile file_;
  bool imported_ = false;
  std::set<std::string> reported_;
  int warningCount_ = 0;
};

}  // namespace sojourn::cli
