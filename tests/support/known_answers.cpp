#include "tests/support/known_answers.h"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <iterator>
#include <sstream>
#include <stdexcept>

#include <fmt/format.h>

#include "solvers/results/names.h"
#include "tests/support/paths.h"

namespace sojourn::test {
namespace {

using Words = std::vector<std::string>;

Words wordsOf(const std::string& line) {
  std::istringstream stream(line);
  return {std::istream_iterator<std::string>(stream), {}};
}

// "2" or "0..2".
std::vector<double> numbersOf(const std::string& word) {
  const std::size_t dots = word.find("..");
  if (dots == std::string::npos) {
    return {std::stod(word)};
  }
  return {std::stod(word.substr(0, dots)), std::stod(word.substr(dots + 2))};
}

KnownValue parseValue(const std::string& line) {
  const Words words = wordsOf(line);
  KnownValue known{.line = line, .reward = words.at(0), .measure = words.at(1)};
  std::size_t next = 2;
  if (known.measure != "steady_state" && known.measure != "first_time") {
    known.time = numbersOf(words.at(next++));
  }
  known.statistic = words.at(next++);
  if (words.at(next) != "=") {
    known.at = numbersOf(words.at(next++));
  }
  known.value = std::stod(words.at(next + 1));
  return known;
}

std::optional<KnownAnswers> readCase(const std::filesystem::path& file, const std::string& method) {
  KnownAnswers known{file, method};
  bool applies = false;
  std::ifstream stream(file);
  for (std::string line; std::getline(stream, line);) {
    if (!line.starts_with("#: ")) {
      continue;
    }
    line.erase(0, 3);
    const std::string rest = line.substr(line.find(' ') + 1);
    if (line.starts_with("methods ")) {
      applies = std::ranges::count(wordsOf(rest), method) != 0;
    } else if (line.find(" = ") != std::string::npos) {
      known.values.push_back(parseValue(line));
    } else if (line.starts_with("states ")) {
      known.states = std::stoull(rest);
    } else if (line.starts_with("error ")) {
      known.errorWords.push_back(rest);
    } else if (line.starts_with("warning ")) {
      known.warningWords.push_back(rest);
    } else if (line.starts_with("flags --max-events ")) {
      known.maxEvents = static_cast<std::uint64_t>(std::stod(wordsOf(rest).at(1)));
    } else if (line.starts_with("unconverged ")) {
      known.mayGiveUp = rest == method;
    } else if (!line.starts_with("reference ")) {
      throw std::invalid_argument(file.string() + ": cannot understand '" + line + "'");
    }
  }
  return applies ? std::optional(known) : std::nullopt;
}

bool agrees(const Result& result, double truth, const std::string& method) {
  const double miss = std::abs(result.value - truth);
  if (method == "simulation") {
    const double halfWidth = (result.high - result.low) / 2;
    const bool narrow = truth == 0 || halfWidth <= 2 * knownAnswerPrecision * std::abs(truth);
    // 2.5 half-widths of a 95 % interval are about five standard errors.
    return narrow && (result.converged || truth == 0) &&
           miss <= 2.5 * halfWidth + 1e-9 * std::abs(truth);
  }
  double tolerance = 1e-6;
  if (method != "numerical") {
    tolerance = method == "regenerative" ? 1e-4 : 2e-3;
    const double writtenTo = 1e-11 * std::abs(truth);
    if (truth < result.low - writtenTo || truth > result.high + writtenTo) {
      return false;
    }
  }
  return result.converged && miss <= (truth == 0 ? 1e-12 : tolerance * std::abs(truth));
}

std::string faultOf(const Experiment& experiment, const KnownValue& known,
                    const std::string& method, bool mayGiveUp) {
  const auto matches = [&](const Result& result) {
    return result.reward == known.reward && nameOf(result.measure) == known.measure &&
           result.time == known.time && nameOf(result.statistic) == known.statistic &&
           result.at == known.at;
  };
  if (const auto count = std::ranges::count_if(experiment.results, matches); count != 1) {
    return fmt::format("{}: {} such results\n", known.line, count);
  }
  const Result& result = *std::ranges::find_if(experiment.results, matches);
  return agrees(result, known.value, method) || (mayGiveUp && !result.converged)
             ? ""
             : fmt::format("{}: got {} in [{}, {}], converged {}\n", known.line, result.value,
                           result.low, result.high, result.converged);
}

}  // namespace

std::string KnownAnswers::name() const {
  return fmt::format("{}_{}_{}", file.parent_path().filename().string(), file.stem().string(),
                     method);
}

std::ostream& operator<<(std::ostream& stream, const KnownAnswers& known) {
  return stream << known.name();
}

std::vector<KnownAnswers> knownAnswers(const std::string& method,
                                       const std::vector<std::string>& folders) {
  std::vector<KnownAnswers> cases;
  for (const std::string& folder : folders) {
    for (const auto& entry :
         std::filesystem::directory_iterator(sourcePath("tests/cases") / folder)) {
      if (auto known = readCase(entry.path(), method)) {
        cases.push_back(std::move(*known));
      }
    }
  }
  std::ranges::sort(cases, {}, &KnownAnswers::file);
  return cases;
}

std::string faultsOf(const Experiment& experiment, const KnownAnswers& known) {
  std::string faults;
  if (known.method == "numerical" && known.states && experiment.states != known.states) {
    faults += fmt::format("states {}: got {}\n", *known.states, experiment.states.value_or(0));
  }
  for (const KnownValue& value : known.values) {
    faults += faultOf(experiment, value, known.method, known.mayGiveUp);
  }
  return faults;
}

}  // namespace sojourn::test
