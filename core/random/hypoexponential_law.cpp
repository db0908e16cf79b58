#include "core/random/hypoexponential_law.h"

#include <numeric>
#include <vector>

namespace sojourn::laws {
namespace {

// The probabilities of going from stage to stage within a time, all divided by exp(logScale). The
// usual partial fractions cancel where rates are close; scaling and squaring never subtracts.
class TransitionMatrix {
 public:
  // With one stage more than there are rates, the last stands for having finished.
  TransitionMatrix(std::span<const double> rates, std::size_t stages, double t)
      : rates_(rates), size_(stages), probabilities_(stages * stages), work_(stages * stages) {
    const double fastest = std::ranges::max(rates);
    const int squarings = t > 0 ? std::max(0, std::ilogb(fastest) + std::ilogb(t) + 3) : 0;
    uniformize(fastest, std::ldexp(t, -squarings));
    for (int left = squarings - 1; left >= 0; --left) {
      square(std::ldexp(t, -left));
    }
  }

  std::span<const double> fromFirst() const { return std::span(probabilities_).first(size_); }
  double logScale() const { return logScale_; }

 private:
  double rateOf(std::size_t stage) const { return stage < rates_.size() ? rates_[stage] : 0; }

  void uniformize(double fastest, double t) {
    constexpr std::size_t extraTerms = 16;
    for (std::size_t from = 0; from < size_; ++from) {
      double* term = &work_[from * size_];
      term[from] = std::exp(-fastest * t);
      for (std::size_t power = 1; power <= size_ + extraTerms; ++power) {
        const double step = t / static_cast<double>(power);
        for (std::size_t to = size_; to-- > from;) {
          probabilities_[from * size_ + to] += term[to];
          const double entering = to > from ? term[to - 1] * rateOf(to - 1) : 0;
          term[to] = (term[to] * (fastest - rateOf(to)) + entering) * step;
        }
      }
    }
  }

  void square(double t) {
    logScale_ *= 2;
    for (std::size_t from = 0; from < size_; ++from) {
      // Taken afresh, or a slow stage beside a fast one would lose its rate to rounding.
      work_[from * size_ + from] = std::exp(-rateOf(from) * t - logScale_);
      for (std::size_t to = from + 1; to < size_; ++to) {
        double sum = 0;
        for (std::size_t via = from; via <= to; ++via) {
          sum += probabilities_[from * size_ + via] * probabilities_[via * size_ + to];
        }
        work_[from * size_ + to] = sum;
      }
    }
    const double largest = std::max(std::ranges::max(work_), 1e-300);
    std::ranges::transform(work_, probabilities_.begin(),
                           [largest](double x) { return x / largest; });
    logScale_ += std::log(largest);
  }

  std::span<const double> rates_;
  std::size_t size_;
  std::vector<double> probabilities_;
  std::vector<double> work_;
  double logScale_ = 0;
};

// Beyond this hazard only the slowest stage counts.
constexpr double slowestAlone = 1e14;

}  // namespace

double Hypoexponential::hazard(double t) const {
  if (const double slowest = std::ranges::min(rates) * t; slowest > slowestAlone) {
    return slowest;
  }
  if (t < mean()) {
    const TransitionMatrix matrix(rates, rates.size() + 1, t);
    return -std::log1p(-matrix.fromFirst().back() * std::exp(matrix.logScale()));
  }
  const TransitionMatrix matrix(rates, rates.size(), t);
  const std::span<const double> probabilities = matrix.fromFirst();
  return -matrix.logScale() -
         std::log(std::accumulate(probabilities.begin(), probabilities.end(), 0.0));
}

double Hypoexponential::density(double t) const {
  if (std::ranges::min(rates) * t > slowestAlone) {
    return 0;
  }
  const TransitionMatrix matrix(rates, rates.size(), t);
  return matrix.fromFirst().back() * rates.back() * std::exp(matrix.logScale());
}

double Hypoexponential::mean() const {
  return std::accumulate(rates.begin(), rates.end(), 0.0,
                         [](double sum, double rate) { return sum + 1 / rate; });
}

double Hypoexponential::variance() const {
  return std::accumulate(rates.begin(), rates.end(), 0.0,
                         [](double sum, double rate) { return sum + squared(1 / rate); });
}

}  // namespace sojourn::laws
