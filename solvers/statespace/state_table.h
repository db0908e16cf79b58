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
  std::size_t bytes() const { return keys_.bytes() + buckets_.size() * sizeof(Bucket) + codec_.bytes(); }

  /// The state's number, which is new if the state is.
  StateId add(std::span<const Slot> state);
  StateId find(std::span<const Slot> state);
  void read(StateId id, std::span<Slot> state) const;

  /// Looks up all the successors of a state at once, which hides the wait for memory. New ones are
  /// added if `adding`. A target is `absent` where it was not, or needs wider keys; use `add` then.
  void findSuccessors(StateId from, const Moves& moves, bool adding, std::vector<StateId>& targets);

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
  StateId lookUp(const std::uint64_t* key, std::uint32_t hash, bool adding);
  StateId lookUpCodes(bool adding);
  void makeRoom(std::size_t more);
  void rewriteKeys(std::size_t words, const StateCodec::Layout* from);

  StateCodec codec_;
  std::vector<std::uint64_t> multipliers_;  // The hash is linear in the codes, whatever the layout.
  std::size_t words_ = 1;
  std::size_t size_ = 0;
  std::size_t nextCompaction_ = 64;
  GrowingArray<std::uint64_t> keys_;
  std::vector<Bucket> buckets_;
  std::vector<std::uint64_t> codes_;
  std::vector<std::uint64_t> scratchKeys_;
  std::vector<std::uint32_t> hashes_;
};

}  // namespace sojourn
