#include <cmath>
#include <set>

#include <fmt/format.h>

#include "core/lowering/lower.h"
#include "core/project/accepted.h"
#include "core/project/name_finder.h"
#include "solvers/results/names.h"
#include "solvers/study/constants.h"
#include "solvers/study/design_study.h"
#include "solvers/study/plan.h"
#include "solvers/study/range_study.h"
#include "solvers/study/sensitivity.h"
#include "solvers/study/set_table.h"

namespace sojourn {
namespace {

StudyPlan planSet(const Project& project, const SetStudy& written, const KeyPath& path,
                  const std::filesystem::path& folder) {
  SetTable table;
  SetStudy& study = table.study;
  try {
    table = withFileRead(written, folder, namesOf(project.globals));
  } catch (const ModelError& error) {
    throw ModelError(error.what(), path / "file");
  }
  for (const std::string& column : study.columns) {
    requireName(namesOf(project.globals), column, "global", path / "columns");
  }
  if (study.rows.empty()) {
    throw ModelError("the table has no rows", path);
  }
  checkTableSize(study.rows.size(), study.columns.size(), path);
  StudyPlan plan{.globals = study.columns};
  for (std::string& warning : table.warnings) {
    plan.warnings.push_back({Severity::Warning, std::move(warning), path / "file"});
  }
  for (SetRow& row : study.rows) {
    if (row.values.size() != study.columns.size()) {
      throw ModelError(fmt::format("this row needs a value for each of the {} columns, but has {}",
                                   study.columns.size(), row.values.size()),
                       path / "rows" / std::to_string(plan.experiments.size()));
    }
    plan.experiments.push_back({std::move(row.values), std::move(row.label)});
  }
  return plan;
}

StudyPlan expand(const Project& project, const StudyDefinition& study,
                 const std::filesystem::path& folder, const Setting& fixed) {
  const KeyPath path{"studies", study.name};
  if (const auto* range = std::get_if<RangeStudy>(&study.body)) {
    return planRange(project, *range, path, fixed);
  }
  if (const auto* set = std::get_if<SetStudy>(&study.body)) {
    return planSet(project, *set, path, folder);
  }
  if (const auto* design = std::get_if<DesignStudy>(&study.body)) {
    return planDesign(project, *design, path, fixed);
  }
  return planSensitivity(project, std::get<SensitivityStudy>(study.body), path, fixed);
}

bool surelyFits(double value, const Code& code, const Code& type) {
  return type == "double" ||
         (type == "int" && code.find_first_of(".eE") == Code::npos && std::abs(value) <= INT32_MAX);
}

bool globalsHaveErrors(const Project& project, const Setting& setting) {
  Diagnostics diagnostics;
  evaluateGlobals(project, setting, diagnostics);
  return hasErrors(diagnostics);
}

// Finds the values that their globals cannot hold. A number is tried once, and an expression in
// each experiment.
void checkValues(const Project& project, const StudyDefinition& study, const Setting& fixed,
                 bool mayQuote, StudyPlan& plan) {
  const std::size_t warnedBefore = plan.warnings.size();
  std::set<std::pair<std::size_t, Code>> tried;
  NameFinder finder;
  const auto needsTrying = [&](std::size_t column, const Code& code) {
    const std::optional<double> value = literalValue(code);
    if (!value) {
      return !code.empty();
    }
    return !surelyFits(*value, code, finder.find(project.globals, plan.globals[column])->type) &&
           tried.emplace(column, code).second;
  };
  for (std::size_t index = 0; index < plan.experiments.size(); ++index) {
    const PlannedExperiment& experiment = plan.experiments[index];
    bool doubtful = false;
    for (std::size_t column = 0; column < plan.globals.size() && !experiment.off; ++column) {
      doubtful |= needsTrying(column, experiment.values[column]);
    }
    Diagnostics diagnostics;
    if (doubtful) {
      evaluateGlobals(project, settingOf(plan, index, fixed), diagnostics);
    }
    for (Diagnostic& diagnostic : diagnostics) {
      if (!mayQuote) {
        diagnostic.message =
            "check the value, which is not shown as its file lies outside the project's folder";
        diagnostic.about.clear();
      }
      blameStudy(diagnostic, study, plan, index);
      if (diagnostic.path.empty() || diagnostic.path[0] != "studies") {
        continue;
      }
      if (diagnostic.severity == Severity::Error) {
        throw ModelError(Diagnostics{diagnostic});
      }
      if (plan.warnings.size() == warnedBefore) {
        plan.warnings.push_back(diagnostic);
        dropAccepted(project, plan.warnings);
      }
    }
    // An error that is not the study's, such as an endless loop, would come again in every row.
    if (mayQuote && hasErrors(diagnostics) && globalsHaveErrors(project, fixed)) {
      return;
    }
  }
}

void switchOff(const StudyDefinition& study, StudyPlan& plan) {
  const KeyPath path{"studies", study.name, "off"};
  for (const std::size_t number : study.off) {
    if (number == 0 || number > plan.experiments.size()) {
      throw ModelError(fmt::format("there is no experiment {} to switch off; the study has {}",
                                   number, plan.experiments.size()),
                       path);
    }
    plan.experiments[number - 1].off = true;
  }
}

}  // namespace

StudyPlan planStudy(const Project& project, const StudyDefinition& study,
                    const std::filesystem::path& folder, const Setting& fixed) {
  StudyPlan plan = expand(project, study, folder, fixed);
  for (const std::string& global : plan.globals) {
    if (std::ranges::count(plan.globals, global) > 1) {
      throw ModelError(fmt::format("'{}' is listed twice", global), {"studies", study.name});
    }
  }
  switchOff(study, plan);
  if (!study.commonRandomNumbers.value_or(!std::holds_alternative<DesignStudy>(study.body))) {
    for (std::size_t index = 0; index < plan.experiments.size(); ++index) {
      plan.experiments[index].stream = index + 1;
    }
  }
  const auto* set = std::get_if<SetStudy>(&study.body);
  checkValues(project, study, fixed, set == nullptr || !hasOutsideFile(*set, folder), plan);
  return plan;
}

Setting settingOf(const StudyPlan& plan, std::size_t index, Setting fixed) {
  for (std::size_t column = 0; column < plan.globals.size(); ++column) {
    if (const Code& code = plan.experiments[index].values[column]; !code.empty()) {
      fixed = with(std::move(fixed), plan.globals[column], code);
    }
  }
  return fixed;
}

std::vector<std::string> previewRow(const Project& project, const StudyPlan& plan,
                                    std::size_t index) {
  const std::vector<GlobalValue> globals = globalsUnder(project, settingOf(plan, index));
  std::vector<std::string> row = plan.experiments[index].values;
  for (std::size_t column = 0; column < row.size(); ++column) {
    if (const GlobalValue* global = findNamed(globals, plan.globals[column])) {
      row[column] = formatValue(*global);
    }
  }
  return row;
}

}  // namespace sojourn
