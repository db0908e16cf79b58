#include <memory>
#include <optional>

#include "app/cli/command.h"
#include "app/cli/interruption.h"
#include "app/cli/output_target.h"
#include "app/cli/progress_bar.h"
#include "app/cli/project_input.h"
#include "app/cli/terminal.h"
#include "core/engine/native/native_code.h"
#include "core/lowering/lower.h"
#include "solvers/common/solver_option.h"
#include "solvers/statespace/chain_formats.h"
#include "solvers/statespace/options.h"

namespace sojourn::cli {
namespace {

struct StatesRequest {
  ProjectInput input;
  std::optional<std::string> model;
  GenerationOptions options;
  std::optional<OutputTarget> json;
  std::optional<OutputTarget> matrixMarket;
  std::optional<OutputTarget> graphviz;
};

// Says whether standard output is left for the readable report.
bool checkTargets(const StatesRequest& request) {
  std::vector<const OutputTarget*> earlier;
  for (const auto* target : {&request.json, &request.matrixMarket, &request.graphviz}) {
    if (!*target) {
      continue;
    }
    (*target)->check(request.input.fileName());
    for (const OutputTarget* other : earlier) {
      if (other->isSameAs((*target)->name())) {
        throw UsageError("two outputs cannot both go to '" + other->name() + "'");
      }
    }
    earlier.push_back(&**target);
  }
  return std::ranges::all_of(earlier, &OutputTarget::isFile);
}

ExitStatus listStates(StatesRequest& request) {
  const bool printsReport = checkTargets(request);
  const ProjectInput& input = request.input;
  const Instance instance = instantiate(
      lowerWithRewards(input.project(), input.chooseModel(request.model), input.setting()));
  Interruption interruption;
  const std::stop_token stop = interruption.source().get_token();
  const NativeCodeWatch nativeCode;
  std::optional<StateSpace> space;
  {
    ProgressBar bar("");
    space = generateChecked(
        instance, request.options, [&](const Progress& step) { bar.show(step); }, stop);
  }
  const Survey found = space ? survey(*space, stop) : Survey{};
  if (!space || stop.stop_requested()) {
    tell("warning", "stopped early");
    return ExitStatus::NotConverged;
  }
  Diagnostics warnings = found.warnings;
  nativeCode.addWarningTo(warnings);
  request.input.report(warnings);
  bool written = true;
  const auto deliver = [&](const std::optional<OutputTarget>& target,
                           const std::function<std::string()>& format) {
    written = (!target || target->deliver(format)) && written;
  };
  deliver(printsReport ? std::optional(OutputTarget("-")) : std::nullopt,
          [&] { return printable(formatSurvey(found)); });
  deliver(request.json, [&] { return formatSurveyJson(found); });
  deliver(request.matrixMarket, [&] { return formatMatrixMarket(space->chain); });
  deliver(request.graphviz, [&] { return formatGraphviz(*space); });
  return written ? ExitStatus::Done : ExitStatus::Fault;
}

}  // namespace

Command statesCommand() {
  const auto request = std::make_shared<StatesRequest>();
  using Text = const std::string&;
  std::vector<Option> options = request->input.options();
  options.insert(
      options.end(),
      {{"--model", "NAME", "The model to explore (default: the top model)",
        storeIn(request->model)},
       {"--max-states", "N", std::string(option::maxStates.help),
        [request](Text text) { request->options.maxStates = parseCount(text, 1); }},
       {"--no-lumping", "", "Keep symmetric states apart", setTo(request->options.lump, false)},
       {"--json", "FILE", "Write the report as JSON; - is standard output", storeIn(request->json)},
       {"--matrix-market", "FILE", "Write the generator matrix", storeIn(request->matrixMarket)},
       {"--graphviz", "FILE", "Write the chain as a graph", storeIn(request->graphviz)}});
  return {"states", "Count the states, and find deadlocks, bounds and dead activities",
          std::move(options),
          [request] { return request->input.use([&] { return listStates(*request); }); }};
}

}  // namespace sojourn::cli
