#include "solvers/markov/transient/sericola.h"

#include <algorithm>

#include <fmt/format.h>

#include "solvers/markov/transient/poisson.h"

namespace sojourn::markov::transient {
namespace {

constexpr double mostWork = 2e11;
constexpr double mostBytes = 2e9;

struct Sides {
  Sides operator+(const Sides& other) const { return {below + other.below, above + other.above}; }
  Sides operator*(double factor) const { return {below * factor, above * factor}; }
  Sides flushed() const {
    return {below < flushedBelow ? 0 : below, above < flushedBelow ? 0 : above};
  }

  double below = 0;
  double above = 0;
};

// After n jumps, entry k of a state and a piece is the probability of each side, from that state,
// given that k of the jumps fall in the share `past` of the span.
class Table {
 public:
  Table(const Job& job, const std::vector<double>& rates, const std::vector<double>& levels,
        double rate, std::size_t band)
      : job_(job),
        rates_(rates),
        levels_(levels),
        exits_(job.chain.rates.rowSums()),
        rate_(rate),
        band_(band) {}

  std::size_t width() const { return width_; }
  const Sides* at(std::size_t state, std::size_t piece) const {
    return &now_[(state * pieces_ + piece) * width_];
  }

  double work() const {
    return static_cast<double>((job_.chain.rates.entries() + 4 * rates_.size()) * pieces_ * width_);
  }
  double bytes() const { return static_cast<double>(2 * now_.size() * sizeof(Sides)); }

  // Past the band, only the lowest piece's first entries are needed, and they need no others.
  void advance(std::uint64_t jumps) {
    now_.swap(before_);
    piecesBefore_ = std::exchange(pieces_, jumps < band_ ? levels_.size() - 1 : 1);
    widthBefore_ = std::exchange(width_, std::min<std::size_t>(jumps + 1, band_));
    whole_ = jumps < band_;
    now_.resize(rates_.size() * pieces_ * width_);
    const auto tasks =
        static_cast<std::size_t>(std::clamp(work() / 5e4, 1.0, static_cast<double>(rates_.size())));
    job_.workers.forEach(tasks, [&](std::size_t task, unsigned) {
      std::vector<Sides> moved(pieces_ * widthBefore_);
      for (std::size_t state = rates_.size() * task / tasks;
           state < rates_.size() * (task + 1) / tasks; ++state) {
        move(state, moved);
        fill(state, moved);
      }
    });
  }

 private:
  void move(std::size_t state, std::vector<Sides>& moved) const {
    std::ranges::fill(moved, Sides{});
    const auto add = [&](std::size_t to, double rate) {
      const Sides* entries = before_.data() + to * piecesBefore_ * widthBefore_;
      const double share = rate / rate_;
      for (std::size_t index = 0; index < moved.size(); ++index) {
        moved[index] = moved[index] + entries[index] * share;
      }
    };
    add(state, rate_ - exits_[state]);
    job_.chain.rates.forEachInRow(state, add);
  }

  void fill(std::size_t state, const std::vector<Sides>& moved) {
    const double own = rates_[state];
    Sides* entries = &now_[state * pieces_ * width_];
    Sides carried{0, 1};
    std::size_t piece = 0;
    for (; piece < pieces_ && levels_[piece + 1] <= own; ++piece) {
      const double kept = (own - levels_[piece + 1]) / (own - levels_[piece]);
      const double fresh = (levels_[piece + 1] - levels_[piece]) / (own - levels_[piece]);
      entries[piece * width_] = carried;
      for (std::size_t k = 1; k < width_; ++k) {
        carried = carried * kept + moved[piece * widthBefore_ + k - 1] * fresh;
        entries[piece * width_ + k] = carried.flushed();
      }
    }
    carried = {1, 0};
    for (std::size_t upper = pieces_; upper-- > piece;) {
      const double kept = (levels_[upper] - own) / (levels_[upper + 1] - own);
      const double fresh = (levels_[upper + 1] - levels_[upper]) / (levels_[upper + 1] - own);
      if (whole_) {
        entries[upper * width_ + width_ - 1] = carried;
      }
      for (std::size_t k = widthBefore_; k-- > 0;) {
        carried = carried * kept + moved[upper * widthBefore_ + k] * fresh;
        entries[upper * width_ + k] = carried.flushed();
      }
    }
  }

