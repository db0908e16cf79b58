#include <memory>

#include <fmt/format.h>

#include "app/cli/command.h"
#include "app/cli/output_target.h"
#include "app/cli/project_input.h"
#include "app/cli/terminal.h"
#include "core/exchange/importers.h"
#include "core/exchange/summary.h"

namespace sojourn::cli {
namespace {

struct ImportRequest {
  std::string source;
  std::optional<OutputTarget> target;
  bool force = false;
};

void report(const std::string& source, const Diagnostics& diagnostics) {
  for (const Diagnostic& each : diagnostics) {
    const std::optional<TextPosition>& at = each.filePosition;
    writeError(printable(fmt::format("{}{}: {}: {}\n", source,
                                     at ? fmt::format(":{}:{}", at->line, at->column) : "",
                                     wordFor(each.severity), describe(each))));
  }
}

ExitStatus importTo(const OutputTarget& target, const ImportRequest& request) {
  std::error_code absent;
  if (target.isFile() && target.isSameAs(request.source)) {
    throw UsageError("-o names the file that is being imported");
  }
  if (target.isFile() && !request.force &&
      std::filesystem::is_regular_file(target.name(), absent)) {
    throw UsageError(fmt::format("'{}' exists already; add --force to replace it", target.name()));
  }
  try {
    Imported imported = importProject(request.source);
    report(request.source, imported.summary);
    const bool faulty = hasErrors(imported.summary);
    if (faulty && !importerFor(request.source)->worthSavingWithErrors) {
      return ExitStatus::Fault;
    }
    keepWarnings(imported);
    target.write(formatProject(imported.project));
    if (faulty) {
      tell("note", "the project was written, and can be solved once its errors are mended");
    }
    return faulty ? ExitStatus::Fault : ExitStatus::Done;
  } catch (const ModelError& error) {
    report(request.source, error.diagnostics());
    return ExitStatus::Fault;
  }
}

}  // namespace

Command importCommand() {
  const auto request = std::make_shared<ImportRequest>();
  const auto run = [request] {
    if (!request->target) {
      throw UsageError("import needs -o FILE");
    }
    return importTo(*request->target, *request);
  };
  std::string kinds;
  for (const Importer& importer : importers()) {
    kinds += fmt::format("{}{} ({})", kinds.empty() ? "" : ", ", importer.title, importer.patterns);
  }
  return {"import",
          "Make a project of another tool's file",
          {{"SOURCE", "", kinds, storeIn(request->source)},
           {"-o", "FILE", "The project file to write, or - for standard output",
            storeIn(request->target)},
           {"--force", "", "Replace FILE if it exists", setTo(request->force, true)}},
          run};
}

}  // namespace sojourn::cli
