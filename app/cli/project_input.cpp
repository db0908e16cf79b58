#include "app/cli/project_input.h"

#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/terminal.h"
#include "core/exchange/importers.h"
#include "core/files/text_file.h"
#include "core/language/ascii.h"
#include "core/lowering/item_rewards.h"
#include "core/lowering/lower.h"
#include "core/project/accepted.h"
#include "solvers/option_table.h"
#include "solvers/study/request.h"

namespace sojourn::cli {
namespace {

// The line with a caret below it. Of a long line, only the part around the caret is shown.
std::string excerpt(std::string_view text, TextPosition at) {
  constexpr int reach = 100;
  const int firstColumn = std::max(1, at.column - reach);
  std::string shown;
  TextPosition here{1, 0};
  for (std::size_t i = 0; i < text.size() && here.line <= at.line; ++i) {
    if (text[i] == '\n') {
      here = {here.line + 1, 0};
    } else if (here.line == at.line) {
      here.column += continuesCharacter(text[i]) ? 0 : 1;
      shown.append(here.column >= firstColumn && here.column < at.column + reach ? 1 : 0, text[i]);
    }
  }
  if (shown.empty()) {
    return {};
  }
  return fmt::format("{:5} | {}\n      | {:>{}}\n", at.line, shown, '^',
                     at.column - firstColumn + 1);
}

}  // namespace

std::string_view wordFor(Severity severity) {
  if (severity == Severity::Error) {
    return "error";
  }
  return severity == Severity::Warning ? "warning" : "note";
}

std::vector<Option> ProjectInput::options() {
  return {{"FILE", "", "The project file, or one that can be imported", storeIn(fileName_)},
          {"--set", "NAME=VALUE", "Give a global another value; may be repeated",
           [this](const std::string& assignment) { takeSetting(assignment); }, true}};
}

ExitStatus ProjectInput::use(const std::function<ExitStatus()>& work) {
  try {
    open();
    return work();
  } catch (const RequestError& error) {
    throw UsageError(error.diagnostics()[0].message);
  } catch (const ModelError& error) {
    report(error.diagnostics());
    return ExitStatus::Fault;
  }
}

std::string ProjectInput::chooseModel(const std::optional<std::string>& named) const {
  if (named) {
    requireKnown("model", *named, namesOf(project().models));
    return *named;
  }
  if (project().models.empty()) {
    throw ModelError("the project has no model", {});
  }
  const std::vector<std::string> top = topModels(project());
  if (top.size() > 1) {
    throw UsageError(fmt::format("choose a model with --model: {}", fmt::join(top, ", ")));
  }
  // With no top model the composition is circular, which lowering reports.
  return top.empty() ? project().models.front().name : top.front();
}

void ProjectInput::report(const Diagnostics& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) {
    if (const auto [message, isNew] = reported_.insert(render(diagnostic)); isNew) {
      writeError(printable(*message));
      warningCount_ += diagnostic.severity == Severity::Warning ? 1 : 0;
    }
  }
}

void ProjectInput::takeSetting(const std::string& assignment) {
  const std::size_t equals = assignment.find('=');
  NamedCode global{trimmed(assignment.substr(0, equals), " "),
                   trimmed(assignment.substr(equals + 1), " ")};
  if (equals == std::string::npos || global.name.empty() || global.code.empty()) {
    throw UsageError("expected NAME=VALUE, such as K=4");
  }
  if (global.code.find(',') != Code::npos && global.code.find('(') == Code::npos) {
    // C would read "0,5" as 5.
    throw UsageError("expected one value, with a point for decimals; a study takes several");
  }
  if (findNamed(setting_, global.name) != nullptr) {
    throw UsageError(fmt::format("'{}' is already set", global.name));
  }
  setting_.push_back(std::move(global));
}

void ProjectInput::open() {
  imported_ = isForeign(fileName_);
  if (imported_) {
    import();
  } else {
    load();
  }
  for (const NamedCode& global : setting_) {
    requireKnown("global", global.name, namesOf(project().globals));
  }
}

void ProjectInput::measureItems(std::optional<double> horizon) {
  file_.project = withItemRewards(file_.project, horizon, setting_);
}

void ProjectInput::import() {
  Imported imported = importProject(fileName_);
  std::erase_if(imported.summary,
                [](const Diagnostic& each) { return each.severity == Severity::Note; });
  if (hasErrors(imported.summary)) {
    imported.summary.push_back(
        {Severity::Note, "'sojourn import' makes a project that you can mend"});
    throw ModelError(std::move(imported.summary));
  }
  report(imported.summary);
  file_.project = std::move(imported.project);
}

void ProjectInput::load() {
  try {
    DecodedText decoded = readTextFile(fileName_);
    text_ = std::move(decoded.text);
    if (!decoded.warning.empty()) {
      report({{Severity::Warning, decoded.warning}});
    }
  } catch (const FileError& error) {
    throw ModelError(error.what(), {});
  }
  file_ = parseProject(text_, solverOptionKeys());
}

std::string ProjectInput::render(const Diagnostic& diagnostic) const {
  const std::string message =
      fmt::format("{}: {}\n", wordFor(diagnostic.severity), describe(diagnostic));
  const KeyPath& path = diagnostic.path;
  if (const NamedCode* set =
          path.size() > 1 && path[0] == "globals" ? findNamed(setting_, path[1]) : nullptr;
      set != nullptr && !diagnostic.filePosition) {
    return fmt::format("--set {}={}: {}", set->name, set->code, message);
  }
  if ((path.empty() || imported_) && !diagnostic.filePosition) {
    return fmt::format("{}: {}", fileName_, message);
  }
  const TextPosition at = imported_ ? *diagnostic.filePosition : file_.sourceMap.locate(diagnostic);
  const std::string advice = diagnostic.slip.empty() || imported_
                                 ? ""
                                 : fmt::format("      = if it is meant, add to [accepted]: {}\n",
                                               formatAcceptance(acceptanceOf(diagnostic)));
  return fmt::format("{}:{}:{}: {}{}{}", fileName_, at.line, at.column, message, excerpt(text_, at),
                     advice);
}

}  // namespace sojourn::cli
