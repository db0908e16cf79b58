#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "core/language/parse_number.h"

namespace sojourn {
class RankPool;
}

// Subcommands describe themselves with these values, so that only main.cpp compiles CLI11.
namespace sojourn::cli {

enum class ExitStatus { Done = 0, Fault = 1, Usage = 2, NotConverged = 3 };

/// The command line is at fault, and not the file.
class UsageError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// Reads an option's value. Throws UsageError.
inline double parseTime(const std::string& text) {
  const double value = parseNumber<double>(text).value_or(-1);
  if (value < 0) {
    throw UsageError("expected a time of 0 or more, such as 2.5");
  }
  return value;
}

struct Option {
  std::string name;       ///< "--seed". Without dashes, it is a positional argument and required.
  std::string valueName;  ///< "N". Empty for a switch, which takes no value.
  std::string help;
  std::function<void(const std::string&)> take;  ///< Throws std::invalid_argument.
  bool repeatable = false;
};

/// For `Option::take`. The target must live as long as the command.
template <typename Target>
auto storeIn(Target& target) {
  return [&target](const std::string& value) { target.emplace(value); };
}
inline auto storeIn(std::string& target) {
  return [&target](const std::string& value) { target = value; };
}
inline auto setTo(bool& flag, bool value) {
  return [&flag, value](const std::string& /*none*/) { flag = value; };
}

struct Command {
  std::string name;
  std::string help;
  std::vector<Option> options;
  std::function<ExitStatus()> run;
};

/// `pool` is null unless there are several ranks.
Command solveCommand(RankPool* pool);
Command checkCommand();
Command statesCommand();
Command traceCommand();
Command importCommand();
Command exportCommand();
Command reportCommand(RankPool* pool);
Command plotCommand();
Command runsCommand();
Command compareCommand();

/// Solves for the window; see solvers/runner/relay.h.
ExitStatus relay(const std::string& file, RankPool* pool);

}  // namespace sojourn::cli
