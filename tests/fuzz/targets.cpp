#include "tests/fuzz/targets.h"

#include <array>
#include <stdexcept>

#include <fmt/format.h>

#include "core/exchange/importers.h"
#include "core/exchange/summary.h"
#include "core/formalisms/san/net.h"
#include "core/language/compiler.h"
#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "tests/support/scratch_folder.h"

namespace sojourn::fuzz {
namespace {

namespace fs = std::filesystem;

void require(bool holds, const char* law) {
  if (!holds) {
    throw std::logic_error(fmt::format("broken law: {}", law));
  }
}

std::string linesOf(const Diagnostics& diagnostics) {
  std::string lines;
  for (const Diagnostic& each : diagnostics) {
    require(!each.message.empty(), "a message says something");
    lines += describe(each) + "\n";
  }
  return lines;
}

// The part of `rest` before the separator, which is taken off with it.
std::string takeUntil(std::string_view& rest, std::string_view separator) {
  std::string part(rest.substr(0, rest.find(separator)));
  rest.remove_prefix(std::min(part.size() + separator.size(), rest.size()));
  return part;
}

Project reopened(const std::string& saved) {
  try {
    return parseProject(saved).project;
  } catch (const ModelError& error) {
    throw std::logic_error(fmt::format("broken law: what is saved opens again: {}", error.what()));
  }
}

std::string valueOf(const Code& declarations, const Code& code) {
  Diagnostics diagnostics;
  Compiler compiler({declarations, {"declarations"}}, {}, diagnostics);
  const RoutineId routine = compiler.addRoutine(compiler.compile({code, {"code"}}, Role::Real, {}));
  Environment& environment = compiler.environment();
  std::string value;
  if (!hasErrors(diagnostics)) {
    environment.attempt([&] {
      value =
          fmt::format("= {}\n", environment.run(environment.program().routines[routine]).real());
    });
  }
  return linesOf(diagnostics) + value;
}

// Lines of "%%" part the declarations, code that is run, and the pieces of a net that is checked.
std::string language(std::string_view input) {
  const auto next = [&] { return takeUntil(input, "\n%%\n"); };
  Project project{.declarations = next()};
  std::string said = valueOf(project.declarations, next());
  if (input.empty()) {
    return said;
  }
  project.globals = {{"n", "int", next()}, {"rate", "double", "0.5"}};
  san::Net net{.places = {{"P"}, {"Q", next(), next()}}, .inputGates = {{"g", next(), next()}}};
  net.activities = {{.name = "a", .delay = next(), .inputGates = {{"g"}}, .interrupt = next()}};
  project.models = {{.name = "m", .body = std::move(net)}};
  return said + linesOf(checkProject(project));
}

std::string projectFile(std::string_view input) {
  ProjectFile file;
  try {
    file = parseProject(input);
  } catch (const ModelError& error) {
    return linesOf(error.diagnostics());
  }
  const std::string saved = formatProject(file.project);
  const Project again = reopened(saved);
  require(again == file.project, "what is saved reads back the same");
  require(formatProject(again) == saved, "saving again changes no byte");
  const Diagnostics problems = checkProject(file.project);
  for (const Diagnostic& each : problems) {
    const TextPosition at = file.sourceMap.locate(each);
    require(at.line >= 1 && at.column >= 1, "a problem has a place in the file");
  }
  return linesOf(problems);
}

std::string imported(const fs::path& source) {
  Imported made;
  try {
    made = importProject(source);
    keepWarnings(made);
  } catch (const ModelError& error) {
    require(hasErrors(error.diagnostics()), "a refusal holds an error");
    return linesOf(error.diagnostics());
  }
  if (hasErrors(made.summary) && !importerFor(source)->worthSavingWithErrors) {
    return linesOf(made.summary);
  }
  const std::string saved = formatProject(made.project);
  const Project again = reopened(saved);
  require(formatProject(again) == saved, "saving again changes no byte");
  const Diagnostics problems = checkProject(again);
  // Other importers leave globals open, with a warning.
  const bool open =
      std::ranges::any_of(again.globals, [](const Global& each) { return each.value.empty(); });
  require(open || hasErrors(made.summary) || !hasErrors(problems), "an import tells of errors");
  return linesOf(made.summary);
}

std::string importedAs(const std::string& name, std::string_view input) {
  return imported(test::ScratchFolder().write(name, input));
}

bool staysInside(const std::string& path) {
  return !path.empty() && path.front() != '/' && path.find("..") == std::string::npos &&
         path.find('\0') == std::string::npos;
}

// Each line "=== PATH" starts a file, and a first "=== PATH!" is the one that is imported in place
// of the folder. Any other input is an archive.
std::string mobius(std::string_view input) {
  if (!input.starts_with("=== ")) {
    return importedAs("project.zip", input);
  }
  const test::ScratchFolder folder;
  fs::path source = folder.path();
  for (takeUntil(input, "=== "); !input.empty();) {
    std::string path = takeUntil(input, "\n");
    const std::string bytes = takeUntil(input, "\n=== ");
    const bool chosen = path.ends_with('!');
    path.resize(path.size() - (chosen ? 1 : 0));
    if (staysInside(path)) {
      std::error_code unwritable;
      fs::create_directories((folder.path() / path).parent_path(), unwritable);
      const fs::path written = folder.write(path, bytes);
      source = chosen && source == folder.path() ? written : source;
    }
  }
  return imported(source);
}

constexpr auto all = std::to_array<Target>({
    {"language", language},
    {"pepa", [](std::string_view input) { return importedAs("model.pepa", input); }},
    {"project", projectFile},
    {"mobius", mobius},
    {"jani", [](std::string_view input) { return importedAs("model.jani", input); }},
    {"pnml", [](std::string_view input) { return importedAs("net.pnml", input); }},
    {"greatspn", [](std::string_view input) { return importedAs("net.PNPRO", input); }},
});

}  // namespace

std::span<const Target> targets() { return all; }

const Target* targetNamed(std::string_view name) { return findNamed(all, name); }

}  // namespace sojourn::fuzz
