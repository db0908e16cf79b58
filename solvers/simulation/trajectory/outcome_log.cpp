#include "solvers/simulation/trajectory/outcome_log.h"

#include "solvers/common/archive.h"

namespace sojourn {

void OutcomeLog::noteDraw(std::uint32_t first, std::span<const double> probabilities,
                          std::uint32_t chosen) {
  for (std::uint32_t i = 0; i < probabilities.size(); ++i) {
    if (probabilities[i] > 0) {
      noteChance(first + i);
    }
  }
  noteHappening(first + chosen);
}

void OutcomeLog::forgetEnabled() {
  for (const std::uint32_t outcome : enabled_) {
    if (statuses_[outcome] == Status::Enabled) {
      statuses_[outcome] = Status::None;
    }
  }
  enabled_.clear();
}

void OutcomeLog::merge(const OutcomeLog& other) {
  statuses_.resize(std::max(statuses_.size(), other.statuses_.size()));
  for (std::size_t i = 0; i < other.statuses_.size(); ++i) {
    statuses_[i] = std::max(statuses_[i], other.statuses_[i]);
  }
  recount();
}

std::vector<std::uint32_t> OutcomeLog::missed() const {
  std::vector<std::uint32_t> outcomes;
  for (std::uint32_t i = 0; i < statuses_.size(); ++i) {
    if (statuses_[i] == Status::Possible) {
      outcomes.push_back(i);
    }
  }
  return outcomes;
}

void OutcomeLog::transfer(Archive& archive) {
  archive(statuses_, enabled_);
  for (const std::uint32_t outcome : enabled_) {
    Archive::require(outcome < statuses_.size());
  }
  recount();
}

void OutcomeLog::recount() {
  unseen_ =
      statuses_.size() - static_cast<std::size_t>(std::ranges::count(statuses_, Status::Seen));
}

}  // namespace sojourn
