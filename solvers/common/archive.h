#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace sojourn {

/// Values as bytes that are the same on every machine, for checkpoints and messages. One function,
/// `value.transfer(archive)` or `transfer(archive, value)`, both writes and reads a type. Reading
/// throws FileError where the bytes do not fit.
class Archive {
 public:
  /// The format of checkpoints. Earlier ones are still read.
  static constexpr int currentFormat = 2;

  Archive() = default;  ///< For writing.
  explicit Archive(std::string_view bytes, int format = currentFormat)
      : unread_(bytes), format_(format), reading_(true) {}

  int format() const { return format_; }
  bool isReading() const { return reading_; }
  std::string takeBytes() { return std::move(written_); }

  template <typename... Values>
  void operator()(Values&... values) {
    (one(values), ...);
  }

  /// For elements whose number the reader knows already.
  template <typename Range, typename Visit>
  void each(Range&& range, const Visit& visit) {
    require(count(range.size()) == range.size());
    for (auto& element : range) {
      visit(element);
    }
  }

  /// For any number of elements. Those read begin as copies of `blank`.
  template <typename Element, typename Visit>
  void list(std::vector<Element>& elements, const Visit& visit, const Element& blank = {}) {
    elements.resize(count(elements.size()), blank);
    for (Element& element : elements) {
      visit(element);
    }
  }

  static void require(bool fits);
  void requireEnd() const { require(unread_.empty()); }

 private:
  template <typename Value>
  void one(Value& value) {
    if constexpr (requires { value.transfer(*this); }) {
      value.transfer(*this);
    } else if constexpr (requires { transfer(*this, value); }) {
      transfer(*this, value);
    } else if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
      value = static_cast<Value>(number(static_cast<std::uint64_t>(value)));
    } else {
      standard(value);
    }
  }

  template <typename Element>
  void standard(std::vector<Element>& elements) {
    list(elements, [this](Element& element) { one(element); });
  }

  template <typename Value>
  void standard(std::optional<Value>& value) {
    if (number(value ? 1 : 0) == 0) {
      value.reset();
    } else {
      one(value ? *value : value.emplace());
    }
  }

  template <typename Key, typename Value>
  void standard(std::map<Key, Value>& map) {
    std::vector<std::pair<Key, Value>> pairs(map.begin(), map.end());
    list(pairs, [this](auto& pair) { (*this)(pair.first, pair.second); });
    if (reading_) {
      map = {pairs.begin(), pairs.end()};
    }
  }

  void standard(double& value);
  void standard(std::string& text);

  // Each writes its argument, or gives what it reads.
  std::uint64_t number(std::uint64_t value);
  std::size_t count(std::size_t value);
  std::uint8_t byte(std::uint8_t value);

  std::string written_;
  std::string_view unread_;
  int format_ = currentFormat;
  bool reading_ = false;
};

struct Diagnostic;
struct NamedCode;

void transfer(Archive& archive, Diagnostic& diagnostic);
void transfer(Archive& archive, NamedCode& code);

template <typename... Values>
std::string pack(Values&&... values) {
  Archive archive;
  archive(values...);
  return archive.takeBytes();
}

template <typename... Values>
void unpack(std::string_view bytes, Values&... values) {
  Archive archive(bytes);
  archive(values...);
  archive.requireEnd();
}

/// FNV-1a. Checkpoints store it.
std::uint64_t checksumOf(std::string_view bytes);

}  // namespace sojourn
