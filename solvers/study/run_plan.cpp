#include <iterator>
#include <set>

#include <fmt/format.h>

#include "core/language/lexer.h"
#include "core/language/phrases.h"
#include "core/language/slip.h"
#include "core/lowering/lower.h"
#include "core/model/sizes.h"
#include "core/project/accepted.h"
#include "core/project_file/meaning.h"
#include "core/project_file/parts.h"
#include "solvers/study/connection.h"
#include "solvers/study/constants.h"
#include "solvers/study/plan.h"
#include "solvers/study/plot_check.h"
#include "solvers/study/set_table.h"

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

// The slips in the expressions of a study's ranges and factors.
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

// Warns of each global that the study varies and that no reward of the project depends on.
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

std::string connectionOf(const Project& project, const RunRequest& request) {
  const StudyDefinition* study = findNamed(project.studies, request.study);
  return request.connection.empty() && study != nullptr ? study->connection : request.connection;
}

void checkResponse(const RunPlan& plan, const Setting& setting) {
  const auto* design = plan.study ? std::get_if<DesignStudy>(&plan.study->body) : nullptr;
  if (design == nullptr || (design->goal == Goal::None && design->response.reward.empty())) {
    return;
  }
  const KeyPath path{"studies", plan.study->name, "response"};
  checkChoice(plan.project, design->response, path, setting);
  if (design->goal != Goal::None && !plan.request.rewards.empty() &&
      findNamed(plan.request.rewards, design->response.reward) == nullptr) {
    throw ModelError(
        fmt::format("the reward '{}' is not among those solved", design->response.reward), path);
  }
}

// A run holds all its results in memory.
void checkResultCount(const RunPlan& plan, const Models& models) {
  constexpr double mostResultsOfRun = 1e7;
  double results = 0;
  for (const auto& model : models) {
    for (const Reward& reward : model->rewards) {
      results += resultCount(reward);
    }
  }
  const auto experiments =
      std::ranges::count(plan.table.experiments, false, &PlannedExperiment::off);
  if (results * static_cast<double>(experiments) > mostResultsOfRun) {
    throw ModelError(
        fmt::format("{} of {:.0f} results would pass the limit of {:.0f} "
                    "results in a run; solve fewer rewards, times or experiments at once",
                    counted(experiments, "experiment"), results, mostResultsOfRun),
        plan.study ? KeyPath{"studies", plan.study->name} : KeyPath{"rewards"});
  }
}

struct Trial {
  Setting setting;
  Models models;
};

// A fault of the model itself would otherwise be reported once for each experiment, and its
// warnings only after a long run.
Trial lowerOnTrial(RunPlan& plan, std::size_t index) {
  Diagnostics warnings;
  LoweringOptions options{settingOf(plan.table, index, plan.request.setting),
                          namesOf(plan.request.rewards)};
  Models models;
  try {
    models = lowerProject(plan.project, options, warnings);
  } catch (const ModelError&) {
    options.globals = plan.request.setting;
    models = lowerProject(plan.project, options, warnings);
  }
  checkResultCount(plan, models);
  std::ranges::copy_if(warnings, std::back_inserter(plan.table.warnings),
                       [](const Diagnostic& warning) {
                         return warning.path.empty() || warning.path[0] != "globals";
                       });
  return {options.globals, std::move(models)};
}

void keepOverwrittenGlobalsOut(RunPlan& plan) {
  const auto* sensitivity = plan.study ? std::get_if<SensitivityStudy>(&plan.study->body) : nullptr;
  for (const Feed& feed : plan.connection->feeds) {
    if (sensitivity != nullptr && sensitivity->globals.empty()) {
      std::erase(plan.table.globals, feed.name);
      plan.table.experiments[0].values.resize(plan.table.globals.size());
    }
    const bool given = isIn(feed.name, plan.table.globals) ||
                       findNamed(plan.request.setting, feed.name) != nullptr;
    if (given && !plan.connection->fixedPoint) {
      throw ModelError(
          fmt::format("'{}' cannot be set or varied, as this feed replaces it", feed.name),
          {"connections", plan.connection->name, "feeds", feed.name});
    }
  }
}

// Lowering, which each experiment repeats, does not look for these.
void addStructuralSlips(const Project& project, const Trial& trial, Diagnostics& warnings) {
  std::set<std::string_view> solved;
  for (const auto& model : trial.models) {
    for (const Component& component : model->components) {
      solved.insert(component.name);
    }
  }
  for (Diagnostic& found : checkProject(project, trial.setting)) {
    if ((found.slip == slip::neverEnabled || found.slip == slip::unsharedPlace) &&
        solved.contains(found.path[1])) {
      warnings.push_back(std::move(found));
    }
  }
}

enum class Purpose { Checking, Solving };

