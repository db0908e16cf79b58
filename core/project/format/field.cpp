#include "core/project/format/field.h"

#include <cmath>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/language/parse_number.h"

namespace sojourn::file_format {

using toml_text::Kind;
using toml_text::Node;

namespace {

std::string_view nounFor(Kind kind) {
  switch (kind) {
    case Kind::String:
      return "a string";
    case Kind::Number:
      return "a number";
    case Kind::Boolean:
      return "true or false";
    case Kind::Date:
      return "a date or time";
    case Kind::List:
      return "a list";
    case Kind::Table:
      break;
  }
  return "a table";
}

std::string hint(const std::string& name, const std::vector<std::string>& known) {
  const std::string nearest = didYouMean(name, known);
  return nearest.empty() ? fmt::format("; expected one of: {}", fmt::join(known, ", ")) : nearest;
}

}  // namespace

Field::Field(const toml_text::Document& document, Diagnostics& problems)
    : document_(&document), problems_(&problems), node_(&document.root) {}

Field Field::operator[](std::string_view key) const {
  if (const Node* found = isTable() ? node_->find(key) : nullptr) {
    return child(*found);
  }
  Field absent = *this;
  absent.present_ = false;
  absent.path_.emplace_back(key);
  return absent;
}

Field Field::required(std::string_view key) const {
  Field field = (*this)[key];
  if (isTable() && !field) {
    fail(fmt::format("the key '{}' is missing", key));
  }
  return field;
}

void Field::allow(const std::vector<std::string>& keys) const {
  for (Field& entry : entries()) {
    if (const std::string name = entry.key(); !isIn(name, keys)) {
      entry.path_.pop_back();
      entry.fail(fmt::format("unknown key '{}'{}", name, hint(name, keys)));
    }
  }
}

Code Field::code() const {
  const bool isCode = node_->isScalar() && node_->kind != Kind::Date;
  return expect(isCode, "a number, or code in quotes") ? node_->text : "";
}

std::string Field::text() const {
  return expect(node_->kind == Kind::String, "a string in quotes") ? node_->text : "";
}

bool Field::flag() const {
  return expect(node_->kind == Kind::Boolean, "true or false") && node_->text == "true";
}

double Field::number() const {
  if (!expect(node_->kind == Kind::Number, "a number")) {
    return 0;
  }
  const auto value = parseNumber<double>(node_->text);
  if (!value) {
    fail("expected a finite number");
  }
  // Not every reader of TOML takes a subnormal number, so none is written.
  return value && std::isnormal(*value) ? *value : 0;
}

std::vector<std::string> Field::names() const {
  return transformed(elements(), [](const Field& element) { return element.text(); });
}

std::string Field::choice(const std::vector<std::string>& choices) const {
  std::string chosen = text();
  if (isIn(chosen, choices)) {
    return chosen;
  }
  if (present_ && node_->kind == Kind::String) {
    fail(fmt::format("unknown {} '{}'{}", key(), chosen, hint(chosen, choices)));
  }
  return {};
}

std::vector<Field> Field::entries() const {
  return expect(isTable(), "a table") ? children() : std::vector<Field>();
}

std::vector<Field> Field::elements() const {
  return expect(isList(), "a list in [brackets]") ? children() : std::vector<Field>();
}

std::pair<Field, Field> Field::pair(std::string_view shape) const {
  if (isList() && node_->children.size() == 2) {
    return {child(node_->children[0]), child(node_->children[1])};
  }
  if (present_) {
    fail(fmt::format("expected two numbers, as in {}", shape));
  }
  Field absent = *this;
  absent.present_ = false;
  return {absent, absent};
}

void Field::fail(std::string message) const {
  constexpr std::size_t mostProblems = 200;
  if (problems_->size() < mostProblems) {
    problems_->push_back({.message = std::move(message),
                          .path = path_,
                          .filePosition = positionOf(document_->text, node_->keyAt)});
  }
}

Field Field::child(const Node& node) const {
  Field field = *this;
  field.node_ = &node;
  field.path_.push_back(node.key);
  return field;
}

std::vector<Field> Field::children() const {
  return transformed(node_->children, [&](const Node& node) { return child(node); });
}

bool Field::expect(bool isRight, std::string_view what) const {
  // Checking code takes a few hundred times its size in memory.
  constexpr std::size_t longestText = 8'000'000;
  if (present_ && node_->text.size() > longestText) {
    fail(fmt::format("this text has {} bytes, and the limit is {}", node_->text.size(),
                     longestText));
    return false;
  }
  if (present_ && !isRight) {
    fail(fmt::format("expected {}, but found {}", what, nounFor(node_->kind)));
  }
  return present_ && isRight;
}

}  // namespace sojourn::file_format
