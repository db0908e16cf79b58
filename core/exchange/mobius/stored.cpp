#include "core/exchange/mobius/stored.h"

#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/files/text_file.h"
#include "core/language/parse_number.h"

namespace sojourn::mobius {
namespace {

// A long string is cut every 60 characters, even inside an entity. The line breaks are put back
// after its end, so that every element keeps its line.
std::string withWholeStrings(std::string_view text) {
  constexpr std::string_view closing = "</string>";
  std::string whole;
  whole.reserve(text.size());
  std::size_t at = 0;
  for (std::size_t begin = 0; (begin = text.find("<string", at)) != std::string_view::npos;) {
    const std::size_t end = text.find('<', begin + 1);
    if (end == std::string_view::npos || !text.substr(end).starts_with(closing)) {
      whole += text.substr(at, begin + 1 - at);
      at = begin + 1;
      continue;
    }
    const std::size_t content = std::min(text.find('>', begin), end);
    whole += text.substr(at, content - at);
    std::size_t breaks = 0;
    for (at = content; at < end;) {
      if (text[at] == '\n') {
        ++breaks;
        at = text.find_first_not_of('\t', at + 1);
      } else {
        whole += text[at++];
      }
    }
    whole.append(closing).append(breaks, '\n');
    at = end + closing.size();
  }
  return whole.append(text.substr(at));
}

std::string_view shortId(pugi::xml_node node) {
  const std::string_view id = node.attribute("id").value();
  return id.substr(id.find_last_of(".$") + 1);
}

}  // namespace

Stored Stored::parse(std::string bytes, const std::string& fileName) {
  // Java writes Windows-1252 under the name of its subset.
  const bool declared = bytes.substr(0, 100).find("ISO-8859-1\"") != std::string::npos;
  DecodedText decoded;
  try {
    decoded = decodeText(std::move(bytes), declared ? "WINDOWS-1252" : "");
  } catch (const FileError& error) {
    throw ModelError(fmt::format("{}: {}", fileName, error.what()), {});
  }
  auto file = std::make_shared<XmlFile>(withWholeStrings(decoded.text), fileName);
  file->warnOfEncoding(decoded);
  const pugi::xml_node root = file->root();
  return {std::move(file), root};
}

std::string_view Stored::id() const { return shortId(node_); }

std::optional<Stored> Stored::find(std::string_view id) const {
  const pugi::xml_node found =
      node_.find_node([&](pugi::xml_node node) { return shortId(node) == id; });
  return found.empty() ? std::nullopt : std::optional(Stored(file_, found));
}

Stored Stored::at(std::string_view id) const {
  std::optional<Stored> found = find(id);
  if (!found) {
    fail(fmt::format("'{}' is missing from this {}", id, this->id().empty() ? "file" : this->id()));
  }
  return std::move(*found);
}

std::vector<Stored> Stored::children() const {
  std::vector<Stored> found;
  for (const pugi::xml_node child : node_.children()) {
    if (child.type() == pugi::node_element) {
      found.push_back({file_, child});
    }
  }
  return found;
}

std::vector<Stored> Stored::children(std::string_view id) const {
  std::vector<Stored> found = children();
  std::erase_if(found, [&](const Stored& child) { return child.id() != id; });
  return found;
}

std::string Stored::text() const {
  const std::string escaped = trimmedText(node_);
  std::string text;
  for (std::size_t i = 0; i < escaped.size(); ++i) {
    const std::size_t escape = escaped[i] == '\\' && i + 1 < escaped.size()
                                   ? std::string_view("nt\\r").find(escaped[i + 1])
                                   : std::string_view::npos;
    if (escape == std::string_view::npos) {
      text += escaped[i];
    } else {
      text += std::string_view("\n\t\\").substr(escape, 1);
      ++i;
    }
  }
  return trimmed(text);
}

std::vector<std::string> Stored::texts() const {
  return transformed(children(), [&](const Stored& child) { return child.text(); });
}

std::int64_t Stored::integer() const {
  const std::string digits = text();
  const auto value = parseNumber<std::int64_t>(digits);
  if (!value) {
    fail(fmt::format("'{}' should be a whole number, but is '{:.40}'", id(), digits));
  }
  return *value;
}

double Stored::real() const {
  const std::optional<double> value = numberIn(text());
  if (!value) {
    fail(fmt::format("'{}' should be a number, but is '{:.40}'", id(), text()));
  }
  return *value;
}

bool Stored::flag() const {
  const std::string word = text();
  if (word != "true" && word != "false") {
    fail(fmt::format("'{}' should be true or false, but is '{:.40}'", id(), word));
  }
  return word == "true";
}

Point Stored::point() const { return {at("x").real(), at("y").real()}; }

std::string Stored::textOr(std::string_view id, const std::string& otherwise) const {
  const std::optional<Stored> found = find(id);
  return found ? found->text() : otherwise;
}

bool Stored::isSet(std::string_view id) const {
  const std::optional<Stored> found = find(id);
  return found && found->flag();
}

}  // namespace sojourn::mobius
