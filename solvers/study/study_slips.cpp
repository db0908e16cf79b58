#include "solvers/study/study_slips.h"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "core/language/lexer.h"
#include "core/language/slip.h"
#include "core/lowering/lower.h"
#include "core/project_file/parts.h"
#include "solvers/study/constants.h"

namespace sojourn {
namespace {

void addNamesIn(const Code& code, std::set<std::string>& names) {
  if (literalValue(code)) {
    return;
  }
  for (const Token& token : tokenize(code)) {
    if (token.kind == TokenKind::Name) {
      names.emplace(token.text);
    }
  }
}

// Those in its expressions. The keys that are passed over hold names or prose.
void addNamesIn(const toml_text::Node& written, std::set<std::string>& names) {
  static const std::set<std::string_view> notCode = {"description", "kind",   "columns",
                                                     "rows",        "file",   "globals",
                                                     "connection",  "reward", "solver"};
  if (written.isScalar()) {
    addNamesIn(written.text, names);
  }
  for (const toml_text::Node& child : written.children) {
    if (!notCode.contains(child.key) || written.key == "values") {
      addNamesIn(child, names);
    }
  }
}

void addSlipsIn(const toml_text::Node& written, const KeyPath& path, const Project& project,
                const Setting& fixed, Diagnostics& slips) {
  if (written.isScalar()) {
    try {
      valueOf(project, written.text, path, fixed, &slips);
    } catch (const ModelError&) {
      return;  // It is no expression, or planning the study has said what is wrong with it.
    }
  }
  for (const toml_text::Node& child : written.children) {
    addSlipsIn(child, child.key.empty() ? path : path / child.key, project, fixed, slips);
  }
}

KeyPath placeOf(const StudyDefinition& study, const std::string& global) {
  const KeyPath path{"studies", study.name};
  if (const auto* set = std::get_if<SetStudy>(&study.body)) {
    return path / (set->file.empty() ? "columns" : "file");
  }
  if (std::holds_alternative<SensitivityStudy>(study.body)) {
    return path / "globals";
  }
  return path / (std::holds_alternative<RangeStudy>(study.body) ? "values" : "factors") / global;
}

}  // namespace

Diagnostics findSlipsInLimits(const Project& project, const StudyDefinition& study,
                              const Setting& fixed) {
  Diagnostics slips;
  if (std::holds_alternative<SetStudy>(study.body)) {
    return slips;
  }
  const toml_text::Node written = file_format::writeStudy(study);
  for (const toml_text::Node& part : written.children) {
    if (part.key == "values" || part.key == "factors") {
      addSlipsIn(part, {"studies", study.name, part.key}, project, fixed, slips);
    }
  }
  return slips;
}

Diagnostics findUnreadGlobals(const Project& project, const StudyDefinition& study,
                              const StudyPlan& table, const Setting& fixed) {
  const auto* sensitivity = std::get_if<SensitivityStudy>(&study.body);
  if (table.experiments.empty() || (sensitivity != nullptr && sensitivity->globals.empty())) {
    return {};
  }
  std::set<std::string> named;
  if (!std::holds_alternative<SetStudy>(study.body)) {
    addNamesIn(file_format::writeStudy(study), named);
  }
  for (const ConnectionDefinition& connection : project.connections) {
    addNamesIn(file_format::writeConnection(connection), named);
  }
  // A global that every experiment replaces no longer reads those in its own value.
  Setting setting = fixed;
  for (std::size_t column = 0; column < table.globals.size(); ++column) {
    bool isAlwaysSet = true;
    for (const PlannedExperiment& experiment : table.experiments) {
      addNamesIn(experiment.values[column], named);
      isAlwaysSet = isAlwaysSet && !experiment.values[column].empty();
    }
    if (isAlwaysSet) {
      setting =
          with(std::move(setting), table.globals[column], table.experiments[0].values[column]);
    }
  }
  const auto read = globalsRead(project, setting, std::move(named));
  Diagnostics warnings;
  for (const std::string& global : table.globals) {
    if (read && !read->contains(global)) {
      warnings.push_back({.severity = Severity::Warning,
                          .message = fmt::format("the study varies '{}', but nothing that is "
                                                 "measured reads it, so it changes no result",
                                                 global),
                          .path = placeOf(study, global),
                          .slip = slip::unreadGlobal,
                          .about = global});
    }
  }
  return warnings;
}

}  // namespace sojourn
