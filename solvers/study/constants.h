#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solvers/results/experiment.h"
#include "solvers/study/plan.h"

// The numbers in studies and connections. Whatever can fail throws ModelError about `path`.
namespace sojourn {

/// In a study's table: its experiments times the globals that it varies.
inline constexpr std::size_t mostTableValues = 20'000'000;

/// The number that `code` is, if it is a plain decimal one.
std::optional<double> literalValue(const Code& code);

/// The value of an expression of the globals. A slip in it is added to `slips`, unless it is a
/// division of integers in plain arithmetic, which is an error until it is accepted.
double valueOf(const Project& project, const Code& code, const KeyPath& path,
               const Setting& setting, Diagnostics* slips = nullptr);

/// Likewise, where it must be finite.
double numberOf(const Project& project, const Code& code, const KeyPath& path,
                const Setting& setting);

/// Likewise for a whole number from `least` to `most`. Nothing if there is no code.
std::optional<std::size_t> countOf(const Project& project, const Code& code, const KeyPath& path,
                                   const Setting& setting, std::size_t least, std::size_t most);

/// Code that gives back every digit.
Code codeOf(double value);

double realValue(const GlobalValue& global);

/// The setting that gives the globals these values.
Setting settingOf(const std::vector<GlobalValue>& globals);

/// `setting`, in which the global has this code.
Setting with(Setting setting, const std::string& global, Code code);

/// The globals that have a value under the setting.
std::vector<GlobalValue> globalsUnder(const Project& project, const Setting& setting);

/// The point at `fraction` of the way, without the rounding noise that would make 0.3 long.
double pointBetween(double from, double to, double fraction, bool logarithmic);

/// `value` to 15 digits, unless it is a whole number.
double withoutNoise(double value);

/// Refuses a name that none of the items has. `noun` is what they are called.
void requireName(const std::vector<std::string>& names, const std::string& name,
                 std::string_view noun, const KeyPath& path);

/// The one of `results` that the choice means.
const Result& chooseResult(const Project& project, const ResultChoice& choice,
                           const std::vector<Result>& results, const KeyPath& path,
                           const Setting& setting);

/// Makes sure without solving that the choice will mean one result.
void checkChoice(const Project& project, const ResultChoice& choice, const KeyPath& path,
                 const Setting& setting);

/// Moves what is blamed on the value of one of the study's globals to the study.
void blameStudy(Diagnostic& diagnostic, const StudyDefinition& study, const StudyPlan& plan,
                std::size_t index);

/// Throws ModelError if a study's table cannot have so many experiments, each with so many values.
void checkTableSize(std::size_t experiments, std::size_t globals, const KeyPath& path);

}  // namespace sojourn
