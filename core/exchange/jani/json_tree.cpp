#include "core/exchange/jani/json_tree.h"

#include <algorithm>
#include <iterator>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

namespace sojourn::jani {
namespace {

using Kind = JsonTree::Kind;

[[noreturn]] void failAt(std::string_view text, std::size_t offset, std::string message) {
  throw ModelError(Diagnostics{{.message = std::move(message),
                                .filePosition = positionOf(text, std::min(offset, text.size()))}});
}

// The parser tells where an error is, but not where a value is, so its reading is watched.
class WatchedCursor {
 public:
  // NOLINTBEGIN(readability-identifier-naming)
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;
  // NOLINTEND(readability-identifier-naming)

  WatchedCursor(const char* at, std::size_t& consumed) : at_(at), consumed_(&consumed) {}

  const char& operator*() const { return *at_; }
  WatchedCursor& operator++() {
    ++at_;
    ++*consumed_;
    return *this;
  }
  bool operator==(const WatchedCursor&) const = default;

 private:
  const char* at_;
  std::size_t* consumed_;
};

class TreeBuilder : public nlohmann::json::json_sax_t {
 public:
  TreeBuilder(std::string_view text, std::vector<JsonTree::Item>& items)
      : text_(text), items_(items) {}

  void run() {
    nlohmann::json::sax_parse(WatchedCursor(text_.data(), consumed_),
                              WatchedCursor(text_.data() + text_.size(), consumed_), this);
    if (consumed_ < text_.size() || text_.ends_with('\0')) {
      failAt(text_, consumed_ - 1, "this is not valid JSON: it holds a null character");
    }
  }

