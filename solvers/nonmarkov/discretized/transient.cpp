#include "solvers/nonmarkov/discretized/transient.h"

#include <algorithm>
#include <cfloat>
#include <map>

#include <fmt/format.h>

#include "solvers/nonmarkov/discretized/grid_walk.h"
#include "solvers/nonmarkov/discretized/refinement.h"
#include "solvers/nonmarkov/graph_solver.h"
#include "solvers/nonmarkov/statistics.h"

namespace sojourn::nonmarkov {
namespace {

using markov::smallestResult;

// A result, and the span of time that it is about.
struct Request {
  Result* result = nullptr;
  std::uint32_t reward = 0;
  double from = 0;
  double to = 0;
  int lean = 0;  // Of its stencils.

  bool isInstant() const { return result->measure == Measure::Instant; }
  bool isSpread() const { return !isInstant() && result->statistic == Statistic::Variance; }
  double scale() const { return result->measure == Measure::Average ? 1 / (to - from) : 1; }
};

void addTo(Estimate& sum, double weight, Estimate term) {
  sum.value += weight * term.value;
  const double rounding = weight == 1 ? 0 : 4 * DBL_EPSILON * std::abs(term.value);
  sum.error += std::abs(weight) * (term.error + rounding);
}

// What each step earned, with the tick that ends it. The first is time 0 alone.
using Gains = std::vector<Estimate>;

// Adding up only the steps inside the span keeps the digits of a small late gain.
Estimate gainDuring(const Gains& gains, const Stencil& from, const Stencil& to) {
  Estimate sum;
  const auto add = [&](double weight, std::size_t after, std::size_t until) {
    for (std::size_t tick = std::min(after, until) + 1; tick <= std::max(after, until); ++tick) {
      addTo(sum, after < until ? weight : -weight, gains[tick]);
    }
  };
  add(1, from.points[0].tick, to.points[0].tick);
  for (const Stencil::Point& point : to.points) {
    add(point.weight, to.points[0].tick, point.tick);
  }
  for (const Stencil::Point& point : from.points) {
    add(-point.weight, from.points[0].tick, point.tick);
  }
  return sum;
}

// Answers requests on one grid.
class Observer {
 public:
  Observer(Run& run, const Spacing& spacing, const Grid& grid, int level,
           std::span<const Request> requests)
      : run_(run),
        spacing_(spacing),
        grid_(grid),
        requests_(requests),
        lastTick_(lastTick()),
        // Where the step makes no error, the levels differ in how rare a run of jumps they follow.
        walk_(run, grid, lastTick_,
              1e-4 * run.precision * (spacing.isExact ? std::pow(1e-15, level) : 1)),
        numbers_(requests.size()) {}

  std::vector<Estimate> rewards() {
    std::multimap<std::size_t, std::pair<std::size_t, double>> instants;
    std::map<std::uint32_t, Gains> accumulated;
    for (std::size_t i = 0; i < requests_.size(); ++i) {
      if (const Request& request = requests_[i]; request.isInstant()) {
        for (const Stencil::Point& point : endOf(request).points) {
          instants.insert({point.tick, {i, point.weight}});
        }
      } else {
        accumulated.try_emplace(request.reward);
      }
    }
    std::vector<GridWalk::Probe> probes;
    for (auto& [reward, gains] : accumulated) {
      const Earning earning = earningOf(reward, 0);
      gains.push_back(gainOf(earning.atStart(grid_.starts)));
      probes.emplace_back([earning](const Stay& stay) { return earning.during(stay); });
    }
    watch(std::move(probes));
    for (std::size_t tick = 0;; ++tick) {
      for (auto [at, end] = instants.equal_range(tick); at != end; ++at) {
        addTo(numbers_[at->second.first], at->second.second, observe(requests_[at->second.first]));
      }
      if (tick == lastTick_) {
        break;
      }
      auto earned = walk_.advance().begin();
      for (auto& entry : accumulated) {
        entry.second.push_back(gainOf(*earned++));
      }
    }
    std::map<std::pair<std::uint32_t, double>, std::vector<std::size_t>> spreads;
    for (std::size_t i = 0; i < requests_.size(); ++i) {
      if (const Request& request = requests_[i]; !request.isInstant()) {
        addTo(numbers_[i], request.scale(), totalOf(accumulated.at(request.reward), request));
        if (request.isSpread()) {
          spreads[{request.reward, request.from}].push_back(i);
        }
      }
    }
    for (const auto& entry : spreads) {
      turnMeansIntoVariances(entry.second);
    }
    return numbers_;
  }

