#pragma once

#include <string>

#include "core/project/common.h"
#include "core/project/toml/node.h"

namespace sojourn::toml_text {

struct Document {
  std::string text;
  Node root;
  Comments comments;  ///< By whole path. Those that end the file have the empty path.
};

/// Parses UTF-8 text with "\n" line ends. Throws ModelError if it is not TOML.
Document parse(std::string text);

}  // namespace sojourn::toml_text
