#include "solvers/nonmarkov/discretized/kink_probe.h"

#include <algorithm>
#include <cmath>

namespace sojourn::nonmarkov {
namespace {

// The probability within `width` of a kink that a smooth density would not have there.
double sliverAt(const Distribution& delay, double kink, double width) {
  if (kink <= delay.lowest()) {
    return delay.cdf(kink + width);
  }
  if (kink >= delay.highest()) {
    return delay.survival(kink - width);
  }
  return std::abs(2 * width * delay.density(kink) - delay.cdf(kink + width) +
                  delay.cdf(kink - width));
}

// Whether two clocks with fast phases run at once, and so can tie where one is surely first.
bool fastPhasesRace(const ClockGraph& graph, const Spacing& spacing) {
  const auto isFast = [&](const AgingClock& clock) {
    return std::ranges::any_of(spacing.unfitted, [&](const Spacing::Kink& kink) {
      return kink.law == clock.law && kink.kind == Spacing::Kink::FastPhase;
    });
  };
  for (StateId situation = 0; situation < graph.size(); ++situation) {
    if (std::ranges::count_if(graph.agingIn(situation), isFast) > 1) {
      return true;
    }
  }
  return false;
}

// The probability to move by `step`, for a kink that grids down to `resolvedStep` do not resolve.
double sliverOf(const ClockGraph& graph, const Spacing& spacing, const Spacing::Kink& kink,
                double resolvedStep, double step) {
  const Distribution& delay = graph.laws[kink.law].delay;
  if (kink.kind == Spacing::Kink::Corner) {
    const double width = std::abs(std::remainder(kink.time, resolvedStep));
    return width <= 4 * sameTime * kink.time ? 0 : sliverAt(delay, kink.time, width);
  }
  if (kink.kind == Spacing::Kink::SteepRise) {
    const double finest = resolvedStep / 2;
    return delay.cdf(finest) * finest / step;
  }
  if (kink.phaseRate * resolvedStep <= 1) {
    return 0;
  }
  // Unless its order is at stake, a phase is misplaced by no more than its own mean.
  return kink.phaseShare *
         (fastPhasesRace(graph, spacing) ? 1 : std::min(2 / (kink.phaseRate * step), 1.0));
}

// Has so much of the probability that ends in one cell end in the next instead, or the reverse if
// it is negative. Gives what there was to move. Cells up to a kink are one step wide.
double postpone(std::vector<AgeTable::Cell>& cells, std::size_t index, double probability) {
  double reached = 1;
  for (std::size_t before = 0; before < index; ++before) {
    reached *= cells[before].advance;
  }
  if (index + 1 == cells.size()) {
    cells.push_back({0, 0, 1});
  }
  AgeTable::Cell& first = cells[index];
  AgeTable::Cell& second = cells[index + 1];
  const double endsInSecond = first.advance * second.complete;
  const double outlastsBoth = first.advance * second.advance;
  if (reached == 0 || first.stay > 0 || second.stay > 0) {
    return 0;
  }
  const double moved = std::clamp(probability / reached, -endsInSecond, first.complete);
  first.complete -= moved;
  first.advance = outlastsBoth + (endsInSecond + moved);
  if (first.advance > 0) {
    second.advance = outlastsBoth / first.advance;
    second.complete = (endsInSecond + moved) / first.advance;
  }
  return moved * reached;
}

// Each delay of a chain is rounded up, which can hide an outcome that needs them all to be short.
// A trace of the sliver therefore moves some steps further.
void moveSliver(AgeTable& table, std::size_t cell, double sliver, bool earlier) {
  constexpr std::size_t furthest = 4;
  constexpr double trace = 0.01;
  if (cell >= table.cells.size()) {
    return;
  }
  if (!earlier || cell == 0) {
    postpone(table.cells, cell, sliver);
    return;
  }
  for (std::size_t back = 1; back <= std::min(furthest, cell); ++back) {
    sliver = -trace * postpone(table.cells, cell - back, -sliver);
  }
}

}  // namespace

// Kinks are moved one after another, so that their effects cannot cancel; very many, in groups.
std::vector<double> errorsFromKinks(
    const ClockGraph& graph, const Spacing& spacing, double resolvedStep, const GridTask& task,
    const std::vector<double>& plain,
    const std::function<std::vector<double>(const GridTask&)>& solve) {
  constexpr std::size_t mostGroups = 4;
  std::vector<double> errors(plain.size());
  for (const bool earlier : {true, false}) {
    std::vector<Spacing::Kink> kinks = spacing.unfitted;
    // Outward from the range. An interpolated time may also lie between an end and the next tick.
    std::erase_if(kinks, [&](const Spacing::Kink& kink) {
      const bool begins = kink.time <= graph.laws[kink.law].delay.lowest();
      return (earlier ? !begins && !spacing.interpolates : begins) ||
             sliverOf(graph, spacing, kink, resolvedStep, task.step) == 0;
    });
    const std::size_t group = (kinks.size() + mostGroups - 1) / mostGroups;
    GridTask moved = task;
    std::vector<double> before = plain;
    for (std::size_t done = 0; done < kinks.size();) {
      const Spacing::Kink& kink = kinks[done++];
      moveSliver(moved.tables[kink.law], static_cast<std::size_t>(kink.time / task.step),
                 sliverOf(graph, spacing, kink, resolvedStep, task.step), earlier);
      if (done % group == 0 || done == kinks.size()) {
        const std::vector<double> after = solve(moved);
        for (std::size_t i = 0; i < std::min(errors.size(), after.size()); ++i) {
          errors[i] += after[i] == before[i] ? 0 : std::abs(after[i] - before[i]);
        }
        before = after;
      }
    }
  }
  return errors;
}

}  // namespace sojourn::nonmarkov
