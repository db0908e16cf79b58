#include <new>
#include <sstream>

#include <CLI/CLI.hpp>

#include "app/cli/command.h"
#include "app/cli/ranks.h"
#include "app/cli/terminal.h"
#include "core/files/process_setup.h"
#include "core/language/diagnostic.h"
#include "solvers/runner/relay.h"
#include "solvers/study/request.h"

namespace sojourn::cli {
namespace {

void addOption(CLI::App& parser, const Option& option) {
  if (option.valueName.empty() && option.name.starts_with('-')) {
    parser.add_flag_callback(
        option.name, [&option] { option.take(""); }, option.help);
    return;
  }
  const auto takeAll = [&option](const CLI::results_t& values) {
    for (const std::string& value : values) {
      try {
        option.take(value);
      } catch (const std::invalid_argument& error) {
        throw UsageError(option.name + " '" + value + "': " + error.what());
      } catch (const RequestError& error) {
        throw UsageError(option.name + " '" + value + "': " + error.diagnostics()[0].message);
      }
    }
    return true;
  };
  parser.add_option(option.name, takeAll, option.help)
      ->type_name(option.valueName)
      ->required(!option.name.starts_with('-'))
      ->multi_option_policy(option.repeatable ? CLI::MultiOptionPolicy::TakeAll
                                              : CLI::MultiOptionPolicy::Throw);
}

// Names the first argument that was not understood, which CLI11 would do without a suggestion.
void rejectExtras(const CLI::App& parser, const std::vector<Command>& commands) {
  const std::vector<std::string> extras = parser.remaining(true);
  const auto* extra = findIf(extras, [](const auto& word) { return word != "--"; });
  if (extra == nullptr) {
    return;
  }
  std::vector<std::string> known;
  for (const Command& command : commands) {
    if (parser.get_subcommands().empty()) {
      known.push_back(command.name);
    } else if (parser.got_subcommand(command.name)) {
      std::ranges::transform(command.options, std::back_inserter(known), &Option::name);
    }
  }
  const std::string hint = extra->ends_with(".sojourn") && parser.get_subcommands().empty()
                               ? "; did you mean 'sojourn solve " + *extra + "'?"
                               : didYouMean(extra->substr(0, extra->find('=')), known);
  throw UsageError("unexpected argument '" + *extra + "'" + hint);
}

ExitStatus dispatch(int count, char** arguments, RankPool* pool) {
  if (count == 3 && std::string_view(arguments[1]) == relayOption) {
    return relay(arguments[2], pool);
  }
  const std::vector<Command> commands{
      solveCommand(pool), checkCommand(),      statesCommand(), traceCommand(), importCommand(),
      exportCommand(),    reportCommand(pool), plotCommand(),   runsCommand(),  compareCommand()};
  CLI::App parser("Sojourn solves stochastic models of performance and dependability.", "sojourn");
  parser.set_version_flag("--version", "sojourn " SOJOURN_VERSION, "Print the version and exit");
  parser.footer(
      "Exit status: 0 done; 1 a file or the model is at fault; 2 wrong usage;\n"
      "3 results were written, but some did not converge.");
  parser.allow_extras()->require_subcommand(0, 1);
  for (const Command& command : commands) {
    CLI::App& subparser = *parser.add_subcommand(command.name, command.help);
    for (const Option& option : command.options) {
      addOption(subparser, option);
    }
  }
  try {
    parser.parse(count, arguments);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    parser.exit(request, text);
    writeOutput(text.str());
    return ExitStatus::Done;
  } catch (const CLI::ParseError& error) {
    rejectExtras(parser, commands);
    throw UsageError(error.what());
  }
  rejectExtras(parser, commands);
  for (const Command& command : commands) {
    if (parser.got_subcommand(command.name)) {
      return command.run();
    }
  }
  writeError(parser.help());
  return ExitStatus::Usage;
}

ExitStatus runProgram(int count, char** arguments) {
  try {
    return runOnRanks(SOJOURN_VERSION, {arguments + 1, arguments + count},
                      [&](RankPool* pool) { return dispatch(count, arguments, pool); });
  } catch (const UsageError& error) {
    tell("error", error.what());
    writeError("Try 'sojourn --help' or 'sojourn COMMAND --help'.\n");
    return ExitStatus::Usage;
  } catch (const std::bad_alloc&) {
    writeError("sojourn: error: there is not enough memory\n");
  } catch (const std::exception& error) {
    tell("error", error.what());
  }
  return ExitStatus::Fault;
}

}  // namespace
}  // namespace sojourn::cli

int main(int count, char** arguments) {
  sojourn::prepareForFailingWrites();
  return static_cast<int>(sojourn::cli::runProgram(count, arguments));
}
