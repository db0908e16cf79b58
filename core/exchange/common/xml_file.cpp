#include "core/exchange/common/xml_file.h"

#include <algorithm>
#include <charconv>
#include <fstream>
#include <utility>

#include <fmt/format.h>

#include "core/language/ascii.h"

namespace sojourn {
namespace {

constexpr std::size_t largestFile = std::size_t{256} << 20;
constexpr std::size_t milestoneDistance = 1024;

// What `<?xml … encoding="…"?>` names, unless that is Unicode, which the bytes show by themselves.
std::string declaredEncoding(std::string_view bytes) {
  const std::string_view start = bytes.substr(0, 200);
  const std::string_view declaration = start.substr(0, start.find("?>"));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (declaration.find("<?xml") == std::string::npos || quote == std::string::npos) {
    return {};
  }
  std::string name;
  for (const char c : declaration.substr(quote + 1)) {
    if (!ascii::isLetterOrDigit(c) && c != '-' && c != '_') {
      break;
    }
    name += ascii::toUpper(c);
  }
  return name.starts_with("UTF") || name.ends_with("ASCII") ? "" : name;
}

TextPosition advanced(TextPosition from, std::string_view text) {
  const TextPosition step = positionOf(text, text.size());
  return {from.line + step.line - 1, step.line > 1 ? step.column : from.column + step.column - 1};
}

std::string explain(const pugi::xml_parse_result& result, std::string_view text) {
  if (result.status == pugi::status_no_document_element) {
    return trimmed(text).empty() ? "the file is empty" : "this is not an XML file";
  }
  const std::size_t next = text.find('>', static_cast<std::size_t>(result.offset) + 1);
  if (next == std::string::npos) {
    return "the file ends before its XML does: it is cut off, or an end tag is missing or wrong";
  }
  std::string reason = result.description();
  reason[0] = ascii::toLower(reason[0]);
  return "the XML is damaged: " + reason;
}

bool isCharacter(std::string_view reference) {
  const bool hexadecimal = reference.starts_with('x');
  reference.remove_prefix(hexadecimal ? 1 : 0);
  std::uint32_t code = 0;
  const std::errc error = std::from_chars(reference.data(), reference.data() + reference.size(),
                                          code, hexadecimal ? 16 : 10)
                              .ec;
  // What has no digits is no reference, and stands as it is written.
  return error == std::errc::invalid_argument || (code > 0 && code < 0xD800) ||
         (code > 0xDFFF && code <= 0x10FFFF);
}

// pugixml would cut the text short at such a "&#…;", or put bytes in it that are not UTF-8.
std::size_t findFalseCharacter(std::string_view text) {
  std::size_t at = 0;
  for (; (at = text.find_first_of("<&", at)) != std::string_view::npos; ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("&#") && !isCharacter(rest.substr(2))) {
      break;
    }
    if (rest.starts_with("<!--") || rest.starts_with("<![CDATA[")) {
      at = std::min(text.find(rest[2] == '-' ? "-->" : "]]>", at), text.size());
    }
  }
  return at;
}

class DepthCheck : public pugi::xml_tree_walker {
 public:
  bool for_each(pugi::xml_node& node) override {
    last_ = node;
    return depth() < XmlFile::deepestNesting;
  }

  pugi::xml_node last() const { return last_; }

 private:
  pugi::xml_node last_;
};

}  // namespace

XmlFile::XmlFile(const std::filesystem::path& file) : name_(file.filename().string()) {
  try {
    load(readFileBytes(file));
  } catch (const FileError& error) {
    throw ModelError(error.what(), {});
  }
}

XmlFile::XmlFile(std::string bytes, std::string name)
    : name_(std::move(name)), oneOfSeveral_(true) {
  load(std::move(bytes));
}

void XmlFile::warnOfEncoding(const DecodedText& decoded) {
  if (!decoded.warning.empty()) {
    warnings_.push_back(placed(Severity::Warning, {}, decoded.warning));
  }
}

TextPosition XmlFile::positionOf(pugi::xml_node node) const {
  // An element's offset is that of its name, just after the '<'.
  const std::ptrdiff_t offset = node.offset_debug() - (node.type() == pugi::node_element ? 1 : 0);
  return positionAt(static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0)));
}

