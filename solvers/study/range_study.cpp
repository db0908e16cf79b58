#include "solvers/study/range_study.h"

#include <cmath>
#include <numeric>
#include <set>
#include <stdexcept>

#include <fmt/format.h>

#include "core/language/decimal_range.h"
#include "core/language/lexer.h"
#include "solvers/study/constants.h"

namespace sojourn {
namespace {

std::vector<double> multiplied(double from, double to, double factor) {
  constexpr double slack = 1e-9;
  const std::string range =
      fmt::format("the range from {} to {} by factors of {}", from, to, factor);
  if (factor <= 0 || factor == 1) {
    throw std::invalid_argument("the factor of a range must be above 0, and not 1");
  }
  if (from == 0 || to == 0 || (from < 0) != (to < 0)) {
    throw std::invalid_argument(range + " cannot reach or cross 0");
  }
  const double steps =
      (std::log(std::abs(to)) - std::log(std::abs(from))) / std::log(factor) + slack;
  if (steps < 0 || steps >= mostExperiments) {
    throw std::invalid_argument(range +
                                (steps < 0 ? " is empty" : " has more than a million points"));
  }
  // The factor as typed, so that powers of 0.1 do not drift.
  const long double exact =
      std::strtold(fmt::format("{:.14e}", factor).erase(1, 1).c_str(), nullptr) / 1e14L;
  std::vector<double> points{from};
  for (int i = 1; i <= steps; ++i) {
    points.push_back(withoutNoise(static_cast<double>(from * std::pow(exact, i))));
  }
  return points;
}

std::vector<double> spaced(double from, double to, std::size_t count, bool logarithmic) {
  if (logarithmic && (from <= 0 || to <= 0)) {
    throw std::invalid_argument("the ends of a logarithmic range must be above 0");
  }
  std::vector<double> points;
  for (std::size_t i = 0; i < count; ++i) {
    points.push_back(pointBetween(from, to, static_cast<double>(i) / static_cast<double>(count - 1),
                                  logarithmic));
  }
  return points;
}

// The names in a range's numbers, and in the values of the globals among them.
class NamesUsed {
 public:
  NamesUsed(const Project& project, const Setting& setting)
      : project_(project), setting_(setting) {}

  void add(const Code& code) {
    for (const Token& token : tokenize(code)) {
      if (token.kind != TokenKind::Name || !names_.emplace(token.text).second) {
        continue;
      }
      if (const NamedCode* set = findNamed(setting_, token.text)) {
        add(set->code);
      } else if (const Global* global = findNamed(project_.globals, token.text)) {
        add(global->value);
      }
    }
  }

  const std::set<std::string>& names() const { return names_; }

 private:
  const Project& project_;
  const Setting& setting_;
  std::set<std::string> names_;
};

// The values of one global, under a setting of those before it.
class Axis {
 public:
  Axis(const Project& project, const RangeStudy& study, std::size_t index, const KeyPath& path)
      : project_(project),
        study_(study),
        index_(index),
        path_(path / "values" / study.values[index].name) {}

  const KeyPath& path() const { return path_; }

  /// Whether the last call of values() would give the same under any setting.
  bool isConstant() const { return constant_; }

  std::vector<Code> values(const Setting& setting) {
    const StudyValues& entries = study_.values[index_].values;
    std::vector<Code> codes;
    for (std::size_t i = 0; i < entries.size() && codes.size() <= mostExperiments; ++i) {
      const KeyPath place = entries.size() == 1 ? path_ : path_ / std::to_string(i);
      if (const auto* code = std::get_if<Code>(&entries[i])) {
        codes.push_back(*code);
        continue;
      }
      try {
        std::ranges::transform(pointsOf(entries[i], place, setting), std::back_inserter(codes),
                               codeOf);
      } catch (const std::invalid_argument& refusal) {
        throw ModelError(refusal.what(), place);
      }
    }
    if (codes.empty() || isIn(Code(), codes)) {
      throw ModelError(codes.empty() ? "the list of values is empty" : "a value is missing", path_);
    }
    return codes;
  }

