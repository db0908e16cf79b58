#include "solvers/study/differences.h"

#include <algorithm>
#include <cfloat>

#include "solvers/common/sampling_distributions.h"
#include "solvers/results/result_key.h"

namespace sojourn {
namespace {

// Steps as shares of the point. The first is still added to a float without rounding; below the
// second, rounding in the model's own formulas would be all that is seen.
constexpr double checkingShare = 0x1p-20;
constexpr double smallestShare = 0x1p-38;
// Simulated differences drown in noise much sooner.
constexpr int simulatedCheck = 4;
constexpr int mostSimulatedHalvings = 10;

Rough operator-(Rough a, Rough b) { return {a.value - b.value, a.error + b.error}; }
Rough operator*(double factor, Rough a) { return {factor * a.value, std::abs(factor) * a.error}; }

// Removes an error that the finer of two values has `gain` times less of.
Rough improved(Rough coarse, Rough fine, double gain) {
  return 1 / (gain - 1) * (gain * fine - coarse);
}

}  // namespace

void Differences::add(int halvings, Values above, Values below) {
  pairs_[halvings] = {std::move(above), std::move(below)};
}

double Differences::allowedFor(const Estimate& estimate) const {
  const double perPoint = centre_.batches[0].value / (rules_.point == 0 ? 1 : rules_.point);
  return rules_.wanted * std::max(std::abs(estimate.slope.value), std::abs(perPoint));
}

bool Differences::holds(const Estimate& estimate) const {
  return estimate.restsOnConverged && !estimate.isContradicted &&
         estimate.slope.error <= allowedFor(estimate);
}

// The error is that of the results alone: the solver's, or the spread of the batches.
Rough Differences::slopeAt(int halvings, Side side) const {
  const Pair& pair = pairs_.at(halvings);
  const std::vector<Rough>& high = (side == Side::Below ? centre_ : pair.above).batches;
  const std::vector<Rough>& low = (side == Side::Above ? centre_ : pair.below).batches;
  const double perWidth = (side == Side::Both ? 0.5 : 1) / stepAt(halvings);
  if (!rules_.confidence) {
    Rough slope = perWidth * (high[0] - low[0]);
    slope.error += 4 * DBL_EPSILON * std::abs(rules_.point * slope.value) * perWidth;
    return slope;
  }
  const auto count = static_cast<double>(high.size());
  double mean = 0;
  for (std::size_t batch = 0; batch < high.size(); ++batch) {
    mean += perWidth * (high[batch].value - low[batch].value) / count;
  }
  double squares = 0;
  for (std::size_t batch = 0; batch < high.size(); ++batch) {
    squares += std::pow(perWidth * (high[batch].value - low[batch].value) - mean, 2);
  }
  return {mean, studentQuantile(*rules_.confidence, high.size() - 1) *
                    std::sqrt(squares / (count - 1) / count)};
}

Differences::Estimate Differences::windowAt(int first, Side side) const {
  Estimate estimate{.first = first, .side = side, .restsOnConverged = centre_.converged};
  for (int halvings = first; halvings < first + rules_.window(); ++halvings) {
    const Pair& pair = pairs_.at(halvings);
    estimate.restsOnConverged &= (side == Side::Below || pair.above.converged) &&
                                 (side == Side::Above || pair.below.converged);
  }
  const auto at = [&](int halvings) { return slopeAt(first + halvings, side); };
  const double gain = side == Side::Both ? 4 : 2;
  if (rules_.confidence) {
    // The larger step gives an estimate of the bias.
    estimate.slope = at(1);
    estimate.noise = estimate.slope.error;
    estimate.slope.error += std::abs(at(0).value - estimate.slope.value) / (gain - 1);
    estimate.slope.value = std::isfinite(estimate.slope.error) ? estimate.slope.value : NAN;
    return estimate;
  }
  const Rough coarse = improved(at(0), at(1), gain);
  const Rough fine = improved(at(1), at(2), gain);
  estimate.slope = improved(coarse, fine, gain * gain);
  estimate.noise = estimate.slope.error;
  estimate.slope.error += std::abs(fine.value - coarse.value) / (side == Side::Both ? gain : 1);
  if (side == Side::Both) {
    // At a kink or a jump the slopes from the two sides do not meet, though their mean settles.
    const auto gap = [&](int halvings) {
      return slopeAt(first + halvings, Side::Above).value -
             slopeAt(first + halvings, Side::Below).value;
    };
    estimate.slope.error += std::abs(gap(0) - 10 * gap(1) + 16 * gap(2)) / 7;
  }
  return estimate;
}

// If the result is as smooth as the window makes it seem, smaller steps come closer to its estimate
// than its own last one does. Where one does not, the error is widened to take that step in.
void Differences::check(Estimate& estimate) const {
  constexpr double beyondChance = 2.5;
  const int last = estimate.first + rules_.window() - 1;
  const double bias = std::abs(slopeAt(last, estimate.side).value - estimate.slope.value);
  const double claimed = estimate.slope.error;
  for (auto pair = pairs_.upper_bound(last); pair != pairs_.end(); ++pair) {
    const Rough slope = slopeAt(pair->first, estimate.side);
    if (!std::isfinite(slope.value) || !std::isfinite(slope.error)) {
      continue;
    }
    estimate.isChecked = true;
    const double distance = std::abs(slope.value - estimate.slope.value);
    const double doubt = slope.error + std::ldexp(bias, last - pair->first);
    // A step so small that no simulated run changed with it shows nothing.
    const bool isBlind = rules_.confidence && slope.value == 0 && slope.error == 0;
    if (!isBlind && distance > (rules_.confidence ? beyondChance : 1) * (claimed + doubt)) {
      estimate.slope.error = std::max(estimate.slope.error, distance + doubt);
      estimate.isContradicted = estimate.slope.error > allowedFor(estimate);
    }
  }
}

// For each window that has been added and could be solved to some side, the largest steps first.
std::vector<Differences::Estimate> Differences::estimates() const {
  std::vector<Estimate> found;
  for (int first = 0; pairs_.contains(first + rules_.window() - 1); ++first) {
    for (const Side side : {Side::Both, Side::Above, Side::Below}) {
      if (Estimate estimate = windowAt(first, side); std::isfinite(estimate.slope.value)) {
        check(estimate);
        found.push_back(estimate);
        break;
      }
    }
  }
  return found;
}

// The smallest step that the results' errors leave any meaning to. A grid may be unable to afford
// it, and then larger ones are tried.
std::optional<int> Differences::checkFor(const Estimate& estimate) const {
  constexpr int stride = 3;
  const int next = estimate.first + rules_.window();
  int deepest = next - 1 + simulatedCheck;
  if (!rules_.confidence) {
    const double smallest = checkingShare * (rules_.point == 0 ? 1 : std::abs(rules_.point));
    deepest = next + stride;
    while (stepAt(deepest + stride) >= smallest &&
           std::ldexp(estimate.noise, deepest + stride - next) <= allowedFor(estimate)) {
      deepest += stride;
    }
  }
  for (int halvings = deepest; halvings >= next; halvings -= stride) {
    if (!pairs_.contains(halvings)) {
      return halvings;
    }
    if (const Rough slope = slopeAt(halvings, estimate.side);
        std::isfinite(slope.value + slope.error)) {
      break;
    }
  }
  return {};
}

std::optional<int> Differences::nextStep() const {
  const std::vector<Estimate> found = estimates();
  const auto* good = findIf(found, [&](const Estimate& one) { return holds(one); });
  if (good != nullptr) {
    return checkFor(*good);
  }
  int next = 0;
  while (pairs_.contains(next)) {
    ++next;
  }
  const bool isTooNoisy = !found.empty() && !(2 * found.back().noise < allowedFor(found.back()));
  const bool cannotBeSolved = !found.empty() && found.back().first + rules_.window() < next;
  const bool isSmallest =
      rules_.confidence
          ? next > mostSimulatedHalvings
          : stepAt(next) < smallestShare * (rules_.point == 0 ? 1 : std::abs(rules_.point));
  if (isTooNoisy || cannotBeSolved || isSmallest || !centre_.converged ||
      !std::isfinite(centre_.batches[0].value)) {
    return {};
  }
  return next;
}

Differences::Derivative Differences::derivative() const {
  const std::vector<Estimate> found = estimates();
  if (found.empty()) {
    return {.note = "the result is not finite, or cannot be found to either side"};
  }
  auto best = std::ranges::find_if(found, [&](const Estimate& one) { return holds(one); });
  if (best == found.end()) {
    best = std::ranges::min_element(found, {}, [](const Estimate& one) { return one.slope.error; });
  }
  Derivative derivative{best->slope, holds(*best) && best->isChecked};
  if (best->side != Side::Both) {
    derivative.note = best->side == Side::Above ? "from above only" : "from below only";
  }
  if (!best->restsOnConverged) {
    addNote(derivative.note, "it is computed from results that did not converge");
  } else if (!holds(*best)) {
    addNote(derivative.note, rules_.confidence
                                 ? "the differences are too noisy, or need another step"
                                 : "the differences do not settle: the result is not "
                                   "smooth here, or needs another step");
  } else if (!best->isChecked) {
    addNote(derivative.note, "no smaller step could be solved to check it");
  } else if (rules_.confidence && best->slope.error == 0 && best->slope.value == 0) {
    addNote(derivative.note, "no simulated run changed with it");
  }
  return derivative;
}

}  // namespace sojourn
