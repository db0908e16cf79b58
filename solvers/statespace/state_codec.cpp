#include "solvers/statespace/state_codec.h"

#include <bit>

namespace sojourn {

StateCodec::StateCodec(std::span<const Scalar> types, std::span<const Slot> base)
    : fields_(types.size()), lists_(types.size()) {
  layout_.runs_.resize(types.size());
  for (std::size_t slot = 0; slot < types.size(); ++slot) {
    Field& field = fields_[slot];
    if (types[slot] >= Scalar::Long) {
      field.kind = Kind::Listed;
      lists_[slot] = std::make_unique<List>();
      admit(slot, base[slot]);
    } else {
      field.kind = rangeOf(types[slot]).lowest < 0 ? Kind::Signed : Kind::Unsigned;
      field.base = plainCode(field, base[slot]);
    }
  }
}

std::uint64_t StateCodec::listedCode(std::size_t slot, Slot value) const {
  const auto found = lists_[slot]->codes.find(value.integer);
  return found == lists_[slot]->codes.end() ? unknown : found->second;
}

std::uint64_t StateCodec::admit(std::size_t slot, Slot value) {
  Field& field = fields_[slot];
  std::uint64_t code = plainCode(field, value);
  if (field.kind == Kind::Listed) {
    List& list = *lists_[slot];
    code = list.codes.try_emplace(value.integer, list.values.size()).first->second;
    if (code == list.values.size()) {
      list.values.push_back(value);
      ++listedValues_;
    }
  }
  const auto width = static_cast<std::uint32_t>(std::bit_width(code));
  if (width <= field.width) {
    return code;
  }
  std::vector<Run>& runs = layout_.runs_;
  const Run added{bits_, width - field.width};
  if (field.width == 0) {
    runs[slot] = added;
  } else {
    std::size_t last = slot;
    while (runs[last].next != 0) {
      last = runs[last].next;
    }
    runs[last].next = static_cast<std::uint32_t>(runs.size());
    runs.push_back(added);
  }
  bits_ += added.width;
  field.width = width;
  return code;
}

StateCodec::Layout StateCodec::compact() {
  Layout old = layout_;
  layout_.runs_.resize(slots());
  std::uint32_t position = 0;
  for (std::size_t slot = 0; slot < slots(); ++slot) {
    const std::uint32_t width = fields_[slot].width;
    layout_.runs_[slot] = {width == 0 ? 0 : position, width};
    position += width;
  }
  return old;
}

}  // namespace sojourn
