#include "solvers/simulation/trajectory/random_choices.h"

#include <algorithm>

namespace sojourn {

std::uint32_t RandomChoices::amongActions(Engine& engine, std::span<const std::uint32_t> actions,
                                          TrajectoryObserver& observer) {
  const Action& first = *engine.instance().actions[actions[0]].action;
  if (actions.size() == 1 && !first.rank && !first.weight) {
    return actions[0];
  }
  contenders_.clear();
  for (const std::uint32_t action : actions) {
    contenders_.push_back({action});
  }
  contend(engine, contenders_);
  probabilities_.clear();
  for (const Contender& contender : contenders_) {
    probabilities_.push_back(contender.probability);
    if (observer.isOpen() && contender.probability > 0) {
      observer.noteChance(contender.action);
    }
  }
  return actions[draw()];
}

std::uint32_t RandomChoices::amongCases(Engine& engine, const std::vector<Case>& cases,
                                        const KeyPath& path, Host host, std::uint32_t firstOutcome,
                                        TrajectoryObserver& observer) {
  caseProbabilities(engine, cases, path, host, probabilities_);
  const std::uint32_t chosen = draw();
  if (observer.isOpen() && cases.size() > 1) {
    observer.outcomes().noteDraw(firstOutcome, probabilities_, chosen);
  }
  return chosen;
}

// Never gives an index whose probability is 0, whatever the rounding.
std::uint32_t RandomChoices::draw() {
  double point = stream.uniform();
  std::uint32_t chosen = 0;
  for (std::uint32_t i = 0; i < probabilities_.size() && point >= 0; ++i) {
    chosen = probabilities_[i] > 0 ? i : chosen;
    point -= probabilities_[i];
  }
  usedChance |= std::ranges::count(probabilities_, 0.0) + 1 < std::ssize(probabilities_);
  return chosen;
}

}  // namespace sojourn
