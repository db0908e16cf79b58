#include "solvers/study/design_study.h"

#include <stdexcept>

#include <fmt/format.h>

#include "solvers/study/constants.h"
#include "solvers/study/designs.h"

namespace sojourn {
namespace {

constexpr std::size_t mostFactors = 64;

struct Layout {
  designs::Matrix runs;
  std::string summary;
  std::size_t centerPoints = 0;  // Unless the study says otherwise.
};

Layout fraction(std::size_t factors, std::optional<std::size_t> runs) {
  static constexpr auto numerals =
      std::to_array<std::string_view>({"III", "IV", "V", "VI", "VII", "VIII or more"});
  designs::Fraction design =
      designs::fractionalFactorial(factors, runs.value_or(designs::runsForResolution(factors, 4)));
  return {std::move(design.runs),
          design.resolution == 0
              ? "full factorial"
              : fmt::format("fractional factorial of resolution {}",
                            numerals[std::min(design.resolution - 3, numerals.size() - 1)])};
}

Layout composite(std::size_t factors, Axial axial) {
  designs::Matrix runs = designs::centralComposite(factors, axial != Axial::Face);
  const double scale = axial == Axial::Inscribed ? runs.back().back() : 1;
  for (auto& run : runs) {
    for (double& level : run) {
      level /= scale;
    }
  }
  return {std::move(runs),
          axial == Axial::Face ? "face-centred central composite" : "rotatable central composite",
          1};
}

Layout layOut(const Project& project, const DesignStudy& study, const KeyPath& path,
              const Setting& fixed) {
  const auto count = [&](const Code& code, std::string_view key, std::size_t least) {
    return countOf(project, code, path / key, fixed, least, mostExperiments);
  };
  const std::size_t factors = study.factors.size();
  switch (study.design) {
    case Design::FractionalFactorial:
      return fraction(factors, count(study.runs, "runs", 2));
    case Design::PlackettBurman:
      return {designs::plackettBurman(factors, count(study.runs, "runs", 2).value_or(0)),
              "Plackett-Burman"};
    case Design::CentralComposite:
      return composite(factors, study.axial);
    case Design::BoxBehnken:
      return {designs::boxBehnken(factors), "Box-Behnken", 1};
    case Design::LatinHypercube:
      return {designs::latinHypercube(
                  factors, count(study.runs, "runs", 2).value_or(10 * factors),
                  countOf(project, study.seed, path / "seed", fixed, 0, UINT32_MAX).value_or(1)),
              "Latin hypercube"};
    case Design::FullFactorial:
      break;
  }
  return {designs::fullFactorial(factors, count(study.levels, "levels", 2).value_or(2)),
          "full factorial"};
}

// A key that the design would ignore is more likely a mistake than meant.
void refuseUnusedKeys(const DesignStudy& study, const KeyPath& path) {
  using enum Design;
  const auto refuse = [&](bool given, std::string_view key, const std::vector<Design>& takers) {
    if (given && !isIn(study.design, takers)) {
      throw ModelError(fmt::format("the design '{}' takes no '{}'",
                                   designNames[static_cast<std::size_t>(study.design)], key),
                       path / key);
    }
  };
  refuse(!study.levels.empty(), "levels", {FullFactorial});
  refuse(!study.runs.empty(), "runs", {FractionalFactorial, PlackettBurman, LatinHypercube});
  refuse(!study.seed.empty(), "seed", {LatinHypercube});
  refuse(study.axial != Axial::Face, "axial", {CentralComposite});
}

Code levelOf(const FactorAxis& axis, double code, Design design, const KeyPath& path) {
  if (axis.whole && design == Design::LatinHypercube) {
    // Widened by half a unit, so that the ends are drawn as often as the numbers between them.
    FactorAxis wide = axis;
    wide.low -= 0.5;
    wide.high += 0.5;
    return codeOf(std::clamp(std::round(wide.decoded(code)), axis.low, axis.high));
  }
  const double level = axis.decoded(code);
  if (axis.whole && level != std::floor(level)) {
    throw ModelError(
        fmt::format("'{}' is a whole number, but the design needs it at {:g}; choose other limits",
                    axis.global, level),
        path / "factors" / axis.global);
  }
  return codeOf(level);
}

}  // namespace

double FactorAxis::coded(double value) const {
  return 2 * (logarithmic ? std::log(value / low) / std::log(high / low)
                          : (value - low) / (high - low)) -
         1;
}

double FactorAxis::decoded(double code) const {
  return pointBetween(low, high, (code + 1) / 2, logarithmic);
}

std::vector<FactorAxis> axesOf(const Project& project, const DesignStudy& study,
                               const KeyPath& path, const Setting& fixed) {
  if (study.factors.empty() || study.factors.size() > mostFactors) {
    throw ModelError(fmt::format("a design needs from 1 to {} factors", mostFactors),
                     path / "factors");
  }
  const std::vector<GlobalValue> globals = globalsUnder(project, fixed);
  std::vector<FactorAxis> axes;
  for (const Factor& factor : study.factors) {
    const KeyPath place = path / "factors" / factor.name;
    requireName(namesOf(project.globals), factor.name, "global", place);
    const GlobalValue* global = findNamed(globals, factor.name);
    const FactorAxis axis{factor.name, numberOf(project, factor.low, place, fixed),
                          numberOf(project, factor.high, place, fixed), factor.logarithmic,
                          global != nullptr && !std::holds_alternative<double>(global->value)};
    if (axis.low >= axis.high) {
      throw ModelError(fmt::format("the range from {} to {} is empty", axis.low, axis.high), place);
    }
    if (axis.logarithmic && axis.low <= 0) {
      throw ModelError("the limits of a logarithmic factor must be above 0", place);
    }
    if (axis.whole && (axis.low != std::floor(axis.low) || axis.high != std::floor(axis.high))) {
      throw ModelError(
          fmt::format("'{}' is a whole number, and so must its limits be", factor.name), place);
    }
    axes.push_back(axis);
  }
  return axes;
}

StudyPlan planDesign(const Project& project, const DesignStudy& study, const KeyPath& path,
                     const Setting& fixed) {
  constexpr std::size_t mostRepeats = 1000;
  const std::vector<FactorAxis> axes = axesOf(project, study, path, fixed);
  refuseUnusedKeys(study, path);
  Layout layout;
  try {
    layout = layOut(project, study, path, fixed);
  } catch (const std::invalid_argument& refusal) {
    throw ModelError(refusal.what(), path / (study.runs.empty() ? "design" : "runs"));
  }
  const std::size_t firstCenter = layout.runs.size();
  layout.runs.resize(firstCenter + countOf(project, study.centerPoints, path / "center_points",
                                           fixed, 0, mostRepeats)
                                       .value_or(layout.centerPoints),
                     std::vector<double>(axes.size()));
  const std::size_t replicates =
      countOf(project, study.replicates, path / "replicates", fixed, 1,
              std::min(mostRepeats, mostExperiments / layout.runs.size()))
          .value_or(1);
  checkTableSize(replicates * layout.runs.size(), axes.size(), path);
  StudyPlan plan{.globals = namesOf(study.factors), .summary = layout.summary};
  for (std::size_t replicate = 0; replicate < replicates; ++replicate) {
    for (std::size_t run = 0; run < layout.runs.size(); ++run) {
      PlannedExperiment experiment{.label = run < firstCenter ? "" : "centre", .stream = replicate};
      for (std::size_t i = 0; i < axes.size(); ++i) {
        experiment.values.push_back(levelOf(axes[i], layout.runs[run][i], study.design, path));
      }
      plan.experiments.push_back(std::move(experiment));
    }
  }
  return plan;
}

}  // namespace sojourn
