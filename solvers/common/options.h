#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace sojourn {

/// The method that stands for the automatic choice among the solvers.
inline constexpr std::string_view automaticMethod = "auto";

struct RunAids;

struct SolveOptions {
  std::string method{automaticMethod};  ///< A solver's name.
  std::optional<double> precision;      ///< Relative. Each solver has its own default.
  double confidence = 0.95;
  std::uint64_t seed = 1;
  unsigned threads = 0;      ///< 0 uses every core.
  bool frozenRates = false;  ///< An exponential delay keeps the rate that it started with.
  /// The options that belong to solvers, by key. Each is read through its OwnOption.
  std::map<std::string, std::string, std::less<>> own;
  const RunAids* aids = nullptr;  ///< Lent by the run, if there is one. Never stored.

  /// Whether another method is waiting, so that this one should give up soon on a hard model.
  bool isTentative() const { return method == automaticMethod; }
  bool operator==(const SolveOptions&) const = default;
};

}  // namespace sojourn
