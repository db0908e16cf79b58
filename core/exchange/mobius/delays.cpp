#include "core/exchange/mobius/delays.h"

#include <array>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/mobius/cpp_text.h"
#include "core/language/ascii.h"
#include "core/language/phrases.h"
#include "core/lowering/lower.h"

namespace sojourn::mobius {
namespace {

struct Law {
  std::string_view key;  // Möbius's name, in small letters and without gaps.
  std::string_view name;
  std::string_view assumption;
};

constexpr auto laws = std::to_array<Law>({
    {"exponential", "exponential"},
    {"deterministic", "deterministic"},
    {"uniform", "uniform"},
    {"weibull", "weibull"},
    {"lognormal", "lognormal"},
    {"beta", "beta"},
    {"binomial", "binomial"},
    {"normal", "normal", "have a mean and a variance, and to be drawn again when negative"},
    {"gamma", "gamma", "have a shape and a scale, so that its mean is their product"},
    {"erlang", "erlang", "have a number of stages and the mean of one stage"},
    {"triangular", "triangular", "have its lowest, its likeliest and its highest value, in order"},
    {"geometric", "geometric", "count the failures before a success, from 0"},
    {"negativebinomial", "negative_binomial", "count the failures before the last success"},
    {"hyperexponential", "hyperexponential", "have two rates and the probability of the first"},
    {"hypoexponential", "hypoexponential", "have the rates of its stages"},
    {"conditionalweibull", "conditional_weibull", "have a shape, a scale and an age"},
    {"pareto", "pareto", "have a shape and a scale"},
});

const Law* lawOf(const std::string& distribution) {
  std::string key = lowerCase(distribution);
  std::erase_if(key, std::not_fn(ascii::isLetter));
  return findBy(laws, key, &Law::key);
}

std::string callOf(const std::string& law, std::vector<std::string> arguments) {
  if (law == "erlang" && arguments.size() == 2) {
    const bool simple = CodeTokens(arguments[1]).end() == 2;
    arguments[1] = simple ? "1.0 / " + arguments[1] : "1.0 / (" + arguments[1] + ")";
  }
  return fmt::format("{}({})", law, fmt::join(arguments, ", "));
}

// Each body's returns go on with the next body, and the last one's give the distribution.
Code nestedBodies(const std::string& law, std::vector<std::string> arguments,
                  const std::vector<std::size_t>& bodies) {
  constexpr std::size_t longest = 1'000'000;
  const std::vector<Code> written = arguments;
  for (const std::size_t body : bodies) {
    arguments[body] = fmt::format("parameter{}", body + 1);
  }
  Code code = withReturns(written[bodies.back()], [&](const std::string& value) {
    arguments[bodies.back()] = value;
    return "return " + callOf(law, arguments) + ";";
  });
  for (std::size_t i = bodies.size() - 1; i-- > 0;) {
    std::size_t length = 0;
    code = withReturns(written[bodies[i]], [&](const std::string& value) {
      length += code.size();
      if (length > longest) {
        throw ModelError("the parameters of a delay have too many branches to be joined in " +
                             counted(longest, "character"),
                         {});
      }
      return fmt::format("{{\ndouble {} = {};\n{}\n}}", arguments[bodies[i]], value, code);
    });
  }
  return code;
}

// With the globals as they are or, `elsewhere`, at values that mean nothing. Empty if the sum
// depends on the marking.
std::optional<double> sumOf(const std::vector<san::Case>& cases, const Project& project,
                            bool elsewhere) {
  std::string sum = "0.0";
  for (const san::Case& each : cases) {
    const std::optional<LoneValue> value = loneValueOf(each.probability);
    if (!value) {
      return {};
    }
    sum += " + (" + value->expression + ")";
  }
  Project used;
  for (const std::string& name : freeNamesIn(sum)) {
    if (const Global* global = findNamed(project.globals, name)) {
      Global& copy = used.globals.emplace_back(*global);
      const auto nth = static_cast<double>(used.globals.size());
      if (elsewhere && copy.type == "float") {
        return {};  // In single precision, p and 1 - p are too far from 1.
      }
      if (elsewhere && copy.type != "bool") {
        copy.value = fmt::format("{}", copy.type == "double" ? 0.1 / std::sqrt(nth + 1) : 7 + nth);
      }
    }
  }
  try {
    return evaluateConstant(used, sum);
  } catch (const ModelError&) {
    return {};
  }
}

}  // namespace

Code delayOf(const std::string& distribution, std::vector<Code> parameters, const KeyPath& item,
             Conversion& conversion) {
  const Law* law = lawOf(distribution);
  if (law == nullptr) {
    conversion.error(fmt::format("the distribution '{}' is not supported", distribution), item);
  } else if (!law->assumption.empty()) {
    conversion.warn(fmt::format("Möbius's {} is taken to {}", distribution, law->assumption), item);
  }
  std::string remarks;
  std::vector<std::size_t> bodies;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (const std::optional<LoneValue> value = loneValueOf(parameters[i])) {
      remarks += value->remarks;
      parameters[i] = value->expression;
      continue;
    }
    if (CodeTokens(parameters[i]).end() == 1) {
      conversion.warn(fmt::format("parameter {} is empty, which Möbius takes as 1", i + 1), item);
      remarks += parameters[i].empty() ? "" : "\n" + parameters[i];
      parameters[i] = "1.0";
      continue;
    }
    bodies.push_back(i);
    if (!alwaysReturns(parameters[i])) {
      parameters[i] += "\nreturn 1.0;  // As in Möbius, where no other value is returned";
    }
  }
  const std::string name = law != nullptr ? std::string(law->name) : legalName(distribution);
  return (bodies.empty() ? callOf(name, parameters) : nestedBodies(name, parameters, bodies)) +
         remarks;
}

void markWeights(std::vector<san::Case>& cases, const KeyPath& item, Conversion& conversion) {
  const auto isOne = [](std::optional<double> sum, double tolerance) {
    return sum && std::abs(*sum - 1) <= tolerance;
  };
  const std::optional<double> sum = sumOf(cases, conversion.project, false);
  if (isOne(sum, 1e-12) && isOne(sumOf(cases, conversion.project, true), 1e-12)) {
    return;
  }
  if (sum && *sum > 0 && !isOne(sum, 1e-6)) {
    conversion.warn(fmt::format("the cases add up to {:.6g}, so each is divided by the sum", *sum),
                    item);
  }
  for (san::Case& each : cases) {
    const std::optional<LoneValue> lone = loneValueOf(each.probability);
    each.probability = lone ? "relative(" + lone->expression + ")" + lone->remarks
                            : withReturns(each.probability, [](const std::string& value) {
                                return "return relative(" + value + ");";
                              });
  }
}

}  // namespace sojourn::mobius
