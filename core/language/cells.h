#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace sojourn {

/// Values at a few of many addresses, in order. It is flat, as it is copied at every fork of a
/// path.
template <typename Value>
class Cells {
 public:
  using Cell = std::pair<std::uint32_t, Value>;

  auto begin() const { return cells_.begin(); }
  auto end() const { return cells_.end(); }
  std::size_t size() const { return cells_.size(); }
  bool operator==(const Cells&) const = default;

  const Value* find(std::uint32_t address) const {
    const auto cell = from(address);
    return cell != end() && cell->first == address ? &cell->second : nullptr;
  }

  void set(std::uint32_t address, Value value) {
    const auto cell = from(address);
    if (cell != end() && cell->first == address) {
      cells_[cell - begin()].second = std::move(value);
    } else {
      cells_.emplace(cell, address, std::move(value));
    }
  }

  /// From `first` to before `last`.
  void erase(std::uint32_t first, std::uint32_t last) { cells_.erase(from(first), from(last)); }

  Cells take(std::uint32_t first, std::uint32_t last) {
    Cells taken;
    taken.cells_.assign(from(first), from(last));
    erase(first, last);
    return taken;
  }

  /// Each address that either has gets `choose(own, others)`, with `absent(address)` for a lack.
  template <typename Choose, typename Absent>
  void join(const Cells& other, const Choose& choose, const Absent& absent) {
    if (cells_.empty() && other.cells_.empty()) {
      return;
    }
    std::vector<Cell> joined;
    joined.reserve(std::max(size(), other.size()));
    for (auto own = begin(), others = other.begin(); own != end() || others != other.end();) {
      const bool hasOwn = own != end() && (others == other.end() || own->first <= others->first);
      const std::uint32_t address = hasOwn ? own->first : others->first;
      const bool hasOthers = others != other.end() && others->first == address;
      joined.emplace_back(address, choose(hasOwn ? (own++)->second : absent(address),
                                          hasOthers ? (others++)->second : absent(address)));
    }
    cells_ = std::move(joined);
  }

 private:
  auto from(std::uint32_t address) const {
    return std::partition_point(begin(), end(),
                                [&](const Cell& cell) { return cell.first < address; });
  }

  std::vector<Cell> cells_;
};

}  // namespace sojourn
