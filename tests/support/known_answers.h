#pragma once

#include <filesystem>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "solvers/results/experiment.h"

// The table of known answers is the `#:` lines of the projects in tests/cases:
//   #: methods numerical simulation      each of them must pass
//   #: states 20                         the size of the chain, for the numerical method
//   #: up interval 0..2 cdf 0.5 = 0.55   reward, measure, times, statistic, its argument, value
//   #: error Count                       solving must fail, with this text in the message
//   #: warning divides integers          lowering must warn, with this text
//   #: flags --max-events 1e8            the only flag
//   #: unconverged simulation            with this method, a result that is marked so passes too
//   #: reference none                    a remark on the values' source, which is not checked
namespace sojourn::test {

struct KnownValue {
  std::string line;
  std::string reward;
  std::string measure;
  std::vector<double> time;
  std::string statistic;
  std::vector<double> at;
  double value = 0;
};

/// One case, to be solved by one method.
struct KnownAnswers {
  std::filesystem::path file;
  std::string method = "simulation";
  std::optional<std::uint64_t> states;
  std::vector<KnownValue> values;
  std::vector<std::string> errorWords;
  std::vector<std::string> warningWords;
  std::optional<std::uint64_t> maxEvents;
  bool mayGiveUp = false;

  /// "markov_ring_simulation".
  std::string name() const;
};

std::ostream& operator<<(std::ostream& stream, const KnownAnswers& known);

/// The cases in these folders of tests/cases that list the method. Throws on a malformed line.
std::vector<KnownAnswers> knownAnswers(const std::string& method,
                                       const std::vector<std::string>& folders);

/// Every way in which the experiment falls short of the known values, one to a line.
std::string faultsOf(const Experiment& experiment, const KnownAnswers& known);

/// The relative half-width that faultsOf() expects a simulation to have been asked for.
constexpr double knownAnswerPrecision = 0.01;

}  // namespace sojourn::test
