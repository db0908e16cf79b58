#include "solvers/markov/transient/obstacle.h"

#include <fmt/format.h>

#include "core/model/model.h"

namespace sojourn {

std::optional<std::string> transientObstacle(const Model& model) {
  for (const Reward& reward : model.rewards) {
    const bool accumulates =
        !reward.intervals.empty() || !reward.averages.empty() || reward.firstTime;
    const bool asksDistribution = !reward.cdf.empty() || !reward.between.empty();
    if (reward.hasImpulses && accumulates && asksDistribution) {
      return fmt::format(
          "reward '{}' asks for the distribution of accumulated impulses, of which only the mean "
          "and the variance can be solved numerically",
          reward.name);
    }
  }
  return std::nullopt;
}

}  // namespace sojourn
