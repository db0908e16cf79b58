#include "solvers/study/designs.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <stdexcept>

#include <fmt/format.h>

#include "core/random/random_stream.h"

namespace sojourn::designs {
namespace {

constexpr std::size_t mostRuns = 1 << 16;

// Each factor's column is a product of basic columns, held as a set of bits. A column may be added
// if it is not the product of fewer than `resolution` - 1 others.
std::vector<std::size_t> greedyColumns(std::size_t factors, std::size_t runs,
                                       std::size_t resolution) {
  std::vector<std::size_t> columns;
  for (std::size_t bit = 1; bit < runs; bit *= 2) {
    columns.push_back(bit);
  }
  std::vector<std::size_t> fewest(runs);
  for (std::size_t column = 0; column < runs; ++column) {
    fewest[column] = std::popcount(column);
  }
  for (std::size_t column = 1; column < runs && columns.size() < factors; ++column) {
    if (fewest[column] + 1 >= resolution) {
      columns.push_back(column);
      for (std::size_t other = 0; other < runs; ++other) {
        fewest[other] = std::min(fewest[other], fewest[other ^ column] + 1);
      }
    }
  }
  return columns;
}

bool isPrime(std::size_t number) {
  for (std::size_t divisor = 2; divisor * divisor <= number; ++divisor) {
    if (number % divisor == 0) {
      return false;
    }
  }
  return number > 2;
}

// Paley's matrix of order q + 1, from the squares modulo the prime q.
Matrix conferenceMatrix(std::size_t q) {
  std::vector<double> character(q, -1);
  for (std::size_t i = 0; i < q; ++i) {
    character[i * i % q] = i == 0 ? 0 : 1;
  }
  Matrix matrix(q + 1, std::vector<double>(q + 1, 1));
  matrix[0][0] = 0;
  for (std::size_t i = 0; i < q; ++i) {
    matrix[i + 1][0] = character[q - 1];
    for (std::size_t j = 0; j < q; ++j) {
      matrix[i + 1][j + 1] = character[(j + q - i) % q];
    }
  }
  return matrix;
}

// Sylvester's doubling. A conference matrix has zeros, for which Paley gives a block of their own.
Matrix doubled(const Matrix& half) {
  Matrix matrix(2 * half.size());
  for (std::size_t i = 0; i < half.size(); ++i) {
    for (const double entry : half[i]) {
      matrix[2 * i].insert(matrix[2 * i].end(), {entry == 0 ? 1 : entry, entry == 0 ? -1 : entry});
      matrix[2 * i + 1].insert(matrix[2 * i + 1].end(),
                               {entry == 0 ? -1 : entry, entry == 0 ? -1 : -entry});
    }
  }
  return matrix;
}

// Empty where no construction here gives that order.
Matrix hadamard(std::size_t order) {
  if (order % 4 != 0) {
    return {};
  }
  if (isPrime(order - 1)) {
    Matrix matrix = conferenceMatrix(order - 1);
    for (std::size_t i = 0; i < order; ++i) {
      matrix[i][i] = 1;
    }
    return matrix;
  }
  return doubled(order % 8 == 4 && isPrime(order / 2 - 1) ? conferenceMatrix(order / 2 - 1)
                                                          : hadamard(order / 2));
}

double worstCorrelation(const Matrix& runs) {
  double worst = 0;
  for (std::size_t a = 0; a < runs[0].size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const double sum = sumOver(runs, [&](const auto& run) { return run[a] * run[b]; });
      worst = std::max(worst, std::abs(sum));
    }
  }
  return worst;
}

}  // namespace

Matrix fullFactorial(std::size_t factors, std::size_t levels) {
  const double size = std::pow(static_cast<double>(levels), static_cast<double>(factors));
  if (size > mostRuns) {
    throw std::invalid_argument(fmt::format(
        "{} factors at {} levels make {:g} runs, and a design may have {}; take a fractional one",
        factors, levels, size, mostRuns));
  }
  Matrix runs(static_cast<std::size_t>(size));
  for (std::size_t run = 0; run < runs.size(); ++run) {
    for (std::size_t rest = run; runs[run].size() < factors; rest /= levels) {
      runs[run].push_back(
          2.0 * static_cast<double>(rest % levels) / static_cast<double>(levels - 1) - 1);
    }
  }
  return runs;
}

