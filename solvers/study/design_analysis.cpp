#include "solvers/study/design_analysis.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <span>

#include <fmt/format.h>

#include "solvers/results/result_key.h"
#include "solvers/study/constants.h"
#include "solvers/study/design_study.h"
#include "solvers/study/surface_fit.h"

namespace sojourn {
namespace {

const DesignStudy& designOf(const RunPlan& plan) {
  return std::get<DesignStudy>(plan.study.value().body);
}

// The experiment whose results name the surfaces: the first of those that have most.
const Experiment& referenceOf(std::span<const Experiment> experiments) {
  return *std::ranges::max_element(experiments, {},
                                   [](const Experiment& one) { return one.results.size(); });
}

std::vector<double> codedPoint(const Experiment& experiment, const std::vector<FactorAxis>& axes) {
  std::vector<double> point;
  point.reserve(axes.size());
  for (const FactorAxis& axis : axes) {
    // Rounded, so that a centre is 0 and equal levels stay equal.
    point.push_back(
        std::round(axis.coded(realValue(*findNamed(experiment.globals, axis.global))) * 1e12) /
        1e12);
  }
  return point;
}

struct Sample {
  designs::Matrix points;
  std::vector<Observation> observations;
  std::size_t unconverged = 0;
  bool simulated = false;
  bool questionVaries = false;
};

Sample sampleOf(std::span<const Experiment> experiments, const Experiment& reference,
                std::size_t index, const std::vector<FactorAxis>& axes) {
  Sample sample;
  for (const Experiment& experiment : experiments) {
    const Result* result = counterpartOf(reference, index, experiment);
    if (result != nullptr && std::isfinite(result->value)) {
      sample.points.push_back(codedPoint(experiment, axes));
      sample.observations.push_back({experiment.number, result->value, errorOf(*result)});
      sample.unconverged += result->converged ? 0 : 1;
      sample.simulated = sample.simulated || experiment.confidence.has_value();
      sample.questionVaries =
          sample.questionVaries || keyOf(*result) != keyOf(reference.results[index]);
    }
  }
  return sample;
}

Surface surfaceFor(const DesignStudy& study, const designs::Matrix& points) {
  if (study.surface != Surface::Auto) {
    return study.surface;
  }
  const std::size_t factors = study.factors.size();
  const std::size_t pairs = factors * (factors - 1) / 2;
  if (study.design == Design::LatinHypercube) {
    const auto affords = [&](std::size_t terms) { return 2 * points.size() >= 3 * (1 + terms); };
    if (affords(2 * factors + pairs)) {
      return Surface::Quadratic;
    }
    return affords(factors + pairs) ? Surface::Interactions : Surface::Linear;
  }
  if (study.design == Design::PlackettBurman) {
    return Surface::Linear;
  }
  // Centre points alone show curvature, but not whose it is.
  const bool curved = std::ranges::any_of(points, [](const std::vector<double>& point) {
    return std::ranges::any_of(point,
                               [&](double level) { return std::abs(level) != std::abs(point[0]); });
  });
  return curved || factors == 1 ? Surface::Quadratic : Surface::Interactions;
}

SurfaceFit fitFor(const RunPlan& plan, const Sample& sample) {
  const std::set<std::vector<double>> distinct(sample.points.begin(), sample.points.end());
  const Surface surface = surfaceFor(designOf(plan), sample.points);
  const bool straight = designOf(plan).surface == Surface::Auto && distinct.size() < 3;
  return {sample.points, plan.table.globals, straight ? Surface::Linear : surface};
}

void addDoubts(ResponseSurface& surface, const RunPlan& plan, const Sample& sample,
               std::size_t experiments) {
  const std::size_t missing = experiments - sample.points.size();
  surface.converged = missing == 0 && sample.unconverged == 0;
  if (missing > 0) {
    addNote(surface.note, fmt::format("{} of {} experiments gave no finite value, and are left out",
                                      missing, experiments));
  }
  if (sample.unconverged > 0) {
    addNote(surface.note, fmt::format("it is computed from {} results that did not converge",
                                      sample.unconverged));
  }
  if (sample.questionVaries) {
    addNote(surface.note, "its time or bound changes with the factors");
  }
  if (sample.simulated && plan.study->commonRandomNumbers.value_or(false)) {
    addNote(surface.note,
            "the intervals and p values assume independence, which common random numbers undo");
  }
}

// Which of the reference's results the goal is about, if it has one with a surface.
std::optional<std::size_t> responseOf(const RunPlan& plan, const Experiment& reference,
                                      const Analysis& analysis) {
  ResultChoice choice = designOf(plan).response;
  if (const SolvedReward* reward = findNamed(plan.request.rewards, choice.reward);
      reward != nullptr && !reward->reportedAs.empty()) {
    choice.reward = reward->reportedAs;
  }
  try {
    const std::size_t index =
        &chooseResult(plan.project, choice, reference.results, {}, settingOf(reference.globals)) -
        reference.results.data();
    return analysis.surfaces[index].effects.empty() ? std::nullopt : std::optional(index);
  } catch (const ModelError&) {
    return std::nullopt;
  }
}

// Agreeing with a prediction means little if an ordinary or an impossible result would agree too.
bool saysLittle(const Bracketed& predicted, const std::vector<Observation>& observations) {
  constexpr double widestShare = 0.25;
  std::vector<double> values(observations.size());
  std::ranges::transform(observations, values.begin(), &Observation::value);
  std::ranges::sort(values);
  const double range = values.back() - values.front();
  const double median = values[values.size() / 2];
  const double rounding = 1e-9 * range;
  const bool changesSign = (values.front() > 0 && predicted.low < -rounding) ||
                           (values.back() < 0 && predicted.high > rounding);
  return !(predicted.high - predicted.low <= widestShare * range) || changesSign ||
         (predicted.low <= median && median <= predicted.high);
}

}  // namespace

Analysis analyseDesign(const RunPlan& plan, const std::vector<Experiment>& experiments) {
  Analysis analysis{.design = plan.table.summary,
                    .confidence = plan.request.options.confidence,
                    .factors = axesOf(plan.project, designOf(plan), {"studies", plan.study->name},
                                      plan.request.setting)};
  const Experiment& reference = referenceOf(experiments);
  std::map<designs::Matrix, SurfaceFit> fits;
  for (std::size_t index = 0; index < reference.results.size(); ++index) {
    const Sample sample = sampleOf(experiments, reference, index, analysis.factors);
    ResponseSurface surface;
    if (!sample.points.empty()) {
      if (!fits.contains(sample.points)) {
        fits.emplace(sample.points, fitFor(plan, sample));
      }
      const bool independent = sample.simulated && !plan.study->commonRandomNumbers.value_or(false);
      surface = fits.at(sample.points).fit(sample.observations, analysis.confidence, independent);
    }
    surface.result = withoutValue(reference.results[index]);
    addDoubts(surface, plan, sample, experiments.size());
    analysis.surfaces.push_back(std::move(surface));
  }
  if (designOf(plan).goal != Goal::None && !responseOf(plan, reference, analysis)) {
    analysis.best = BestSetting{
        .solved = {.reward = designOf(plan).response.reward, .value = NAN, .low = NAN, .high = NAN},
        .note = "the experiments give no surface for the response"};
  }
  return analysis;
}

std::optional<Task> bestTask(const RunPlan& plan, const RunResults& results) {
  const Analysis& analysis = results.analysis;
  const auto response = responseOf(plan, referenceOf(results.experiments), analysis);
  if (designOf(plan).goal == Goal::None || !response) {
    return std::nullopt;
  }
  Task task{plan.table.experiments.size() + 1, "best setting", plan.request.setting,
            plan.request.options};
  task.options.seed = seedOfStream(task.options.seed, task.number);
  const std::vector<double> best =
      optimumOf(analysis.surfaces[*response], analysis.factors, designOf(plan).goal);
  for (std::size_t factor = 0; factor < best.size(); ++factor) {
    const FactorAxis& axis = analysis.factors[factor];
    const double value = axis.decoded(std::round(best[factor] * 1e9) / 1e9);
    task.setting =
        with(std::move(task.setting), axis.global, codeOf(axis.whole ? std::round(value) : value));
  }
  return task;
}

std::optional<BestSetting> judgeBest(const RunPlan& plan, const RunResults& results) {
  const Analysis& analysis = results.analysis;
  const std::span<const Experiment> designed(results.experiments.data(),
                                             results.experiments.size() - 1);
  const Experiment& there = results.experiments.back();
  const Experiment& reference = referenceOf(designed);
  const std::size_t response = responseOf(plan, reference, analysis).value();
  const ResponseSurface& surface = analysis.surfaces[response];
  const Result* solved = counterpartOf(reference, response, there);
  if (solved == nullptr || !std::isfinite(solved->value)) {
    return BestSetting{.globals = there.globals,
                       .solved = surface.result,
                       .note = "the model cannot be solved there"};
  }
  const Sample sample = sampleOf(designed, reference, response, analysis.factors);
  const std::vector<double> point = codedPoint(there, analysis.factors);
  BestSetting best{
      .predicted =
          fitFor(plan, sample).predict(surface, sample.observations, point, analysis.confidence),
      .solved = *solved};
  for (const FactorAxis& axis : analysis.factors) {
    best.globals.push_back(*findNamed(there.globals, axis.global));
  }
  if (!solved->converged || !surface.converged) {
    addNote(best.note, "it rests on results that are missing or did not converge");
  }
  if (solved->high < best.predicted.low || solved->low > best.predicted.high) {
    addNote(best.note, "the model departs from the fitted surface there");
  } else if (saysLittle(best.predicted, sample.observations)) {
    addNote(best.note, "the predicted interval is too wide to test the surface");
  }
  const auto isThere = [&](const std::vector<double>& other) {
    constexpr double sameLevel = 1e-3;
    return std::ranges::equal(point, other,
                              [](double a, double b) { return std::abs(a - b) <= sameLevel; });
  };
  if (const auto known = std::ranges::find_if(sample.points, isThere);
      known != sample.points.end()) {
    addNote(best.note,
            fmt::format("the surface was fitted to this setting, in experiment {}, so solving it "
                        "again tests nothing",
                        sample.observations[known - sample.points.begin()].experiment));
  }
  const double sign = designOf(plan).goal == Goal::Maximize ? -1 : 1;
  const auto surely = [&](const Observation& one) { return sign * one.value + one.error; };
  const Observation& rival = *std::ranges::min_element(sample.observations, {}, surely);
  if (surely(rival) < sign * solved->value - errorOf(*solved) - 1e-12 * std::abs(rival.value)) {
    addNote(best.note,
            fmt::format("experiment {} did better, with {:.6g}", rival.experiment, rival.value));
  }
  best.confirmed = best.note.empty();
  return best;
}

}  // namespace sojourn
