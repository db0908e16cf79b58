#include "solvers/study/constants.h"

#include <cmath>

#include <fmt/format.h>

#include "core/language/lexer.h"
#include "core/language/parse_number.h"
#include "core/language/slip.h"
#include "core/lowering/lower.h"
#include "core/project/accepted.h"
#include "core/project/toml/node.h"
#include "solvers/results/names.h"
#include "solvers/results/questions.h"
#include "solvers/results/result_key.h"

namespace sojourn {
namespace {

constexpr int trustedDigits = 15;

double toDigits(double value, int digits) {
  return parseNumber<double>(fmt::format("{:.{}g}", value, digits)).value_or(value);
}

bool isAbout(const Diagnostic& diagnostic, const std::string& global) {
  return diagnostic.path.size() > 1 && diagnostic.path[0] == "globals" &&
         diagnostic.path[1] == global;
}

// Whether the expression at `path` is a study's value for a global that is not a real.
bool givesAnInteger(const Project& project, const KeyPath& path) {
  const bool isValue =
      path.size() > 3 && path[0] == "studies" && (path[2] == "values" || path[2] == "factors");
  const Global* global = isValue ? findNamed(project.globals, path[3]) : nullptr;
  return global != nullptr &&
         (global->type == "int" || global->type == "short" || global->type == "long");
}

// Stored projects may hold slips in other code, and must go on solving.
bool isPlainArithmetic(const Code& code) {
  bool afterName = false;
  for (const Token& token : tokenize(code)) {
    if ((afterName && token.text == "(") ||
        token.text.find_first_of("?<>=!|&") != std::string_view::npos) {
      return false;
    }
    afterName = token.kind == TokenKind::Name;
  }
  return true;
}

std::vector<double> numbersOf(const Project& project, const std::vector<Code>& codes,
                              const KeyPath& path, const Setting& setting) {
  return transformed(codes,
                     [&](const Code& code) { return numberOf(project, code, path, setting); });
}

std::string listResults(const std::vector<const Result*>& results) {
  constexpr std::size_t mostListed = 4;
  std::string text;
  for (std::size_t i = 0; i < std::min(results.size(), mostListed); ++i) {
    text += (i == 0 ? "" : "; ") + describeResult(*results[i]);
  }
  return results.size() > mostListed ? text + "; ..." : text;
}

}  // namespace

std::optional<double> literalValue(const Code& code) {
  return toml_text::isPlainNumber(code) ? parseNumber<double>(code) : std::nullopt;
}

double valueOf(const Project& project, const Code& code, const KeyPath& path,
               const Setting& setting, Diagnostics* slips) {
  if (const auto literal = literalValue(code)) {
    return *literal;
  }
  if (code.empty()) {
    throw ModelError("a number is missing", path);
  }
  const std::string name = "value_of_an_expression_";
  Project constants{.declarations = project.declarations, .globals = project.globals};
  constants.globals.push_back({name, "double", code});
  Diagnostics diagnostics;
  const std::vector<GlobalValue> values = evaluateGlobals(constants, setting, diagnostics);
  std::erase_if(diagnostics, [&](const Diagnostic& diagnostic) {
    return diagnostic.slip == slip::integerDivision && givesAnInteger(project, path);
  });
  // Even a warning, as about 1/3, would quietly change every experiment.
  for (const Diagnostic& diagnostic : diagnostics) {
    Diagnostics own{diagnostic};
    own[0].path = path;
    dropAccepted(project, own);
    if (!isAbout(diagnostic, name) || own.empty()) {
      continue;
    }
    if (diagnostic.slip.empty() ||
        (diagnostic.slip == slip::integerDivision && isPlainArithmetic(code))) {
      own[0].severity = Severity::Error;
      throw ModelError(std::move(own));
    }
    if (slips != nullptr) {
      slips->push_back(std::move(own[0]));
    }
  }
  const GlobalValue* found = findNamed(values, name);
  if (found == nullptr) {
    throw ModelError(std::move(diagnostics));
  }
  return realValue(*found);
}

double numberOf(const Project& project, const Code& code, const KeyPath& path,
                const Setting& setting) {
  const double value = valueOf(project, code, path, setting);
  if (!std::isfinite(value)) {
    throw ModelError(fmt::format("this is {}, but must be a finite number", value), path);
  }
  return value;
}

std::optional<std::size_t> countOf(const Project& project, const Code& code, const KeyPath& path,
                                   const Setting& setting, std::size_t least, std::size_t most) {
  if (code.empty()) {
    return std::nullopt;
  }
  const double value = numberOf(project, code, path, setting);
  if (value != std::floor(value) || value < static_cast<double>(least) ||
      value > static_cast<double>(most)) {
    throw ModelError(
        fmt::format("this is {}, but must be a whole number from {} to {}", value, least, most),
        path);
  }
  return static_cast<std::size_t>(value);
}

Code codeOf(double value) {
  const Code code = fmt::format("{}", value + 0.0);
  return std::abs(value) > INT32_MAX && code.find_first_of(".e") == Code::npos ? code + ".0" : code;
}

double realValue(const GlobalValue& global) {
  return std::visit([](auto value) { return static_cast<double>(value); }, global.value);
}

Setting settingOf(const std::vector<GlobalValue>& globals) {
  return transformed(globals, [&](const GlobalValue& global) {
    return NamedCode{global.name, codeOf(realValue(global))};
  });
}

Setting with(Setting setting, const std::string& global, Code code) {
  std::erase_if(setting, [&](const NamedCode& set) { return set.name == global; });
  setting.push_back({global, std::move(code)});
  return setting;
}

std::vector<GlobalValue> globalsUnder(const Project& project, const Setting& setting) {
  Diagnostics reportedElsewhere;
  return evaluateGlobals(project, setting, reportedElsewhere);
}

double withoutNoise(double value) {
  return value == std::floor(value) && std::abs(value) <= 0x1p63 ? value
                                                                 : toDigits(value, trustedDigits);
}

double pointBetween(double from, double to, double fraction, bool logarithmic) {
  if (fraction == 0 || fraction == 1) {
    return fraction == 0 ? from : to;
  }
  if (logarithmic) {
    const long double point =
        from * std::pow(static_cast<long double>(to) / from, static_cast<long double>(fraction));
    return toDigits(static_cast<double>(point), trustedDigits - 2);
  }
  const double point = std::lerp(from, to, fraction);
  const double lost = std::log10(std::max(std::abs(from), std::abs(to)) / std::abs(point));
  return lost < trustedDigits - 1
             ? toDigits(point, trustedDigits - std::max(0, static_cast<int>(std::ceil(lost))))
             : 0;
}

void requireName(const std::vector<std::string>& names, const std::string& name,
                 std::string_view noun, const KeyPath& path) {
  if (!isIn(name, names)) {
    throw ModelError(
        name.empty() ? fmt::format("say which {}", noun)
                     : fmt::format("there is no {} '{}'{}", noun, name, didYouMean(name, names)),
        path);
  }
}

void checkTableSize(std::size_t experiments, std::size_t globals, const KeyPath& path) {
  if (experiments > mostExperiments) {
    throw ModelError("the study has more than a million experiments", path);
  }
  if (experiments * globals > mostTableValues) {
    throw ModelError(fmt::format("{} experiments of {} globals make a table of more than {} values",
                                 experiments, globals, mostTableValues),
                     path);
  }
}

const Result& chooseResult(const Project& project, const ResultChoice& choice,
                           const std::vector<Result>& results, const KeyPath& path,
                           const Setting& setting) {
  const std::vector<double> time = numbersOf(project, choice.time, path / "time", setting);
  const std::vector<double> at = numbersOf(project, choice.at, path / "at", setting);
  const std::string statistic = choice.statistic.empty() ? "mean" : choice.statistic;
  std::vector<const Result*> offered;
  std::vector<const Result*> matching;
  for (const Result& result : results) {
    if (result.reward != choice.reward) {
      continue;
    }
    offered.push_back(&result);
    if ((choice.measure.empty() || choice.measure == nameOf(result.measure)) &&
        statistic == nameOf(result.statistic) && (time.empty() || time == result.time) &&
        (at.empty() || at == result.at)) {
      matching.push_back(&result);
    }
  }
  if (matching.empty()) {
    throw ModelError(fmt::format("the reward '{}' has no such result; it has: {}", choice.reward,
                                 listResults(offered)),
                     path);
  }
  if (matching.size() > 1) {
    throw ModelError(fmt::format("say with 'measure', 'time' or 'at' which result is meant: {}",
                                 listResults(matching)),
                     path);
  }
  return *matching[0];
}

void checkChoice(const Project& project, const ResultChoice& choice, const KeyPath& path,
                 const Setting& setting) {
  if (!project.rewards.empty() || choice.reward.empty()) {
    requireName(namesOf(project.rewards), choice.reward, "reward", path);
  }
  Diagnostics warnings;
  std::vector<Result> results =
      unansweredResults(*lowerProject(project, {setting, {choice.reward}}, warnings).at(0), "");
  if (std::ranges::count(results, Measure::FirstTime, &Result::measure) != 0) {
    results.push_back({choice.reward, Measure::FirstTime, {}, Statistic::Never});
    results.push_back({choice.reward, Measure::FirstTime, {}, Statistic::Ever});
  }
  chooseResult(project, choice, results, path, setting);
}

void blameStudy(Diagnostic& diagnostic, const StudyDefinition& study, const StudyPlan& plan,
                std::size_t index) {
  const auto* global =
      findIf(plan.globals, [&](const std::string& name) { return isAbout(diagnostic, name); });
  if (global == nullptr) {
    return;
  }
  diagnostic.range.reset();
  diagnostic.path = {"studies", study.name};
  if (const auto* set = std::get_if<SetStudy>(&study.body)) {
    diagnostic.path = set->file.empty() ? diagnostic.path / "rows" / std::to_string(index)
                                        : diagnostic.path / "file";
    diagnostic.message =
        fmt::format("'{}' in experiment {}: {}", *global, index + 1, diagnostic.message);
  } else if (!std::holds_alternative<SensitivityStudy>(study.body)) {
    diagnostic.path = diagnostic.path /
                      (std::holds_alternative<RangeStudy>(study.body) ? "values" : "factors") /
                      *global;
  }
}

}  // namespace sojourn
