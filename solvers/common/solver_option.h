#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

#include "core/language/parse_number.h"
#include "core/project/common.h"
#include "solvers/common/options.h"

// SolveOptions as text, for saved solvers, the command line, dialogs and kept runs alike.
namespace sojourn {

enum class OptionKind { Choice, Count, Fraction, Duration, Switch };

/// Under which heading the window shows an option.
enum class OptionScope { Any, Exact, Statistical };

struct SolverOption {
  std::string key;  ///< As in a project file: "max_states".
  OptionKind kind = OptionKind::Count;
  std::string label;
  std::string help;
  std::vector<std::string> choices;
  OptionScope scope = OptionScope::Any;
  bool capsEffort = false;  ///< Where it is set, the automatic choice keeps its first answer.

  /// Throws std::invalid_argument, saying what it expected. A switch takes "true" or "false".
  std::function<void(SolveOptions&, const std::string&)> set;

  /// Empty where the option is left to the solver.
  std::function<std::string(const SolveOptions&)> get;
};

/// What an OwnOption is, whatever its type.
struct OptionSpec {
  std::string_view key;
  OptionKind kind = OptionKind::Count;
  std::string_view label;
  std::string_view help;
  std::string_view usual;                     ///< Of a switch or a choice.
  std::span<const std::string_view> choices;  ///< In the order of the enumerators.
  bool capsEffort = false;

  /// For the `options` of a Solver.
  SolverOption entry() const;

 protected:
  std::string_view textIn(const SolveOptions& options) const;
  void store(SolveOptions& options, std::string text) const;
  std::size_t choiceIn(const SolveOptions& options) const;
  static std::string textOf(bool value);
  static std::string textOf(std::uint64_t value);
  static std::string textOf(double value);
};

/// An option that a solver declares in its own folder. `Value` is `std::uint64_t` for a count,
/// `double` for a fraction or a duration, `bool` for a switch and an enumeration for a choice.
template <typename Value>
struct OwnOption : OptionSpec {
  /// A number is optional, as its default is the solver's business.
  auto of(const SolveOptions& options) const {
    if constexpr (std::is_enum_v<Value>) {
      return static_cast<Value>(choiceIn(options));
    } else if constexpr (std::is_same_v<Value, bool>) {
      return textIn(options) == "true";
    } else {
      return parseNumber<Value>(textIn(options));
    }
  }

  /// An element of SolveOptions::own.
  std::pair<const std::string, std::string> operator()(Value value) const {
    if constexpr (std::is_enum_v<Value>) {
      return {std::string(key), std::string(choices[static_cast<std::size_t>(value)])};
    } else {
      return {std::string(key), textOf(value)};
    }
  }

  void set(SolveOptions& options, Value value) const { store(options, (*this)(value).second); }
};

/// The members of SolveOptions. `methods` are the names that can be chosen, and `precisions` says
/// what theirs are unless one is given.
std::vector<SolverOption> commonOptions(const std::vector<std::string>& methods = {},
                                        const std::string& precisions = {});

/// Those that decide a result's digits, which the threads do not, and are not at their defaults.
/// They are sorted by key.
std::vector<NamedCode> decisiveOptions(SolveOptions options);

/// A whole number, also written as 1e6. Throws std::invalid_argument.
std::uint64_t parseCount(const std::string& text, std::uint64_t least,
                         std::uint64_t most = std::numeric_limits<std::uint64_t>::max());

}  // namespace sojourn
