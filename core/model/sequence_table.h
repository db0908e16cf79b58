#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/language/scalar.h"

namespace sojourn {

/// Numbers sequences of slots from 0, in the order in which they are first seen.
class SequenceTable {
 public:
  std::uint32_t intern(std::span<const Slot> sequence);

  /// Valid until the next `intern`.
  std::span<const Slot> operator[](std::size_t id) const {
    return {slots_.data() + starts_[id], starts_[id + 1] - starts_[id]};
  }

  std::size_t size() const { return hashes_.size(); }
  std::size_t bytes() const { return 8 * (slots_.capacity() + 4 * size()); }
  void clear();

 private:
  static constexpr std::size_t firstBuckets = 16;

  void grow();

  std::vector<Slot> slots_;
  std::vector<std::size_t> starts_ = {0};
  std::vector<std::uint64_t> hashes_;
  std::vector<std::uint32_t> buckets_ = std::vector<std::uint32_t>(firstBuckets);  // Id plus 1.
};

}  // namespace sojourn
