#include "core/random/random_stream.h"

#include <cmath>

namespace sojourn {
namespace {

// Where the tail begins when 256 layers of equal area cover the density.
constexpr double tailStart = 7.69711747013104972;

struct Ziggurat {
  std::array<double, RandomStream::layers + 1> edges{};
  std::array<double, RandomStream::layers + 1> heights{};
};

const Ziggurat& ziggurat() {
  static const Ziggurat table = [] {
    Ziggurat made;
    const double area = (tailStart + 1) * std::exp(-tailStart);
    made.edges[0] = tailStart + 1;
    made.edges[1] = tailStart;
    made.heights[1] = std::exp(-tailStart);
    for (std::size_t i = 2; i < RandomStream::layers; ++i) {
      made.heights[i] = made.heights[i - 1] + area / made.edges[i - 1];
      made.edges[i] = -std::log(made.heights[i]);
    }
    made.heights.back() = 1;
    return made;
  }();
  return table;
}

// The finaliser of Steele, Lea and Flood's SplitMix, a bijection.
std::uint64_t mix(std::uint64_t x) {
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}

}  // namespace

RandomStream::RandomStream(std::uint64_t seed, std::uint64_t stream)
    : edges_(ziggurat().edges.data()) {
  constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
  for (std::uint64_t& word : state_) {
    seed += golden;
    word = mix(mix(seed) + stream * golden);
  }
}

double RandomStream::exponentialNearCurve(std::size_t layer, double x) {
  if (layer == 0) {
    return tailStart + exponential();
  }
  const auto& heights = ziggurat().heights;
  const double y = heights[layer] + uniform() * (heights[layer + 1] - heights[layer]);
  return y < std::exp(-x) ? x : exponential();
}

}  // namespace sojourn
