#pragma once

#include <QWidget>
#include <vector>

#include "editors/inspector/path_pattern.h"

namespace sojourn::editors {

class Form;
class ProblemMonitor;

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
