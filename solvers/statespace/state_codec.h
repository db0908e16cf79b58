#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

#include "core/language/scalar.h"

namespace sojourn {

/// Turns the values of a state's slots into small numbers, and says which bits of a key hold them.
/// A slot has only as many bits as its values have needed so far. More are added at the key's end,
/// where all earlier keys have zeros, so widening rewrites nothing.
class StateCodec {
 public:
  /// The state `base` has the code 0 in every slot.
  StateCodec(std::span<const Scalar> types, std::span<const Slot> base);

  std::size_t slots() const { return fields_.size(); }
  std::size_t bits() const { return bits_; }
  std::size_t bytes() const { return 56 * listedValues_; }

  static constexpr std::uint64_t unknown = UINT64_MAX;

  /// `unknown` for a value that the slot has no room for yet.
  std::uint64_t codeOf(std::size_t slot, Slot value) const {
    const Field& field = fields_[slot];
    const std::uint64_t code =
        field.kind == Kind::Listed ? listedCode(slot, value) : plainCode(field, value);
    return code >> field.width == 0 ? code : unknown;
  }

  /// The value's code, after making room for it.
  std::uint64_t admit(std::size_t slot, Slot value);

  Slot valueOf(std::size_t slot, std::uint64_t code) const {
    const Field& field = fields_[slot];
    if (field.kind == Kind::Listed) {
      return lists_[slot]->values[code];
    }
    code ^= field.base;
    return {static_cast<std::int64_t>(field.kind == Kind::Signed ? (code >> 1) ^ (0 - (code & 1))
                                                                 : code)};
  }

  /// Where a slot's bits lie. A key is followed by one word that may be touched but never changes.
  struct Run {
    std::uint32_t position = 0;
    std::uint32_t width = 0;
    std::uint32_t next = 0;  ///< The run with the higher bits, or 0.
  };

  class Layout {
   public:
    std::uint64_t read(const std::uint64_t* key, std::size_t slot) const {
      std::uint64_t code = 0;
      std::uint32_t done = 0;
      do {
        const Run& run = runs_[slot];
        const std::uint64_t* word = key + run.position / 64;
        const std::uint32_t shift = run.position % 64;
        code |= ((word[0] >> shift | word[1] << 1 << (63 - shift)) & maskOf(run)) << done;
        done += run.width;
        slot = run.next;
      } while (slot != 0);
      return code;
    }

    /// Flips the slot's bits that are set in `difference`.
    void flip(std::uint64_t* key, std::size_t slot, std::uint64_t difference) const {
      do {
        const Run& run = runs_[slot];
        const std::uint64_t part = difference & maskOf(run);
        const std::uint32_t shift = run.position % 64;
        key[run.position / 64] ^= part << shift;
        if (shift + run.width > 64) {
          key[run.position / 64 + 1] ^= part >> (64 - shift);
        }
        difference >>= run.width;
        slot = run.next;
      } while (slot != 0);
    }

   private:
    friend class StateCodec;
    static std::uint64_t maskOf(const Run& run) { return (std::uint64_t{1} << run.width) - 1; }

    std::vector<Run> runs_;  // Each slot's first, then the later ones.
  };

  const Layout& layout() const { return layout_; }
  bool isFragmented() const { return layout_.runs_.size() > slots(); }

  /// Gives each slot one run of bits. Keys must then be rewritten from the layout that it returns.
  Layout compact();

 private:
  enum class Kind : std::uint8_t { Unsigned, Signed, Listed };

  struct Field {
    Kind kind = Kind::Unsigned;
    std::uint32_t width = 0;
    std::uint64_t base = 0;
  };

  // Reals and 64-bit integers are numbered as they turn up.
  struct List {
    std::vector<Slot> values;
    std::unordered_map<std::int64_t, std::uint32_t> codes;
  };

  static std::uint64_t plainCode(const Field& field, Slot value) {
    const auto bits = static_cast<std::uint64_t>(value.integer);
    return (field.kind == Kind::Signed ? (bits << 1) ^ (0 - (bits >> 63)) : bits) ^ field.base;
  }
  std::uint64_t listedCode(std::size_t slot, Slot value) const;

  std::vector<Field> fields_;
  std::vector<std::unique_ptr<List>> lists_;
  Layout layout_;
  std::uint32_t bits_ = 0;
  std::size_t listedValues_ = 0;
};

}  // namespace sojourn