RunPlan planWithoutHash(const Project& project, const RunRequest& request,
                        const std::filesystem::path& folder, Purpose purpose) {
  RunPlan plan{.project = project, .request = request};
  plan.project.studies.clear();
  plan.table.experiments.resize(1);
  checkRewards(project, request.rewards, {});
  if (!request.study.empty()) {
    requireName(namesOf(project.studies), request.study, "study", {});
    plan.study = *findNamed(project.studies, request.study);
    plan.table = planStudy(project, *plan.study, folder, request.setting);
  }
  const auto first = std::ranges::find(plan.table.experiments, false, &PlannedExperiment::off);
  if (first == plan.table.experiments.end()) {
    throw ModelError("every experiment is switched off", {"studies", request.study, "off"});
  }
  const std::string connection = connectionOf(project, request);
  const Trial trial = lowerOnTrial(plan, first - plan.table.experiments.begin());
  checkResponse(plan, trial.setting);
  if (!connection.empty()) {
    requireName(
        namesOf(project.connections), connection, "connection",
        request.connection.empty() ? KeyPath{"studies", request.study, "connection"} : KeyPath());
    plan.connection = *findNamed(project.connections, connection);
    checkConnection(plan.project, *plan.connection, trial.setting, &plan.table.warnings);
    keepOverwrittenGlobalsOut(plan);
  }
  if (purpose == Purpose::Solving) {
    addStructuralSlips(project, trial, plan.table.warnings);
  }
  if (plan.study) {
    std::ranges::move(findSlipsInLimits(project, *plan.study, request.setting),
                      std::back_inserter(plan.table.warnings));
    std::ranges::move(findUnreadGlobals(project, *plan.study, plan.table, request.setting),
                      std::back_inserter(plan.table.warnings));
  }
  dropAccepted(project, plan.table.warnings);
  return plan;
}

}  // namespace

RunPlan planRun(const Project& project, const RunRequest& request,
                const std::filesystem::path& folder) {
  // Hashed first, so that a file which changes meanwhile makes the run stale.
  std::string hash = hashOfRun(project, request, folder);
  RunPlan plan = planWithoutHash(project, request, folder, Purpose::Solving);
  plan.hash = std::move(hash);
  return plan;
}

void requireNotVaried(const RunPlan& plan) {
  for (const NamedCode& global : plan.request.setting) {
    if (isIn(global.name, plan.table.globals) &&
        !std::holds_alternative<SensitivityStudy>(plan.study.value().body)) {
      throw RequestError(fmt::format("'{}' cannot be set, as the study '{}' varies it", global.name,
                                     plan.request.study));
    }
  }
}

std::string hashOfRun(const Project& project, const RunRequest& request,
                      const std::filesystem::path& folder) {
  Project used{.declarations = project.declarations,
               .globals = project.globals,
               .models = project.models,
               .rewards = project.rewards};
  std::set<std::string> fed;
  if (const auto* connection = findNamed(project.connections, connectionOf(project, request))) {
    used.connections = {*connection};
    for (const Feed& feed : connection->feeds) {
      fed.insert(feed.source.reward);
      if (const SolverDefinition* solver = findNamed(project.solvers, feed.solver)) {
        used.solvers.push_back({.name = solver->name, .options = solver->options});
      }
    }
  }
  std::erase_if(used.rewards, [&](const RewardDefinition& reward) {
    return !request.rewards.empty() && findNamed(request.rewards, reward.name) == nullptr &&
           !fed.contains(reward.name);
  });
  if (const StudyDefinition* study = findNamed(project.studies, request.study)) {
    if (auto* set = std::get_if<SetStudy>(&used.studies.emplace_back(*study).body)) {
      try {
        *set = withFileRead(*set, folder, namesOf(project.globals)).study;
      } catch (const ModelError&) {
        set->rows.clear();  // No run was made from a file that cannot be read.
      }
    }
  }
  return hashOfMeaning(std::move(used));
}

Diagnostics checkRuns(const Project& project, const std::filesystem::path& folder,
                      const Setting& fixed) {
  Diagnostics diagnostics;
  const auto check = [&](const auto& makeRequest) {
    Diagnostics found;
    try {
      found = planWithoutHash(project, makeRequest(), folder, Purpose::Checking).table.warnings;
    } catch (const ModelError& error) {
      found = error.diagnostics();
    }
    for (const Diagnostic& diagnostic : found) {
      const std::string part = diagnostic.path.empty() ? "" : diagnostic.path[0];
      if (part == "studies" || part == "connections" || part == "solvers") {
        addUnique(diagnostics, diagnostic);
      }
    }
  };
  for (const StudyDefinition& study : project.studies) {
    check([&] { return RunRequest{.study = study.name, .setting = fixed}; });
  }
  for (const ConnectionDefinition& connection : project.connections) {
    check([&] { return RunRequest{.connection = connection.name, .setting = fixed}; });
  }
  for (const SolverDefinition& solver : project.solvers) {
    check([&] { return requestOf(project, solver.name); });
  }
  for (const PlotDefinition& plot : project.plots) {
    std::ranges::move(checkPlot(project, plot), std::back_inserter(diagnostics));
  }
  return diagnostics;
}

}  // namespace sojourn
