#include "app/cli/run_arguments.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/command.h"
#include "solvers/option_table.h"
#include "solvers/study/request.h"

namespace sojourn::cli {
namespace {

void addOptions(std::vector<Option>& options, const SolverOption& known,
                std::vector<NamedCode>& given) {
  std::string name = known.key;
  std::ranges::replace(name, '_', '-');
  const auto take = [known, &given](const std::string& text) {
    SolveOptions trial;
    known.set(trial, text);
    given.push_back({known.key, text});
  };
  if (known.kind == OptionKind::Switch) {
    options.push_back({"--" + name, "", known.help, [take](const std::string&) { take("true"); }});
    options.push_back({"--no-" + name, "", "The opposite of --" + name,
                       [take](const std::string&) { take("false"); }});
  } else if (known.kind == OptionKind::Choice) {
    options.push_back({"--" + name, "NAME",
                       fmt::format("{}: {}", known.help, fmt::join(known.choices, ", ")), take});
  } else {
    options.push_back({"--" + name, known.kind == OptionKind::Count ? "N" : "X", known.help, take});
  }
}

}  // namespace

std::vector<Option> RunArguments::options() {
  using Text = const std::string&;
  std::vector<Option> options{
      {"--solver", "NAME", "Start from this saved solver; other options override it",
       storeIn(choice_.solver)},
      {"--reward", "NAME", "Solve only this reward; may be repeated",
       [this](Text name) { choice_.rewards.push_back(name); }, true},
      {"--study", "NAME", "Solve every experiment of this study", storeIn(choice_.study)},
      {"--connection", "NAME", "Solve these connected models", storeIn(choice_.connection)}};
  for (const SolverOption& known : solverOptions()) {
    addOptions(options, known, choice_.options);
  }
  return options;
}

RunRequest RunArguments::request(const ProjectInput& input) const {
  return request(choice_, input);
}

RunRequest RunArguments::request(RunChoice subject, const ProjectInput& input) const {
  subject.setting = input.setting();
  subject.options = choice_.options;
  return requestOf(input.project(), subject);
}

RunPlan planOf(ProjectInput& input, const RunRequest& request) {
  RunPlan plan = planRun(input.project(), request, input.folder());
  requireNotVaried(plan);
  input.report(plan.table.warnings);
  return plan;
}

}  // namespace sojourn::cli
