#include "solvers/study/range_study.h"

#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "core/language/decimal_range.h"

namespace sojourn {
namespace {

std::vector<double> pointsOf(const NumberRange& range, const KeyPath& path, const Setting& setting,
                             const ConstantEvaluator& evaluate) {
  const auto valueOf = [&](const Code& code, std::string_view key) {
    try {
      return evaluate(code, setting);
    } catch (const ModelError& error) {
      Diagnostics diagnostics = error.diagnostics();
      for (Diagnostic& diagnostic : diagnostics) {
        diagnostic.path = diagnostic.path.empty() ? path / key : diagnostic.path;
      }
      throw ModelError(std::move(diagnostics));
    }
  };
  try {
    return decimalRange(valueOf(range.from, "from"), valueOf(range.to, "to"),
                        valueOf(range.step, "step"));
  } catch (const std::invalid_argument& error) {
    throw ModelError(error.what(), path);
  }
}

std::vector<Setting> vary(const std::vector<Setting>& settings, const VariedGlobal& varied,
                          const KeyPath& path, const ConstantEvaluator& evaluate) {
  constexpr std::size_t mostExperiments = 1'000'000;
  std::vector<Setting> product;
  for (const Setting& setting : settings) {
    const auto add = [&](const Code& value) {
      if (product.size() == mostExperiments) {
        throw ModelError("the study has more than a million experiments", path);
      }
      product.emplace_back(setting).push_back({varied.name, value});
    };
    for (std::size_t i = 0; i < varied.values.size(); ++i) {
      if (const auto* range = std::get_if<NumberRange>(&varied.values[i])) {
        const KeyPath place = varied.values.size() == 1 ? path : path / std::to_string(i);
        for (const double point : pointsOf(*range, place, setting, evaluate)) {
          add(fmt::format("{}", point));
        }
      } else {
        add(std::get<Code>(varied.values[i]));
      }
    }
  }
  return product;
}

}  // namespace

std::vector<Setting> expandStudy(const Project& project, const StudyDefinition& study,
                                 const Setting& fixed, const ConstantEvaluator& evaluate) {
  std::vector<Setting> settings{fixed};
  const auto* range = std::get_if<RangeStudy>(&study.body);
  if (range == nullptr || range->firstFastest || !study.off.empty() || !study.connection.empty()) {
    throw ModelError("this version runs plain range studies only", {"studies", study.name});
  }
  for (const VariedGlobal& varied : range->values) {
    const KeyPath path{"studies", study.name, "values", varied.name};
    if (findNamed(project.globals, varied.name) == nullptr) {
      throw ModelError(fmt::format("there is no global '{}'{}", varied.name,
                                   didYouMean(varied.name, namesOf(project.globals))),
                       path);
    }
    if (varied.values.empty()) {
      throw ModelError("the list of values is empty", path);
    }
    settings = vary(settings, varied, path, evaluate);
  }
  return settings;
}

}  // namespace sojourn
