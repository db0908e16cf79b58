#include "solvers/nonmarkov/discretized/age_table.h"

#include <algorithm>

#include "solvers/nonmarkov/quadrature.h"

namespace sojourn::nonmarkov {
namespace {

using Cell = AgeTable::Cell;

constexpr Cell forEver{1, 0, 0, 0};
constexpr double bodyHazard = 3;
constexpr double lastHazard = 600;

// An unbounded delay is cut off where this cumulative hazard is passed. The cut moves on with each
// level, so a result that depends on it does not seem to converge.
double cutAt(int level) { return std::min(20 * std::pow(1.25, level), lastHazard); }

Cell between(double hazardBefore, double hazardAfter) {
  return {0, std::exp(hazardBefore - hazardAfter), -std::expm1(hazardBefore - hazardAfter)};
}

bool addAtoms(const Distribution& delay, const Spacing& spacing, int level, std::size_t mostCells,
              AgeTable& table) {
  const double cut =
      std::isfinite(spacing.horizon) || std::isfinite(delay.highest()) ? lastHazard : cutAt(level);
  table.atZero = delay.cdf(0);
  table.aboveZero = delay.survival(0);
  double before = delay.cumulativeHazard(0);
  for (double atom = delay.atomAfter(0); std::isfinite(before); atom = delay.atomAfter(atom)) {
    if (atom > spacing.horizon * (1 + sameTime)) {
      table.cells.push_back(forEver);
      break;
    }
    const double ticks = std::round(atom / spacing.stepAt(level));
    if (ticks > static_cast<double>(mostCells)) {
      return false;
    }
    const double after = before > cut ? HUGE_VAL : delay.cumulativeHazard(atom);
    table.cells.resize(static_cast<std::size_t>(ticks));
    table.cells.back() = between(std::exchange(before, after), after);
  }
  return true;
}

class DensityCells {
 public:
  DensityCells(const Distribution& delay, const Spacing& spacing, int level)
      : delay_(delay),
        spacing_(spacing),
        level_(level),
        step_(spacing.stepAt(level)),
        median_(delay.quantile(0.5)),
        bodyWidth_(widestInBody()),
        keepsTailNarrow_(spacing.horizon <= 4 * delay.timeAtHazard(bodyHazard) &&
                         bodyWidth_ < 3 * spacing.step) {}

  // The coarsest level's cells are split evenly, so that the error is smooth in the step.
  bool addTo(std::vector<Cell>& cells, std::size_t mostCells) const {
    const std::size_t parts = std::size_t{1} << static_cast<unsigned>(level_);
    if (std::min({delay_.lowest(), spacing_.horizon}) / step_ > static_cast<double>(mostCells)) {
      return false;
    }
    for (double steps = 0; cells.size() <= mostCells;) {
      const double age = steps * spacing_.step;
      if (spacing_.horizon == 0 || age > spacing_.horizon + 4 * step_) {
        cells.push_back(forEver);
        return true;
      }
      if (isCut(age)) {
        cells.push_back(lastCell(age));
        return true;
      }
      const double width = widthAt(age);
      for (std::size_t part = 0; part < parts; ++part) {
        const double ticks = steps * static_cast<double>(parts) + width * static_cast<double>(part);
        cells.push_back(cellFrom(ticks * step_, (ticks + width) * step_, width));
        if (cells.back().advance == 0) {
          return true;
        }
      }
      steps += width;
    }
    return false;
  }

 private:
  // Wider cells would add much to the delay's variance. Random ticks do so anyway.
  double widestInBody() const {
    const double spread = spreadOf(delay_);
    return std::isinf(spacing_.horizon) ? spread * std::min(spread / median_, 1.0) / 3
                                        : spread * spread / (6 * median_);
  }

  double hazardAt(double age) const {
    if (age >= delay_.highest() * (1 - 4 * sameTime)) {
      return HUGE_VAL;
    }
    return age <= delay_.lowest() * (1 + 4 * sameTime) ? 0 : delay_.cumulativeHazard(age);
  }

  // A heavy tail is followed until it adds nothing to the variance either.
  bool isCut(double age) const {
    const double hazard = hazardAt(age);
    if (std::isfinite(delay_.highest()) || keepsTailNarrow_ || hazard > lastHazard) {
      return hazard > lastHazard;
    }
    const double octaves = std::log2(age / median_);
    return octaves > 40 + 4 * level_ || hazard - std::max(octaves, 0.0) > cutAt(level_);
  }

  // In coarsest steps. Wide cells are left at random, which would take clocks out of step.
  double widthAt(double age) const {
    constexpr double longestInStep = 500;
    if (std::isfinite(delay_.highest()) || keepsTailNarrow_ ||
        (spacing_.isInStep && age < longestInStep * spacing_.step)) {
      return 1;
    }
    const double hazard = hazardAt(age);
    const double since = age - delay_.lowest();
    const double width = hazard < bodyHazard ? std::min(since / 4, bodyWidth_)
                                             : std::min(hazard < 3 * bodyHazard ? since / 3 : since,
                                                        delay_.timeAtHazard(1.4 * hazard) - age);
    const double steps = std::floor(width / spacing_.step);
    return steps >= (hazard < bodyHazard && std::isfinite(spacing_.horizon) ? 3 : 2) ? steps : 1;
  }

  Cell cellFrom(double from, double to, double width) const {
    const Cell whole = between(hazardAt(from), hazardAt(to));
    const double left = delay_.survival(from);
    if (width == 1 || hazardAt(from) > lastHazard) {
      return whole;
    }
    double time = (to - from) * whole.advance;
    forEachPoint(
        delay_, from, to, [&](double) { return to; },
        [&](double end, double mass) { time += (end - from) * (mass / left); });
    const double leaving = std::min(step_ / time, 1.0);
    return {1 - leaving, leaving * whole.advance, leaving * whole.complete, 1 / width};
  }

  // What is cut off goes on as an exponential. To end it would make a rare outcome impossible.
  Cell lastCell(double age) const {
    const std::array<double, 3> tail = tailMoments(delay_, age);
    const double rest = std::isfinite(tail[1]) ? tail[1] / tail[0] - age : age;
    if (!(rest > 0) || hazardAt(age) > lastHazard) {
      return {0, 0, 1, 1};
    }
    return {std::exp(-step_ / rest), 0, -std::expm1(-step_ / rest), 1};
  }

  const Distribution& delay_;
  const Spacing& spacing_;
  int level_;
  double step_;
  double median_;
  double bodyWidth_;
  bool keepsTailNarrow_;
};

}  // namespace

std::optional<AgeTable> ageTableOf(const Distribution& delay, const Spacing& spacing, int level,
                                   std::size_t mostCells) {
  AgeTable table{.hasAtoms = delay.hasAtoms()};
  const bool fits = table.hasAtoms
                        ? addAtoms(delay, spacing, level, mostCells, table)
                        : DensityCells(delay, spacing, level).addTo(table.cells, mostCells);
  return fits ? std::optional(std::move(table)) : std::nullopt;
}

}  // namespace sojourn::nonmarkov
