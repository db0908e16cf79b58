#include "editors/inspector/delay_formulas.h"

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/language/code_tokens.h"
#include "core/lowering/lower.h"
#include "core/random/distribution.h"
#include "editors/code/code_text.h"

namespace sojourn::editors {
namespace {

using Law = DistributionKind;
using Products = std::vector<Product>;

// For each parameter, the power of the unit of time that it is measured in.
std::vector<int> timePowers(Law kind) {
  switch (kind) {
    case Law::Exponential:
      return {-1};
    case Law::Deterministic:
      return {1};
    case Law::Uniform:
      return {1, 1};
    case Law::Erlang:
      return {0, -1};
    case Law::Gamma:
    case Law::Weibull:
    case Law::Pareto:
      return {0, 1};
    case Law::Normal:
      return {1, 2};
    case Law::Triangular:
      return {1, 1, 1};
    case Law::Hyperexponential:
      return {-1, -1, 0};
    case Law::Hypoexponential:
      return {-1, -1};
    case Law::ConditionalWeibull:
      return {0, 1, 1};
    default:
      return {};
  }
}

Product stretched(Product value, const Product& by, int power) {
  for (int i = 0; i < std::abs(power); ++i) {
    value = power > 0 ? value * by : value / by;
  }
  return value;
}

Products productsOf(const std::vector<Code>& codes, const Project& project) {
  Products products;
  products.reserve(codes.size());
  for (const Code& code : codes) {
    products.push_back(Product::of(code, project));
  }
  return products;
}

// Of a table written `{1, 2}`; none for the name of an array.
Products elementsOf(const Code& table, const Project& project) {
  std::vector<Code> elements;
  if (table.starts_with('{') && table.ends_with('}')) {
    const Code inside = table.substr(1, table.size() - 2);
    for (const SourceRange range : splitAt(inside, ",")) {
      elements.push_back(textAt(inside, range));
    }
  }
  return productsOf(elements, project);
}

// Where the parameters are numbers when time is counted in `unit`s.
std::optional<Product> meanInUnits(Law kind, const Products& parameters, const Product& unit) {
  const std::vector<int> powers = timePowers(kind);
  std::vector<double> numbers;
  for (std::size_t i = 0; i < powers.size(); ++i) {
    const Product number = stretched(parameters[i], unit, -powers[i]);
    if (!number.isNumber()) {
      return {};
    }
    numbers.push_back(number.number());
  }
  if (parameterProblem(kind, numbers)) {
    return {};
  }
  return unit * Distribution(kind, numbers).mean();
}

std::optional<Product> tableMean(const PlainDelay& delay, const Project& project) {
  const Products values = elementsOf(delay.arguments[0], project);
  const Products weights = elementsOf(delay.arguments[1], project);
  if (values.empty() || values.size() != weights.size()) {
    return {};
  }
  Product total = 0;
  Product weight = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    total = total + values[i] * weights[i];
    weight = weight + weights[i];
  }
  return total / weight;
}

// Undoes what withMean() writes, `log(m) - variance / 2`, where it finds that.
Product lognormalMean(const PlainDelay& delay, const Products& p, const Project& project) {
  const Code& location = delay.arguments[0];
  if (const Code tail = " - " + (p[1] / 2).code(); location.ends_with(tail)) {
    const Code head = location.substr(0, location.size() - tail.size());
    if (const auto call = splitCall(head); call && call->name == "log") {
      return Product::of(textAt(head, call->arguments[0]), project);
    }
  }
  return Product::factor(fmt::format("exp({} + {})", p[0].code(), (p[1] / 2).code()));
}

std::optional<Product> formulaOfMean(const PlainDelay& delay, const Project& project) {
  const Products p = productsOf(delay.arguments, project);
  switch (delay.kind) {
    case Law::Exponential:
      return 1 / p[0];
    case Law::Deterministic:
      return p[0];
    case Law::Uniform:
      return (p[0] + p[1]) / 2;
    case Law::Erlang:
      return p[0] / p[1];
    case Law::Gamma:
    case Law::Binomial:
      return p[0] * p[1];
    case Law::Weibull:
      return p[1] * Product::factor(fmt::format("tgamma(1 + {})", (1 / p[0]).code()));
    case Law::Normal:
      return meanInUnits(delay.kind, p, p[0]).value_or(p[0]);
    case Law::Lognormal:
      return lognormalMean(delay, p, project);
    case Law::Triangular:
      return (p[0] + p[1] + p[2]) / 3;
    case Law::Beta:
      return p[0] / (p[0] + p[1]);
    case Law::Hyperexponential:
      return p[2] / p[0] + (1 - p[2]) / p[1];
    case Law::Hypoexponential:
      return 1 / p[0] + 1 / p[1];
    case Law::Pareto:
      return p[0] * p[1] / (p[0] - 1);
    case Law::ConditionalWeibull:
      return meanInUnits(delay.kind, p, p[1]);
    case Law::Geometric:
      return (1 - p[0]) / p[0];
    case Law::NegativeBinomial:
      return p[0] * (1 - p[1]) / p[1];
    case Law::Empirical:
      return tableMean(delay, project);
  }
  return {};
}

// Its value, if it names nothing but functions.
std::optional<double> plainValue(const Product& formula, const Project& project) {
  std::set<std::string> names = freeNamesIn(formula.code());
  for (const char* function : {"tgamma", "exp", "log"}) {
    names.erase(function);
  }
  try {
    return names.empty() ? std::optional(evaluateConstant(project, formula.code())) : std::nullopt;
  } catch (const ModelError&) {
    return {};
  }
}

// A number where it is one, and otherwise the formula.
Product simplest(const Product& formula, const Project& project) {
  const auto value = formula.isNumber() ? std::nullopt : plainValue(formula, project);
  return value ? Product(*value) : formula;
}

void stretch(PlainDelay& delay, const Product& by, const Project& project) {
  if (delay.kind == Law::Empirical) {
    std::vector<Code> values;
    for (const Product& value : elementsOf(delay.arguments[0], project)) {
      values.push_back((value * by).code());
    }
    delay.arguments[0] = fmt::format("{{{}}}", fmt::join(values, ", "));
  }
  const std::vector<int> powers = timePowers(delay.kind);
  for (std::size_t i = 0; i < powers.size(); ++i) {
    if (Code& argument = delay.arguments[i]; powers[i] != 0) {
      argument = simplest(stretched(Product::of(argument, project), by, powers[i]), project).code();
    }
  }
}

// As far as that is known without a marking.
bool isInRange(const PlainDelay& delay, const Project& project) {
  const std::set<std::string> names = freeNamesIn(delay.code());
  if (names.contains("inf") || names.contains("nan")) {
    return false;
  }
  std::vector<double> parameters;
  try {
    for (const Code& argument : delay.arguments) {
      parameters.push_back(evaluateConstant(project, argument));
    }
  } catch (const ModelError&) {
    return true;
  }
  return delay.kind == Law::Empirical || !parameterProblem(delay.kind, parameters);
}

}  // namespace