Fraction fractionalFactorial(std::size_t factors, std::size_t runs) {
  const auto basic = static_cast<std::size_t>(std::countr_zero(runs));
  if (!std::has_single_bit(runs) || runs <= factors || runs > mostRuns || basic > factors) {
    throw std::invalid_argument(
        fmt::format("a fraction for {} factors needs a power of two of runs, from {} to {}",
                    factors, std::bit_ceil(factors + 1),
                    std::size_t{1} << std::min<std::size_t>(factors, std::countr_zero(mostRuns))));
  }
  std::size_t resolution = basic + 1;
  while (greedyColumns(factors, runs, resolution).size() < factors) {
    --resolution;
  }
  Fraction fraction{Matrix(runs), basic == factors ? 0 : resolution};
  for (const std::size_t column : greedyColumns(factors, runs, resolution)) {
    for (std::size_t run = 0; run < runs; ++run) {
      fraction.runs[run].push_back(std::popcount(column & ~run) % 2 == 0 ? 1 : -1);
    }
  }
  return fraction;
}

std::size_t runsForResolution(std::size_t factors, std::size_t resolution) {
  std::size_t runs = 2;
  while (runs <= mostRuns && greedyColumns(factors, runs, resolution).size() < factors) {
    runs *= 2;
  }
  return runs;
}

Matrix plackettBurman(std::size_t factors, std::size_t runs) {
  constexpr std::size_t largest = 1024;
  std::size_t order = std::max(std::min(runs, largest), factors + 1);
  while (hadamard(order).empty()) {
    ++order;
  }
  if (runs != 0 && runs != order) {
    throw std::invalid_argument(
        fmt::format("there is no Plackett-Burman design for {} factors in {} runs; take {}",
                    factors, runs, order));
  }
  Matrix design;
  for (const auto& row : hadamard(order)) {
    auto& run = design.emplace_back();
    for (std::size_t factor = 1; factor <= factors; ++factor) {
      run.push_back(row[factor] * row[0]);
    }
  }
  return design;
}

Matrix centralComposite(std::size_t factors, bool rotatable) {
  constexpr std::size_t clearOfInteractions = 5;
  Matrix runs = fractionalFactorial(factors, runsForResolution(factors, clearOfInteractions)).runs;
  const double distance = rotatable ? std::pow(static_cast<double>(runs.size()), 0.25) : 1;
  for (std::size_t factor = 0; factor < factors; ++factor) {
    runs.emplace_back(factors)[factor] = -distance;
    runs.emplace_back(factors)[factor] = distance;
  }
  return runs;
}

Matrix boxBehnken(std::size_t factors) {
  if (factors < 3) {
    throw std::invalid_argument("a Box-Behnken design needs at least three factors");
  }
  std::vector<std::vector<std::size_t>> blocks;
  for (std::size_t a = 0; a < factors; ++a) {
    if (factors == 6 || factors == 7) {
      blocks.push_back({a, (a + 1) % factors, (a + 3) % factors});
      continue;
    }
    for (std::size_t b = a + 1; b < factors; ++b) {
      blocks.push_back({a, b});
    }
  }
  Matrix runs;
  for (const auto& block : blocks) {
    for (const auto& corner : fullFactorial(block.size(), 2)) {
      auto& run = runs.emplace_back(factors);
      for (std::size_t i = 0; i < block.size(); ++i) {
        run[block[i]] = corner[i];
      }
    }
  }
  return runs;
}

Matrix latinHypercube(std::size_t factors, std::size_t runs, std::uint64_t seed) {
  if (runs < 2 || runs > mostRuns) {
    throw std::invalid_argument(fmt::format("a Latin hypercube needs from 2 to {} runs", mostRuns));
  }
  Matrix candidate;
  for (std::size_t run = 0; run < runs; ++run) {
    candidate.emplace_back(factors,
                           static_cast<double>(2 * run + 1) / static_cast<double>(runs) - 1);
  }
  RandomStream random(seed);
  Matrix best;
  double least = HUGE_VAL;
  const std::size_t tries = std::clamp<std::size_t>(10'000'000 / (runs * factors * factors), 1, 50);
  for (std::size_t attempt = 0; attempt < tries; ++attempt) {
    for (std::size_t factor = 0; factor < factors; ++factor) {
      for (std::size_t run = runs - 1; run > 0; --run) {
        std::swap(candidate[run][factor], candidate[random.bits() % (run + 1)][factor]);
      }
    }
    if (const double correlation = worstCorrelation(candidate); correlation < least) {
      least = correlation;
      best = candidate;
    }
  }
  return best;
}

}  // namespace sojourn::designs
