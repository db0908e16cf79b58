#include "core/random/distribution_kind.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/support/ranges.h"

namespace sojourn {
namespace {

using Kind = DistributionKind;

enum class Domain { Any, NotNegative, Positive, Probability, PositiveProbability, Count, Stages };

Domain domainOf(Kind kind, std::size_t parameter) {
  switch (kind) {
    case Kind::Exponential:
    case Kind::Deterministic:
    case Kind::Uniform:
    case Kind::Triangular:
    case Kind::Empirical:
      return Domain::NotNegative;
    case Kind::Erlang:
      return parameter == 0 ? Domain::Stages : Domain::Positive;
    case Kind::Normal:
    case Kind::Lognormal:
      return parameter == 0 ? Domain::Any : Domain::Positive;
    case Kind::Hyperexponential:
      return parameter == 2 ? Domain::Probability : Domain::Positive;
    case Kind::ConditionalWeibull:
      return parameter == 2 ? Domain::NotNegative : Domain::Positive;
    case Kind::Geometric:
      return Domain::PositiveProbability;
    case Kind::Binomial:
      return parameter == 0 ? Domain::Count : Domain::Probability;
    case Kind::NegativeBinomial:
      return parameter == 0 ? Domain::Positive : Domain::PositiveProbability;
    default:
      return Domain::Positive;
  }
}

// What `x` would have to be to lie in the domain, or nothing if it does.
std::string_view unmetDemand(Domain domain, double x) {
  if (!std::isfinite(x)) {
    return "a finite number";
  }
  switch (domain) {
    case Domain::NotNegative:
      return x >= 0 ? "" : "0 or more";
    case Domain::Positive:
      return x > 0 ? "" : "above 0";
    case Domain::Probability:
      return x >= 0 && x <= 1 ? "" : "from 0 to 1";
    case Domain::PositiveProbability:
      return x > 0 && x <= 1 ? "" : "above 0 and at most 1";
    case Domain::Count:
      return x >= 0 && x == std::floor(x) ? "" : "a whole number, 0 or more";
    case Domain::Stages:
      return x >= 1 && x == std::floor(x) ? "" : "a whole number, 1 or more";
    default:
      return "";
  }
}

std::string parameterName(const DistributionSignature& signature, std::size_t index,
                          std::size_t count) {
  switch (signature.form) {
    case DistributionSignature::Form::AnyNumbers:
      return fmt::format("rate{}", index + 1);
    case DistributionSignature::Form::Tables:
      return fmt::format("{}[{}]", signature.parameters[index / (count / 2)], index % (count / 2));
    default:
      return std::string(signature.parameters[index]);
  }
}

}  // namespace

const std::vector<DistributionSignature>& distributionSignatures() {
  using Form = DistributionSignature::Form;
  static const std::vector<DistributionSignature> all = {
      {Kind::Exponential, "exponential", {"rate"}},
      {Kind::Deterministic, "deterministic", {"value"}},
      {Kind::Uniform, "uniform", {"low", "high"}},
      {Kind::Erlang, "erlang", {"stages", "rate"}},
      {Kind::Gamma, "gamma", {"shape", "scale"}},
      {Kind::Weibull, "weibull", {"shape", "scale"}},
      {Kind::Normal, "normal", {"mean", "variance"}},
      {Kind::Lognormal, "lognormal", {"mu", "variance"}},
      {Kind::Triangular, "triangular", {"low", "mode", "high"}},
      {Kind::Beta, "beta", {"a", "b"}},
      {Kind::Hyperexponential, "hyperexponential", {"rate1", "rate2", "p"}},
      {Kind::Hypoexponential, "hypoexponential", {"rate1", "rate2"}, Form::AnyNumbers},
      {Kind::Pareto, "pareto", {"shape", "scale"}},
      {Kind::ConditionalWeibull, "conditional_weibull", {"shape", "scale", "age"}},
      {Kind::Geometric, "geometric", {"p"}},
      {Kind::Binomial, "binomial", {"trials", "p"}},
      {Kind::NegativeBinomial, "negative_binomial", {"successes", "p"}},
      {Kind::Empirical, "empirical", {"values", "weights"}, Form::Tables},
  };
  return all;
}

const DistributionSignature& signatureOf(DistributionKind kind) {
  return distributionSignatures()[static_cast<std::size_t>(kind)];
}

const DistributionSignature* findDistribution(std::string_view name) {
  const auto& all = distributionSignatures();
  return findBy(all, name, &DistributionSignature::name);
}

std::string describe(DistributionKind kind, std::span<const double> parameters) {
  const DistributionSignature& signature = signatureOf(kind);
  if (signature.form == DistributionSignature::Form::Tables) {
    return fmt::format("{}({} values)", signature.name, parameters.size() / 2);
  }
  return fmt::format("{}({})", signature.name, fmt::join(parameters, ", "));
}

bool hasAtoms(DistributionKind kind, std::span<const double> parameters) {
  if (kind == Kind::Uniform || kind == Kind::Triangular) {
    return parameters.front() == parameters.back();
  }
  return kind == Kind::Deterministic || kind >= Kind::Geometric ||
         (kind == Kind::Exponential && parameters[0] == 0);
}

std::optional<std::string> parameterProblem(DistributionKind kind,
                                            std::span<const double> parameters) {
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (const auto demand = unmetDemand(domainOf(kind, i), parameters[i]); !demand.empty()) {
      return fmt::format("{}: '{}' is {}, but must be {}", signatureOf(kind).name,
                         parameterName(signatureOf(kind), i, parameters.size()), parameters[i],
                         demand);
    }
  }
  if ((kind == Kind::Uniform || kind == Kind::Triangular) && !std::ranges::is_sorted(parameters)) {
    return fmt::format("{}: the parameters must be in the order {}", describe(kind, parameters),
                       fmt::join(signatureOf(kind).parameters, " <= "));
  }
  if (kind == Kind::Empirical) {
    const auto weights = parameters.subspan(parameters.size() / 2);
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    if (total == 0 || std::isinf(total)) {
      return total == 0 ? "empirical: the weights are all 0"
                        : "empirical: the weights are too large to add up";
    }
  }
  return {};
}

}  // namespace sojourn
