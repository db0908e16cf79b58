#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/exchange/common/unread.h"
#include "core/exchange/common/xml_file.h"

// Tools spell one label in many ways: `<rate><value>2</value></rate>`, with `<text>` or bare, as
// `<rate value="2"/>`, as an attribute, or inside `<toolspecific>`. Capitals do not count.
namespace sojourn::pnml {

bool isCalled(pugi::xml_node node, std::string_view name);
pugi::xml_node childCalled(pugi::xml_node node, std::string_view name);

/// The node's `<toolspecific>` element of that tool, if any.
pugi::xml_node toolData(pugi::xml_node node, std::string_view tool);

/// The label's text without space around it, if the node has that label.
std::optional<std::string> labelOf(pugi::xml_node node, std::string_view name);

/// The first of these labels that is not blank, or nothing.
std::string firstLabel(pugi::xml_node node, std::initializer_list<std::string_view> names);

/// Likewise, and marks it as read. One that says otherwise than the first stays unmarked.
std::string takeLabel(ReadMarks& marks, pugi::xml_node node,
                      std::initializer_list<std::string_view> names);

/// Takes a label that says true or false. One that says anything else stays unmarked.
std::optional<bool> takeFlag(ReadMarks& marks, pugi::xml_node node, std::string_view name);

/// Its name label, or else its id.
std::string nameOf(pugi::xml_node node);

/// True for "true", "yes" and "1", false for their opposites, and nothing for other text.
std::optional<bool> truthOf(std::string_view text);

}  // namespace sojourn::pnml
