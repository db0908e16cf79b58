#include <filesystem>
#include <memory>

#include <fmt/format.h>

#include "app/cli/option_values.h"
#include "app/cli/project_input.h"
#include "app/cli/studio.h"

namespace sojourn::cli {
namespace {

namespace fs = std::filesystem;

struct Request {
  ProjectInput input;
  std::string kind;
  std::string model;
  std::string target;
};

std::string chooseModel(const Request& request) {
  std::vector<std::string> drawn;
  for (const ModelDefinition& model : request.input.project().models) {
    if (!std::holds_alternative<PepaModel>(model.body)) {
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

ExitStatus exportPicture(const Request& request) {
  std::error_code absent;
  if (fs::equivalent(request.input.fileName(), request.target, absent)) {
    throw UsageError("-o names the project file itself");
  }
  const bool drawn =
      runStudio({"--export-picture", request.kind, fs::absolute(request.input.fileName()),
                 chooseModel(request), fs::absolute(request.target)});
  return drawn ? ExitStatus::Done : ExitStatus::Fault;
}

}  // namespace

Command exportCommand() {
  const auto request = std::make_shared<Request>();
  const auto takeKind = [request](const std::string& kind) {
    requireKnown("kind", kind, {"svg", "pdf", "png"});
    request->kind = kind;
  };
  const auto run = [request] {
    if (request->kind.empty() || request->target.empty()) {
      throw UsageError("export needs --to KIND and -o TARGET");
    }
    return request->input.use([&] { return exportPicture(*request); });
  };
  return {"export",
          "Write a model's diagram as a picture",
          {request->input.options().front(),
           {"--to", "KIND", "svg, pdf or png", takeKind},
           {"--model", "NAME", "The model to draw, where there are several",
            [request](const std::string& name) { request->model = name; }},
           {"-o", "TARGET", "The file to write",
            [request](const std::string& file) { request->target = file; }}},
          run};
}

}  // namespace sojourn::cli