std::string XmlFile::placeOf(pugi::xml_node node) const {
  const TextPosition at = positionOf(node);
  return fmt::format("{}:{}:{}", name_, at.line, at.column);
}

Diagnostic XmlFile::diagnose(Severity severity, pugi::xml_node node, std::string message,
                             KeyPath item) const {
  Diagnostic made = placed(severity, positionOf(node), std::move(message));
  made.path = std::move(item);
  return made;
}

void XmlFile::fail(pugi::xml_node node, std::string message) const {
  throw ModelError(Diagnostics{diagnose(Severity::Error, node, std::move(message))});
}

void XmlFile::load(std::string bytes) {
  decode(std::move(bytes));
  const std::string_view text = text_;
  milestones_ = {TextPosition{}};
  for (std::size_t at = 0; at < text.size(); at += milestoneDistance) {
    milestones_.push_back(advanced(milestones_.back(), text.substr(at, milestoneDistance)));
  }
  const pugi::xml_parse_result result = document_.load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
  if (!result) {
    const TextPosition at = positionAt(static_cast<std::size_t>(result.offset));
    throw ModelError(Diagnostics{placed(Severity::Error, at, explain(result, text))});
  }
  checkStructure();
}

void XmlFile::decode(std::string bytes) {
  try {
    if (bytes.size() > largestFile) {
      throw FileError("the file is larger than 256 MB");
    }
    const std::string declared = declaredEncoding(bytes);
    DecodedText decoded = decodeText(std::move(bytes), declared);
    warnOfEncoding(decoded);
    text_ = std::move(decoded.text);
  } catch (const FileError& error) {
    throw ModelError(Diagnostics{placed(Severity::Error, {}, error.what())});
  }
}

void XmlFile::checkStructure() {
  if (const std::size_t at = findFalseCharacter(text_); at != std::string::npos) {
    throw ModelError(
        Diagnostics{placed(Severity::Error, positionAt(at),
                           "the XML is damaged: no character has the number after this '&#'")});
  }
  for (const pugi::xml_node node : document_.children()) {
    if (node.type() == pugi::node_element && node != root()) {
      fail(node, "the XML is damaged: a second document follows the first");
    }
    if (node.type() == pugi::node_doctype &&
        std::string_view(node.value()).find("<!ENTITY") != std::string::npos) {
      warnings_.push_back(diagnose(Severity::Warning, node,
                                   "the XML entities declared here are neither fetched nor "
                                   "expanded; their uses stand as written"));
    }
  }
  if (DepthCheck check; !document_.traverse(check)) {
    fail(check.last(), fmt::format("the XML is nested more than {} deep", deepestNesting));
  }
}

TextPosition XmlFile::positionAt(std::size_t offset) const {
  offset = std::min(offset, text_.size());
  const std::size_t past = offset % milestoneDistance;
  return advanced(milestones_[offset / milestoneDistance],
                  std::string_view(text_).substr(offset - past, past));
}

Diagnostic XmlFile::placed(Severity severity, std::optional<TextPosition> at,
                           std::string message) const {
  if (!oneOfSeveral_) {
    return {.severity = severity, .message = std::move(message), .filePosition = at};
  }
  const std::string place = at ? fmt::format(":{}:{}", at->line, at->column) : "";
  return {severity, fmt::format("{}{}: {}", name_, place, message)};
}

std::string_view localName(pugi::xml_node node) {
  const std::string_view name = node.name();
  return name.substr(name.rfind(':') + 1);
}

bool isText(pugi::xml_node node) {
  return node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata;
}

std::string trimmedText(pugi::xml_node node) {
  std::string text;
  for (const pugi::xml_node child : node.children()) {
    if (isText(child)) {
      text += child.value();
    }
  }
  return trimmed(text);
}

std::string rootElementOf(const std::filesystem::path& file) {
  std::error_code absent;
  if (!std::filesystem::is_regular_file(file, absent)) {
    return {};
  }
  std::string start(16384, '\0');
  std::ifstream stream(file, std::ios::binary);
  stream.read(start.data(), static_cast<std::streamsize>(start.size()));
  // A document that is cut off still holds what came before the cut.
  pugi::xml_document document;
  document.load_buffer(start.data(), static_cast<std::size_t>(stream.gcount()));
  return std::string(localName(document.document_element()));
}

}  // namespace sojourn
