#include "solvers/markov/transient/birth_process.h"

#include <utility>

#include "solvers/markov/estimate.h"

namespace sojourn::markov::transient {

BirthProcess::BirthProcess(double fastest, std::uint64_t lastTick)
    : fastest_(fastest), present_(lastTick + 1) {}

void BirthProcess::advance(double rate) {
  const double staying = (fastest_ - rate) / fastest_;
  double next = leaving_ == 0 ? 1 : 0;
  for (double& probability : present_) {
    const double earlier = std::exchange(probability, next < flushedBelow ? 0 : next);
    next = probability * staying + earlier * leaving_;
  }
  leaving_ = rate / fastest_;
}

double BirthProcess::weight(StepWeights& ticks) const {
  double sum = 0;
  for (std::uint64_t tick = ticks.first(); tick <= ticks.last(); ++tick) {
    sum += present_[tick] > 0 ? present_[tick] * ticks.at(tick) : 0;
  }
  return sum;
}

double BirthProcess::beyond(StepWeights& ticks) const {
  double sum = 0;
  for (std::uint64_t tick = 0; tick <= ticks.last(); ++tick) {
    sum += present_[tick] > 0 ? present_[tick] * ticks.beyond(tick) : 0;
  }
  return sum * leaving_;
}

}  // namespace sojourn::markov::transient