  bool null() override { return add({.kind = Kind::Null}); }
  bool boolean(bool value) override { return addNumber(Kind::Boolean, value ? 1 : 0); }
  bool number_integer(std::int64_t value) override { return addInteger(value); }
  bool number_unsigned(std::uint64_t value) override { return addInteger(value); }
  bool number_float(double value, const std::string& /*digits*/) override {
    return addNumber(Kind::Real, value);
  }
  bool string(std::string& value) override { return add({.kind = Kind::Text, .text = value}); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Kind::Object); }
  bool start_array(std::size_t /*size*/) override { return open(Kind::List); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool key(std::string& name) override {
    const std::size_t begin = startOfToken();
    if (!open_.back().keys.insert(name).second) {
      failAt(text_, begin, fmt::format("the key '{}' stands twice in one object", name));
    }
    key_ = name;
    return true;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    if (position > text_.size()) {
      failAt(text_, position,
             items_.empty() ? "the file is empty"
                            : "the file ends before its JSON does; it seems to be cut off");
    }
    std::string_view reason = error.what();
    const std::size_t dash = reason.find(" - ");
    reason.remove_prefix(dash == std::string_view::npos ? reason.find("] ") + 2 : dash + 3);
    failAt(text_, position - 1,
           fmt::format("this is not valid JSON: {}", reason.substr(0, reason.find("; last read"))));
  }

 private:
  struct Open {
    std::size_t item = 0;
    std::set<std::string> keys;
  };

  std::size_t startOfToken() {
    return text_.find_first_not_of(" \t\r\n,:", std::exchange(previousEnd_, consumed_));
  }

  bool add(JsonTree::Item item) {
    item.key = std::exchange(key_, {});
    item.begin = startOfToken();
    item.end = consumed_;
    if (!open_.empty()) {
      item.parent = open_.back().item;
      items_[item.parent].children.push_back(items_.size());
    }
    items_.push_back(std::move(item));
    return true;
  }

  bool addNumber(Kind kind, double value) { return add({.kind = kind, .number = value}); }

  template <typename Integer>
  bool addInteger(Integer value) {
    const auto number = static_cast<double>(value);
    return addNumber(std::abs(number) < 0x1p53 ? Kind::Integer : Kind::Real, number);
  }

  bool open(Kind kind) {
    constexpr std::size_t deepest = 1000;
    if (open_.size() == deepest) {
      failAt(text_, consumed_ - 1, fmt::format("values are nested more than {} deep", deepest));
    }
    add({.kind = kind});
    open_.push_back({items_.size() - 1});
    return true;
  }

  bool close() {
    items_[open_.back().item].end = previousEnd_ = consumed_;
    open_.pop_back();
    return true;
  }

  std::string_view text_;
  std::vector<JsonTree::Item>& items_;
  std::vector<Open> open_;
  std::string key_;
  std::size_t consumed_ = 0;
  std::size_t previousEnd_ = 0;
};

}  // namespace

JsonTree::JsonTree(std::string text) : text_(std::move(text)) { TreeBuilder(text_, items_).run(); }

Json JsonTree::root() const { return {*this, 0}; }

std::vector<Json> JsonTree::extensions() const {
  std::vector<Json> found;
  std::set<std::string_view> seen;
  std::size_t outerEnd = 0;
  for (std::size_t index = 0; index < items_.size(); ++index) {
    const Item& item = items_[index];
    if (item.begin >= outerEnd && item.key.starts_with("x-")) {
      outerEnd = item.end;
      if (seen.insert(item.key).second) {
        found.emplace_back(*this, index);
      }
    }
  }
  return found;
}

void Json::expect(Kind kind, std::string_view words) const {
  if (!is(kind)) {
    fail(fmt::format("{} is needed here", words));
  }
}

Json Json::operator[](std::string_view key) const {
  if (!*this) {
    return {};
  }
  expect(Kind::Object, "an object");
  for (const std::size_t child : item().children) {
    if (tree_->items_[child].key == key) {
      tree_->items_[child].asked = true;
      return {*tree_, child};
    }
  }
  return {};
}

Json Json::required(std::string_view key) const {
  const Json found = (*this)[key];
  if (!found) {
    fail(fmt::format("the key '{}' is missing", key));
  }
  return found;
}

std::vector<Json> Json::elements() const {
  std::vector<Json> all;
  if (*this) {
    expect(Kind::List, "a list");
    for (const std::size_t child : item().children) {
      all.emplace_back(*tree_, child);
    }
  }
  return all;
}

const std::string& Json::text() const {
  expect(Kind::Text, "a string");
  return item().text;
}

bool Json::flag() const {
  if (*this) {
    expect(Kind::Boolean, "true or false");
  }
  return *this && number() != 0;
}

std::string_view Json::operation() const {
  return is(Kind::Object) && (*this)["op"] ? (*this)["op"].text() : std::string_view();
}

void Json::allow(std::initializer_list<std::string_view> keys) const { refuseOthers(keys, false); }

void Json::allowOnlyAsked() const { refuseOthers({}, true); }

void Json::refuseOthers(std::initializer_list<std::string_view> keys, bool sparesAsked) const {
  expect(Kind::Object, "an object");
  for (const std::size_t child : item().children) {
    const std::string& key = tree_->items_[child].key;
    if (key != "comment" && !key.starts_with("x-") && !isIn(key, keys) &&
        !(sparesAsked && tree_->items_[child].asked)) {
      Json(*tree_, child)
          .fail(fmt::format("the key '{}' is not supported here{}", key,
                            didYouMean(key, {keys.begin(), keys.end()})));
    }
  }
}

std::string_view Json::source() const {
  return std::string_view(tree_->text_).substr(item().begin, item().end - item().begin);
}

std::string Json::path() const {
  std::vector<std::string> steps;
  for (std::size_t at = index_; at != 0; at = tree_->items_[at].parent) {
    const JsonTree::Item& parent = tree_->items_[tree_->items_[at].parent];
    steps.push_back(parent.kind == Kind::Object
                        ? "." + tree_->items_[at].key
                        : fmt::format("[{}]", std::ranges::lower_bound(parent.children, at) -
                                                  parent.children.begin()));
  }
  constexpr std::size_t longest = 16;
  const bool cut = steps.size() > longest;
  return fmt::format("${}{}",
                     fmt::join(steps.rbegin(), cut ? steps.rbegin() + longest : steps.rend(), ""),
                     cut ? "..." : "");
}

Diagnostic Json::remark(Severity severity, std::string_view message) const {
  return {
      .severity = severity,
      .message = index_ == 0 ? std::string(message) : fmt::format("{} (at {})", message, path()),
      .filePosition = positionOf(tree_->text_, item().begin)};
}

void Json::fail(std::string_view message) const {
  throw ModelError(Diagnostics{remark(Severity::Error, message)});
}

}  // namespace sojourn::jani
