#pragma once

#include "editors/code/code_edit.h"

namespace sojourn::editors {

/// A page of code with line numbers in its margin.
class NumberedCodeEdit : public CodeEdit {
 public:
  NumberedCodeEdit();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void placeMargin();
  void paintMargin();

  QWidget* margin_;
};

}  // namespace sojourn::editors
