#include <filesystem>
#include <memory>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/command.h"
#include "app/cli/output_target.h"
#include "app/cli/project_input.h"
#include "app/cli/studio.h"
#include "core/exchange/exporters.h"
#include "core/project/formalism.h"
#include "solvers/study/request.h"

namespace sojourn::cli {
namespace {

namespace fs = std::filesystem;

struct ExportRequest {
  ProjectInput input;
  std::string kind;
  std::string model;
  std::string target;
};

std::string chooseModel(const ExportRequest& request) {
  std::vector<std::string> drawn;
  for (const ModelDefinition& model : request.input.project().models) {
    if (model.body.formalism().isDrawn()) {
      drawn.push_back(model.name);
    }
  }
  if (drawn.empty()) {
    throw ModelError("the project has no SAN or composed model to draw", {});
  }
  if (!request.model.empty()) {
    requireKnown("diagram", request.model, drawn);
    return request.model;
  }
  if (drawn.size() > 1) {
    throw UsageError(fmt::format("choose a model with --model: {}", fmt::join(drawn, ", ")));
  }
  return drawn.front();
}

ExitStatus exportPicture(const ExportRequest& request) {
  if (!request.input.setting().empty()) {
    throw UsageError("--set does not change a picture");
  }
  if (request.target == "-") {
    throw UsageError("a picture needs a file name, not '-'");
  }
  const bool drawn =
      runStudio({"--export-picture", request.kind, fs::absolute(request.input.fileName()),
                 chooseModel(request), fs::absolute(request.target)});
  return drawn ? ExitStatus::Done : ExitStatus::Fault;
}

ExitStatus exportModel(const Exporter& exporter, ExportRequest& request) {
  ProjectInput& input = request.input;
  const OutputTarget target(request.target);
  const std::string model =
      input.chooseModel(request.model.empty() ? std::nullopt : std::optional(request.model));
  const Exported exported = exporter.write(input.project(), model, input.setting());
  target.write(exported.text);
  input.report(exported.summary);
  return ExitStatus::Done;
}

ExitStatus exportAny(ExportRequest& request) {
  std::error_code absent;
  if (fs::equivalent(request.input.fileName(), request.target, absent)) {
    throw UsageError("-o names the project file itself");
  }
  if (request.target.ends_with(".sojourn")) {
    throw UsageError("-o names a project file; 'sojourn import' writes those");
  }
  const Exporter* exporter = exporterFor(request.kind);
  return exporter != nullptr ? exportModel(*exporter, request) : exportPicture(request);
}

}  // namespace

Command exportCommand() {
  const auto request = std::make_shared<ExportRequest>();
  std::vector<std::string> kinds = {"svg", "pdf", "png"};
  for (const Exporter& exporter : exporters()) {
    kinds.emplace_back(exporter.kind);
  }
  const auto takeKind = [request, kinds](const std::string& kind) {
    requireKnown("kind", kind, kinds);
    request->kind = kind;
  };
  const auto run = [request] {
    if (request->kind.empty() || request->target.empty()) {
      throw UsageError("export needs --to KIND and -o TARGET");
    }
    return request->input.use([&] { return exportAny(*request); });
  };
  return {"export",
          "Write a model for another tool, or its diagram as a picture",
          {request->input.options().front(),
           request->input.options().back(),
           {"--to", "KIND", fmt::format("One of {}", fmt::join(kinds, ", ")), takeKind},
           {"--model", "NAME", "The model, where there are several", storeIn(request->model)},
           {"-o", "TARGET", "The file to write; for a model, - is standard output",
            storeIn(request->target)}},
          run};
}

}  // namespace sojourn::cli
