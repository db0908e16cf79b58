#include "core/model/symmetry/symmetry.h"

#include <algorithm>

namespace sojourn {

// An insertion sort, because a move leaves nearly all blocks in order.
Symmetry interchangeableBlocks(std::vector<std::uint32_t> slots, std::size_t blockLength) {
  const auto sortBlocks = [blockLength](std::span<Slot> values) {
    for (std::size_t next = blockLength; next < values.size(); next += blockLength) {
      for (std::size_t at = next; at > 0; at -= blockLength) {
        const auto earlier = values.subspan(at - blockLength, blockLength);
        const auto later = values.subspan(at, blockLength);
        if (!std::ranges::lexicographical_compare(later, earlier, {}, &Slot::integer,
                                                  &Slot::integer)) {
          break;
        }
        std::ranges::swap_ranges(earlier, later);
      }
    }
  };
  return {std::move(slots), sortBlocks};
}

Symmetry listedGroup(std::vector<std::uint32_t> slots,
                     std::vector<std::vector<std::uint32_t>> elements) {
  auto takeLeast = [group = std::move(elements),
                    given = std::vector<Slot>()](std::span<Slot> least) mutable {
    given.assign(least.begin(), least.end());
    for (const std::vector<std::uint32_t>& element : group) {
      std::size_t i = 0;
      while (i < least.size() && given[element[i]] == least[i]) {
        ++i;
      }
      if (i < least.size() && given[element[i]].integer < least[i].integer) {
        for (; i < least.size(); ++i) {
          least[i] = given[element[i]];
        }
      }
    }
  };
  return {std::move(slots), std::move(takeLeast)};
}

}  // namespace sojourn
