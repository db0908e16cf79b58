#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace sojourn {

/// Random numbers by xoshiro256++ (Blackman and Vigna, 2021), seeded by SplitMix (Steele, Lea and
/// Flood, 2014). Each pair of a seed and a stream number starts at an unrelated point of its period
/// of 2^256 - 1.
class RandomStream {
 public:
  explicit RandomStream(std::uint64_t seed = 0, std::uint64_t stream = 0);

  std::uint64_t bits() {
    auto& [a, b, c, d] = state_;
    const std::uint64_t result = std::rotl(a + d, 23) + a;
    const std::uint64_t shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = std::rotl(d, 45);
    return result;
  }

  /// Strictly between 0 and 1.
  double uniform() { return fractionOf(bits()); }

  /// Above 0, with mean 1, by the ziggurat method (Marsaglia and Tsang, 2000a).
  double exponential() {
    const std::uint64_t drawn = bits();
    const std::size_t layer = drawn % layers;
    const double x = fractionOf(drawn) * edges_[layer];
    return x < edges_[layer + 1] ? x : exponentialNearCurve(layer, x);
  }

  /// For storing where the stream stands, and going on from there.
  std::array<std::uint64_t, 4>& state() { return state_; }

  static constexpr std::size_t layers = 256;

 private:
  static double fractionOf(std::uint64_t drawn) {
    return static_cast<double>(static_cast<std::int64_t>(drawn >> 11 | 1)) * 0x1p-53;
  }
  double exponentialNearCurve(std::size_t layer, double x);

  std::array<std::uint64_t, 4> state_{};
  const double* edges_;  // The layers' widths, from the bottom up.
};

}  // namespace sojourn
