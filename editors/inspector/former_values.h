#pragma once

#include <any>

#include "editors/document/document.h"

// A choice of kind replaces a value, and choosing the old kind again should bring it back, also
// after the form has been closed. These values are not saved, and a renaming forgets them, as it
// would not reach their code.
namespace sojourn::editors {

std::any& formerSlot(Document& document, const KeyPath& path);

/// What is remembered for the value at `path`. The reference lasts until the next edit.
template <typename Memory>
Memory& formerValues(Document& document, const KeyPath& path) {
  std::any& slot = formerSlot(document, path);
  auto* memory = std::any_cast<Memory>(&slot);
  return memory != nullptr ? *memory : slot.emplace<Memory>();
}

}  // namespace sojourn::editors
