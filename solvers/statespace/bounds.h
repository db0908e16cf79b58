#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "core/engine/explorer.h"

namespace sojourn {

/// The least and greatest number in a place, over all its elements and all its model's instances.
struct PlaceBounds {
  std::string name;  ///< "Up", or "worker.Up" in a composed model.
  double lowest = HUGE_VAL;
  double highest = -HUGE_VAL;
};

class Bounds {
 public:
  explicit Bounds(Explorer& explorer);

  /// Takes in the explorer's current state.
  void observe();
  const std::vector<PlaceBounds>& places() const { return places_; }

 private:
  struct Reading {
    std::uint32_t slot = 0;
    std::size_t place = 0;
  };

  FoldedState& state_;
  std::vector<PlaceBounds> places_;
  std::vector<std::vector<Reading>> readings_;  // For each component instance.
};

}  // namespace sojourn