 private:
  std::vector<double> pointsOf(const StudyValues::value_type& entry, const KeyPath& place,
                               const Setting& setting) {
    const auto number = [&](const Code& code, std::string_view key) {
      checkNames(code, place / key, setting);
      return numberOf(project_, code, place / key, setting);
    };
    if (const auto* range = std::get_if<NumberRange>(&entry)) {
      return decimalRange(number(range->from, "from"), number(range->to, "to"),
                          number(range->step, "step"));
    }
    if (const auto* range = std::get_if<FactorRange>(&entry)) {
      return multiplied(number(range->from, "from"), number(range->to, "to"),
                        number(range->factor, "factor"));
    }
    const auto& range = std::get<SpacedRange>(entry);
    const auto count = countOf(project_, codeOf(number(range.points, "points")), place / "points",
                               setting, 2, mostExperiments);
    return spaced(number(range.from, "from"), number(range.to, "to"), count.value(),
                  range.logarithmic);
  }

  void checkNames(const Code& code, const KeyPath& place, const Setting& setting) {
    NamesUsed used(project_, setting);
    used.add(code);
    constant_ = constant_ && used.names().empty();
    for (std::size_t later = index_ + 1; later < study_.values.size(); ++later) {
      if (const std::string& name = study_.values[later].name; used.names().contains(name)) {
        throw ModelError(fmt::format("this depends on '{}', which must then be listed first", name),
                         place);
      }
    }
  }

  const Project& project_;
  const RangeStudy& study_;
  std::size_t index_;
  KeyPath path_;
  bool constant_ = true;
};

using Positions = std::vector<std::uint32_t>;

void sortFirstFastest(StudyPlan& plan, const std::vector<Positions>& positions) {
  std::vector<std::size_t> order(positions.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](std::size_t a, std::size_t b) {
    return std::lexicographical_compare(positions[a].rbegin(), positions[a].rend(),
                                        positions[b].rbegin(), positions[b].rend());
  });
  std::vector<PlannedExperiment> sorted =
      transformed(order, [&](std::size_t index) { return std::move(plan.experiments[index]); });
  plan.experiments = std::move(sorted);
}

}  // namespace

StudyPlan planRange(const Project& project, const RangeStudy& study, const KeyPath& path,
                    const Setting& fixed) {
  StudyPlan plan{.experiments = std::vector<PlannedExperiment>(1)};
  std::vector<Positions> positions(1);
  for (std::size_t index = 0; index < study.values.size(); ++index) {
    Axis axis(project, study, index, path);
    requireName(namesOf(project.globals), study.values[index].name, "global", axis.path());
    std::vector<PlannedExperiment> product;
    std::vector<Positions> productPositions;
    std::vector<Code> values;
    for (std::size_t row = 0; row < plan.experiments.size(); ++row) {
      if (row == 0 || !axis.isConstant()) {
        values = axis.values(settingOf(plan, row, fixed));
      }
      const std::size_t rowsAlike = axis.isConstant() ? plan.experiments.size() - row : 1;
      checkTableSize(product.size() + rowsAlike * values.size(), study.values.size(), axis.path());
      for (std::uint32_t position = 0; position < values.size(); ++position) {
        const bool isLast = position + 1 == values.size();
        product.push_back(isLast ? std::move(plan.experiments[row]) : plan.experiments[row]);
        product.back().values.push_back(values[position]);
        productPositions.push_back(isLast ? std::move(positions[row]) : positions[row]);
        productPositions.back().push_back(position);
      }
    }
    plan.globals.push_back(study.values[index].name);
    plan.experiments = std::move(product);
    positions = std::move(productPositions);
  }
  if (study.firstFastest) {
    sortFirstFastest(plan, positions);
  }
  return plan;
}

}  // namespace sojourn
