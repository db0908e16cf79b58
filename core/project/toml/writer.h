#pragma once

#include <string>

#include "core/project/common.h"
#include "core/project/toml/node.h"

namespace sojourn::toml_text {

/// The tree as TOML, with every one of the comments, which are given by whole path.
std::string format(const Node& root, const Comments& comments);

/// The table, made a section if it would be long or hold line breaks when written inline.
Node inlineIfShort(Node table);

/// A value as it stands after its key.
std::string formatInline(const Node& node);

}  // namespace sojourn::toml_text
