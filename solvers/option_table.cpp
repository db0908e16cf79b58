#include "solvers/option_table.h"

#include <algorithm>
#include <stdexcept>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solvers/methods.h"

namespace sojourn {
namespace {

// "1e-6 numerical", as people write it.
std::string describePrecision(const Solver& solver) {
  std::string number = fmt::format("{:.0e}", solver.precision);
  number = solver.precision < 0.01 ? number.erase(3, number[3] == '0' ? 1 : 0)
                                   : fmt::format("{}", solver.precision);
  return fmt::format("{} {}", number, solver.name);
}

}  // namespace

std::vector<SolverOption> solverOptions() {
  std::vector<std::string> methods{std::string(automaticMethod)};
  std::vector<std::string> precisions;
  for (const Solver& solver : solvers()) {
    methods.emplace_back(solver.name);
    precisions.push_back(describePrecision(solver));
  }
  std::vector<SolverOption> all =
      commonOptions(methods, fmt::to_string(fmt::join(precisions, ", ")));
  for (const Solver& solver : solvers()) {
    for (SolverOption option : solver.options) {
      if (std::ranges::count(all, option.key, &SolverOption::key) == 0) {
        option.scope = solver.isStatistical ? OptionScope::Statistical : OptionScope::Exact;
        const std::string_view next = solver.isStatistical ? "seed" : "threads";
        all.insert(std::ranges::find(all, next, &SolverOption::key), std::move(option));
      }
    }
  }
  return all;
}

std::vector<std::string> solverOptionKeys() {
  return transformed(solverOptions(), [&](SolverOption& option) { return std::move(option.key); });
}

SolveOptions withOptions(SolveOptions options, const std::vector<NamedCode>& changes,
                         const KeyPath& path) {
  const std::vector<SolverOption> table = solverOptions();
  for (const NamedCode& change : changes) {
    const auto* known = findBy(table, change.name, &SolverOption::key);
    if (known == nullptr) {
      throw ModelError(fmt::format("there is no option '{}'", change.name), path);
    }
    try {
      known->set(options, change.code);
    } catch (const std::invalid_argument& refusal) {
      throw ModelError(refusal.what(), path / change.name);
    }
  }
  return options;
}

std::vector<NamedCode> optionsAsText(const SolveOptions& options) {
  std::vector<NamedCode> texts;
  for (const SolverOption& known : solverOptions()) {
    if (known.get(options) != known.get({})) {
      texts.push_back({known.key, known.get(options)});
    }
  }
  return texts;
}

}  // namespace sojourn