  // An interval counts both its ends, so it takes in the tick that it begins on.
  std::vector<Estimate> arrivals() {
    std::vector<double> chances(grid_.size());
    for (StateId state = Grid::Ends; state < grid_.size(); ++state) {
      for (const Flows::Flow& flow : grid_.ticks.row(state)) {
        chances[state] += flow.to == Grid::Arrived ? flow.weight : 0;
      }
    }
    watch({[chances](const Stay& stay) {
      Earning::Totals atTick;
      for (const StateId state : stay.atEnd.mass.states()) {
        atTick.first += stay.atEnd.mass[state] * chances[state];
      }
      return atTick;
    }});
    std::vector<double> atTicks{0};
    Gains gains{chanceOf(walk_.now().mass.take(Grid::Arrived))};
    while (gains.size() <= lastTick_) {
      atTicks.push_back(walk_.advance()[0].first);
      gains.push_back(chanceOf(walk_.now().mass.take(Grid::Arrived)));
    }
    for (std::size_t i = 0; i < requests_.size(); ++i) {
      numbers_[i] = totalOf(gains, requests_[i]);
      const double fixed = requests_[i].from / spacing_.unit;
      if (fixed > 0 && std::abs(fixed - std::round(fixed)) <= 4 * sameTime * fixed) {
        addTo(numbers_[i], 1, chanceOf(atTicks[startOf(requests_[i]).points[0].tick]));
      }
    }
    return numbers_;
  }

 private:
  Stencil startOf(const Request& request) const {
    return {request.from, spacing_, grid_.step, request.lean};
  }
  Stencil endOf(const Request& request) const {
    return {request.to, spacing_, grid_.step, request.lean};
  }

  std::size_t lastTick() const {
    std::size_t last = 0;
    for (const Request& request : requests_) {
      last =
          std::max({last, startOf(request).points.back().tick, endOf(request).points.back().tick});
    }
    return last;
  }

  Estimate gainOf(const Earning::Totals& totals) const {
    return {totals.first, totals.size * walk_.relativeError()};
  }

  Estimate chanceOf(double probability) const { return gainOf({probability, 0, probability}); }

  // Clocks that only start at ticks leave most states empty at any one time.
  void watch(std::vector<GridWalk::Probe> probes) {
    walk_.watch(std::move(probes), !spacing_.isExact);
  }

  Estimate totalOf(const Gains& gains, const Request& request) const {
    Estimate total = gainDuring(gains, startOf(request), endOf(request));
    addTo(total, request.from == 0 ? 1 : 0, gains[0]);
    return total;
  }

  // The rate is measured from `centre`, or from a rate that is all but that.
  Earning earningOf(std::uint32_t reward, double centre) const {
    const ClockGraph::Values& values = run_.graph.rewards[reward];
    std::vector<double> rates = grid_.valuesOf(values.rates);
    const auto* near = findIf(
        rates, [&](double rate) { return std::abs(rate - centre) <= 1e-6 * std::abs(centre); });
    centre = near == nullptr ? centre : *near;
    for (double& rate : rates) {
      rate -= centre;
    }
    return {std::move(rates), values.column, grid_.moves, grid_.ticks};
  }

  Estimate observe(const Request& request) {
    const std::vector<double>& rates = run_.graph.rewards[request.reward].rates;
    const Amounts& mass = walk_.now().mass;
    outcomes_.clear();
    for (const StateId state : mass.states()) {
      if (mass[state] > 0 && !rates.empty()) {
        outcomes_.push_back({mass[state], rates[grid_.situations[state - Grid::Ends]]});
      }
    }
    run_.spend(5 * static_cast<double>(outcomes_.size()));
    return statisticOf(*request.result, outcomes_, {walk_.relativeError()});
  }

  // For spans of one reward that begin together. Taking the mean rate out leaves little to cancel.
  void turnMeansIntoVariances(std::vector<std::size_t> indices) {
    std::ranges::sort(indices, {}, [&](std::size_t i) { return requests_[i].to; });
    const Request& longest = requests_[indices.back()];
    const double length = (longest.to - longest.from) * longest.scale();
    const bool hasRates = !run_.graph.rewards[longest.reward].rates.empty();
    const Earning earning = earningOf(
        longest.reward, hasRates && length > 0 ? numbers_[indices.back()].value / length : 0);
    walk_.restart(longest.from == 0 ? &earning : nullptr);
    Earning::Totals sum = longest.from == 0 ? earning.atStart(grid_.starts) : Earning::Totals{};
    const std::size_t first = startOf(longest).points[0].tick;
    std::size_t tick = 0;
    for (const std::size_t i : indices) {
      for (const std::size_t last = endOf(requests_[i]).points[0].tick; tick < last; ++tick) {
        if (tick < first) {
          walk_.advance();
        } else {
          const Earning::Totals more = walk_.advance(earning);
          sum = {sum.first + more.first, sum.second + more.second, sum.size + more.size};
        }
      }
      const double square = sum.first * sum.first;
      const double error =
          walk_.relativeError() * (std::abs(sum.second) + 2 * square) + 1e-13 * sum.size * sum.size;
      numbers_[i] = {};
      addTo(numbers_[i], std::pow(requests_[i].scale(), 2), {sum.second - square, error});
    }
  }

