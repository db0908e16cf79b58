#pragma once

#include <algorithm>
#include <cstdlib>
#include <new>
#include <type_traits>
#include <utility>

namespace sojourn {

/// An array of plain values that grows without being copied: `realloc` moves a large block by
/// remapping its pages. A vector would hold a matrix twice over at the moment it grows.
template <typename Value>
class GrowingArray {
  static_assert(std::is_trivially_copyable_v<Value>);

 public:
  GrowingArray() = default;
  explicit GrowingArray(std::size_t size) { resize(size); }
  GrowingArray(const GrowingArray&) = delete;
  GrowingArray& operator=(const GrowingArray&) = delete;
  GrowingArray(GrowingArray&& other) noexcept { swap(other); }
  GrowingArray& operator=(GrowingArray&& other) noexcept {
    GrowingArray(std::move(other)).swap(*this);
    return *this;
  }
  ~GrowingArray() { std::free(values_); }

  std::size_t size() const { return size_; }
  std::size_t bytes() const { return size_ * sizeof(Value); }
  Value* data() { return values_; }
  const Value* data() const { return values_; }
  Value& operator[](std::size_t index) { return values_[index]; }
  const Value& operator[](std::size_t index) const { return values_[index]; }

  void append(Value value) {
    if (size_ == capacity_) {
      reserve(size_ + 1);
    }
    values_[size_++] = value;
  }

  /// New values are zero.
  void resize(std::size_t size) {
    if (size > capacity_) {
      reserve(size);
    }
    if (size > size_) {
      std::fill(values_ + size_, values_ + size, Value{});
    }
    size_ = size;
  }

 private:
  void reserve(std::size_t least) {
    const std::size_t capacity = std::max({least, capacity_ + capacity_ / 4, std::size_t{16}});
    void* grown = std::realloc(values_, capacity * sizeof(Value));
    if (grown == nullptr) {
      throw std::bad_alloc();
    }
    values_ = static_cast<Value*>(grown);
    capacity_ = capacity;
  }

  void swap(GrowingArray& other) noexcept {
    std::swap(values_, other.values_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  Value* values_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace sojourn
