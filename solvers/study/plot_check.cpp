#include "solvers/study/plot_check.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/language/parse_number.h"
#include "solvers/results/names.h"

namespace sojourn {
namespace {

class PlotChecker {
 public:
  PlotChecker(const Project& project, const PlotDefinition& plot)
      : project_(project), plot_(plot), path_{"plots", plot.name} {}

  Diagnostics run() {
    expectAmong(namesOf(project_.solvers), plot_.solver, "solver", "solver");
    expectAmong(namesOf(project_.studies), plot_.study, "study", "study");
    expectAmong(namesOf(project_.connections), plot_.connection, "connection", "connection");
    expectAmong({measureNames.begin(), measureNames.end()}, plot_.measure, "measure", "measure");
    expectAmong({statisticNames.begin(), statisticNames.end()}, plot_.statistic, "statistic",
                "statistic");
    checkRewardNames();
    checkVaried(plot_.against, "against");
    checkVaried(plot_.curves, "curves");
    for (const NamedCode& held : plot_.held) {
      checkVaried(held.name, "held");
    }
    checkAxis(plot_.x, path_ / "x");
    checkAxis(plot_.y, path_ / "y");
    checkSize(plot_.width, path_ / "width");
    checkSize(plot_.height, path_ / "height");
    return std::move(found_);
  }

 private:
  void warn(std::string message, KeyPath path) {
    found_.push_back({Severity::Warning, std::move(message), std::move(path)});
  }

  void expectAmong(const std::vector<std::string>& known, const std::string& name,
                   std::string_view noun, std::string_view key) {
    if (!name.empty() && std::ranges::count(known, name) == 0) {
      warn(fmt::format("there is no {} '{}'{}", noun, name, didYouMean(name, known)), path_ / key);
    }
  }

  void checkRewardNames() {
    // Without rewards of its own, a project is solved for those that its models bring.
    if (project_.rewards.empty()) {
      return;
    }
    std::vector<std::string> known = namesOf(project_.rewards);
    for (const SolverDefinition& solver : project_.solvers) {
      for (const SolvedReward& reward : solver.rewards) {
        known.push_back(reward.reportedAs);
      }
    }
    for (const std::string& reward : plot_.rewards) {
      expectAmong(known, reward, "reward", "rewards");
    }
    expectAmong(known, plot_.result.substr(0, plot_.result.find(',')), "reward", "result");
  }

  void checkVaried(const std::string& name, std::string_view key) {
    std::vector<std::string> known = namesOf(project_.globals);
    known.insert(known.end(),
                 {"(time)", "(start)", "(end)", "(x)", "(a)", "(b)", "(experiment)", "(none)"});
    expectAmong(known, name, "global", key);
  }

  std::optional<double> numberIn(const Code& text, const KeyPath& path) {
    const std::optional<double> number = parseNumber<double>(text);
    if (!number && !text.empty()) {
      warn(fmt::format("expected a number such as 0.5 or 1e-6, but found '{}'", text), path);
    }
    return number;
  }

  void checkAxis(const PlotAxis& axis, const KeyPath& path) {
    const std::optional<double> from = numberIn(axis.from, path / "from");
    const std::optional<double> to = numberIn(axis.to, path / "to");
    if (from && to && *from >= *to) {
      warn("the axis must end above where it begins", path / "to");
    } else if (axis.scale == AxisScale::Logarithmic &&
               std::min(from.value_or(1), to.value_or(1)) <= 0) {
      warn("a logarithmic axis must lie above 0", path / (from ? "from" : "to"));
    }
  }

  void checkSize(const Code& text, const KeyPath& path) {
    const auto [least, most] = plotSizeLimits;
    if (const auto size = numberIn(text, path); size && (*size < least || *size > most)) {
      warn(fmt::format("expected {} to {} millimetres", least, most), path);
    }
  }

  const Project& project_;
  const PlotDefinition& plot_;
  KeyPath path_;
  Diagnostics found_;
};

}  // namespace

Diagnostics checkPlot(const Project& project, const PlotDefinition& plot) {
  return PlotChecker(project, plot).run();
}

}  // namespace sojourn
