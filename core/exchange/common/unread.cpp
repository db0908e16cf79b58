#include "core/exchange/common/unread.h"

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "core/exchange/common/xml_file.h"
#include "core/language/ascii.h"

namespace sojourn {
namespace {

// " firing rate " for "firingRate" and "firing_rate".
std::string spacedWords(std::string_view name) {
  std::string words = " ";
  bool afterSmall = false;
  for (const char c : name) {
    const bool isCapital = c != ascii::toLower(c);
    if (isCapital && afterSmall) {
      words += ' ';
    }
    words += ascii::isLetter(c) ? ascii::toLower(c) : ' ';
    afterSmall = ascii::isLetter(c) && !isCapital;
  }
  return words + ' ';
}

}  // namespace

std::string_view Unread::name() const {
  if (attribute.empty()) {
    return node.attribute("key").empty() ? localName(node) : node.attribute("key").value();
  }
  const std::string_view full = attribute.name();
  return full.starts_with("xmlns") ? "xmlns" : full.substr(full.rfind(':') + 1);
}

std::string Unread::value() const {
  if (!attribute.empty()) {
    return attribute.value();
  }
  if (isText(node)) {
    return trimmedText(owner());
  }
  const pugi::xml_node text = node.find_node(isText);
  return text.empty() ? node.attribute("value").value() : trimmedText(text.parent());
}

std::string Unread::inWords() const {
  if (!attribute.empty()) {
    return fmt::format("the attribute '{}' of <{}>", attribute.name(), node.name());
  }
  if (isText(node)) {
    return fmt::format("the text in <{}>", owner().name());
  }
  return node.attribute("key").empty()
             ? fmt::format("the element <{}> in <{}>", node.name(), owner().name())
             : fmt::format("the property '{}'", name());
}

void ReadMarks::mark(pugi::xml_node node, std::initializer_list<const char*> attributes) {
  marked_.insert(node.internal_object());
  for (const char* name : attributes) {
    mark(node.attribute(name));
  }
}

void ReadMarks::markTextIn(pugi::xml_node node) {
  for (const pugi::xml_node child : node.children()) {
    if (isText(child)) {
      mark(child);
    }
  }
}

void ReadMarks::forEachUnread(pugi::xml_node node,
                              const std::function<bool(const Unread&)>& visit) const {
  if (whole_.contains(node.internal_object())) {
    return;
  }
  for (const pugi::xml_attribute attribute : node.attributes()) {
    if (!marked_.contains(attribute.internal_object())) {
      visit({node, attribute});
    }
  }
  for (const pugi::xml_node child : node.children()) {
    if (!whole_.contains(child.internal_object()) &&
        (marked_.contains(child.internal_object()) || visit({child}))) {
      forEachUnread(child, visit);
    }
  }
}

Bearing bearingOf(std::string_view name) {
  // A space marks the edge of a word, where a stem also occurs inside others.
  static constexpr std::string_view structure[] = {
      "inhib",    " reset",   "flush",       "guard",    "condition", "predicate",
      "enabling", " update ", "capacit",     "marking",  " tokens ",  "multiplicit",
      " mult ",   "priorit",  "inscription", "invariant"};
  static constexpr std::string_view timing[] = {
      " rate ",  " rates ", "delay",    " time ",   " timed ",  "timing", "duration",  "distrib",
      "server",  "weight",  "probab",   "stoch",    "policy",   " rank ", "interval",  " eft ",
      " lft ",   "lambda",  " mean ",   "firing",   "urgent",   "speed",  "immediate", "semantic",
      "preempt", "resampl", "exponent", "determin", "reactivat"};
  const std::string words = spacedWords(name);
  const auto hasOne = [&](std::span<const std::string_view> stems) {
    return std::ranges::any_of(stems,
                               [&](auto stem) { return words.find(stem) != std::string::npos; });
  };
  return hasOne(structure) ? Bearing::Structure
         : hasOne(timing)  ? Bearing::Timing
                           : Bearing::Unknown;
}

Bearing bearingOf(const Unread& unread) {
  Bearing gravest = bearingOf(unread.name());
  if (!unread.attribute.empty()) {
    return gravest;
  }
  for (const pugi::xml_attribute attribute : unread.node.attributes()) {
    gravest = std::max(gravest, bearingOf(attribute.name()));
  }
  for (const pugi::xml_node child : unread.node.children()) {
    gravest = std::max(gravest, bearingOf(Unread{child}));
  }
  return gravest;
}

}  // namespace sojourn
