#include "solvers/simulation/statistics/moments.h"

#include "solvers/common/archive.h"

namespace sojourn {

void Moments::merge(const Moments& other) {
  if (count == 0 || other.count == 0) {
    *this = count == 0 ? other : *this;
    return;
  }
  const auto a = static_cast<double>(count);
  const auto b = static_cast<double>(other.count);
  const double gap = other.mean - mean;
  const double step = gap / (a + b);
  const double cross = gap * step * a * b;
  fourths += other.fourths + cross * step * step * (a * a - a * b + b * b) +
             6 * step * step * (a * a * other.squares + b * b * squares) +
             4 * step * (a * other.cubes - b * cubes);
  cubes += other.cubes + cross * step * (a - b) + 3 * step * (a * other.squares - b * squares);
  squares += other.squares + cross;
  mean += step * b;
  count += other.count;
}

void Moments::transfer(Archive& archive) { archive(count, mean, squares, cubes, fourths); }

Moments Moments::ofIndicator(std::uint64_t count, std::uint64_t hits) {
  Moments moments{count - hits, 0};
  moments.merge({hits, 1});
  moments.mean = count == 0 ? 0 : static_cast<double>(hits) / static_cast<double>(count);
  return moments;
}

}  // namespace sojourn
