#pragma once

#include <QCoreApplication>
#include <QToolBar>

class QLabel;
class QLineEdit;

namespace sojourn::editors {

class CanvasView;

/// Finds nodes by name, then by their code or text, and selects one match at a time.
class FindBar : public QToolBar {
  Q_DECLARE_TR_FUNCTIONS(FindBar)

 public:
  explicit FindBar(CanvasView& view);

  void open();

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void goTo(int match);
  void dismiss();

  CanvasView& view_;
  QLineEdit* field_;
  QLabel* count_;
  int current_ = 0;
};

}  // namespace sojourn::editors
