#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace sojourn {

/// Sets of ways through vanishing markings. A path set is their probability p and, for each reward
/// with impulses, p times the mean of what they earn and p times the mean of its square. Path sets
/// live in one pool, so that working with them allocates nothing.
class PathSets {
 public:
  using Id = std::uint32_t;

  explicit PathSets(std::size_t rewards) : rewards_(rewards) {}

  void clear() { pool_.clear(); }
  std::size_t bytes() const { return pool_.capacity() * sizeof(double); }

  /// One way that earns these impulses; none if they are left out.
  Id single(double probability, std::span<const double> impulses = {});

  /// Ways whose two moments are known for each reward in turn; 0 if they are left out.
  Id withMoments(double probability, std::span<const double> moments);
  std::span<const double> moments(Id pathSet) const {
    return {pool_.data() + pathSet + 1, 2 * rewards_};
  }

  /// Adds to `sum` the ways that take `first` and then `second`.
  void addProduct(Id sum, Id first, Id second);

  /// The ways round `loop` any number of times. `leaving`, 1 less its probability, is given apart
  /// because the caller can find it without subtracting.
  Id repeated(Id loop, double leaving);

  /// Whether `part` is `share` times `whole`, but for rounding.
  bool isShareOf(Id part, double share, Id whole) const;

  /// The probability, then the two moments of each impulse.
  const double* numbersOf(Id pathSet) const { return &pool_[pathSet]; }
  double probability(Id pathSet) const { return pool_[pathSet]; }
  double first(Id pathSet, std::size_t reward) const { return pool_[pathSet + 1 + 2 * reward]; }
  double second(Id pathSet, std::size_t reward) const { return pool_[pathSet + 2 + 2 * reward]; }

 private:
  std::size_t rewards_;
  std::vector<double> pool_;
};

}  // namespace sojourn
