#include "solvers/nonmarkov/regenerative/cycles.h"

#include <algorithm>
#include <cfloat>

namespace sojourn::nonmarkov {

Cycles::Cycles(Run& run, std::span<const Arrival> arrivals)
    : run_(run),
      graph_(run.graph),
      arrivals_(arrivals),
      inner_(graph_.moves.columns()),
      leaving_(graph_.moves.columns()),
      completions_(graph_.moves.columns()),
      fastest_(graph_.laws.size()),
      stay_(size()),
      next_(size()) {
  splitMoves();
  findClasses();
}

const AgingClock* Cycles::clockIn(StateId situation) const {
  const std::span<const AgingClock> aging = graph_.agingIn(situation);
  return isOver(situation) || aging.empty() ? nullptr : aging.data();
}

bool Cycles::takesTime(StateId situation) const {
  const AgingClock* clock = clockIn(situation);
  return clock == nullptr || graph_.laws[clock->law].delay.highest() > 0;
}

void Cycles::splitMoves() {
  std::vector<double> exits(size());
  for (StateId from = 0; from < size(); ++from) {
    const AgingClock* clock = clockIn(from);
    const bool canMove = takesTime(from) && !isOver(from);
    for (const Flows::Flow& flow : graph_.moves.row(from)) {
      const AgingClock* after = clockIn(flow.to);
      const bool goesOn =
          after != nullptr && graph_.tagAfter(flow, after->clock).work == Origin::Work;
      if (canMove) {
        (goesOn ? inner_ : leaving_).add(flow, graph_.moves.earned(flow));
        exits[from] += flow.weight;
      }
    }
    if (clock != nullptr) {
      fastest_[clock->law] = std::max(fastest_[clock->law], exits[from]);
      for (const Flows::Flow& flow : graph_.completions.row(clock->completion)) {
        completions_.add(flow, graph_.completions.earned(flow));
      }
    }
    inner_.endRow();
    leaving_.endRow();
    completions_.endRow();
  }
  chain_.emplace(inner_, std::move(exits), run_);
}

// The graph that is searched has each situation twice: as an entry, and within a cycle.
void Cycles::findClasses() {
  const auto within = static_cast<StateId>(size());
  SparseMatrix::Builder links;
  for (StateId entry = 0; entry < within; ++entry) {
    links.add(within + entry, 1);
    links.endRow();
  }
  for (StateId from = 0; from < within; ++from) {
    for (const Flows* flows : {&inner_, &leaving_, &completions_}) {
      for (const Flows::Flow& flow : flows->row(from)) {
        links.add(flows == &inner_ ? within + flow.to : flow.to, 1);
      }
    }
    if (clockIn(from) == nullptr && leaving_.row(from).empty()) {
      links.add(from, 1);
    }
    links.endRow();
  }
  classes_ = markov::closedClasses(links.finish(), graph_.starts.asStarts());
  const auto isWithin = [&](StateId node) { return node >= within; };
  for (const StateId node : classes_.transient) {
    if (isWithin(node)) {
      onTheWay_.push_back(node - within);
    }
  }
  std::erase_if(classes_.transient, isWithin);
  classOf_.assign(size(), transient);
  closedEntries_.resize(size());
  for (std::uint32_t index = 0; index < classes_.closed.size(); ++index) {
    for (const StateId node : classes_.closed[index]) {
      classOf_[node % within] = index;
      closedEntries_[node % within] = closedEntries_[node % within] || !isWithin(node);
    }
    std::erase_if(classes_.closed[index], isWithin);
  }
}

void Cycles::setDepth(double depth) {
  depth_ = depth;
  counts_.clear();
}

double Cycles::relativeError() const {
  constexpr double ofQuadrature = 1e-11;
  return ofQuadrature + 4 * DBL_EPSILON * static_cast<double>(chain_->longestWalk());
}

// A rate well above every exit lets the walk settle, which a long tail needs.
JumpCounts& Cycles::countsOf(std::uint32_t law) {
  auto found = counts_.find(law);
  if (found == counts_.end()) {
    const Distribution& delay = graph_.laws[law].delay;
    const double typical = std::isfinite(delay.mean()) ? delay.mean() : delay.quantile(0.5);
    const double rate = std::max((std::isinf(delay.highest()) ? 1.25 : 1.02) * fastest_[law],
                                 typical > 0 ? 0.1 / typical : 1);
    found = counts_.try_emplace(law, delay, rate, depth_).first;
  }
  return found->second;
}

void Cycles::follow(std::span<const Start> entries, const Earning* earning) {
  stay_.clear();
  next_.clear();
  byLaw_.clear();
  for (const Start& entry : entries) {
    if (!(entry.probability > 0)) {
      continue;
    }
    if (const AgingClock* clock = clockIn(entry.state)) {
      byLaw_[clock->law].push_back(entry);
    } else {
      stayWithoutClock(entry, earning);
    }
  }
  for (const auto& [law, starts] : byLaw_) {
    for (const Start& start : starts) {
      chain_->start().mass.add(start.state, start.probability);
    }
    chain_->walk(countsOf(law), earning, stay_);
  }
  const std::size_t visited = push(leaving_, stay_.time, 1, earning, next_) +
                              push(completions_, stay_.atEnd, 1, earning, next_);
  run_.spend(static_cast<double>(visited + 50));
}

// Where nothing can happen, a cycle is one unit of time.
void Cycles::stayWithoutClock(const Start& entry, const Earning* earning) {
  const double exit = chain_->exitOf(entry.state);
  const double length = exit > 0 ? 1 / exit : 1;
  stay_.time.mass.add(entry.state, entry.probability * length);
  if (earning != nullptr) {
    stay_.time.earned.add(entry.state,
                          entry.probability * length * earning->rate(entry.state) * length);
  }
  if (exit == 0) {
    next_.mass.add(entry.state, entry.probability);
  }
}

}  // namespace sojourn::nonmarkov
