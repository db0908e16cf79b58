#include "solvers/nonmarkov/subordinated_chain.h"

#include <algorithm>
#include <bit>

#include <fmt/format.h>

namespace sojourn::nonmarkov {
namespace {

constexpr double rounding = 1e-14;

}  // namespace

SubordinatedChain::SubordinatedChain(const Flows& inner, std::vector<double> exits, Run& run)
    : inner_(inner),
      exits_(std::move(exits)),
      run_(run),
      now_(exits_.size()),
      next_(exits_.size()) {}

void SubordinatedChain::walk(JumpCounts& counts, const Earning* earning, Stay& stay) {
  constexpr std::size_t firstLook = 64;
  const double negligible = counts.depth() * now_.mass.total();
  for (std::size_t count = 0;; ++count) {
    counts.reach(count, run_);
    const double beyond = counts.beyond(count);
    const bool isLast = !(beyond * now_.mass.total() > negligible);
    stay.atEnd.add(now_, counts.exactly(count) + (isLast ? beyond : 0));
    stay.time.add(now_, beyond / counts.rate());
    longestWalk_ = std::max(longestWalk_, count);
    if (isLast) {
      break;
    }
    jump(counts.rate(), earning);
    if (count >= firstLook && std::has_single_bit(count) && hasSettled(negligible)) {
      addSettledRest(counts, count, negligible, stay);
      break;
    }
    std::swap(now_, next_);
  }
  now_.clear();
}

// A rate reward is earned as if by one more kind of jump, which changes no state.
void SubordinatedChain::jump(double rate, const Earning* earning) {
  const double scale = 1 / rate;
  next_.clear();
  for (const StateId state : now_.mass.states()) {
    if (const double mass = now_.mass[state]; mass > markov::flushedBelow) {
      next_.mass.add(state, mass * ((rate - exits_[state]) * scale));
      if (earning != nullptr) {
        next_.earned.add(state, mass * earning->rate(state) * scale);
      }
    }
  }
  for (const StateId state : now_.earned.states()) {
    next_.earned.add(state, now_.earned[state] * ((rate - exits_[state]) * scale));
  }
  const std::size_t visited = push(inner_, now_, scale, earning, next_);
  run_.spend(static_cast<double>(visited + 5 * now_.mass.states().size() + 20));
}

bool SubordinatedChain::hasSettled(double negligible) const {
  return std::ranges::all_of(next_.mass.states(), [&](StateId state) {
    const double larger = std::max(now_.mass[state], next_.mass[state]);
    return larger <= negligible ||
           std::abs(next_.mass[state] - now_.mass[state]) <= rounding * larger;
  });
}

// From here on the masses stay as they are, and what is earned grows by the same at each jump.
void SubordinatedChain::addSettledRest(JumpCounts& counts, std::size_t count, double negligible,
                                       Stay& stay) {
  const double beyond = counts.beyond(count);
  const auto [steps, pairs] = counts.excessOver(count);
  if (!std::isfinite(steps)) {
    throw Halted{fmt::format("the delay {} has no finite mean",
                             describe(counts.delay().kind(), counts.delay().parameters()))};
  }
  stay.atEnd.add(now_, beyond);
  for (const StateId state : now_.mass.states()) {
    if (now_.mass[state] <= negligible) {
      continue;
    }
    stay.time.mass.add(state, now_.mass[state] * steps / counts.rate());
    const double earned = now_.earned[state];
    const double growth = next_.earned[state] - earned;
    if (earned != 0) {
      stay.time.earned.add(state, earned * steps / counts.rate());
    }
    if (std::abs(growth) > 10 * rounding * std::abs(earned)) {
      stay.atEnd.earned.add(state, growth * (steps + beyond));
      stay.time.earned.add(state, growth * pairs / counts.rate());
    }
  }
}

}  // namespace sojourn::nonmarkov
