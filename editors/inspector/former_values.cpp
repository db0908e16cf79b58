#include "editors/inspector/former_values.h"

#include <map>

namespace sojourn::editors {
namespace {

struct FormerStore : QObject {
  static constexpr auto name = "former values";

  explicit FormerStore(Document& document) : QObject(&document) {
    setObjectName(name);
    connect(&document, &Document::changed, this, [this](const Change& change) {
      if (change.reset || !change.renames.empty()) {
        byPath.clear();
      }
    });
  }

  std::map<KeyPath, std::any> byPath;
};

}  // namespace

std::any& formerSlot(Document& document, const KeyPath& path) {
  auto* store = static_cast<FormerStore*>(document.findChild<QObject*>(FormerStore::name));
  return (store != nullptr ? store : new FormerStore(document))->byPath[path];
}

}  // namespace sojourn::editors
