#include "solvers/common/solver_option.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn {
namespace {

using Text = const std::string&;

double parseFraction(Text text, double example) {
  const double value = parseNumber<double>(text).value_or(0);
  if (value > 0 && value < 1) {
    return value;
  }
  throw std::invalid_argument(
      fmt::format("expected a number between 0 and 1, such as {}", example));
}

double parseDuration(Text text) {
  const double value = parseNumber<double>(text).value_or(0);
  if (value > 0) {
    return value;
  }
  throw std::invalid_argument("expected a time above 0, such as 0.25");
}

bool parseSwitch(Text text) {
  if (text != "true" && text != "false") {
    throw std::invalid_argument("expected true or false");
  }
  return text == "true";
}

std::string parseChoice(Text text, const std::vector<std::string>& names) {
  if (!isIn(text, names)) {
    const std::string hint = didYouMean(text, names);
    throw std::invalid_argument(fmt::format(
        "there is no method '{}'{}", text,
        hint.empty() ? fmt::format("; choose from: {}", fmt::join(names, ", ")) : hint));
  }
  return text;
}

template <typename Value, typename Parse>
SolverOption forMember(SolverOption option, Value SolveOptions::*member, Parse parse) {
  option.set = [=](SolveOptions& options, Text text) { options.*member = parse(text); };
  option.get = [=](const SolveOptions& options) {
    const Value& value = options.*member;
    if constexpr (requires { *value; }) {
      return value ? fmt::format("{}", *value) : "";
    } else {
      return fmt::format("{}", value);
    }
  };
  return option;
}

}  // namespace

SolverOption OptionSpec::entry() const {
  const std::vector<std::string> names(choices.begin(), choices.end());
  // One value has one spelling, so that equal options compare equal.
  const auto spelling = [spec = *this, names](Text text) {
    switch (spec.kind) {
      case OptionKind::Count:
        return textOf(parseCount(text, 1));
      case OptionKind::Fraction:
        return textOf(parseFraction(text, 0.01));
      case OptionKind::Duration:
        return textOf(parseDuration(text));
      case OptionKind::Switch:
        return textOf(parseSwitch(text));
      case OptionKind::Choice:
        break;
    }
    return parseChoice(text, names);
  };
  return {.key = std::string(key),
          .kind = kind,
          .label = std::string(label),
          .help = std::string(help),
          .choices = names,
          .capsEffort = capsEffort,
          .set = [spec = *this, spelling](SolveOptions& options,
                                          Text text) { spec.store(options, spelling(text)); },
          .get = [spec = *this](
                     const SolveOptions& options) { return std::string(spec.textIn(options)); }};
}

std::string_view OptionSpec::textIn(const SolveOptions& options) const {
  const auto found = options.own.find(key);
  return found == options.own.end() ? usual : std::string_view(found->second);
}

void OptionSpec::store(SolveOptions& options, std::string text) const {
  if (text == usual) {
    options.own.erase(std::string(key));
  } else {
    options.own[std::string(key)] = std::move(text);
  }
}

std::size_t OptionSpec::choiceIn(const SolveOptions& options) const {
  return std::ranges::find(choices, textIn(options)) - choices.begin();
}

std::string OptionSpec::textOf(bool value) { return value ? "true" : "false"; }
std::string OptionSpec::textOf(std::uint64_t value) { return std::to_string(value); }
std::string OptionSpec::textOf(double value) { return fmt::format("{}", value); }

std::vector<SolverOption> commonOptions(const std::vector<std::string>& methods,
                                        const std::string& precisions) {
  using enum OptionKind;
  constexpr unsigned mostThreads = 1024;
  return {
      forMember({"method", Choice, "Method", "How to solve", methods}, &SolveOptions::method,
                [methods](Text text) { return parseChoice(text, methods); }),
      forMember({"precision", Fraction, "Precision",
                 fmt::format("Relative error allowed (default {})", precisions)},
                &SolveOptions::precision, [](Text text) { return parseFraction(text, 0.01); }),
      forMember({"confidence",
                 Fraction,
                 "Confidence",
                 "Confidence level of intervals (default 0.95)",
                 {},
                 OptionScope::Statistical},
                &SolveOptions::confidence, [](Text text) { return parseFraction(text, 0.95); }),
      forMember({"seed",
                 Count,
                 "Seed",
                 "Seed of the random numbers (default 1)",
                 {},
                 OptionScope::Statistical},
                &SolveOptions::seed, [](Text text) { return parseCount(text, 0); }),
      forMember({"frozen_rates", Switch, "Frozen rates",
                 "Keep each exponential rate as it was when its activity started"},
                &SolveOptions::frozenRates, parseSwitch),
      forMember({"threads", Count, "Threads", "Threads to use (default 0: one for each core)"},
                &SolveOptions::threads, [](Text text) { return parseCount(text, 0, mostThreads); }),
  };
}

std::vector<NamedCode> decisiveOptions(SolveOptions options) {
  options.threads = 0;
  for (const SolverOption& common : commonOptions()) {
    if (common.get(options) != common.get({})) {
      options.own[common.key] = common.get(options);
    }
  }
  return transformed(options.own, [&](const auto& entry) {
    return NamedCode{entry.first, entry.second};
  });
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
