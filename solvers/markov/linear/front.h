#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace sojourn::markov {

/// A frontal matrix: the rates among a few states, held densely. The diagonal means nothing.
template <typename Number>
class Front {
 public:
  void reset(std::size_t size) {
    size_ = size;
    cells_.assign(size * size, Number());
  }

  Number* row(std::size_t index) { return cells_.data() + index * size_; }

  /// Removes the states from `first` up to `last`, sending what enters each on to where it leads.
  /// Its rate of leaving is the sum of its row, never a difference (Grassmann, Taksar and Heyman),
  /// and is left on the diagonal. The column below holds the rates into it.
  void eliminate(std::size_t first, std::size_t last) {
    for (std::size_t index = first; index < size_; ++index) {
      Number* target = row(index);
      const std::size_t end = std::min(index, last);
      std::size_t pivot = first;
      for (; pivot + group <= end; pivot += group) {
        bypassGroup(target, pivot);
      }
      for (; pivot < end; ++pivot) {
        bypass(target, pivot, size_);
      }
      if (index < last) {
        normalize(index);
      }
    }
  }

 private:
  static constexpr std::size_t group = 4;

  void bypass(Number* target, std::size_t pivot, std::size_t end) {
    const Number rate = target[pivot];
    const Number* onward = row(pivot);
    for (std::size_t column = pivot + 1; column < end; ++column) {
      target[column] += rate * onward[column];
    }
  }

  /// Four at once read and write the target a quarter as often, in pairs that become vector code.
  void bypassGroup(Number* target, std::size_t pivot) {
    for (std::size_t member = pivot; member < pivot + group; ++member) {
      bypass(target, member, pivot + group);
    }
    const Number a = target[pivot];
    const Number b = target[pivot + 1];
    const Number c = target[pivot + 2];
    const Number d = target[pivot + 3];
    const Number* onward = row(pivot);
    const std::size_t size = size_;
    const auto updated = [&](std::size_t column) {
      return target[column] + ((a * onward[column] + b * onward[size + column]) +
                               (c * onward[2 * size + column] + d * onward[3 * size + column]));
    };
    std::size_t column = pivot + group;
    for (; column + 2 <= size; column += 2) {
      const Number left = updated(column);
      const Number right = updated(column + 1);
      target[column] = left;
      target[column + 1] = right;
    }
    if (column < size) {
      target[column] = updated(column);
    }
  }

  void normalize(std::size_t pivot) {
    Number* rates = row(pivot);
    Number leaving{};
    for (std::size_t column = pivot + 1; column < size_; ++column) {
      leaving += rates[column];
    }
    for (std::size_t column = pivot + 1; column < size_; ++column) {
      rates[column] = rates[column] / leaving;
    }
    rates[pivot] = leaving;
  }

  std::size_t size_ = 0;
  std::vector<Number> cells_;
};

}  // namespace sojourn::markov
