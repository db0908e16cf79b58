#include "solvers/statespace/state_table.h"

#include <algorithm>

#include "core/random/random_stream.h"

namespace sojourn {
namespace {

std::uint32_t finish(std::uint64_t sum) {
  return static_cast<std::uint32_t>((sum ^ sum >> 29) * 0x9e3779b97f4a7c15 >> 32);
}

bool sameKey(const std::uint64_t* a, const std::uint64_t* b, std::size_t words) {
  return a[0] == b[0] && (words == 1 || std::equal(a + 1, a + words, b + 1));
}

}  // namespace

StateTable::StateTable(std::span<const Scalar> types, std::span<const Slot> base)
    : codec_(types, base), keys_(1), buckets_(64), codes_(types.size()) {
  RandomStream random;
  for (std::size_t slot = 0; slot < types.size(); ++slot) {
    multipliers_.push_back(random.bits() | 1);
  }
}

StateId StateTable::add(std::span<const Slot> state) {
  makeRoom(1);
  for (std::size_t slot = 0; slot < state.size(); ++slot) {
    codes_[slot] = codec_.admit(slot, state[slot]);
  }
  if (const std::size_t needed = (codec_.bits() + 63) / 64; needed > words_) {
    rewriteKeys(needed + needed / 8, nullptr);
  }
  return lookUpCodes(true);
}

StateId StateTable::find(std::span<const Slot> state) {
  for (std::size_t slot = 0; slot < state.size(); ++slot) {
    codes_[slot] = codec_.codeOf(slot, state[slot]);
    if (codes_[slot] == StateCodec::unknown) {
      return absent;
    }
  }
  return lookUpCodes(false);
}

StateId StateTable::lookUpCodes(bool adding) {
  scratchKeys_.assign(words_, 0);
  std::uint64_t sum = 0;
  for (std::size_t slot = 0; slot < codes_.size(); ++slot) {
    codec_.layout().flip(scratchKeys_.data(), slot, codes_[slot]);
    sum += codes_[slot] * multipliers_[slot];
  }
  return lookUp(scratchKeys_.data(), finish(sum), adding);
}

void StateTable::read(StateId id, std::span<Slot> state) const {
  for (std::size_t slot = 0; slot < state.size(); ++slot) {
    state[slot] = codec_.valueOf(slot, codec_.layout().read(keyOf(id), slot));
  }
}

void StateTable::findSuccessors(StateId from, const Moves& moves, bool adding,
                                std::vector<StateId>& targets) {
  makeRoom(moves.size());
  const StateCodec::Layout& layout = codec_.layout();
  const std::uint64_t* source = keyOf(from);
  std::uint64_t sourceSum = 0;
  for (std::size_t slot = 0; slot < codes_.size(); ++slot) {
    codes_[slot] = layout.read(source, slot);
    sourceSum += codes_[slot] * multipliers_[slot];
  }
  targets.resize(moves.size());
  hashes_.resize(moves.size());
  scratchKeys_.resize(moves.size() * words_);
  for (std::size_t move = 0; move < moves.size(); ++move) {
    std::uint64_t* key = &scratchKeys_[move * words_];
    for (std::size_t word = 0; word < words_; ++word) {
      key[word] = source[word];
    }
    std::uint64_t sum = sourceSum;
    targets[move] = from;
    for (const auto& [slot, value] : moves.updates(move)) {
      const std::uint64_t code = codec_.codeOf(slot, value);
      targets[move] = code == StateCodec::unknown ? absent : targets[move];
      layout.flip(key, slot, code ^ codes_[slot]);
      sum += (code - codes_[slot]) * multipliers_[slot];
    }
    hashes_[move] = finish(sum);
    __builtin_prefetch(&buckets_[homeOf(hashes_[move])]);
  }
  for (std::size_t move = 0; move < moves.size(); ++move) {
    if (targets[move] != absent) {
      targets[move] = lookUp(&scratchKeys_[move * words_], hashes_[move], adding);
    }
  }
}

StateId StateTable::lookUp(const std::uint64_t* key, std::uint32_t hash, bool adding) {
  std::size_t at = homeOf(hash);
  for (; buckets_[at].id != absent; at = (at + 1) & (buckets_.size() - 1)) {
    if (buckets_[at].hash == hash && sameKey(keyOf(buckets_[at].id), key, words_)) {
      return buckets_[at].id;
    }
  }
  if (!adding) {
    return absent;
  }
  keys_.resize(keys_.size() + words_);
  std::copy_n(key, words_, &keys_[size_ * words_]);
  buckets_[at] = {hash, static_cast<StateId>(size_++)};
  return buckets_[at].id;
}

void StateTable::makeRoom(std::size_t more) {
  if (size_ >= nextCompaction_ && codec_.isFragmented()) {
    const StateCodec::Layout old = codec_.compact();
    rewriteKeys(std::max<std::size_t>((codec_.bits() + 63) / 64, 1), &old);
    nextCompaction_ = 2 * size_;
  }
  while (3 * (size_ + more) > 2 * buckets_.size()) {
    std::vector<Bucket> old(2 * buckets_.size());
    old.swap(buckets_);
    for (const Bucket& bucket : old) {
      std::size_t at = homeOf(bucket.hash);
      while (bucket.id != absent && buckets_[at].id != absent) {
        at = (at + 1) & (buckets_.size() - 1);
      }
      buckets_[at] = bucket.id == absent ? buckets_[at] : bucket;
    }
  }
}

// Without `from`, the layout is the same and keys only get longer.
void StateTable::rewriteKeys(std::size_t words, const StateCodec::Layout* from) {
  GrowingArray<std::uint64_t> rewritten(size_ * words + 1);
  for (StateId id = 0; id < size_; ++id) {
    std::uint64_t* key = &rewritten[std::size_t{id} * words];
    if (from == nullptr) {
      std::copy_n(keyOf(id), words_, key);
      continue;
    }
    for (std::size_t slot = 0; slot < codec_.slots(); ++slot) {
      codec_.layout().flip(key, slot, from->read(keyOf(id), slot));
    }
  }
  keys_ = std::move(rewritten);
  words_ = words;
}

}  // namespace sojourn
