#include <algorithm>
#include <memory>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/command.h"
#include "app/cli/interruption.h"
#include "app/cli/output_target.h"
#include "app/cli/reported_runs.h"
#include "app/cli/run_arguments.h"
#include "app/cli/studio.h"
#include "core/files/text_file.h"
#include "solvers/study/plot_check.h"

namespace sojourn::cli {
namespace {

namespace fs = std::filesystem;

struct PlotRequest {
  ProjectInput input;
  RunArguments run;
  std::optional<OutputTarget> target;
  std::optional<std::string> plot;
  std::optional<std::string> kept;
};

// Null for the plot that the window would show first.
const PlotDefinition* choosePlot(const PlotRequest& request) {
  const std::vector<PlotDefinition>& plots = request.input.project().plots;
  if (request.plot) {
    requireKnown("plot", *request.plot, namesOf(plots));
    return findNamed(plots, *request.plot);
  }
  if (plots.empty() || request.kept || request.run.namesARun()) {
    return nullptr;
  }
  if (plots.size() > 1) {
    throw UsageError(fmt::format("choose a plot with --plot: {}", fmt::join(namesOf(plots), ", ")));
  }
  return &plots.front();
}

RunRequest requestToPlot(const PlotRequest& request, const PlotDefinition* plot) {
  RunChoice choice = request.run.choice();
  const auto unlessEmpty = [](const std::string& name) {
    return name.empty() ? std::nullopt : std::optional(name);
  };
  if (plot != nullptr && !choice.solver) {
    choice.solver = unlessEmpty(plot->solver);
  }
  if (plot != nullptr && !choice.study && !choice.connection) {
    choice.dropsSavedSubject = !plot->study.empty() || !plot->connection.empty();
    choice.study = unlessEmpty(plot->study);
    choice.connection = unlessEmpty(plot->connection);
  }
  return request.run.request(choice, request.input);
}

ExitStatus writePlotPicture(PlotRequest& request) {
  ProjectInput& input = request.input;
  const PlotDefinition* plot = choosePlot(request);
  request.target->check(input.fileName());
  findStudio();
  if (Diagnostics faults = plot == nullptr ? Diagnostics() : checkPlot(input.project(), *plot);
      !faults.empty()) {
    std::ranges::for_each(faults, [](Diagnostic& fault) { fault.severity = Severity::Error; });
    throw ModelError(std::move(faults));
  }
  Interruption interruption;
  const ReportedRun run = request.kept
                              ? loadKeptRun(input, *request.kept)
                              : solveOrLoad(input, planOf(input, requestToPlot(request, plot)),
                                            interruption.source(), nullptr);
  const ExitStatus status = reportOutcomeOf(run);
  const TemporaryFolder folder;
  const fs::path results = folder.path() / "run.jsonl";
  const fs::path picture =
      folder.path() / ("plot" + fs::path(request.target->name()).extension().string());
  saveRun(run.run, results);
  // After a sign, the name cannot be mistaken for one of Qt's options.
  const bool written = runStudio({plotOption, fs::absolute(input.fileName()), results, picture,
                                  plot == nullptr ? "" : "=" + plot->name}) &&
                       request.target->deliver([&] { return readFileBytes(picture); });
  return written ? status : ExitStatus::Fault;
}

}  // namespace

Command plotCommand() {
  const auto request = std::make_shared<PlotRequest>();
  const auto takeTarget = [request](const std::string& name) {
    if (!name.ends_with(".pdf") && !name.ends_with(".svg") && !name.ends_with(".png")) {
      throw UsageError("expected a name that ends in .pdf, .svg or .png");
    }
    request->target.emplace(name);
  };
  std::vector<Option> options = request->input.options();
  options.push_back({"-o", "TARGET", "The PDF, SVG or PNG file to write", takeTarget});
  options.push_back(
      {"--plot", "NAME", "The project's plot, where there are several", storeIn(request->plot)});
  options.push_back(
      {"--run", "RUN", "Plot the kept run of this number or name", storeIn(request->kept)});
  std::ranges::move(request->run.options(), std::back_inserter(options));
  const auto run = [request] {
    if (!request->target) {
      throw UsageError("plot needs -o TARGET");
    }
    const bool solves = request->run.namesARun() || !request->run.choice().options.empty() ||
                        !request->input.setting().empty();
    if (request->kept && solves) {
      throw UsageError("--run solves nothing, so it takes neither --set nor the options of solve");
    }
    return request->input.use([&] { return writePlotPicture(*request); });
  };
  return {"plot", "Draw a plot of the results as a picture", std::move(options), run};
}

}  // namespace sojourn::cli
