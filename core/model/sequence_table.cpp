#include "core/model/sequence_table.h"

#include <algorithm>

namespace sojourn {

std::uint32_t SequenceTable::intern(std::span<const Slot> sequence) {
  std::uint64_t hash = sequence.size();
  for (const Slot slot : sequence) {
    hash = (hash ^ static_cast<std::uint64_t>(slot.integer)) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 32;
  }
  const std::size_t mask = buckets_.size() - 1;
  std::size_t bucket = hash & mask;
  for (; buckets_[bucket] != 0; bucket = (bucket + 1) & mask) {
    const std::uint32_t id = buckets_[bucket] - 1;
    if (hashes_[id] == hash && std::ranges::equal((*this)[id], sequence)) {
      return id;
    }
  }
  appendAll(slots_, sequence);
  starts_.push_back(slots_.size());
  hashes_.push_back(hash);
  buckets_[bucket] = static_cast<std::uint32_t>(size());
  if (2 * size() > buckets_.size()) {
    grow();
  }
  return static_cast<std::uint32_t>(size() - 1);
}

void SequenceTable::clear() {
  slots_.clear();
  starts_.resize(1);
  hashes_.clear();
  buckets_.assign(firstBuckets, 0);
}

void SequenceTable::grow() {
  buckets_.assign(2 * buckets_.size(), 0);
  const std::size_t mask = buckets_.size() - 1;
  for (std::uint32_t id = 0; id < size(); ++id) {
    std::size_t bucket = hashes_[id] & mask;
    while (buckets_[bucket] != 0) {
      bucket = (bucket + 1) & mask;
    }
    buckets_[bucket] = id + 1;
  }
}

}  // namespace sojourn