  Run& run_;
  const Spacing& spacing_;
  const Grid& grid_;
  std::span<const Request> requests_;
  std::size_t lastTick_;
  GridWalk walk_;
  std::vector<Estimate> numbers_;
  std::vector<Outcome> outcomes_;
};

// A result may have a kink in time among the ticks from which it is interpolated. Interpolating
// from the ticks to either side shows how much that matters.
std::vector<GridNumber> observeAll(Run& run, const Spacing& spacing, const Grid& grid, int level,
                                   std::span<const Request> asked, bool ofArrivals) {
  std::vector<Request> requests(asked.begin(), asked.end());
  std::vector<std::size_t> originals;
  for (std::size_t i = 0; i < asked.size() && spacing.interpolates; ++i) {
    for (const int lean : {-1, 1}) {
      if (!asked[i].isSpread()) {
        requests.emplace_back(asked[i]).lean = lean;
        originals.push_back(i);
      }
    }
  }
  Observer observer(run, spacing, grid, level, requests);
  const std::vector<Estimate> found = ofArrivals ? observer.arrivals() : observer.rewards();
  std::vector<GridNumber> numbers;
  for (std::size_t i = 0; i < asked.size(); ++i) {
    numbers.push_back({found[i]});
  }
  for (std::size_t i = 0; i < originals.size(); ++i) {
    GridNumber& number = numbers[originals[i]];
    number.roughness += std::abs(found[asked.size() + i].value - number.found.value);
  }
  return numbers;
}

// Whether some density has a tail, within the time asked about, that is too thin for the grid.
bool losesATail(const ClockGraph& graph, const Spacing& spacing) {
  return spacing.horizon > 0 && std::ranges::any_of(graph.laws, [&](const Law& law) {
           const Distribution& delay = law.delay;
           return law.ages && !delay.hasAtoms() && std::isinf(delay.highest()) &&
                  std::min(delay.survival(spacing.horizon),
                           delay.cdf(delay.lowest() + spacing.step)) < smallestResult;
         });
}

void reportInTime(const Run& run, Result& result, Estimate number, bool zeroIsExact) {
  const double size = std::abs(number.value) + number.error;
  const bool underflows = size < smallestResult && (size > 0 || !zeroIsExact);
  report(run, result, underflows ? Estimate{number.value, smallestResult} : number);
  if (underflows) {
    result.converged = true;
    result.note = markov::belowSmallestResult;
  }
}

void refineTogether(Run& run, std::span<const Request> requests,
                    std::span<const Arrival> arrivals) {
  Timetable timetable;
  for (const Request& request : requests) {
    for (const double time : {request.from, request.to}) {
      timetable.anywhere.push_back(time);
      if (request.isSpread()) {
        timetable.onTicks.push_back(time);
      }
    }
  }
  const Spacing spacing = chooseSpacing(run.graph, timetable, option::step.of(run.options));
  const auto solve = [&](const Grid& grid, int level, bool /*isProbe*/) {
    // Finer grids go only as far in time as some result still needs them.
    while (requests.back().result->converged) {
      requests = requests.first(requests.size() - 1);
    }
    return observeAll(run, spacing, grid, level, requests, !arrivals.empty());
  };
  const bool zeroIsExact = !losesATail(run.graph, spacing);
  const auto take = [&](const std::vector<Estimate>& numbers) {
    std::vector<Result*> results;
    for (const Request& request : requests) {
      reportInTime(run, *request.result, numbers[results.size()], zeroIsExact);
      results.push_back(request.result);
    }
    return results;
  };
  refine(run, {fmt::format("{} up to time {}", arrivals.empty() ? "transients" : "arrivals",
                           spacing.horizon),
               spacing, arrivals, solve, take});
}

// An early time needs a fine step, which a much later one could not afford.
void refineByScale(Run& run, std::vector<Request> requests, std::span<const Arrival> arrivals) {
  constexpr double widestRatio = 100;
  std::ranges::stable_sort(requests, {}, &Request::to);
  for (auto first = requests.begin(); first != requests.end() && !run.stop.stop_requested();) {
    const auto end = std::ranges::upper_bound(requests, first->to * widestRatio, {}, &Request::to);
    refineTogether(run, {first, end}, arrivals);
    first = end;
  }
}

}  // namespace

void transientsOnGrids(Run& run, const std::vector<Answer*>& answers) {
  std::vector<Request> requests;
  for (Answer* answer : answers) {
    const Question& question = answer->question;
    for (Result& result : answer->results) {
      requests.push_back({&result, question.reward, question.time.front(), question.time.back()});
    }
  }
  refineByScale(run, std::move(requests), {});
}

void arrivalsOnGrids(Run& run, Answer& answer) {
  std::vector<Request> requests;
  for (Result* result : probabilitiesOf(answer)) {
    const auto [from, to] = valuesCountedBy(*result);
    if (to < 0) {
      report(run, *result, {});
    } else {
      requests.push_back({result, answer.question.reward, std::max(from, 0.0), to});
    }
  }
  refineByScale(run, std::move(requests), run.graph.rewards[answer.question.reward].arrivals);
}

}  // namespace sojourn::nonmarkov
