#pragma once

#include <memory>
#include <utility>

#include "core/language/diagnostic.h"

namespace sojourn {

namespace toml_text {
struct Document;
}

/// Where each key and each piece of code stands in a project file.
class SourceMap {
 public:
  SourceMap() = default;
  explicit SourceMap(std::shared_ptr<const toml_text::Document> document)
      : document_(std::move(document)) {}

  /// The place in the file that a diagnostic is about, or that of the nearest enclosing key.
  TextPosition locate(const Diagnostic& diagnostic) const;

 private:
  std::shared_ptr<const toml_text::Document> document_;
};

}  // namespace sojourn
