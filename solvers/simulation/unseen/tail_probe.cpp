#include "solvers/simulation/unseen/tail_probe.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "solvers/common/archive.h"
#include "solvers/simulation/analysis/heavy_tails.h"

namespace sojourn {
namespace {

constexpr double ladderRatio = 4;
constexpr int mostRungs = 40;
constexpr double rarestProbed = 1e-13;
constexpr std::uint64_t leastProbeEvents = 200'000;
constexpr std::uint64_t mostProbeEvents = 5'000'000;
constexpr std::uint64_t growthBeforeProbingAgain = 8;
constexpr double fastestGrowth = 4;
// The harm is known from one trial, and the truth is near the end of what it adds.
constexpr double safetyFactor = 1.5;

// Goes on until the forced delay has started. False if it does not.
bool runUntilStarted(Trajectory& trajectory, const ForcedDelay& forced,
                     const TailProbe::Scene& scene, std::uint64_t lastEvent,
                     const std::stop_token& stop) {
  while (!forced.started && trajectory.events() < lastEvent && !scene.isOver(trajectory) &&
         !stop.stop_requested() && trajectory.step(Moment::at(HUGE_VAL))) {
  }
  return forced.started.has_value();
}

}  // namespace

TailProbe::Update TailProbe::update(const Observations& observations, std::uint64_t events,
                                    const Scene& scene, const std::stop_token& stop) {
  std::vector<std::uint32_t> roles = plan_.heavyRoles;
  std::erase_if(roles, [&](std::uint32_t role) {
    return role >= observations.completions.size() || observations.completions[role] == 0;
  });
  if (roles.empty() || (roles.size() == roles_ && events < growthBeforeProbingAgain * events_)) {
    return Update::Unchanged;
  }
  const std::uint64_t budget =
      std::clamp(events / 4 / roles.size(), leastProbeEvents, mostProbeEvents);
  std::vector<Response> responses;
  for (const std::uint32_t role : roles) {
    try {
      if (std::optional<Response> response = probe(role, events, budget, scene, stop)) {
        responses.push_back(std::move(*response));
      }
    } catch (const ModelError&) {
      continue;  // The run itself reports what happens in it.
    }
  }
  if (stop.stop_requested()) {
    return Update::Stopped;
  }
  responses_ = std::move(responses);
  events_ = events;
  roles_ = roles.size();
  return Update::Probed;
}

std::optional<TailProbe::Response> TailProbe::probe(std::uint32_t role, std::uint64_t searched,
                                                    std::uint64_t budget, const Scene& scene,
                                                    const std::stop_token& stop) const {
  Trajectory trajectory(plan_);
  ForcedDelay forced{role};
  trajectory.setForcedDelay(&forced);
  std::uint64_t attempt = 0;
  for (; scene.begin(trajectory, role, attempt); ++attempt) {
    if (runUntilStarted(trajectory, forced, scene, searched, stop) ||
        trajectory.events() + 1 >= searched || stop.stop_requested()) {
      break;
    }
    searched -= trajectory.events() + 1;
  }
  if (!forced.started || !hasHeavyTail(*forced.started)) {
    return {};
  }
  const Distribution delay = *forced.started;
  const std::uint64_t start = trajectory.events();
  std::string justBefore;
  if (start > 0) {
    scene.begin(trajectory, role, attempt);
    while (trajectory.events() + 1 < start && trajectory.step(Moment::at(HUGE_VAL))) {
    }
    justBefore = pack(trajectory);
  }
  const double top = delay.upperQuantile(rarestProbed);
  const double fromMedian = std::log(top / delay.quantile(0.5)) / std::log(ladderRatio);
  Response response{role, delay};
  for (int rung = static_cast<int>(std::clamp<double>(fromMedian, 1, mostRungs)); rung >= 0;
       --rung) {
    forced = {role, top / std::pow(ladderRatio, rung)};
    if (start > 0) {
      unpack(justBefore, trajectory);
      trajectory.step(Moment::at(HUGE_VAL));
    } else {
      scene.begin(trajectory, role, attempt);
    }
    std::optional<Batch> episode;
    try {
      episode = scene.follow(trajectory, *forced.delay, start + budget);
    } catch (const ModelError&) {
      break;  // So long a delay may overflow a place, but it has not in the run.
    }
    if (!episode) {
      break;
    }
    budget -= std::min(budget, trajectory.events() - start);
    response.shorter = std::exchange(response.episode, std::move(*episode));
    response.longest = *forced.delay;
  }
  return response.shorter.empty() ? std::optional<Response>() : std::move(response);
}

Doubt TailProbe::doubtOf(const HarmOf& harmOf, int power, double sampleSize,
                         const Observations& observations, const Estimator& estimator) const {
  Doubt total;
  double largest = 0;
  for (const Response& response : responses_) {
    const Harm harm = harmOf(response.episode);
    if (!(std::abs(harm.amount) > harm.noise)) {
      continue;
    }
    const Harm lesser = harmOf(response.shorter);
    const double ratio = std::abs(harm.amount) / std::max(std::abs(lesser.amount), lesser.noise);
    // Harm that only begins at the longest delay may go on growing as that does.
    const double growth = std::abs(lesser.amount) > lesser.noise
                              ? std::round(std::log(ratio) / std::log(ladderRatio))
                              : (ratio < 2 * ladderRatio ? 1 : 2);
    const auto draws = static_cast<double>(observations.completions[response.role]);
    const double lacking =
        safetyFactor * std::pow(std::abs(harm.amount), power) * draws / sampleSize *
        tailMoment(response.delay, estimator.unseenBound(draws),
                   power * static_cast<int>(std::clamp(growth, 0.0, fastestGrowth)),
                   response.longest);
    (harm.amount > 0 || power == 2 ? total.rise : total.fall) += lacking;
    if (lacking > largest) {
      largest = lacking;
      const Action& action =
          *plan_.instance.actions[plan_.roles.actionOfRole[response.role]].action;
      total.cause = fmt::format(
          "the delay of '{}' has a heavy tail, and delays too long to have been drawn {}",
          action.name,
          std::isinf(lacking) ? "outweigh any run: the result may be infinite, or not exist"
                              : fmt::format("may change the result by {:.3g}", lacking));
    }
  }
  return total;
}

void TailProbe::transfer(Archive& archive) {
  archive(events_, roles_);
  archive.list(responses_, [&](Response& response) {
    archive(response.role, response.delay, response.longest, response.episode, response.shorter);
    Archive::require(response.role < plan_.roles.actionOfRole.size());
  });
}

}  // namespace sojourn