  const Job& job_;
  const std::vector<double>& rates_;
  const std::vector<double>& levels_;
  std::vector<double> exits_;
  double rate_;
  std::size_t band_;
  bool whole_ = true;
  std::size_t pieces_ = 0;
  std::size_t piecesBefore_ = 0;
  std::size_t width_ = 0;
  std::size_t widthBefore_ = 0;
  std::vector<Sides> now_;
  std::vector<Sides> before_;
};

// The jumps in the two shares of the span are independent Poisson counts.
struct CutSum {
  CutSum(const Cut& cut, double jumps) : past(jumps * cut.past), ahead(jumps * cut.ahead) {}

  void add(const Table& table, std::size_t piece, std::uint64_t jumps, const Occupancy& start) {
    const std::uint64_t end = std::min<std::uint64_t>(table.width(), past.last() + 1);
    if (jumps < past.first() + ahead.first()) {
      return;
    }
    for (std::size_t state = 0; state < start.mass.size(); ++state) {
      if (start.mass[state] == 0) {
        continue;
      }
      const Sides* entries = table.at(state, piece);
      Sides sum;
      for (std::uint64_t k = past.first(); k < end; ++k) {
        sum = sum + entries[k] * (past.at(k) * ahead.at(jumps - k));
      }
      value = value + sum * start.mass[state];
      error = error + sum * start.errors[state];
    }
  }

  PoissonWeights past;
  PoissonWeights ahead;
  Sides value;
  Sides error;
};

std::size_t bandOf(const std::vector<Cut>& cuts, double jumps) {
  std::size_t band = 0;
  for (const Cut& cut : cuts) {
    band = std::max<std::size_t>(
        band, cut.piece == 0 ? PoissonWeights(jumps * cut.past).last() + 1 : SIZE_MAX);
  }
  return band;
}

bool affordable(const Chain& chain, std::size_t levels, double jumps, double band, Effort& effort) {
  const double steps = jumps + 8 * std::sqrt(jumps) + 20;
  const double width = std::min(steps, band);
  const double entries = width * static_cast<double>(levels - 1);
  const double work = static_cast<double>(chain.rates.entries() + 4 * chain.size()) *
                      (entries * width / 2 + (steps - width) * width);
  const double bytes = static_cast<double>(chain.size() * 2 * sizeof(Sides)) * entries;
  if (work > mostWork || bytes > mostBytes) {
    effort.giveUp(
        fmt::format("this distribution would take {:.0e} operations and {:.2g} GB, with {} states, "
                    "{} different "
                    "rates and {:.2g} jumps; use simulation",
                    work, bytes / 1e9, chain.size(), levels, jumps));
  }
  return effort.reason().empty();
}

}  // namespace

void runSericola(const std::vector<double>& rates, const std::vector<double>& levels,
                 const Accumulation& accumulation, std::vector<Cut>& cuts,
                 const std::function<bool()>& enough, Effort& effort) {
  const Chain& chain = effort.job().chain;
  const double rate =
      std::max(1.001 * std::ranges::max(chain.rates.rowSums()), 1e-3 / accumulation.length);
  const double mean = rate * accumulation.length;
  const std::size_t band = mean < 1e10 ? bandOf(cuts, mean) : SIZE_MAX;
  if (!affordable(chain, levels.size(), mean, static_cast<double>(band), effort)) {
    return;
  }
  const PoissonWeights all(mean);
  Table table(effort.job(), rates, levels, rate, band);
  std::vector<CutSum> sums;
  sums.reserve(cuts.size());
  for (const Cut& cut : cuts) {
    sums.emplace_back(cut, mean);
  }
  double nextOffer = 1e-4;
  for (std::uint64_t jumps = 0; nextOffer > lostToUnderflow; ++jumps) {
    if (table.bytes() > mostBytes) {
      effort.giveUp("so small a probability would take too much memory");
    }
    const double share = static_cast<double>(jumps) / (mean + 7 * std::sqrt(mean) + 15);
    if (!effort.step(table.work(), band < mean / 2 ? share : share * share)) {
      return;
    }
    table.advance(jumps);
    const double stray = all.above(jumps) + accumulation.start.stray + lostToUnderflow;
    const double rounding = roundoff * (4 * static_cast<double>(jumps) + 16);
    for (std::size_t index = 0; index < cuts.size(); ++index) {
      CutSum& sum = sums[index];
      sum.add(table, cuts[index].piece, jumps, accumulation.start);
      const Sides error = sum.error + sum.value * rounding;
      cuts[index].below = {sum.value.below, error.below + stray};
      cuts[index].above = {sum.value.above, error.above + stray};
    }
    if (all.above(jumps) <= nextOffer) {
      nextOffer = enough() ? 0 : all.above(jumps) / 10;
    }
  }
}

}  // namespace sojourn::markov::transient
