#include "solvers/simulation/sightings.h"

#include "solvers/common/archive.h"

namespace sojourn {

void Sightings::noteDraw(std::uint32_t first, std::span<const double> probabilities,
                         std::uint32_t chosen) {
  for (std::uint32_t i = 0; i < probabilities.size(); ++i) {
    if (probabilities[i] > 0) {
      noteChance(first + i);
    }
  }
  noteHappening(first + chosen);
}

void Sightings::forgetEnabled() {
  for (const std::uint32_t outcome : enabled_) {
    if (sights_[outcome] == Sight::Enabled) {
      sights_[outcome] = Sight::None;
    }
  }
  enabled_.clear();
}

void Sightings::merge(const Sightings& other) {
  sights_.resize(std::max(sights_.size(), other.sights_.size()));
  for (std::size_t i = 0; i < other.sights_.size(); ++i) {
    sights_[i] = std::max(sights_[i], other.sights_[i]);
  }
  recount();
}

std::vector<std::uint32_t> Sightings::missed() const {
  std::vector<std::uint32_t> outcomes;
  for (std::uint32_t i = 0; i < sights_.size(); ++i) {
    if (sights_[i] == Sight::Possible) {
      outcomes.push_back(i);
    }
  }
  return outcomes;
}

void Sightings::transfer(Archive& archive) {
  archive(sights_, enabled_);
  for (const std::uint32_t outcome : enabled_) {
    Archive::require(outcome < sights_.size());
  }
  recount();
}

void Sightings::recount() {
  unseen_ = sights_.size() - static_cast<std::size_t>(std::ranges::count(sights_, Sight::Seen));
}

}  // namespace sojourn
