#pragma once

#include <QWidget>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "editors/document/document.h"

namespace sojourn::editors {

class Form;
class ProblemMonitor;

/// Which items an editor or an inspector page is for.
struct PathPattern {
  std::vector<std::string> keys;                                 ///< "*" stands for any key.
  std::function<bool(const Project&, const ItemPath&)> applies;  ///< A further test, if any.

  /// The item of this kind that is `path` or holds it.
  std::optional<ItemPath> match(const Project& project, const KeyPath& path) const {
    if (path.size() < keys.size()) {
      return {};
    }
    ItemPath item;
    for (const std::string& key : keys) {
      item.push_back(path[item.size()]);
      if (key != "*" && key != item.back()) {
        return {};
      }
    }
    return !applies || applies(project, item) ? std::optional(item) : std::nullopt;
  }
};

struct InspectorPage {
  PathPattern pattern;
  void (*build)(Form&);
};

/// The panel that edits the selection in place, with the first page that matches it.
class Inspector : public QWidget {
  Q_OBJECT

 public:
  Inspector(Document& document, const ProblemMonitor& problems, std::vector<InspectorPage> pages);

  void inspect(const std::vector<ItemPath>& selection);

  /// Shows the item at fault, with the cursor on the fault.
  void reveal(const Diagnostic& diagnostic);

  void focusMainField();

 signals:
  /// The user is done here: they entered a name, or pressed Escape.
  void finished();

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void replaceForm(Form* form);

  Document& document_;
  const ProblemMonitor& problems_;
  std::vector<InspectorPage> pages_;
  const InspectorPage* page_ = nullptr;
  std::size_t selected_ = 0;
  Form* form_ = nullptr;
};

}  // namespace sojourn::editors
