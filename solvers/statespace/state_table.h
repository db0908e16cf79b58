#pragma once

#include <span>
#include <vector>

#include "core/engine/explorer.h"
#include "solvers/statespace/sparse_matrix.h"
#include "solvers/statespace/state_codec.h"

namespace sojourn {

/// Numbers states in the order in which they are added, and keeps each as a packed key.
class StateTable {
 public:
  static constexpr StateId absent = UINT32_MAX;

  StateTable(std::span<const Scalar> types, std::span<const Slot> base);

  std::size_t size() const { return size_; }
  std::size_t bytes() const {
    return keys_.bytes() + buckets_.size() * sizeof(Bucket) + codec_.bytes();
  }

  /// The state's number, which is new if the state is.
  StateId add(std::span<const Slot> state);
  StateId find(std::span<const Slot> state);
  void read(StateId id, std::span<Slot> state) const;

  /// The successors of one state, looked up.
  struct Probes {
    std::vector<StateId> targets;  ///< `absent` where not found.
    std::vector<std::uint64_t> keys;
    std::vector<std::uint32_t> hashes;  ///< 0 where the state needs wider keys.
    std::vector<std::uint64_t> codes;
  };

  /// Looks all up at once, which hides the wait for memory. Several threads may do so together.
  void probe(StateId from, const Moves& moves, Probes& probes) const;

  /// As `add`, but quicker. Gives `absent` if the state needs wider keys; use `add` then.
  StateId addProbed(const Probes& probes, std::size_t move);

  /// Repacks the keys if that is due, which makes all Probes void.
  void tidy();

  /// Frees what only `add` and `find` need.
  void dropIndex() { buckets_ = {}; }

 private:
  // The hash's upper half says where a key belongs, so the index grows without reading keys.
  struct Bucket {
    std::uint32_t hash = 0;
    StateId id = absent;
  };

  const std::uint64_t* keyOf(StateId id) const { return keys_.data() + std::size_t{id} * words_; }
  std::size_t homeOf(std::uint32_t hash) const { return hash * buckets_.size() >> 32; }
  std::size_t bucketOf(const std::uint64_t* key, std::uint32_t hash) const;
  StateId addKey(const std::uint64_t* key, std::uint32_t hash);
  std::uint32_t packCodes();
  void growIndex();
  void rewriteKeys(std::size_t words, const StateCodec::Layout* from);

  StateCodec codec_;
  std::vector<std::uint64_t> multipliers_;  // The hash is linear in the codes, whatever the layout.
  std::size_t words_ = 1;
  std::size_t size_ = 0;
  std::size_t nextCompaction_ = 64;
  GrowingArray<std::uint64_t> keys_;
  std::vector<Bucket> buckets_;
  std::vector<std::uint64_t> codes_;
  std::vector<std::uint64_t> packed_;
};

}  // namespace sojourn
