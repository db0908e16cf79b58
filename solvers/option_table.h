#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <vector>

#include "core/project/common.h"
#include "solvers/common/options.h"

// SolveOptions as text, for saved solvers, the command line, dialogs and kept runs alike.
namespace sojourn {

enum class OptionKind { Choice, Count, Fraction, Duration, Switch };

struct SolverOption {
  std::string key;  ///< As in a project file: "max_states".
  OptionKind kind = OptionKind::Count;
  std::string help;
  std::vector<std::string> choices;

  /// Throws std::invalid_argument, saying what it expected. A switch takes "true" or "false".
  std::function<void(SolveOptions&, const std::string&)> set;

  /// Empty where the option is left to the method.
  std::function<std::string(const SolveOptions&)> get;
};

/// Every option. A new one is added here and to the keys that the project file allows.
std::vector<SolverOption> solverOptions();

/// `options` with these changes, by key. Throws ModelError, which blames the key below `path`.
SolveOptions withOptions(SolveOptions options, const std::vector<NamedCode>& changes,
                         const KeyPath& path = {});

/// The options that differ from the defaults, by key.
std::vector<NamedCode> optionsAsText(const SolveOptions& options);

/// A whole number, also written as 1e6. Throws std::invalid_argument.
std::uint64_t parseCount(const std::string& text, std::uint64_t least,
                         std::uint64_t most = std::numeric_limits<std::uint64_t>::max());

}  // namespace sojourn
