#include "solvers/statespace/state_table.h"

#include <algorithm>

#include "core/random/random_stream.h"

namespace sojourn {
namespace {

std::uint32_t finish(std::uint64_t sum) {
  return static_cast<std::uint32_t>((sum ^ sum >> 29) * 0x9e3779b97f4a7c15 >> 32) | 1;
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
  for (std::size_t slot = 0; slot < state.size(); ++slot) {
    codes_[slot] = codec_.admit(slot, state[slot]);
  }
  if (const std::size_t needed = (codec_.bits() + 63) / 64; needed > words_) {
    rewriteKeys(needed + needed / 8, nullptr);
  }
  const std::uint32_t hash = packCodes();
  return addKey(packed_.data(), hash);
}

StateId StateTable::find(std::span<const Slot> state) {
  for (std::size_t slot = 0; slot < state.size(); ++slot) {
    codes_[slot] = codec_.codeOf(slot, state[slot]);
    if (codes_[slot] == StateCodec::unknown) {
      return absent;
    }
  }
  const std::uint32_t hash = packCodes();
  return buckets_[bucketOf(packed_.data(), hash)].id;
}

std::uint32_t StateTable::packCodes() {
  packed_.assign(words_, 0);
  std::uint64_t sum = 0;
  for (std::size_t slot = 0; slot < codes_.size(); ++slot) {
    codec_.layout().flip(packed_.data(), slot, codes_[slot]);
    sum += codes_[slot] * multipliers_[slot];
  }
  return finish(sum);
}

void StateTable::read(StateId id, std::span<Slot> state) const {
  for (std::size_t slot = 0; slot < state.size(); ++slot) {
    state[slot] = codec_.valueOf(slot, codec_.layout().read(keyOf(id), slot));
  }
}

void StateTable::probe(StateId from, const Moves& moves, Probes& probes) const {
  const StateCodec::Layout& layout = codec_.layout();
  const std::uint64_t* source = keyOf(from);
  const std::size_t words = words_;
  probes.codes.resize(codec_.slots());
  std::uint64_t* codes = probes.codes.data();
  std::uint64_t sourceSum = 0;
  for (std::size_t slot = 0; slot < codec_.slots(); ++slot) {
    codes[slot] = layout.read(source, slot);
    sourceSum += codes[slot] * multipliers_[slot];
  }
  probes.targets.resize(moves.size());
  probes.hashes.resize(moves.size());
  probes.keys.resize(moves.size() * words);
  for (std::size_t move = 0; move < moves.size(); ++move) {
    std::uint64_t* key = &probes.keys[move * words];
    key[0] = source[0];
    for (std::size_t word = 1; word < words; ++word) {
      key[word] = source[word];
    }
    std::uint64_t sum = sourceSum;
    bool fits = true;
    for (const auto& [slot, value] : moves.updates(move)) {
      const std::uint64_t code = codec_.codeOf(slot, value);
      fits &= code != StateCodec::unknown;
      layout.flip(key, slot, code ^ codes[slot]);
      sum += (code - codes[slot]) * multipliers_[slot];
    }
    probes.hashes[move] = fits ? finish(sum) : 0;
    __builtin_prefetch(&buckets_[homeOf(probes.hashes[move])]);
  }
  for (std::size_t move = 0; move < moves.size(); ++move) {
    probes.targets[move] = buckets_[bucketOf(&probes.keys[move * words], probes.hashes[move])].id;
  }
}

StateId StateTable::addProbed(const Probes& probes, std::size_t move) {
  const bool fits = probes.hashes[move] != 0 && probes.keys.size() == probes.hashes.size() * words_;
  return fits ? addKey(&probes.keys[move * words_], probes.hashes[move]) : absent;
}

// The key's bucket, or the empty one where it belongs.
std::size_t StateTable::bucketOf(const std::uint64_t* key, std::uint32_t hash) const {
  std::size_t at = homeOf(hash);
  while (buckets_[at].id != absent &&
         (buckets_[at].hash != hash || !sameKey(keyOf(buckets_[at].id), key, words_))) {
    at = (at + 1) & (buckets_.size() - 1);
  }
  return at;
}

StateId StateTable::addKey(const std::uint64_t* key, std::uint32_t hash) {
  if (3 * size_ >= 2 * buckets_.size()) {
    growIndex();
  }
  Bucket& bucket = buckets_[bucketOf(key, hash)];
  if (bucket.id == absent) {
    keys_.resize(keys_.size() + words_);
    std::copy_n(key, words_, &keys_[size_ * words_]);
    bucket = {hash, static_cast<StateId>(size_++)};
  }
  return bucket.id;
}

void StateTable::tidy() {
  if (size_ >= nextCompaction_ && codec_.isFragmented()) {
    const StateCodec::Layout old = codec_.compact();
    rewriteKeys(std::max<std::size_t>((codec_.bits() + 63) / 64, 1), &old);
    nextCompaction_ = 2 * size_;
  }
}

void StateTable::growIndex() {
  std::vector<Bucket> old(2 * buckets_.size());
  old.swap(buckets_);
  for (const Bucket& bucket : old) {
    if (bucket.id == absent) {
      continue;
    }
    std::size_t at = homeOf(bucket.hash);
    while (buckets_[at].id != absent) {
      at = (at + 1) & (buckets_.size() - 1);
    }
    buckets_[at] = bucket;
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
