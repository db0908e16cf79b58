#include "solvers/option_table.h"

#include <cmath>
#include <stdexcept>

#include <fmt/format.h>

#include "core/language/parse_number.h"
#include "solvers/results/names.h"

namespace sojourn {
namespace {

using Text = const std::string&;

template <typename Value>
std::string textOf(const Value& value) {
  return fmt::format("{}", value);
}

template <typename Value>
std::string textOf(const std::optional<Value>& value) {
  return value ? textOf(*value) : "";
}

template <typename Member, typename Parse>
SolverOption option(const std::string& key, OptionKind kind, const std::string& help, Member member,
                    Parse parse) {
  return {.key = key,
          .kind = kind,
          .help = help,
          .set = [=](SolveOptions& options, Text text) { options.*member = parse(text); },
          .get = [=](const SolveOptions& options) { return textOf(options.*member); }};
}

template <typename Member>
SolverOption wholeNumber(std::string key, std::string help, Member member, std::uint64_t least = 1,
                         std::uint64_t most = UINT64_MAX) {
  return option(std::move(key), OptionKind::Count, std::move(help), member,
                [=](Text text) { return parseCount(text, least, most); });
}

template <typename Member>
SolverOption fraction(std::string key, std::string help, Member member, double example) {
  return option(std::move(key), OptionKind::Fraction, std::move(help), member, [=](Text text) {
    const double value = parseNumber<double>(text).value_or(0);
    if (value > 0 && value < 1) {
      return value;
    }
    throw std::invalid_argument(
        fmt::format("expected a number between 0 and 1, such as {}", example));
  });
}

template <typename Member>
SolverOption duration(std::string key, std::string help, Member member) {
  return option(std::move(key), OptionKind::Duration, std::move(help), member, [](Text text) {
    const double value = parseNumber<double>(text).value_or(0);
    if (value > 0) {
      return value;
    }
    throw std::invalid_argument("expected a time above 0, such as 0.25");
  });
}

SolverOption flag(const std::string& key, const std::string& help, bool SolveOptions::*member) {
  return option(key, OptionKind::Switch, help, member, [](Text text) {
    if (text != "true" && text != "false") {
      throw std::invalid_argument("expected true or false");
    }
    return text == "true";
  });
}

template <typename Choice>
SolverOption choice(std::string key, std::string help, Choice SolveOptions::*member,
                    const std::vector<Choice>& choices) {
  const std::vector<std::string> names = spellingsOf(choices);
  const auto set = [=](SolveOptions& options, Text text) {
    const auto found = std::ranges::find(names, text);
    if (found == names.end()) {
      const std::string hint = didYouMean(text, names);
      throw std::invalid_argument(fmt::format(
          "there is no method '{}'{}", text,
          hint.empty() ? fmt::format("; choose from: {}", fmt::join(names, ", ")) : hint));
    }
    options.*member = choices[found - names.begin()];
  };
  return {std::move(key),
          OptionKind::Choice,
          std::move(help),
          names,
          set,
          [=](const SolveOptions& options) { return std::string(nameOf(options.*member)); }};
}

}  // namespace

std::vector<SolverOption> solverOptions() {
  constexpr unsigned mostThreads = 1024;
  using Options = SolveOptions;
  return {
      choice("method", "How to solve", &Options::method, allMethods()),
      fraction("precision",
               "Relative error allowed (default 1e-6 numerical, 1e-5 regenerative, 1e-3 "
               "discretized, 0.01 simulated)",
               &Options::precision, 0.01),
      fraction("confidence", "Confidence level of intervals (default 0.95)", &Options::confidence,
               0.95),
      wholeNumber("min_replications", "Run at least N replications (default 1000)",
                  &Options::minReplications),
      wholeNumber("replications", "Run at most N replications", &Options::replications),
      wholeNumber("max_events", "Simulate at most about N events", &Options::maxEvents),
      wholeNumber("seed", "Seed of the random numbers (default 1)", &Options::seed, 0),
      flag("frozen_rates", "Keep each exponential rate as it was when its activity started",
           &Options::frozenRates),
      wholeNumber("max_states", "Give up on a chain with more states (default 3e7)",
                  &Options::maxStates),
      flag("lumping", "Lump symmetric states", &Options::lumping),
      choice("linear_method", "For steady states and first times", &Options::linearMethod,
             allLinearMethods()),
      choice("transient_method", "For measures in time", &Options::transientMethod,
             allTransientMethods()),
      wholeNumber("max_iterations", "Cap the steps of each numerical method",
                  &Options::maxIterations),
      duration("step", "Coarsest step in time for general delays (default: chosen to fit them)",
               &Options::step),
      wholeNumber("threads", "Threads to use (default 0: one for each core)", &Options::threads, 0,
                  mostThreads),
  };
}

SolveOptions withOptions(SolveOptions options, const std::vector<NamedCode>& changes,
                         const KeyPath& path) {
  const std::vector<SolverOption> table = solverOptions();
  for (const NamedCode& change : changes) {
    const auto known = std::ranges::find(table, change.name, &SolverOption::key);
    if (known == table.end()) {
      throw ModelError(fmt::format("there is no option '{}'", change.name), path);
    }
    try {
      known->set(options, change.code);
    } catch (const std::invalid_argument& refusal) {
      throw ModelError(refusal.what(), path / change.name);
    }
  }
  return options;
}

std::vector<NamedCode> optionsAsText(const SolveOptions& options) {
  std::vector<NamedCode> texts;
  for (const SolverOption& known : solverOptions()) {
    if (known.get(options) != known.get({})) {
      texts.push_back({known.key, known.get(options)});
    }
  }
  return texts;
}

std::uint64_t parseCount(const std::string& text, std::uint64_t least, std::uint64_t most) {
  std::optional<std::uint64_t> number = parseNumber<std::uint64_t>(text);
  // "1.000" may be meant as a thousand, so only an exponent makes a real number a count.
  if (const auto real = parseNumber<double>(text);
      real && text.find_first_of("eE") != std::string::npos && *real >= 0 && *real < 0x1p64 &&
      *real == std::floor(*real)) {
    number = static_cast<std::uint64_t>(*real);
  }
  if (!number || *number < least || *number > most) {
    throw std::invalid_argument(fmt::format("expected a whole number from {} to {}", least, most));
  }
  return *number;
}

}  // namespace sojourn
