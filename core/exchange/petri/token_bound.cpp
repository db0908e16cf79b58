#include "core/exchange/petri/token_bound.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "core/exchange/common/text.h"

namespace sojourn::petri {
namespace {

constexpr double roundingNoise = 1e-9;

class InvariantSearch {
 public:
  InvariantSearch(const Net& net, const TokenCounts& initial) : initial_(initial) {
    for (const Transition& transition : net.transitions) {
      TokenCounts& change = changes_.emplace_back();
      for (const Arc& arc : transition.arcs) {
        // A multiplicity that is a formula may take nothing, and may give any number.
        if (arc.kind == ArcKind::Input) {
          change[arc.place] -= numberIn(arc.multiplicity).value_or(0);
        } else if (arc.kind == ArcKind::Output) {
          change[arc.place] += numberIn(arc.multiplicity).value_or(HUGE_VAL);
        }
      }
    }
  }

  double boundOn(const std::string& place) {
    best_ = HUGE_VAL;
    stepsLeft_ = 1'000'000;
    extend({{place, 1}}, 0);
    return best_;
  }

 private:
  double weighted(const TokenCounts& tokens, const TokenCounts& weights) {
    double sum = 0;
    for (const auto& [place, weight] : weights) {
      const auto found = tokens.find(place);
      sum += found == tokens.end() ? 0 : weight * found->second;
    }
    stepsLeft_ -= std::ssize(weights);
    return sum;
  }

  // A transition that raises the sum is balanced by more weight on a place that it takes from.
  void extend(const TokenCounts& weights, int depth) {
    constexpr int deepest = 100;
    const double start = weighted(initial_, weights);
    if (stepsLeft_ < 0 || depth > deepest || start >= best_) {
      return;
    }
    for (const TokenCounts& change : changes_) {
      const double gain = weighted(change, weights);
      if (gain <= roundingNoise) {
        continue;
      }
      for (const auto& [place, tokens] : change) {
        if (tokens < 0 && std::isfinite(gain)) {
          TokenCounts heavier = weights;
          heavier[place] -= gain / tokens;
          extend(heavier, depth + 1);
        }
      }
      return;
    }
    best_ = start;
  }

  const TokenCounts& initial_;
  std::vector<TokenCounts> changes_;
  double best_ = HUGE_VAL;
  std::int64_t stepsLeft_ = 0;
};

}  // namespace

double boundOnEnablingDegree(const Transition& transition, const Net& net,
                             const TokenCounts& initial) {
  InvariantSearch search(net, initial);
  double least = HUGE_VAL;
  for (const Arc& arc : transition.arcs) {
    const double needed = numberIn(arc.multiplicity).value_or(0);
    if (arc.kind == ArcKind::Input && needed > 0) {
      least = std::min(least, std::floor(search.boundOn(arc.place) / needed + roundingNoise));
    }
  }
  return least;
}

}  // namespace sojourn::petri
