#pragma once

#include <map>
#include <string_view>

#include "core/project/common.h"
#include "core/project/toml/node.h"

// toml++ drops comments, so they are found here and tied to the keys they belong to.
namespace sojourn::toml_text {

/// By the offset at which their statement or list element starts.
using CommentsByOffset = std::map<std::size_t, Comment>;

/// Throws ModelError for a key with so many dots that parsing it would exhaust the stack.
CommentsByOffset scanComments(std::string_view text);

Comments attachComments(const CommentsByOffset& found, const Node& root, std::string_view text);

/// Moves each comment whose key gets no line of its own in format(root) to the nearest that does.
Comments settleComments(const Comments& comments, const Node& root);

/// Whether format() writes the header of this section.
bool hasHeader(const Node& section);

void merge(Comment& into, const Comment& more);

}  // namespace sojourn::toml_text
