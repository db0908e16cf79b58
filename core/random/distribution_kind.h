#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sojourn {

enum class DistributionKind : std::uint8_t {
  Exponential,
  Deterministic,
  Uniform,
  Erlang,
  Gamma,
  Weibull,
  Normal,
  Lognormal,
  Triangular,
  Beta,
  Hyperexponential,
  Hypoexponential,
  Pareto,
  ConditionalWeibull,
  Geometric,
  Binomial,
  NegativeBinomial,
  Empirical,
};

/// How a distribution is written in a model.
struct DistributionSignature {
  enum class Form {
    Numbers,     ///< One number for each parameter.
    AnyNumbers,  ///< That many numbers or more.
    Tables,      ///< Lists or arrays of one length. Their numbers are passed table after table.
  };

  DistributionKind kind = DistributionKind::Exponential;
  std::string_view name;
  std::vector<std::string_view> parameters;
  Form form = Form::Numbers;
};

/// In the order of DistributionKind.
const std::vector<DistributionSignature>& distributionSignatures();
const DistributionSignature& signatureOf(DistributionKind kind);
const DistributionSignature* findDistribution(std::string_view name);

/// "weibull(2, 1.5)".
std::string describe(DistributionKind kind, std::span<const double> parameters);

/// Whether it is made of atoms. If not, it has a density.
bool hasAtoms(DistributionKind kind, std::span<const double> parameters);

/// What is wrong with these parameters, naming the one at fault and its value, if anything is.
std::optional<std::string> parameterProblem(DistributionKind kind,
                                            std::span<const double> parameters);

}  // namespace sojourn