std::optional<PlainDelay> PlainDelay::of(const Code& delay) {
  const std::optional<CallText> call = splitCall(delay);
  const DistributionSignature* signature = call ? findDistribution(call->name) : nullptr;
  if (signature == nullptr || signature->parameters.size() != call->arguments.size()) {
    return {};
  }
  PlainDelay plain{signature->kind};
  for (const SourceRange argument : call->arguments) {
    plain.arguments.push_back(textAt(delay, argument));
  }
  return plain;
}

Code PlainDelay::code() const {
  return fmt::format("{}({})", signatureOf(kind).name, fmt::join(arguments, ", "));
}

std::optional<Product> meanOf(const PlainDelay& delay, const Project& project) {
  const std::optional<Product> formula = formulaOfMean(delay, project);
  if (!formula || std::ranges::count(delay.arguments, Code()) > 0) {
    return {};
  }
  const Product mean = simplest(*formula, project);
  return std::isfinite(mean.number()) && mean.number() >= 0 ? std::optional(mean) : std::nullopt;
}

std::optional<PlainDelay> withMean(PlainDelay delay, const Product& mean, const Project& project) {
  const Products p = productsOf(delay.arguments, project);
  Code& last = delay.arguments.back();
  if (delay.kind == Law::Lognormal) {
    const Code location = fmt::format("log({}) - {}", mean.code(), (p[1] / 2).code());
    const auto value = plainValue(Product::factor(location), project);
    delay.arguments[0] = value ? Product(*value).code() : location;
  } else if (delay.kind == Law::Beta) {
    last = (p[0] * (1 - mean) / mean).code();
  } else if (delay.kind == Law::Geometric) {
    last = (1 / (1 + mean)).code();
  } else if (delay.kind == Law::Binomial) {
    last = (mean / p[0]).code();
  } else if (delay.kind == Law::NegativeBinomial) {
    last = (p[0] / (p[0] + mean)).code();
  } else if (const auto now = formulaOfMean(delay, project); now && now->number() > 0) {
    stretch(delay, mean / *now, project);
  } else {
    return {};
  }
  return isInRange(delay, project) ? std::optional(delay) : std::nullopt;
}

}  // namespace sojourn::editors
